#include "tree/walk.hpp"

namespace tigc {
namespace {

void gather_names(const Tree& tree, NodeId id, std::vector<NodeId>& names) {
  if (tree.is<node::NamePattern>(id)) return names.push_back(id);
  if (tree.is<node::Binding>(id)) return gather_names(tree, tree.get<node::Binding>(id).pattern, names);
  if (tree.is<node::Alternative>(id)) return gather_names(tree, tree.get<node::Alternative>(id).left, names);
  for_each_child(tree, id, [&](std::string_view, NodeId child) { gather_names(tree, child, names); });
}

}  // namespace

std::vector<NodeId> names_bound_by(const Tree& tree, NodeId id) {
  std::vector<NodeId> names;
  gather_names(tree, id, names);
  return names;
}

}  // namespace tigc
