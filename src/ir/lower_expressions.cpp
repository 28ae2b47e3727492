// Lowers expressions: each gives the temporary that holds its value.

#include "ir/lowering.hpp"

namespace tigc::ir {

/// An expression of type unit may yield no temporary.
Slot Lowering::lower(NodeId id) {
  const Slot slot = tree_.visit(id, [&](const auto& node) {
    if constexpr (requires { lower(id, node); }) return lower(id, node);
    return Slot::none;
  });
  if (!annotations_.is_converted(id)) return slot;
  return emit(id, {.opcode = Opcode::ToFloat, .result = temporary(TypeId::floating), .a = slot});
}

/// For an operand, which must be somewhere.
Slot Lowering::value(NodeId id) {
  const Slot slot = lower(id);
  return slot != Slot::none ? slot : compute(id, {.opcode = Opcode::Zero});
}

Slot Lowering::last_of(NodeList items) {
  Slot last = Slot::none;
  for (const NodeId item : tree_[items]) last = lower(item);
  return last;
}

Slot Lowering::lower(NodeId /*id*/, node::Program program) { return last_of(program.items); }

Slot Lowering::lower(NodeId id, node::Sequence sequence) {
  return unless_voided(id, last_of(sequence.items));
}

/// In some dialects a `break` takes away the value of what it may leave.
Slot Lowering::unless_voided(NodeId id, Slot last) {
  return function().slots[last].type != TypeId::unit && annotations_.type_of(id) == TypeId::unit ? Slot::none
                                                                                                 : last;
}

Slot Lowering::lower(NodeId id, node::WideInteger /*literal*/) {
  return compute(id, {.opcode = Opcode::Literal});
}

Slot Lowering::lower(NodeId id, node::Float /*literal*/) { return compute(id, {.opcode = Opcode::Literal}); }

Slot Lowering::lower(NodeId id, node::Integer literal) { return integer(id, literal.value); }

Slot Lowering::lower(NodeId id, node::String literal) {
  return compute(id, {.opcode = Opcode::String, .n = index_of(literal.value)});
}

Slot Lowering::lower(NodeId id, node::Nil /*nil*/) { return compute(id, {.opcode = Opcode::Zero}); }

Slot Lowering::lower(NodeId id, node::Variable /*variable*/) {
  return load(id, homes_[annotations_.binding_of(id)]);
}

Slot Lowering::lower(NodeId id, node::Negate negation) {
  return compute(
      id, resolved(id, annotations_.type_of(id), {.opcode = Opcode::Negate, .a = value(negation.operand)}));
}

Slot Lowering::lower(NodeId id, node::Field field) {
  return compute(id, {.opcode = Opcode::GetField, .a = value(field.record), .n = place_of(id)});
}

Slot Lowering::lower(NodeId id, node::Index element) {
  return compute(id, {.opcode = Opcode::GetElement, .a = value(element.array), .b = value(element.index)});
}

uint32_t Lowering::place_of(NodeId field) {
  const bool is_on_object =
      annotations_.types.kind(annotations_.type_of(tree_.get<node::Field>(field).record)) == TypeKind::Class;
  return is_on_object ? annotations_.attribute_places.at(annotations_.binding_of(field))
                      : annotations_.field_index_of(field);
}

Slot Lowering::initialise_each(NodeId id, node::NewArray array) {
  const Slot size = value(array.size);
  const Slot result = compute(id, {.opcode = Opcode::NewArray, .a = size});
  const Slot index = integer(id, 0);
  const uint32_t start = new_label();
  const uint32_t end = new_label();
  label(id, start);
  jump_if_zero(id, int_operation(id, index, Operator::Less, size), end);
  emit(id, {.opcode = Opcode::SetElement, .a = result, .b = index, .c = value(array.initial)});
  emit(id, {.opcode = Opcode::Copy,
            .result = index,
            .a = int_operation(id, index, Operator::Add, integer(id, 1))});
  jump(id, start);
  label(id, end);
  return result;
}

Slot Lowering::lower(NodeId id, node::NewArray array) {
  if (compilation_.dialect.initialise_each) return initialise_each(id, array);
  return compute(id, {.opcode = Opcode::NewArray, .a = value(array.size), .b = value(array.initial)});
}

Slot Lowering::lower(NodeId id, node::NewRecord record) {
  std::vector<Slot> values;
  for (const NodeId field : tree_[record.values]) {
    values.push_back(value(tree_.get<node::FieldValue>(field).value));
  }
  return compute(id, {.opcode = Opcode::NewRecord, .list = module_.lists.add(values)});
}

Slot Lowering::lower(NodeId id, node::Binary operation) {
  if (operation.op == Operator::And || operation.op == Operator::Or) return short_circuit(id, operation);
  const Slot left = value(operation.left);
  const Slot right = value(operation.right);
  const Opcode opcode = is_comparison(operation.op) ? Opcode::Compare : Opcode::Arithmetic;
  return compute(id, resolved(id, annotations_.operand_type(operation),
                              {.opcode = opcode, .op = operation.op, .a = left, .b = right}));
}

/// An overloaded instruction at one type. At a type variable, a hidden parameter says which it is.
Instruction Lowering::resolved(NodeId origin, TypeId type, Instruction instruction) {
  instruction.representation = representation_of(annotations_.types.kind(type));
  if (instruction.representation == Representation::Polymorphic) instruction.c = dictionary(origin, type);
  return instruction;
}

Slot Lowering::dictionary(NodeId origin, TypeId at) {
  const TypeId type = annotations_.types.resolve(at);
  const Representation representation = representation_of(annotations_.types[type].kind);
  if (representation == Representation::Polymorphic) return load(origin, dictionaries_.at(type));
  const Slot result = function().slots.add({.is_dictionary = true, .type = type});
  return emit(origin, {.opcode = Opcode::Dictionary, .representation = representation, .result = result});
}

/// `a & b` is `if a then b else 0`, and `a | b` is `if a then 1 else b`.
Slot Lowering::short_circuit(NodeId id, node::Binary operation) {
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
Slot Lowering::choose(NodeId id, NodeId condition, Then then_value, Else else_value) {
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

Slot Lowering::lower(NodeId id, node::If choice) {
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
Slot Lowering::lower(NodeId id, node::Assign assignment) {
  const NodeId target = assignment.target;
  if (tree_.is<node::Variable>(target)) {
    store(id, homes_[annotations_.binding_of(target)], value(assignment.value));
  } else if (tree_.is<node::Field>(target)) {
    const Slot record = value(tree_.get<node::Field>(target).record);
    const uint32_t field = place_of(target);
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

Slot Lowering::lower(NodeId id, node::While loop) {
  const uint32_t start = new_label();
  const uint32_t end = exits_[id] = new_label();
  label(id, start);
  jump_if_zero(id, value(loop.condition), end);
  if (compilation_.dialect.objects && declares_class(loop.condition, loop.body)) {
    call_round(id, loop.body, Slot::none);
  } else {
    lower(loop.body);
  }
  jump(id, start);
  label(id, end);
  return Slot::none;
}

/// The test comes before the increment, so a loop may end at the largest int.
Slot Lowering::lower(NodeId id, node::For loop) {
  const Slot low = value(loop.low);
  const Slot high = value(loop.high);
  const Home index = add_variable(current_, loop.symbol, Role::Local);
  const uint32_t start = new_label();
  const uint32_t end = exits_[id] = new_label();
  store(id, index, low);
  jump_if_zero(id, int_operation(id, low, Operator::LessEqual, high), end);
  label(id, start);
  if (compilation_.dialect.objects && declares_class(loop.high, loop.body)) {
    call_round(id, loop.body, load(id, index));
  } else {
    lower(loop.body);
  }
  const Slot now = load(id, index);
  jump_if_zero(id, int_operation(id, now, Operator::Less, high), end);
  store(id, index, int_operation(id, now, Operator::Add, integer(id, 1)));
  jump(id, start);
  label(id, end);
  return Slot::none;
}

Slot Lowering::lower(NodeId id, node::Break /*exit*/) {
  jump(id, exits_.at(annotations_.loop_of(id)));
  return Slot::none;
}

Slot Lowering::lower(NodeId id, node::Call call) {
  const SymbolId callee = annotations_.binding_of(id);
  const std::span<const TypeId> overloads = annotations_.overload_types(id);
  if (tree_.is_in_library(callee) && !overloads.empty()) {
    // By the name of its parameter, a library says that a printed number ends its line.
    const NodeId parameter = tree_[tree_.get<node::FunDec>(tree_[callee].node).parameters].front();
    const uint32_t ends_line = tree_.name_of(declared_by(tree_, parameter)) == "line" ? 1 : 0;
    return emit(
        id, resolved(id, overloads.front(),
                     {.opcode = Opcode::Print, .a = value(tree_[call.arguments].front()), .n = ends_line}));
  }
  std::vector<Slot> arguments;
  for (const TypeId type : overloads) arguments.push_back(dictionary(id, type));
  for (const NodeId argument : tree_[call.arguments]) arguments.push_back(value(argument));
  if (function_ids_[callee] == FunctionId::none) declare_function(tree_[callee].node, Module::main);
  const Instruction instruction{
      .opcode = Opcode::Call, .n = index_of(function_ids_[callee]), .list = module_.lists.add(arguments)};
  return annotations_.type_of(id) == TypeId::unit ? emit(id, instruction) : compute(id, instruction);
}

}  // namespace tigc::ir
