#include "run/interpreter.hpp"

#include <algorithm>

#include "run/arithmetic.hpp"
#include "run/methods.hpp"
#include "run/runtime.hpp"
#include "support/errors.hpp"
#include "support/format.hpp"

namespace tigc::ir {
namespace {

/// Calls are frames on a stack of its own, so a program's recursion never touches the machine's.
class Interpreter {
 public:
  Interpreter(const Module& module, const Environment& environment)
      : module_(module),
        source_(*module.source),
        environment_(environment),
        runtime_(environment, source_.dialect),
        methods_(module) {
    for (const FunctionId id : module.functions.ids()) link(module.functions[id]);
  }

  Outcome run() {
    Outcome outcome;
    try {
      enter(Module::main, {});
      interpret();
      const bool gives_status =
          source_.dialect.exit_with_value && module_.functions[Module::main].result == TypeId::integer;
      if (gives_status) outcome.status = Exit(program_value_).status;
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
    uint32_t borrowed;        ///< How many more entries of it a method has replaced.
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
      case Opcode::Integer: result = static_cast<int32_t>(instruction.n); break;
      case Opcode::Literal: result = number(instruction.origin); break;
      case Opcode::String: result = literal(StringId{instruction.n}); break;
      case Opcode::Zero: result = 0; break;
      case Opcode::Dictionary: result = static_cast<Value>(instruction.representation); break;
      case Opcode::Copy: result = a; break;
      case Opcode::Load: result = variable(instruction); break;
      case Opcode::Store: variable(instruction) = a; break;
      case Opcode::Negate:
      case Opcode::Arithmetic: result = arithmetic(instruction, a, b); break;
      case Opcode::ToFloat: result = from_float(static_cast<double>(a)); break;
      case Opcode::Compare: result = compare(instruction, a, b) ? 1 : 0; break;
      case Opcode::Print: print(instruction, a); break;
      case Opcode::NewRecord: result = new_record(module_.lists[instruction.list]); break;
      case Opcode::NewArray: result = new_array(a, instruction.b == Slot::none ? 0 : b); break;
      case Opcode::CheckField: field(a, instruction); break;
      case Opcode::GetField: result = field(a, instruction); break;
      case Opcode::SetField: field(a, instruction) = b; break;
      case Opcode::CheckIndex: element(a, b); break;
      case Opcode::GetElement: result = element(a, b); break;
      case Opcode::SetElement: element(a, b) = at(instruction.c); break;
      case Opcode::Call: call(instruction); break;
      case Opcode::NewObject: result = new_object(ClassIndex{instruction.n}); break;
      case Opcode::Send: send(instruction); break;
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

  Representation representation(const Instruction& instruction) {
    const bool has_dictionary = instruction.representation == Representation::Polymorphic;
    return has_dictionary ? static_cast<Representation>(at(instruction.c)) : instruction.representation;
  }

  Value number(NodeId literal) const {
    const Tree& tree = source_.tree;
    return tree.is<node::Float>(literal) ? from_float(tree.get<node::Float>(literal).value)
                                         : tree.get<node::WideInteger>(literal).value;
  }

  Value arithmetic(const Instruction& instruction, Value a, Value b) {
    const bool negates = instruction.opcode == Opcode::Negate;
    if (representation(instruction) == Representation::Float) {
      return from_float(negates ? -as_float(a) : float_arithmetic(instruction.op, as_float(a), as_float(b)));
    }
    return runtime_.wrapped(negates ? int_arithmetic(Operator::Subtract, 0, a)
                                    : int_arithmetic(instruction.op, a, b));
  }

  /// Strings compare by content; `nil`, records, arrays and objects by identity, which is their place.
  bool compare(const Instruction& instruction, Value a, Value b) {
    const Representation kind = representation(instruction);
    if (kind == Representation::Float) return holds(instruction.op, as_float(a), as_float(b));
    if (kind == Representation::String && ((a != 0 && b != 0) || !is_equality(instruction.op))) {
      return holds(instruction.op, runtime_.heap.string(a), runtime_.heap.string(b));
    }
    return holds(instruction.op, a, b);
  }

  void print(const Instruction& instruction, Value a) {
    switch (representation(instruction)) {
      case Representation::String: runtime_.out << runtime_.heap.string(a); return;
      case Representation::Float: runtime_.out << float_text(as_float(a)); break;
      default: runtime_.out << a;
    }
    if (instruction.n != 0) runtime_.out << '\n';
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
    const auto [subject, name] = source_.tree.get<node::Field>(instruction.origin);
    const bool is_object =
        source_.annotations.types.kind(source_.annotations.type_of(subject)) == TypeKind::Class;
    throw Trap{Code::NilAccess, format("this {} is nil, so it has no {} {}", is_object ? "object" : "record",
                                       is_object ? "attribute" : "field", quoted(source_.tree[name]))};
  }

  Value& element(Value array, Value index) {
    const std::span<Value> elements = runtime_.heap.block(array);
    if (index >= 0 && static_cast<size_t>(index) < elements.size()) {
      return elements[static_cast<size_t>(index)];
    }
    if (array == 0) throw Trap{Code::NilAccess, "this array is nil, so it has no elements"};
    throw Trap{Code::IndexOutOfRange,
               format("the index {} is outside an array of size {}", index, elements.size())};
  }

  void gather_arguments(const Instruction& instruction) {
    arguments_.clear();
    for (const Slot slot : module_.lists[instruction.list]) arguments_.push_back(at(slot));
  }

  /// After its attributes, an object holds the frames around its class's declaration, and then its class.
  /// Its methods may run when those functions have returned, so their frames are never reused.
  Value new_object(ClassIndex index) {
    const Class& made = module_.classes[index];
    const Function& owner = module_.functions[made.owner];
    const Value object = runtime_.heap.make_block(made.size + owner.depth + 1, index_of(index));
    std::copy_n(display_.begin() + 1, owner.depth, runtime_.heap.block(object).begin() + made.size);
    kept_top_ = std::max(kept_top_, display_[owner.depth] + index_of(owner.slots.next_id()));
    return object;
  }

  void send(const Instruction& instruction) {
    gather_arguments(instruction);
    if (arguments_.front() == 0) {
      const NameId name = source_.tree.get<node::MethodCall>(instruction.origin).name;
      throw Trap{Code::NilAccess,
                 format("this object is nil, so it has no method {}", quoted(source_.tree[name]))};
    }
    const std::span<const Value> object = runtime_.heap.block(arguments_.front());
    const ClassIndex maker{static_cast<uint32_t>(object.back())};
    const FunctionId method = methods_.find(maker, FunctionId{instruction.n});
    enter(method, arguments_);
    frames_.back().borrowed = module_.functions[method].depth - 1;
    for (uint32_t depth = frames_.back().borrowed; depth > 0; --depth) {
      lent_.push_back(std::exchange(display_[depth],
                                    static_cast<uint32_t>(object[module_.classes[maker].size + depth - 1])));
    }
  }

  void call(const Instruction& instruction) {
    const FunctionId callee{instruction.n};
    gather_arguments(instruction);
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
    frames_.push_back({id, base, std::exchange(display_[function.depth], base), 0, current_});
    slots_ = stack_.data() + base;
    std::ranges::copy(arguments, slots_ + 1);
    next_ = function.code.data();
  }

  void leave(Value result) {
    const Frame frame = frames_.back();
    frames_.pop_back();
    if (frames_.empty()) {
      program_value_ = result;
      return;
    }
    for (uint32_t depth = 1; depth <= frame.borrowed; ++depth, lent_.pop_back()) {
      display_[depth] = lent_.back();
    }
    display_[module_.functions[frame.function].depth] = frame.outer_at_depth;
    top_ = std::max(frame.base, kept_top_);
    slots_ = stack_.data() + frames_.back().base;
    at(frame.call->result) = result;
    next_ = frame.call + 1;
  }

  const Module& module_;
  const Compilation& source_;
  const Environment& environment_;
  Runtime runtime_;
  Methods methods_;
  Table<FunctionId, Linked> linked_;
  Table<StringId, Value> literals_;

  BigVector<Value> stack_;
  uint32_t top_ = 0;
  uint32_t kept_top_ = 0;  ///< Objects may still need the frames below this.
  BigVector<Frame> frames_;
  std::vector<uint32_t> display_;  ///< The base of the latest frame at each depth.
  std::vector<uint32_t> lent_;     ///< The entries that running methods have replaced.
  std::vector<Value> arguments_;
  Value program_value_ = 0;
  Value* slots_ = nullptr;
  const Instruction* current_ = nullptr;
  const Instruction* next_ = nullptr;
};

}  // namespace

Outcome execute(const Module& module, const Environment& environment) {
  return Interpreter(module, environment).run();
}

}  // namespace tigc::ir
