#include "sema/ocaml/value_restriction.hpp"

#include <algorithm>
#include <unordered_set>

#include "tree/walk.hpp"

namespace tigc {

void ValueRestriction::apply(NodeId expression, TypeId type) {
  if (!solver_.is_local(types_.find(type))) return;
  if (compilation_.dialect.inference != Inference::Poly) return solver_.keep_monomorphic(type);
  if (is_value(expression)) return;
  const Constructor newest{index_of(weak_parameters_.next_id()) - 1};
  for (const TypeId variable : weak_variables(type, 2 * (solver_.level() + 1))) {
    solver_.lower_to(variable, solver_.level());
    if (solver_.level() == Solver::top_level) watch(variable, newest);
  }
}

/// Nested definitions ask about the same nodes again, so the answers are kept.
bool ValueRestriction::is_value(NodeId id) {
  if (id == NodeId::none) return true;
  verdicts_.extend_to(tree_.next_node());
  if (verdicts_[id] == Verdict::Unknown) {
    verdicts_[id] = has_value_form(id) ? Verdict::Value : Verdict::Computation;
  }
  return verdicts_[id] == Verdict::Value;
}

/// A condition and a statement give nothing to the result, so they may be anything.
bool ValueRestriction::has_value_form(NodeId id) {
  switch (tree_.kind(id)) {
    case NodeKind::Application:
    case NodeKind::Infix:
    case NodeKind::Prefix:
    case NodeKind::Negate:
    case NodeKind::NegateFloat:
    case NodeKind::StringIndex: return false;
    case NodeKind::Abstraction:
    case NodeKind::CaseFunction: return true;
    case NodeKind::If:
      return is_value(tree_.get<node::If>(id).then_branch) && is_value(tree_.get<node::If>(id).else_branch);
    case NodeKind::Sequence: return is_value(tree_[tree_.get<node::Sequence>(id).items].back());
    default: {
      bool all_are_values = true;
      for_each_child(tree_, id, [&](std::string_view, NodeId child) { all_are_values &= is_value(child); });
      return all_are_values;
    }
  }
}

bool ValueRestriction::is_weak_argument(const TypeNode& type, size_t argument) const {
  if (type.kind == TypeKind::Named) return weak_parameters_[type.head().constructor][argument];
  return type.kind == TypeKind::Arrow && argument == 0;
}

std::vector<TypeId> ValueRestriction::weak_variables(TypeId type, Rank least) const {
  std::vector<TypeId> weak;
  std::unordered_set<uint64_t> seen;
  std::vector<std::pair<TypeId, bool>> pending{{type, false}};
  while (!pending.empty()) {
    const TypeId part = types_.find(pending.back().first);
    const bool is_weak = pending.back().second;
    pending.pop_back();
    const TypeNode& node = types_[part];
    if (node.rank < least || !seen.insert(pair_key(part, is_weak)).second) continue;
    if (node.is_variable() && is_weak) weak.push_back(part);
    size_t place = 0;
    types_.for_each_argument(part, [&](TypeId argument) {
      pending.emplace_back(argument, is_weak_argument(node, place++) || is_weak);
    });
  }
  return weak;
}

/// A parameter that turns out weak may make others so, until nothing changes.
void ValueRestriction::learn_variances(std::span<const NodeId> variants) {
  const Annotations& annotations = compilation_.annotations;
  std::vector<node::VariantDec> generic;
  for (const NodeId id : variants) {
    const auto variant = tree_.get<node::VariantDec>(id);
    if (types_.kind(annotations.type_of(variant.symbol)) != TypeKind::Named) continue;
    weak_parameters_.add(
        std::vector<bool>(tree_[variant.variables].size(), variant.constructors == NodeList::none));
    if (variant.variables != NodeList::none && variant.constructors != NodeList::none) {
      generic.push_back(variant);
    }
  }
  for (bool has_changed = true; std::exchange(has_changed, false);
       std::reverse(generic.begin(), generic.end())) {
    for (const node::VariantDec& variant : generic) {
      std::unordered_set<TypeId> weak;
      for (const NodeId constructor : tree_[variant.constructors]) {
        for (const NodeId argument : tree_[tree_.get<node::ConstructorDec>(constructor).arguments]) {
          for (const TypeId variable : weak_variables(annotations.type_of(argument), generic_rank)) {
            weak.insert(variable);
          }
        }
      }
      std::vector<bool> found;
      for (const NodeId variable : tree_[variant.variables]) {
        found.push_back(weak.contains(annotations.type_of(variable)));
      }
      std::vector<bool>& known =
          weak_parameters_[types_[annotations.type_of(variant.symbol)].head().constructor];
      has_changed |= std::exchange(known, found) != found;
    }
  }
}

void ValueRestriction::watch(TypeId variable, Constructor newest) {
  Constructor& limit = newest_seen_.try_emplace(variable, newest).first->second;
  limit = std::min(limit, newest);
  solver_.watch(variable);
}

std::optional<EscapingVariant> ValueRestriction::find_escape() {
  std::optional<EscapingVariant> escape;
  for (const TypeId variable : std::exchange(solver_.woken, {})) {
    const Constructor newest = newest_seen_.at(variable);
    std::unordered_set<TypeId> seen;
    for (std::vector<TypeId> pending{variable}; !pending.empty();) {
      const TypeId part = types_.find(pending.back());
      pending.pop_back();
      if (!seen.insert(part).second) continue;
      if (types_[part].is_variable()) watch(part, newest);
      if (const Constructor variant = types_[part].head().constructor; variant > newest) {
        escape = {variant, node_of(types_[variable].origin())};
      }
      types_.for_each_argument(part, [&](TypeId argument) { pending.push_back(argument); });
    }
  }
  return escape;
}

}  // namespace tigc
