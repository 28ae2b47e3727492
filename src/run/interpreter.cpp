#include "run/interpreter.hpp"

#include <algorithm>

#include "run/runtime.hpp"
#include "support/errors.hpp"
#include "support/format.hpp"

namespace tigc::ir {
namespace {

/// Ints are 32 bits wide, and wrap.
Value arithmetic(Operator op, int64_t a, int64_t b) {
  if (op == Operator::Divide && b == 0) throw Trap{Code::DivisionByZero, "division by zero"};
  return static_cast<Value>(op == Operator::Add        ? a + b
                            : op == Operator::Subtract ? a - b
                            : op == Operator::Multiply ? a * b
                                                       : a / b);
}

template <class Operand>
bool holds(Operator op, Operand a, Operand b) {
  switch (op) {
    case Operator::Equal: return a == b;
    case Operator::NotEqual: return a != b;
    case Operator::Less: return a < b;
    case Operator::LessEqual: return a <= b;
    case Operator::Greater: return a > b;
    default: return a >= b;
  }
}

/// Calls are frames on a stack of its own, so a program's recursion never touches the machine's.
class Interpreter {
 public:
  Interpreter(const Module& module, const Environment& environment)
      : module_(module), source_(*module.source), environment_(environment), runtime_(environment) {
    for (const FunctionId id : module.functions.ids()) link(module.functions[id]);
  }

  Outcome run() {
    Outcome outcome;
    try {
      enter(Module::main, {});
      interpret();
    } catch (const Exit& exit) {
      outcome.status = exit.status;
    } catch (const Trap& trap) {
      outcome = failure(trap);
    } catch (const std::bad_alloc&) {
      outcome = failure({Code::OutOfMemory, "the machine has no more memory for the program"});
    }
    runtime_.out.flush();
    return outcome;
  }

 private:
  /// What is worked out about a function before it runs.
  struct Linked {
    std::vector<const Instruction*> labels;
    Primitive primitive = nullptr;
  };

  struct Frame {
    FunctionId function;
    uint32_t base;
    uint32_t outer_at_depth;  ///< What `display_` held for this function's depth.
    const Instruction* call;
  };

  std::string signature_of(const Function& primitive) const {
    const Annotations& annotations = source_.annotations;
    TypePrinter types(annotations.types, annotations.classes,
                      {[](Origin) { return std::string("a declared type"); }});
    return format("{} : {}", source_.tree.name_of(primitive.symbol),
                  types.type(annotations.type_of(primitive.symbol)));
  }

  void link(const Function& function) {
    Linked linked{std::vector<const Instruction*>(function.label_count + 1)};
    if (function.is_primitive) linked.primitive = find_primitive(signature_of(function));
    for (const Instruction& instruction : function.code) {
      if (instruction.opcode == Opcode::Label) linked.labels[instruction.n] = &instruction;
    }
    linked_.add(std::move(linked));
    if (display_.size() <= function.depth) display_.resize(function.depth + 1);
  }

  Outcome failure(const Trap& trap) const {
    const NodeId place = current_ != nullptr ? current_->origin : source_.tree.root;
    return {status::run_time, Diagnostic{trap.code, source_.tree.span(place), trap.message, {}, {}, {}, {}}};
  }

  Value& at(Slot slot) { return slots_[index_of(slot)]; }

  void interpret() {
    for (uint64_t steps_left = environment_.max_steps; !frames_.empty(); --steps_left) {
      current_ = next_++;
      if (steps_left == 0) {
        throw Trap{Code::TooManySteps,
                   format("the program has not ended after {} steps", environment_.max_steps)};
      }
      execute(*current_);
    }
  }

  void execute(const Instruction& instruction) {
    // Slot `none` has a cell too, which takes the results that nobody wants.
    Value& result = at(instruction.result);
    const Value a = at(instruction.a);
    const Value b = at(instruction.b);
    switch (instruction.opcode) {
      case Opcode::Integer: result = static_cast<Value>(instruction.n); break;
      case Opcode::String: result = literal(StringId{instruction.n}); break;
      case Opcode::Zero: result = 0; break;
      case Opcode::Dictionary: result = static_cast<Value>(instruction.representation); break;
      case Opcode::Copy: result = a; break;
      case Opcode::Load: result = variable(instruction); break;
      case Opcode::Store: variable(instruction) = a; break;
      case Opcode::Negate: result = arithmetic(Operator::Subtract, 0, a); break;
      case Opcode::Arithmetic: result = arithmetic(instruction.op, a, b); break;
      case Opcode::Compare: result = compare(instruction, a, b) ? 1 : 0; break;
      case Opcode::Print: print(instruction, a); break;
      case Opcode::NewRecord: result = new_record(module_.lists[instruction.list]); break;
      case Opcode::NewArray: result = new_array(a, b); break;
      case Opcode::CheckField: field(a, instruction); break;
      case Opcode::GetField: result = field(a, instruction); break;
      case Opcode::SetField: field(a, instruction) = b; break;
      case Opcode::CheckIndex: element(a, b); break;
      case Opcode::GetElement: result = element(a, b); break;
      case Opcode::SetElement: element(a, b) = at(instruction.c); break;
      case Opcode::Call: call(instruction); break;
      case Opcode::Return: leave(instruction.a == Slot::none ? 0 : a); break;
      case Opcode::Label: break;
      case Opcode::Jump: jump(instruction); break;
      case Opcode::JumpIfZero:
        if (a == 0) jump(instruction);
        break;
    }
  }

  void jump(const Instruction& instruction) {
    next_ = linked_[frames_.back().function].labels[instruction.n] + 1;
  }

  Value& variable(const Instruction& instruction) {
    return stack_[display_[instruction.n] + index_of(instruction.c)];
  }

  Value literal(StringId id) {
    if (literals_.next_id() <= id) literals_.extend_to(StringId{index_of(id) + 1});
    if (literals_[id] == 0) literals_[id] = runtime_.heap.make_string(source_.tree[id]);
    return literals_[id];
  }

  bool is_on_strings(const Instruction& instruction) {
    const bool has_dictionary = instruction.representation == Representation::Polymorphic;
    return (has_dictionary ? static_cast<Representation>(at(instruction.c)) : instruction.representation) ==
           Representation::String;
  }

  /// Strings compare by content; records and arrays by identity, which is their place.
  bool compare(const Instruction& instruction, Value a, Value b) {
    if (is_on_strings(instruction)) {
      return holds(instruction.op, runtime_.heap.string(a), runtime_.heap.string(b));
    }
    return holds(instruction.op, a, b);
  }

  void print(const Instruction& instruction, Value a) {
    if (is_on_strings(instruction)) {
      runtime_.out << runtime_.heap.string(a);
    } else {
      runtime_.out << a;
    }
  }

  Value new_record(std::span<const Slot> fields) {
    const Value record = runtime_.heap.make_block(fields.size(), 0);
    std::ranges::transform(fields, runtime_.heap.block(record).begin(), [&](Slot slot) { return at(slot); });
    return record;
  }

  Value new_array(Value size, Value initial) {
    if (size < 0) throw Trap{Code::NegativeSize, format("an array cannot have the size {}", size)};
    return runtime_.heap.make_block(static_cast<size_t>(size), initial);
  }

  Value& field(Value record, const Instruction& instruction) {
    if (record != 0) return runtime_.heap.block(record)[instruction.n];
    const std::string_view name = source_.tree[source_.tree.get<node::Field>(instruction.origin).name];
    throw Trap{Code::NilAccess, format("this record is nil, so it has no field {}", quoted(name))};
  }

  Value& element(Value array, Value index) {
    const std::span<Value> elements = runtime_.heap.block(array);
    if (index >= 0 && static_cast<size_t>(index) < elements.size()) {
      return elements[static_cast<size_t>(index)];
    }
    throw Trap{Code::IndexOutOfRange,
               format("the index {} is outside an array of size {}", index, elements.size())};
  }

  void call(const Instruction& instruction) {
    const FunctionId callee{instruction.n};
    arguments_.clear();
    for (const Slot slot : module_.lists[instruction.list]) arguments_.push_back(at(slot));
    if (!module_.functions[callee].is_primitive) return enter(callee, arguments_);
    if (linked_[callee].primitive == nullptr) {
      throw Trap{Code::UnknownPrimitive,
                 format("no library has the primitive {}", quoted(signature_of(module_.functions[callee])))};
    }
    at(instruction.result) = linked_[callee].primitive(runtime_, arguments_);
  }

  void enter(FunctionId id, std::span<const Value> arguments) {
    if (frames_.size() > limits::call_depth) {
      throw Trap{Code::CallsTooDeep,
                 format("calls are nested more than {} deep; does this recursion end?", limits::call_depth)};
    }
    const Function& function = module_.functions[id];
    const uint32_t base = top_;
    top_ += index_of(function.slots.next_id());
    if (top_ > stack_.size()) {
      runtime_.heap.charge((top_ - stack_.size()) * sizeof(Value));
      stack_.resize(top_, 0);
    }
    frames_.push_back({id, base, std::exchange(display_[function.depth], base), current_});
    slots_ = stack_.data() + base;
    std::ranges::copy(arguments, slots_ + 1);
    next_ = function.code.data();
  }

  void leave(Value result) {
    const Frame frame = frames_.back();
    frames_.pop_back();
    if (frames_.empty()) return;
    display_[module_.functions[frame.function].depth] = frame.outer_at_depth;
    top_ = frame.base;
    slots_ = stack_.data() + frames_.back().base;
    at(frame.call->result) = result;
    next_ = frame.call + 1;
  }

  const Module& module_;
  const Compilation& source_;
  const Environment& environment_;
  Runtime runtime_;
  Table<FunctionId, Linked> linked_;
  Table<StringId, Value> literals_;

  BigVector<Value> stack_;
  uint32_t top_ = 0;
  BigVector<Frame> frames_;
  std::vector<uint32_t> display_;  ///< The base of the latest frame at each depth.
  std::vector<Value> arguments_;
  Value* slots_ = nullptr;
  const Instruction* current_ = nullptr;
  const Instruction* next_ = nullptr;
};

}  // namespace

Outcome execute(const Module& module, const Environment& environment) {
  return Interpreter(module, environment).run();
}

}  // namespace tigc::ir
