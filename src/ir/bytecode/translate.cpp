// Chooses the operations for each instruction of the IR.

#include <bit>

#include "ir/bytecode/frames.hpp"
#include "ir/bytecode/jumps.hpp"
#include "ir/bytecode/registers.hpp"
#include "ir/bytecode/simplify.hpp"

namespace tigc::ir {
namespace {

Orders orders_of(Operator comparison) {
  switch (comparison) {
    case Operator::Equal: return order::equal;
    case Operator::NotEqual: return order::any ^ order::equal;
    case Operator::Less: return order::less;
    case Operator::LessEqual: return order::less | order::equal;
    case Operator::Greater: return order::greater;
    default: return order::greater | order::equal;
  }
}

/// The actions for `+`, `-`, `*` and `/` are in the order of those operators.
Action action_for(Operator op, Action addition) {
  return static_cast<Action>(static_cast<int>(addition) + static_cast<int>(op));
}

/// The collector tells only numbers from references.
Representation cell_for(TypeKind kind) {
  const Representation exact = representation_of(kind);
  if (exact == Representation::Polymorphic) return exact;
  return exact == Representation::String || exact == Representation::Reference ? Representation::Reference
                                                                               : Representation::Int;
}

/// What the translations of all functions share.
struct Translation {
  const Module& module;
  bool counts_steps;
  std::vector<FrameLayout> layouts;
  Enclosure enclosure;
  Bytecode bytecode;
};

class Translator {
 public:
  Translator(Translation& whole, FunctionId id, std::span<const Instruction> code)
      : whole_(whole),
        module_(whole.module),
        types_(module_.source->annotations.types),
        function_(module_.functions[id]),
        layout_(whole.layouts[index_of(id)]),
        code_(code),
        registers_(lifetimes_of(module_, function_, code), layout_.size),
        labels_(function_.label_count + 1) {}

  void run() {
    enter();
    for (; at_ < code_.size(); ++at_) {
      live_registers_ = registers_.top();
      translate(code_[at_]);
      if (std::exchange(took_next_, false)) ++at_;
      registers_.release(at_);
    }
    drafts_.push_back({{.action = Action::ReturnNumber}, {}});  // For a last label, which nothing reaches.
    for (Draft& draft : drafts_) {
      if (draft.operation.action >= Action::Jump) {
        draft.operation.c = labels_[static_cast<size_t>(draft.operation.c)];
      }
    }
    Bytecode& bytecode = whole_.bytecode;
    bytecode.largest_frame = std::max(bytecode.largest_frame, static_cast<uint32_t>(registers_.frame_size()));
    append_with_short_jumps(std::move(drafts_), bytecode);
  }

 private:
  static int32_t number_in(const Instruction& instruction) { return static_cast<int32_t>(instruction.n); }
  int32_t depth() const { return static_cast<int32_t>(function_.depth); }

  void emit(Operation operation) {
    Site site{code_[at_].origin, static_cast<uint32_t>(live_registers_), {}};
    if (whole_.counts_steps && spent_ <= at_) site.unspent = code_.subspan(spent_, at_ + 1 - spent_);
    drafts_.push_back({operation, site});
  }
  void emit(Action action, int32_t a, int32_t b = 0, int32_t c = 0) {
    emit({.action = action, .a = a, .b = b, .c = c});
  }

  /// Steps are counted only where control moves or something is seen. An error elsewhere looks at its site.
  void spend_through(size_t last) {
    if (!whole_.counts_steps) return;
    emit(Action::Spend, static_cast<int32_t>(last + 1 - spent_));
    drafts_.back().site.unspent = code_.subspan(spent_, last + 1 - spent_);
    spent_ = last + 1;
  }

  // ---- Operands and results

  void move(int32_t to, Slot from) {
    if (const std::optional<int32_t> number = registers_.number(from)) {
      return emit(Action::Integer, to, *number);
    }
    if (registers_.of(from) != to) emit(Action::Move, to, registers_.of(from));
  }

  int32_t operand(Slot slot) {
    if (!registers_.number(slot)) return registers_.of(slot);
    const int32_t scratch = registers_.scratch();
    move(scratch, slot);
    return scratch;
  }

  /// The first of consecutive registers that hold the arguments, above all that outlives the instruction.
  int32_t arguments(const Instruction& instruction) {
    const std::span<const Slot> slots = module_.lists[instruction.list];
    if (!registers_.are_on_top(slots, at_)) {
      for (const Slot slot : slots) move(registers_.scratch(), slot);
    }
    live_registers_ = registers_.top();
    return registers_.top() - static_cast<int32_t>(slots.size());
  }

  bool is_in_register(const Instruction& access) const {
    return access.n == function_.depth && !(layout_.is_kept && function_.slots[access.c].is_captured);
  }

  /// The slot that an instruction only copies its operand to, if that is in a register.
  Slot copy_target(const Instruction& instruction) const {
    if (instruction.opcode == Opcode::Copy) return instruction.result;
    return instruction.opcode == Opcode::Store && is_in_register(instruction) ? instruction.c : Slot::none;
  }

  /// The next instruction, if it alone reads what this one computes.
  const Instruction* only_reader() const {
    const Lifetime& lifetime = registers_.lifetime(code_[at_].result);
    const bool is_next = lifetime.reads == 1 && lifetime.writes == 1 && code_[at_ + 1].a == code_[at_].result;
    return is_next ? &code_[at_ + 1] : nullptr;
  }

  /// Must come after the operands, whose registers it may reuse. A value goes straight to where the next
  /// instruction would copy it.
  int32_t result() {
    registers_.release(at_);
    if (code_[at_].result == Slot::none) return registers_.scratch();
    const Instruction* reader = only_reader();
    took_next_ = reader != nullptr && copy_target(*reader) != Slot::none;
    return registers_.of(took_next_ ? copy_target(*reader) : code_[at_].result);
  }

  void compute(Operation operation) {
    operation.a = result();
    if (operation.action != Action::Move || operation.a != operation.b) emit(operation);
  }
  void compute(Action action, int32_t b, int32_t c = 0) { compute({.action = action, .b = b, .c = c}); }

  // ---- Instructions

  void translate(const Instruction& instruction) {
    const int32_t n = number_in(instruction);
    switch (instruction.opcode) {
      case Opcode::Integer: return constant(n);
      case Opcode::Literal: return literal(instruction.origin);
      case Opcode::String: return compute(Action::String, n);
      case Opcode::Zero: return constant(0);
      case Opcode::Dictionary: return constant(static_cast<int32_t>(instruction.representation));
      case Opcode::Copy: return copy(instruction);
      case Opcode::Load: return load(instruction);
      case Opcode::Store: return is_in_register(instruction) ? copy(instruction) : store_outside(instruction);
      case Opcode::Negate: return compute(overloaded(Action::Negate, instruction));
      case Opcode::Arithmetic: return arithmetic(instruction);
      case Opcode::ToFloat: return compute(Action::ToFloat, operand(instruction.a));
      case Opcode::Compare: return compare(instruction);
      case Opcode::Print: return print(instruction);
      case Opcode::NewRecord: return new_record(instruction);
      case Opcode::NewArray: return new_array(instruction);
      case Opcode::NewObject: return compute(Action::NewObject, n);
      case Opcode::CheckField: return emit(Action::CheckField, 0, operand(instruction.a));
      case Opcode::GetField: return compute(Action::GetField, operand(instruction.a), n);
      case Opcode::SetField: return emit(on_field(instruction));
      case Opcode::CheckIndex: return emit(on_operands(Action::CheckIndex, instruction));
      case Opcode::GetElement: return compute(on_operands(Action::GetElement, instruction));
      case Opcode::SetElement: return set_element(instruction);
      case Opcode::Call:
      case Opcode::Send: return call(instruction);
      case Opcode::Return: return leave(instruction.a);
      case Opcode::Label:
        spend_through(at_);
        labels_[instruction.n] = static_cast<int32_t>(drafts_.size());
        return;
      case Opcode::Jump: spend_through(at_); return emit(Action::Jump, 0, 0, n);
      case Opcode::JumpIfZero: return jump_if_zero(instruction);
    }
  }

  Operation on_operands(Action action, const Instruction& instruction) {
    return {.action = action, .op = instruction.op, .b = operand(instruction.a), .c = operand(instruction.b)};
  }

  Operation on_field(const Instruction& set) {
    return {.action = Action::SetField, .a = operand(set.b), .b = operand(set.a), .c = number_in(set)};
  }

  Operation overloaded(Action action, const Instruction& instruction) {
    Operation operation{.action = action, .representation = instruction.representation, .op = instruction.op};
    operation.b = operand(instruction.a);
    if (action == Action::Compare || action == Action::Arithmetic) operation.c = operand(instruction.b);
    if (instruction.representation == Representation::Polymorphic) {
      emit(Action::UseDictionary, operand(instruction.c));
    }
    return operation;
  }

  void constant(int32_t number) {
    const Lifetime& lifetime = registers_.lifetime(code_[at_].result);
    if (lifetime.writes > 1 || lifetime.is_argument) return compute(Action::Integer, number);
    registers_.set_number(code_[at_].result, number);
  }

  void literal(NodeId id) {
    const Tree& tree = module_.source->tree;
    const int64_t bits = tree.is<node::Float>(id) ? std::bit_cast<int64_t>(tree.get<node::Float>(id).value)
                                                  : tree.get<node::WideInteger>(id).value;
    compute(Action::Bits, static_cast<int32_t>(bits), static_cast<int32_t>(bits >> 32));
  }

  void copy(const Instruction& instruction) {
    registers_.release(at_);
    move(registers_.of(copy_target(instruction)), instruction.a);
  }

  /// Reaches a variable that is not in a register. `global` is the first of three actions.
  Operation outside(Action global, const Instruction& access) const {
    const FrameLayout& owner = whole_.layouts[index_of(whole_.enclosure.id_at_depth(access.n))];
    const int among_three = access.n == 0 ? 0 : owner.is_kept ? 2 : 1;
    return {.action = static_cast<Action>(static_cast<int>(global) + among_three),
            .b = number_in(access),
            .c = owner.places[index_of(access.c)]};
  }

  void load(const Instruction& instruction) {
    if (!is_in_register(instruction)) return compute(outside(Action::LoadGlobal, instruction));
    const int32_t variable = registers_.of(instruction.c);
    if (!registers_.lifetime(instruction.result).mirrors_variable) return compute(Action::Move, variable);
    registers_.set_register(instruction.result, variable);
  }

  void store_outside(const Instruction& instruction) {
    Operation store = outside(Action::StoreGlobal, instruction);
    store.a = operand(instruction.a);
    emit(store);
  }

  void arithmetic(Instruction instruction) {
    const Operator op = instruction.op;
    if (instruction.representation == Representation::Float) {
      return compute(on_operands(action_for(op, Action::AddFloats), instruction));
    }
    if (instruction.representation == Representation::Polymorphic) {
      return compute(overloaded(Action::Arithmetic, instruction));
    }
    if ((op == Operator::Add || op == Operator::Multiply) && registers_.number(instruction.a)) {
      std::swap(instruction.a, instruction.b);
    }
    if (const int32_t number = registers_.number(instruction.b).value_or(0);
        number > 0 && op != Operator::Power) {
      const Action action = op == Operator::Multiply    ? Action::MultiplyByNumber
                            : op == Operator::Divide    ? Action::DivideByNumber
                            : op == Operator::Remainder ? Action::RemainderByNumber
                                                        : Action::AddNumber;
      return compute(action, operand(instruction.a), op == Operator::Subtract ? -number : number);
    }
    compute(op <= Operator::Divide ? on_operands(action_for(op, Action::Add), instruction)
                                   : overloaded(Action::Arithmetic, instruction));
  }

  void compare(const Instruction& instruction) {
    const Representation kind = instruction.representation;
    const Instruction* reader = only_reader();
    if (reader != nullptr && reader->opcode == Opcode::JumpIfZero && kind != Representation::String &&
        kind != Representation::Polymorphic) {
      took_next_ = true;
      spend_through(at_ + 1);
      return jump_if(order::any ^ orders_of(instruction.op), instruction, number_in(*reader));
    }
    Operation operation = overloaded(Action::Compare, instruction);
    operation.orders = orders_of(instruction.op);
    if (kind == Representation::String) operation.action = Action::CompareStrings;
    if (kind == Representation::Int || kind == Representation::Reference) {
      operation.action = Action::CompareIntegers;
    }
    compute(operation);
  }

  void jump_if(Orders orders, const Instruction& operands, int32_t label) {
    const std::optional<int32_t> number = registers_.number(operands.b);
    emit({.action = operands.representation == Representation::Float ? Action::JumpIfFloats
                    : number                                         ? Action::JumpIfLessNumber
                                                                     : Action::JumpIfLess,
          .orders = orders,
          .a = operand(operands.a),
          .b = number ? *number : operand(operands.b),
          .c = label});
  }

  void jump_if_zero(const Instruction& jump) {
    spend_through(at_);
    const std::optional<int32_t> number = registers_.number(jump.a);
    if (!number) jump_if(order::equal, jump, number_in(jump));
    if (number == 0) emit(Action::Jump, 0, 0, number_in(jump));
  }

  void print(const Instruction& instruction) {
    spend_through(at_);
    Operation operation = overloaded(Action::Print, instruction);
    operation.a = std::exchange(operation.b, number_in(instruction));
    emit(operation);
  }

  void new_record(const Instruction& instruction) {
    const std::span<const RecordField> fields = types_.fields(function_.slots[instruction.result].type);
    Representation cells = fields.empty() ? Representation::Int : cell_for(types_.kind(fields.front().type));
    for (const RecordField& field : fields) {
      if (cell_for(types_.kind(field.type)) != cells) cells = Representation::Polymorphic;
    }
    compute({.action = Action::NewRecord,
             .representation = cells,
             .b = arguments(instruction),
             .c = static_cast<int32_t>(fields.size())});
  }

  void new_array(const Instruction& instruction) {
    Operation operation = on_operands(Action::NewArray, instruction);
    operation.representation =
        cell_for(types_.kind(types_.nominal(function_.slots[instruction.result].type).element));
    compute(operation);
  }

  void set_element(const Instruction& instruction) {
    Operation operation = on_operands(Action::SetElement, instruction);
    operation.a = operand(instruction.c);
    emit(operation);
  }

  void call(const Instruction& instruction) {
    const bool is_primitive = module_.functions[FunctionId{instruction.n}].is_primitive;
    spend_through(at_);
    compute(instruction.opcode == Opcode::Send ? Action::Send
            : is_primitive                     ? Action::CallPrimitive
                                               : Action::Call,
            arguments(instruction), number_in(instruction));
  }

  void enter() {
    live_registers_ = layout_.size;
    if (layout_.borrowed > 0) emit(Action::Borrow, layout_.saved_borrowed, layout_.borrowed);
    if (layout_.enters_display) {
      emit(layout_.is_kept ? Action::EnterKept : Action::Enter, layout_.saved_entry, depth(),
           layout_.scope_size);
    }
    for (const Slot slot : function_.slots.ids()) {
      const bool is_parameter = index_of(slot) <= function_.parameter_count;
      if (is_parameter) registers_.set_register(slot, static_cast<int32_t>(slot) - 1);
      if (!function_.slots[slot].is_captured) continue;
      const int32_t place = layout_.places[index_of(slot)];
      if (!layout_.is_kept) registers_.set_register(slot, place);
      if (layout_.is_kept && is_parameter) emit(Action::StoreKept, registers_.of(slot), depth(), place);
    }
  }

  void leave(Slot value) {
    spend_through(at_);
    if (function_.depth == 0) return emit(Action::Stop, operand(value));
    if (layout_.enters_display) emit(Action::Leave, layout_.saved_entry, depth());
    if (layout_.borrowed > 0) emit(Action::GiveBack, layout_.saved_borrowed, layout_.borrowed);
    const std::optional<int32_t> number = registers_.number(value);
    emit(number ? Action::ReturnNumber : Action::Return, number ? *number : registers_.of(value));
  }

  Translation& whole_;
  const Module& module_;
  const TypeStore& types_;
  const Function& function_;
  const FrameLayout& layout_;
  std::span<const Instruction> code_;
  Registers registers_;
  std::vector<int32_t> labels_;  ///< The draft that follows each.
  std::vector<Draft> drafts_;
  size_t at_ = 0;
  size_t spent_ = 0;  ///< A `Spend` has counted the instructions before this.
  int32_t live_registers_ = 0;
  bool took_next_ = false;  ///< The current instruction's operation does the next one's work too.
};

}  // namespace

Bytecode translate(const Module& module, bool counts_steps) {
  Translation whole{module, counts_steps, lay_out_frames(module), Enclosure(module), {}};
  Bytecode& bytecode = whole.bytecode;
  for (const FunctionId id : module.functions.ids()) {
    const Function& function = module.functions[id];
    bytecode.entries.add(static_cast<uint32_t>(bytecode.operations.size()));
    if (function.is_primitive) continue;
    whole.enclosure.enter(id);
    if (counts_steps) {
      Translator(whole, id, function.code).run();
    } else {
      Translator(whole, id, simplified(module, function)).run();
    }
  }
  for (uint32_t at = 0; at < bytecode.operations.size(); ++at) {
    Operation& call = bytecode.operations[at];
    if (call.action != Action::Call) continue;
    call.c = static_cast<int32_t>(bytecode.entries[static_cast<FunctionId>(call.c)] - (at + 1));
  }
  return std::move(bytecode);
}

}  // namespace tigc::ir
