// The typing rules for OCaml's expressions, and for the patterns that look like them.
// A comment gives a rule's equations, where T is the expected type; docs/ocaml.md has the table.

#include "sema/ocaml/checker.hpp"

namespace tigc {

void check_ocaml(Compilation& compilation) {
  OcamlChecker checker(compilation);
  checker.check_preludes();
  const Tree& tree = compilation.tree;
  TypeId type = TypeId::unit;
  for (const NodeId item : tree[tree.get<node::Program>(tree.root).items]) type = checker.check_item(item);
  compilation.annotations.set_type(tree.root, type);
}

OcamlChecker::OcamlChecker(Compilation& compilation)
    : compilation_(compilation),
      tree_(compilation.tree),
      annotations_(compilation.annotations),
      types_(annotations_.types),
      constraints_(compilation),
      solver_(constraints_.solver()),
      errors_(compilation, constraints_),
      restriction_(compilation, solver_) {
  // Each use of a polymorphic name makes types, and regrowing their table is dear.
  types_.reserve(2 * size_t{index_of(tree_.next_node())});
}

void OcamlChecker::check_preludes() {
  for (const NodeId prelude : tree_.preludes) {
    for (const NodeId item : tree_[tree_.get<node::Program>(prelude).items]) check_item(item);
  }
  if (Trace* trace = constraints_.trace()) trace->start();
}

TypeId OcamlChecker::check_item(NodeId item) {
  if (!type_variables_.empty()) type_variables_ = {};
  faults_ = 0;
  constraints_.renew_supposition();
  TypeId type = TypeId::unit;
  switch (tree_.kind(item)) {
    case NodeKind::Signature: signature_rule(item); break;
    case NodeKind::TypeGroup: type_group_rule(item); break;
    case NodeKind::Bindings: definition_rule(item); break;
    default: type = expression_item(item);
  }
  if (const auto escape = restriction_.find_escape(); escape && note_fault(item)) {
    errors_.escaping_type(item, *escape);
  }
  return type;
}

TypeId OcamlChecker::infer(NodeId id) {
  if (tree_.is<node::Variable>(id) && !constraints_.is_supposed(id)) {
    return annotations_.set_type(id, constraints_.type_at(id, annotations_.binding_of(id)));
  }
  const TypeId type = constraints_.fresh(id);
  check(id, type);
  return type;
}

void OcamlChecker::check(NodeId id, TypeId expected) {
  if (constraints_.is_supposed(id)) [[unlikely]] {
    return conclude(id, constraints_.suppose([this](NodeId part) { return infer(part); }, expected),
                    expected);
  }
  annotations_.set_type(id, expected);
  apply_rule(id, expected);
}

void OcamlChecker::apply_rule(NodeId id, TypeId expected) {
  switch (tree_.kind(id)) {
    case NodeKind::Integer:
    case NodeKind::WideInteger: return conclude(id, TypeId::integer, expected);
    case NodeKind::Float: return conclude(id, TypeId::floating, expected);
    case NodeKind::Char: return conclude(id, TypeId::character, expected);
    case NodeKind::String: return conclude(id, TypeId::string, expected);
    case NodeKind::Boolean: return conclude(id, TypeId::boolean, expected);
    case NodeKind::Unit: return conclude(id, TypeId::unit, expected);
    case NodeKind::Variable:
      return conclude(id, constraints_.type_at(id, annotations_.binding_of(id)), expected);
    case NodeKind::Section: return conclude(id, infer(tree_.get<node::Section>(id).sign), expected);
    case NodeKind::NegativeNumber: {
      const auto [is_float, operand] = tree_.get<node::NegativeNumber>(id);
      const TypeId number = is_float ? TypeId::floating : TypeId::integer;
      return primitive_rule(id, {{operand, number}}, number, expected);
    }
    case NodeKind::Negate:
      return primitive_rule(id, {{tree_.get<node::Negate>(id).operand, TypeId::integer}}, TypeId::integer,
                            expected);
    case NodeKind::NegateFloat:
      return primitive_rule(id, {{tree_.get<node::NegateFloat>(id).operand, TypeId::floating}},
                            TypeId::floating, expected);
    case NodeKind::StringIndex: {
      const auto [string, index] = tree_.get<node::StringIndex>(id);
      return primitive_rule(id, {{string, TypeId::string}, {index, TypeId::integer}}, TypeId::character,
                            expected);
    }
    case NodeKind::Application: {
      const auto [function, arguments] = tree_.get<node::Application>(id);
      return app_rule(id, function, tree_[arguments], expected);
    }
    case NodeKind::Infix: {
      const auto [left, sign, right] = tree_.get<node::Infix>(id);
      return app_rule(id, sign, std::array{left, right}, expected);
    }
    case NodeKind::Prefix: {
      const auto [sign, operand] = tree_.get<node::Prefix>(id);
      return app_rule(id, sign, std::array{operand}, expected);
    }
    case NodeKind::Ascription: {
      const auto [value, annotation] = tree_.get<node::Ascription>(id);
      return annotation_rule(id, value, annotation, expected);
    }
    case NodeKind::Declared: {
      const auto [annotation, value] = tree_.get<node::Declared>(id);
      return annotation_rule(id, value, annotation, expected);
    }
    case NodeKind::LetIn:
      definition_rule(tree_.get<node::LetIn>(id).definition);
      return check(tree_.get<node::LetIn>(id).body, expected);
    case NodeKind::Alternative:
      check(tree_.get<node::Alternative>(id).left, expected);
      return check(tree_.get<node::Alternative>(id).right, expected);
    case NodeKind::If: return if_rule(id, expected);
    case NodeKind::Sequence: return sequence_rule(id, expected);
    case NodeKind::Tuple: return tuple_rule(id, expected);
    case NodeKind::List: return list_rule(id, expected);
    case NodeKind::Cons: return cons_rule(id, expected);
    case NodeKind::Construct: return construct_rule(id, expected);
    case NodeKind::Abstraction: return abs_rule(id, expected);
    case NodeKind::CaseFunction: return function_rule(id, expected);
    case NodeKind::CaseMatch: return match_rule(id, expected);
    case NodeKind::NamePattern: return name_rule(id, expected);
    case NodeKind::Alias: return alias_rule(id, expected);
    default: return;  // `_` fits every type.
  }
}

void OcamlChecker::conclude(NodeId id, TypeId found, TypeId expected) {
  annotations_.set_type(id, found);
  if (constraints_.equate(id, id, found, expected)) return;
  if (note_fault(id)) errors_.misfit({id, id, found, expected}, is_in_pattern_);
  solver_.forgive();
}

/// The arguments of the expected type, which the node demands to be of one kind. Unknown ones are fresh.
std::vector<TypeId> OcamlChecker::take_apart(NodeId id, TypeId expected, TypeKind kind, size_t count) {
  std::vector<TypeId> parts;
  if (types_.kind(expected) == kind) parts = types_.arguments(types_.find(expected));
  if (parts.size() == count) return parts;
  parts.resize(count);
  for (TypeId& part : parts) part = constraints_.fresh(id);
  conclude(id, types_.apply(kind, parts), expected);
  return parts;
}

bool OcamlChecker::note_fault(NodeId place) {
  if (annotations_.supposition != nullptr) annotations_.supposition->faults.push_back(tree_.span(place));
  return faults_++ == 0 && annotations_.supposition == nullptr;
}

/// App: the function's type = t1 -> ... -> tn -> t, each argument has its ti, and t = T.
void OcamlChecker::app_rule(NodeId id, NodeId function, std::span<const NodeId> arguments, TypeId expected) {
  const TypeId callee = infer(function);
  TypeId rest = callee;
  for (size_t taken = 0; taken < arguments.size(); ++taken) {
    if (types_.kind(rest) == TypeKind::Variable) {
      const TypeId parameter = constraints_.fresh(id);
      constraints_.equate(id, function, rest, arrow(parameter, constraints_.fresh(id)));
    }
    if (types_.kind(rest) != TypeKind::Arrow) {
      if (types_.kind(rest) != TypeKind::Error && note_fault(id)) {
        errors_.too_many_arguments(id, function, taken);
      }
      break;
    }
    rest = types_[types_.find(rest)].second;
  }

  rest = callee;
  for (const NodeId argument : arguments) {
    const TypeNode known = types_[types_.find(rest)];
    const bool is_taken = known.kind == TypeKind::Arrow;
    check(argument, is_taken ? known.first : constraints_.fresh(argument));
    rest = is_taken ? known.second : TypeId::error;
  }
  conclude(id, rest, expected);
}

/// Neg and Index: each operand has one fixed type, and so has the result.
void OcamlChecker::primitive_rule(NodeId id, std::initializer_list<std::pair<NodeId, TypeId>> operands,
                                  TypeId result, TypeId expected) {
  for (const auto& [operand, type] : operands) check(operand, type);
  conclude(id, result, expected);
}

/// If: the condition is bool, and both branches have T. With no `else`, T = unit.
void OcamlChecker::if_rule(NodeId id, TypeId expected) {
  const auto [condition, then_branch, else_branch] = tree_.get<node::If>(id);
  check(condition, TypeId::boolean);
  if (else_branch == NodeId::none) {
    return primitive_rule(id, {{then_branch, TypeId::unit}}, TypeId::unit, expected);
  }
  check(then_branch, expected);
  check(else_branch, expected);
}

/// Seq: the last expression has T, and the others any type.
void OcamlChecker::sequence_rule(NodeId id, TypeId expected) {
  const std::span<const NodeId> items = tree_[tree_.get<node::Sequence>(id).items];
  for (const NodeId item : items.first(items.size() - 1)) infer(item);
  check(items.back(), expected);
}

/// Tuple: T = t1 * ... * tn.
void OcamlChecker::tuple_rule(NodeId id, TypeId expected) {
  const std::span<const NodeId> items = tree_[tree_.get<node::Tuple>(id).items];
  const std::vector<TypeId> parts = take_apart(id, expected, TypeKind::Tuple, items.size());
  for (size_t i = 0; i < items.size(); ++i) check(items[i], parts[i]);
}

/// List: T = t list, and each element has t.
void OcamlChecker::list_rule(NodeId id, TypeId expected) {
  const TypeId element = take_apart(id, expected, TypeKind::List, 1).front();
  for (const NodeId item : tree_[tree_.get<node::List>(id).items]) check(item, element);
}

/// Cons: T = t list, the head has t, and the tail t list.
void OcamlChecker::cons_rule(NodeId id, TypeId expected) {
  const auto [head, tail] = tree_.get<node::Cons>(id);
  const TypeId element = take_apart(id, expected, TypeKind::List, 1).front();
  check(head, element);
  check(tail, types_.make(TypeKind::List, element));
}

/// Con: T = the constructor's variant, and it is given exactly its arguments. `C _` fits any number.
void OcamlChecker::construct_rule(NodeId id, TypeId expected) {
  const NodeId argument = tree_.get<node::Construct>(id).argument;
  const SymbolId constructor = meant_constructor(id, expected);
  if (annotations_.supposition == nullptr) annotations_.set_referent(id, constructor);
  std::vector<TypeId> parameters;
  const TypeId variant = instantiate_constructor(id, constructor, parameters);
  const bool is_tuple = argument != NodeId::none && tree_.is<node::Tuple>(argument);
  const size_t given = argument == NodeId::none ? 0
                       : is_tuple && parameters.size() > 1
                           ? tree_[tree_.get<node::Tuple>(argument).items].size()
                           : 1;
  const bool fits = given == parameters.size() || (given == 1 && tree_.is<node::Wildcard>(argument));
  if (!fits && variant != TypeId::error && note_fault(id)) errors_.constructor_arity(id, parameters.size());

  conclude(id, variant, expected);
  if (argument == NodeId::none) return;
  if (!fits || parameters.empty()) return check(argument, TypeId::error);
  check(argument, parameters.size() == 1 ? parameters.front() : types_.apply(TypeKind::Tuple, parameters));
}

/// The latest constructor of this name, unless the expected type is a variant that has one too.
SymbolId OcamlChecker::meant_constructor(NodeId id, TypeId expected) {
  const Constructor variant = types_[types_.find(expected)].head().constructor;
  const auto own = constructors_.find(pair_key(variant, tree_.get<node::Construct>(id).name));
  return own == constructors_.end() ? annotations_.binding_of(id) : own->second;
}

/// Annot: the value has the written type, which = T. A pattern takes these two steps in the other order.
void OcamlChecker::annotation_rule(NodeId id, NodeId value, NodeId annotation, TypeId expected) {
  const TypeId written = written_type(annotation);
  const bool leads = is_in_pattern_ || tree_.is<node::Declared>(id);
  if (leads) conclude(id, written, expected);
  check(value, written);
  if (!leads) conclude(id, written, expected);
}

}  // namespace tigc
