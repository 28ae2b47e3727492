// The rules for `let`, and generalisation.

#include "sema/ocaml/checker.hpp"
#include "sema/ocaml/recursion.hpp"

namespace tigc {

/// Def: each value has the type of its pattern, whose names are then generalised.
/// Rec is the same rule: binding has already let the values see the names, which are not yet generalised.
void OcamlChecker::definition_rule(NodeId id) {
  const auto [is_recursive, list] = tree_.get<node::Bindings>(id);
  const size_t first = names_.size();
  std::vector<std::pair<NodeId, TypeId>> values;
  solver_.enter_level();
  for (const NodeId binding : tree_[list]) {
    const auto [pattern, value] = tree_.get<node::Binding>(binding);
    check_pattern(pattern, values.emplace_back(value, constraints_.fresh(pattern)).second);
  }
  for (const auto& [value, type] : values) check(value, type);
  solver_.leave_level();

  if (is_recursive) {
    const std::optional<BadRecursion> fault = find_bad_recursion(compilation_, id);
    if (fault && note_fault(id)) errors_.bad_recursion(id, *fault);
  }
  // The later items have no share in a fault of this one.
  const bool is_failed_item = faults_ > 0 && solver_.level() == Solver::top_level;
  for (size_t i = first; is_failed_item && i < names_.size(); ++i) type_of(names_[i]) = TypeId::error;
  for (const auto& [value, type] : values) restriction_.apply(value, type);
  generalise_names(first);
}

/// An expression at the top level is checked as `let _ = e` would be.
TypeId OcamlChecker::expression_item(NodeId id) {
  solver_.enter_level();
  const TypeId type = infer(id);
  solver_.leave_level();
  restriction_.apply(id, type);
  std::vector<TypeId> constrained;
  solver_.generalise(type, constrained);
  return type;
}

/// Quantifies the variables that belong to the names alone. A function's parameters share theirs with its
/// type.
void OcamlChecker::generalise_names(size_t first) {
  for (size_t i = first; i < names_.size(); ++i) {
    if (solver_.is_local(types_.find(type_of(names_[i])))) constraints_.generalise({&names_[i], 1});
  }
  names_.resize(first);
}

}  // namespace tigc
