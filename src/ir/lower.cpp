// From the annotated tree to three-address code. It looks up no name and infers no type.

#include <unordered_map>

#include "ir/ir.hpp"
#include "support/deep_stack.hpp"
#include "tree/walk.hpp"

namespace tigc::ir {
namespace {

using Role = SlotFacts::Role;

class Lowering {
 public:
  explicit Lowering(const Compilation& compilation)
      : compilation_(compilation), tree_(compilation.tree), annotations_(compilation.annotations) {
    module_.source = &compilation;
    homes_.extend_to(tree_.next_symbol());
    function_ids_.extend_to(tree_.next_symbol());
  }

  Module run() {
    current_ = module_.functions.add({});
    function().result = annotations_.type_of(tree_.root);
    for (const NodeId prelude : std::span(tree_.preludes).subspan(1)) lower(prelude);
    const Slot result = lower(tree_.root);
    call_main();
    emit(tree_.root, {.opcode = Opcode::Return, .a = result});
    return std::move(module_);
  }

 private:
  /// Where a variable or a dictionary lives.
  struct Home {
    FunctionId function;
    Slot slot;
  };

  Function& function() { return module_.functions[current_]; }
  Slot temporary(TypeId type) { return function().slots.add({.type = type}); }
  uint32_t new_label() { return ++function().label_count; }

  Slot emit(NodeId origin, Instruction instruction) {
    instruction.origin = origin;
    function().code.push_back(instruction);
    return instruction.result;
  }
  /// Emits an instruction that computes the value of a node.
  Slot compute(NodeId id, Instruction instruction) {
    instruction.result = temporary(annotations_.type_of(id));
    return emit(id, instruction);
  }
  Slot integer(NodeId origin, int32_t value) {
    return emit(
        origin,
        {.opcode = Opcode::Integer, .result = temporary(TypeId::integer), .n = static_cast<uint32_t>(value)});
  }
  Slot int_operation(NodeId origin, Slot a, Operator op, Slot b) {
    const Opcode opcode = is_comparison(op) ? Opcode::Compare : Opcode::Arithmetic;
    return emit(origin, {.opcode = opcode, .op = op, .result = temporary(TypeId::integer), .a = a, .b = b});
  }
  void label(NodeId origin, uint32_t number) { emit(origin, {.opcode = Opcode::Label, .n = number}); }
  void jump(NodeId origin, uint32_t target) { emit(origin, {.opcode = Opcode::Jump, .n = target}); }
  void jump_if_zero(NodeId origin, Slot a, uint32_t target) {
    emit(origin, {.opcode = Opcode::JumpIfZero, .a = a, .n = target});
  }

  Slot load(NodeId origin, Home home) {
    SlotFacts& variable = module_.functions[home.function].slots[home.slot];
    if (home.function != current_) variable.is_captured = true;
    const Slot result =
        function().slots.add({.is_dictionary = variable.is_dictionary, .type = variable.type});
    return emit(origin, {.opcode = Opcode::Load,
                         .result = result,
                         .c = home.slot,
                         .n = module_.functions[home.function].depth});
  }
  void store(NodeId origin, Home home, Slot a) {
    emit(origin,
         {.opcode = Opcode::Store, .a = a, .c = home.slot, .n = module_.functions[home.function].depth});
  }

  Home add_variable(FunctionId owner, SymbolId symbol, Role role) {
    const SlotFacts facts{role, false, annotations_.symbols[symbol].escapes != 0,
                          annotations_.type_of(symbol), symbol};
    return homes_[symbol] = {owner, module_.functions[owner].slots.add(facts)};
  }

  /// An expression of type unit may yield no temporary.
  Slot lower(NodeId id) {
    return tree_.visit(id, [&](const auto& node) {
      if constexpr (requires { lower(id, node); }) return lower(id, node);
      return Slot::none;
    });
  }

  /// For an operand, which must be somewhere.
  Slot value(NodeId id) {
    const Slot slot = lower(id);
    return slot != Slot::none ? slot : compute(id, {.opcode = Opcode::Zero});
  }

  Slot last_of(NodeList items) {
    Slot last = Slot::none;
    for (const NodeId item : tree_[items]) last = lower(item);
    return last;
  }

  Slot lower(NodeId /*id*/, node::Program program) { return last_of(program.items); }
  Slot lower(NodeId /*id*/, node::Sequence sequence) { return last_of(sequence.items); }
  Slot lower(NodeId id, node::Integer literal) { return integer(id, literal.value); }
  Slot lower(NodeId id, node::String literal) {
    return compute(id, {.opcode = Opcode::String, .n = index_of(literal.value)});
  }
  Slot lower(NodeId id, node::Nil /*nil*/) { return compute(id, {.opcode = Opcode::Zero}); }
  Slot lower(NodeId id, node::Variable /*variable*/) { return load(id, homes_[annotations_.binding_of(id)]); }
  Slot lower(NodeId id, node::Negate negation) {
    return compute(id, {.opcode = Opcode::Negate, .a = value(negation.operand)});
  }

  Slot lower(NodeId id, node::Field field) {
    return compute(
        id, {.opcode = Opcode::GetField, .a = value(field.record), .n = annotations_.field_index_of(id)});
  }

  Slot lower(NodeId id, node::Index element) {
    return compute(id, {.opcode = Opcode::GetElement, .a = value(element.array), .b = value(element.index)});
  }

  Slot lower(NodeId id, node::NewArray array) {
    return compute(id, {.opcode = Opcode::NewArray, .a = value(array.size), .b = value(array.initial)});
  }

  Slot lower(NodeId id, node::NewRecord record) {
    std::vector<Slot> values;
    for (const NodeId field : tree_[record.values]) {
      values.push_back(value(tree_.get<node::FieldValue>(field).value));
    }
    return compute(id, {.opcode = Opcode::NewRecord, .list = module_.lists.add(values)});
  }

  Slot lower(NodeId id, node::Binary operation) {
    if (operation.op == Operator::And || operation.op == Operator::Or) return short_circuit(id, operation);
    const Slot left = value(operation.left);
    const Slot right = value(operation.right);
    if (!is_comparison(operation.op)) return int_operation(id, left, operation.op, right);
    return compute(id, resolved(id, annotations_.operand_type(operation),
                                {.opcode = Opcode::Compare, .op = operation.op, .a = left, .b = right}));
  }

  /// An overloaded instruction at one type. At a type variable, a hidden parameter says which it is.
  Instruction resolved(NodeId origin, TypeId type, Instruction instruction) {
    instruction.representation = representation_of(annotations_.types.kind(type));
    if (instruction.representation == Representation::Polymorphic) instruction.c = dictionary(origin, type);
    return instruction;
  }

  Slot dictionary(NodeId origin, TypeId at) {
    const TypeId type = annotations_.types.resolve(at);
    const Representation representation = representation_of(annotations_.types[type].kind);
    if (representation == Representation::Polymorphic) return load(origin, dictionaries_.at(type));
    const Slot result = function().slots.add({.is_dictionary = true, .type = type});
    return emit(origin, {.opcode = Opcode::Dictionary, .representation = representation, .result = result});
  }

  /// `a & b` is `if a then b else 0`, and `a | b` is `if a then 1 else b`.
  Slot short_circuit(NodeId id, node::Binary operation) {
    const auto right = [&] {
      const Slot b = value(operation.right);
      return compilation_.dialect.boolean_results ? int_operation(id, b, Operator::NotEqual, integer(id, 0))
                                                  : b;
    };
    const bool is_and = operation.op == Operator::And;
    return choose(
        id, operation.left, [&] { return is_and ? right() : integer(id, 1); },
        [&] { return is_and ? integer(id, 0) : right(); });
  }

  template <class Then, class Else>
  Slot choose(NodeId id, NodeId condition, Then then_value, Else else_value) {
    const Slot test = value(condition);
    const uint32_t otherwise = new_label();
    const uint32_t end = new_label();
    const TypeId type = annotations_.type_of(id);
    const Slot result = type == TypeId::unit ? Slot::none : temporary(type);
    const auto yield = [&](Slot a) {
      if (result != Slot::none) emit(id, {.opcode = Opcode::Copy, .result = result, .a = a});
    };
    jump_if_zero(id, test, otherwise);
    yield(then_value());
    jump(id, end);
    label(id, otherwise);
    yield(else_value());
    label(id, end);
    return result;
  }

  Slot lower(NodeId id, node::If choice) {
    if (choice.else_branch != NodeId::none) {
      return choose(
          id, choice.condition, [&] { return lower(choice.then_branch); },
          [&] { return lower(choice.else_branch); });
    }
    const Slot test = value(choice.condition);
    const uint32_t end = new_label();
    jump_if_zero(id, test, end);
    lower(choice.then_branch);
    label(id, end);
    return Slot::none;
  }

  /// The target is worked out, and checked, before the value.
  Slot lower(NodeId id, node::Assign assignment) {
    const NodeId target = assignment.target;
    if (tree_.is<node::Variable>(target)) {
      store(id, homes_[annotations_.binding_of(target)], value(assignment.value));
    } else if (tree_.is<node::Field>(target)) {
      const Slot record = value(tree_.get<node::Field>(target).record);
      const uint32_t field = annotations_.field_index_of(target);
      emit(target, {.opcode = Opcode::CheckField, .a = record, .n = field});
      emit(target, {.opcode = Opcode::SetField, .a = record, .b = value(assignment.value), .n = field});
    } else {
      const Slot array = value(tree_.get<node::Index>(target).array);
      const Slot index = value(tree_.get<node::Index>(target).index);
      emit(target, {.opcode = Opcode::CheckIndex, .a = array, .b = index});
      emit(target, {.opcode = Opcode::SetElement, .a = array, .b = index, .c = value(assignment.value)});
    }
    return Slot::none;
  }

  Slot lower(NodeId id, node::While loop) {
    const uint32_t start = new_label();
    const uint32_t end = exits_[id] = new_label();
    label(id, start);
    jump_if_zero(id, value(loop.condition), end);
    lower(loop.body);
    jump(id, start);
    label(id, end);
    return Slot::none;
  }

  /// The test comes before the increment, so a loop may end at the largest int.
  Slot lower(NodeId id, node::For loop) {
    const Slot low = value(loop.low);
    const Slot high = value(loop.high);
    const Home index = add_variable(current_, loop.symbol, Role::Local);
    const uint32_t start = new_label();
    const uint32_t end = exits_[id] = new_label();
    store(id, index, low);
    jump_if_zero(id, int_operation(id, low, Operator::LessEqual, high), end);
    label(id, start);
    lower(loop.body);
    const Slot now = load(id, index);
    jump_if_zero(id, int_operation(id, now, Operator::Less, high), end);
    store(id, index, int_operation(id, now, Operator::Add, integer(id, 1)));
    jump(id, start);
    label(id, end);
    return Slot::none;
  }

  Slot lower(NodeId id, node::Break /*exit*/) {
    jump(id, exits_.at(annotations_.loop_of(id)));
    return Slot::none;
  }

  Slot lower(NodeId id, node::Call call) {
    const SymbolId callee = annotations_.binding_of(id);
    const std::span<const TypeId> overloads = annotations_.overload_types(id);
    if (tree_.is_in_library(callee) && !overloads.empty()) {
      return emit(id, resolved(id, overloads.front(),
                               {.opcode = Opcode::Print, .a = value(tree_[call.arguments].front())}));
    }
    std::vector<Slot> arguments;
    for (const TypeId type : overloads) arguments.push_back(dictionary(id, type));
    for (const NodeId argument : tree_[call.arguments]) arguments.push_back(value(argument));
    if (function_ids_[callee] == FunctionId::none) declare_function(tree_[callee].node, Module::main);
    const Instruction instruction{
        .opcode = Opcode::Call, .n = index_of(function_ids_[callee]), .list = module_.lists.add(arguments)};
    return annotations_.type_of(id) == TypeId::unit ? emit(id, instruction) : compute(id, instruction);
  }

  Slot lower(NodeId /*id*/, node::Let let) {
    declare(let.declarations);
    return lower(let.body);
  }

  Slot lower(NodeId /*id*/, node::Declarations run) {
    declare(run.declarations);
    return Slot::none;
  }

  void declare(NodeList declarations) {
    for_each_group(tree_, declarations, [&](NodeKind kind, Group group) {
      if (kind == NodeKind::VarDec) {
        const auto variable = tree_.get<node::VarDec>(group.front());
        const Slot initial = value(variable.value);
        store(group.front(), add_variable(current_, variable.symbol, Role::Local), initial);
      } else if (kind == NodeKind::FunDec) {
        for (const NodeId id : group) declare_function(id, current_);
        for (const NodeId id : group) define_function(id);
      }
    });
  }

  void declare_function(NodeId id, FunctionId parent) {
    const auto declaration = tree_.get<node::FunDec>(id);
    const FunctionId own = function_ids_[declaration.symbol] = module_.functions.add({});
    for (const TypeId variable : annotations_.constrained_variables(declaration.symbol)) {
      module_.functions[own].slots.add({.role = Role::Parameter, .is_dictionary = true, .type = variable});
    }
    for (const NodeId parameter : tree_[declaration.parameters]) {
      add_variable(own, declared_by(tree_, parameter), Role::Parameter);
    }
    Function& declared = module_.functions[own];
    declared.symbol = declaration.symbol;
    declared.parent = parent;
    declared.depth = module_.functions[parent].depth + 1;
    declared.is_primitive = declaration.body == NodeId::none;
    declared.parameter_count = index_of(declared.slots.next_id()) - 1;
    declared.result = annotations_.result_type_of(declaration.symbol);
  }

  void define_function(NodeId id) {
    const auto declaration = tree_.get<node::FunDec>(id);
    if (declaration.body == NodeId::none) return;
    const FunctionId outer = std::exchange(current_, function_ids_[declaration.symbol]);
    for (const Slot slot : function().parameters()) {
      if (function().slots[slot].is_dictionary) dictionaries_[function().slots[slot].type] = {current_, slot};
    }
    const Slot result = lower(declaration.body);
    emit(id, {.opcode = Opcode::Return, .a = result});
    current_ = outer;
  }

  /// An EPITA program that is only declarations starts at `_main`.
  void call_main() {
    const std::span<const NodeId> items = tree_[tree_.get<node::Program>(tree_.root).items];
    if (items.empty() || !tree_.is<node::Declarations>(items.back())) return;
    SymbolId main = SymbolId::none;
    for_each_group(tree_, tree_.get<node::Declarations>(items.back()).declarations,
                   [&](NodeKind kind, Group group) {
                     for (const NodeId id : group) {
                       if (kind == NodeKind::FunDec && tree_.name_of(declared_by(tree_, id)) == "_main") {
                         main = declared_by(tree_, id);
                       }
                     }
                   });
    if (main == SymbolId::none || module_.functions[function_ids_[main]].parameter_count > 0) return;
    const TypeId type = module_.functions[function_ids_[main]].result;
    const Slot result = type == TypeId::unit ? Slot::none : temporary(type);
    emit(tree_[main].node, {.opcode = Opcode::Call, .result = result, .n = index_of(function_ids_[main])});
  }

  const Compilation& compilation_;
  const Tree& tree_;
  const Annotations& annotations_;
  Module module_{};
  FunctionId current_ = FunctionId::none;
  Table<SymbolId, Home> homes_;
  Table<SymbolId, FunctionId> function_ids_;  ///< A library function gets one at its first call.
  std::unordered_map<TypeId, Home> dictionaries_;
  std::unordered_map<NodeId, uint32_t> exits_;  ///< The label after each loop.
};

}  // namespace

Module lower(const Compilation& compilation) {
  Module module{};
  with_stack_for(compilation.tree.depth, [&] { module = Lowering(compilation).run(); });
  return module;
}

}  // namespace tigc::ir
