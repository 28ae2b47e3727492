#include "sema/tiger/extensions/courses.hpp"

#include <algorithm>
#include <unordered_map>

#include "sema/tiger/checker.hpp"

namespace tigc {

void CourseRules::reject_unit_variable(SymbolId variable) {
  if (types_.find(type_of(variable)) != TypeId::unit) return;
  errors_.unit_variable(variable);
  type_of(variable) = TypeId::error;
}

void CourseRules::reject_unit_variables() {
  for (const SymbolId symbol : tree_.symbols()) {
    if (tree_[symbol].kind == NodeKind::VarDec) reject_unit_variable(symbol);
  }
}

/// Follows elements from each array. A walk that meets its own trail has found a cycle.
void CourseRules::reject_array_cycles(Group types) {
  std::unordered_map<TypeId, NodeId> reached_from;
  for (const NodeId start : types) {
    TypeId type = type_of(declared_by(tree_, start));
    if (reached_from.contains(type)) continue;
    const auto is_new_array = [&] {
      return types_[type].kind == TypeKind::Array &&
             node_of(types_.nominal(type).declaration) >= types.front();
    };
    while (is_new_array() && reached_from.emplace(type, start).second) type = types_.nominal(type).element;
    if (is_new_array() && reached_from[type] == start) errors_.array_cycle(type);
  }
}

TypeId CourseRules::confine(NodeId let, TypeId type) {
  const TypeId root = types_.find(type);
  const std::span<const NodeId> declarations = tree_[tree_.get<node::Let>(let).declarations];
  if (!types_[root].is_nominal() || declarations.empty()) return type;
  // Nodes are numbered as they end, so an enclosing declaration comes after the `let`.
  const NodeId maker = node_of(types_.nominal(root).declaration);
  if (maker < declarations.front() || maker > declarations.back()) return type;
  errors_.escaping_type(let, root);
  return TypeId::error;
}

bool CourseRules::rejects_order_of_nil(NodeId comparison, TypeId left, TypeId right) {
  if (is_equality(tree_.get<node::Binary>(comparison).op) || (!is_nil(left) && !is_nil(right))) return false;
  constraints_.constrain(comparison, is_nil(left) ? left : right, checker_.sorts_.ord);
  errors_.missing_instance(comparison);
  return true;
}

void CourseRules::reject_loose_nils() {
  for (const NodeId id : tree_.program_nodes()) {
    const bool is_sequence = tree_.is<node::Sequence>(id);
    if (!is_sequence && id != tree_.root) continue;
    const std::span<const NodeId> items =
        tree_[is_sequence ? tree_.get<node::Sequence>(id).items : tree_.get<node::Program>(id).items];
    for (const NodeId item : items) {
      if (item != items.back() || !is_sequence) reject_if_nil(item, item != items.back());
    }
  }
}

void CourseRules::reject_if_nil(NodeId value, bool is_discarded) {
  if (!is_nil(annotations_.type_of(value))) return;
  errors_.loose_nil(value, is_discarded);
  constraints_.abandon(annotations_.type_of(value));
}

/// A node comes after its children, so a loop with a later id is outside it.
bool CourseRules::is_left_by_break(NodeId id) {
  while (outermost_loop_left_.next_id() <= id) {
    const NodeId next = outermost_loop_left_.next_id();
    NodeId loop = tree_.is<node::Break>(next) ? annotations_.loop_of(next) : NodeId::none;
    for_each_child(tree_, next, [&](std::string_view, NodeId child) {
      loop = std::max(loop, outermost_loop_left_[child]);
    });
    outermost_loop_left_.add(loop);
  }
  return outermost_loop_left_[id] > id;
}

}  // namespace tigc
