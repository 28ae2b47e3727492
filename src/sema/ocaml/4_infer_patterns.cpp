// The rules that bind names by patterns, and the expressions that take values apart with them.

#include "sema/ocaml/checker.hpp"

namespace tigc {

void OcamlChecker::check_pattern(NodeId id, TypeId expected) {
  is_in_pattern_ = true;
  check(id, expected);
  is_in_pattern_ = false;
}

/// Bind: x gets T. On the right of a `|`, T = the type that x has on the left.
void OcamlChecker::name_rule(NodeId id, TypeId expected) {
  const SymbolId symbol = tree_.get<node::NamePattern>(id).symbol;
  const SymbolId partner = annotations_.binding_of(id);
  type_of(symbol) = expected;
  if (partner != SymbolId::none) return conclude(id, type_of(partner), expected);
  names_.push_back(symbol);
  if (Trace* trace = constraints_.trace()) trace->assume(compilation_.new_name(symbol), expected);
}

/// As: the pattern has T, and x gets the most general type of the values that match it.
void OcamlChecker::alias_rule(NodeId id, TypeId expected) {
  const auto [pattern, alias] = tree_.get<node::Alias>(id);
  check(pattern, expected);
  check(alias, faults_ == 0 ? alias_type(pattern) : expected);
}

/// What matches `[]` or `None` has no element, so a name for it fits lists or options of any type.
TypeId OcamlChecker::alias_type(NodeId pattern) {
  const auto join = [&](NodeId part, TypeId type) {
    solver_.unify(alias_type(part), type, origin_of(part));
    return type;
  };
  switch (tree_.kind(pattern)) {
    case NodeKind::Alias: return alias_type(tree_.get<node::Alias>(pattern).pattern);
    case NodeKind::Alternative: {
      const auto [left, right] = tree_.get<node::Alternative>(pattern);
      return join(right, alias_type(left));
    }
    case NodeKind::Cons: {
      const auto [head, tail] = tree_.get<node::Cons>(pattern);
      return join(tail, types_.make(TypeKind::List, alias_type(head)));
    }
    case NodeKind::List: {
      const TypeId element = constraints_.fresh(pattern);
      for (const NodeId item : tree_[tree_.get<node::List>(pattern).items]) join(item, element);
      return types_.make(TypeKind::List, element);
    }
    case NodeKind::Tuple: {
      std::vector<TypeId> parts;
      for (const NodeId item : tree_[tree_.get<node::Tuple>(pattern).items]) {
        parts.push_back(alias_type(item));
      }
      return types_.apply(TypeKind::Tuple, parts);
    }
    case NodeKind::Construct: {
      std::vector<TypeId> parameters;
      const TypeId variant = instantiate_constructor(
          pattern, meant_constructor(pattern, annotations_.type_of(pattern)), parameters);
      if (parameters.empty()) return variant;
      join(tree_.get<node::Construct>(pattern).argument,
           parameters.size() == 1 ? parameters.front() : types_.apply(TypeKind::Tuple, parameters));
      return variant;
    }
    default: return annotations_.type_of(pattern);
  }
}

/// Abs: T = a -> b, the pattern has a, and the body b.
void OcamlChecker::abs_rule(NodeId id, TypeId expected) {
  const auto [pattern, body] = tree_.get<node::Abstraction>(id);
  const std::vector<TypeId> sides = take_apart(id, expected, TypeKind::Arrow, 2);
  const size_t first = names_.size();
  solver_.enter_level();
  check_pattern(pattern, sides[0]);
  solver_.leave_level();
  generalise_names(first);
  check(body, sides[1]);
}

/// Function: T = a -> b, and the cases lead from a to b.
void OcamlChecker::function_rule(NodeId id, TypeId expected) {
  const std::vector<TypeId> sides = take_apart(id, expected, TypeKind::Arrow, 2);
  cases_rule(tree_.get<node::CaseFunction>(id).cases, sides[0], sides[1]);
}

/// Match: the cases lead from the subject's type to T. That type is generalised, as by a `let`.
void OcamlChecker::match_rule(NodeId id, TypeId expected) {
  const auto [subject, cases] = tree_.get<node::CaseMatch>(id);
  solver_.enter_level();
  const TypeId type = infer(subject);
  solver_.leave_level();
  restriction_.apply(subject, type);
  cases_rule(cases, type, expected);
}

/// Every pattern has the subject's type. Then each guard is bool, and each body has T.
void OcamlChecker::cases_rule(NodeList cases, TypeId subject, TypeId expected) {
  const size_t first = names_.size();
  solver_.enter_level();
  for (const NodeId one : tree_[cases]) check_pattern(tree_.get<node::Case>(one).pattern, subject);
  solver_.leave_level();
  generalise_names(first);
  for (const NodeId one : tree_[cases]) {
    const auto [pattern, guard, body] = tree_.get<node::Case>(one);
    if (guard != NodeId::none) check(guard, TypeId::boolean);
    check(body, expected);
  }
}

}  // namespace tigc
