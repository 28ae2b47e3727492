#include "types/hierarchy.hpp"

namespace tigc {

void Hierarchy::add(TypeId type, TypeId parent) {
  if (parent == TypeId::none) {
    classes_[type] = {parent, type, 0};
    return;
  }
  const Place near = classes_.at(parent);
  const Place far = classes_.at(near.far_ancestor);
  const bool doubles = near.depth - far.depth == far.depth - classes_.at(far.far_ancestor).depth;
  classes_[type] = {parent, doubles ? far.far_ancestor : parent, near.depth + 1};
}

TypeId Hierarchy::ancestor_at(TypeId type, uint32_t depth) const {
  for (Place at = classes_.at(type); at.depth > depth; at = classes_.at(type)) {
    type = classes_.at(at.far_ancestor).depth >= depth ? at.far_ancestor : at.parent;
  }
  return type;
}

bool Hierarchy::is_subclass(TypeId type, TypeId ancestor) const {
  return contains(type) && contains(ancestor) && ancestor_at(type, classes_.at(ancestor).depth) == ancestor;
}

TypeId Hierarchy::common_ancestor(TypeId a, TypeId b) const {
  a = ancestor_at(a, classes_.at(b).depth);
  b = ancestor_at(b, classes_.at(a).depth);
  while (a != b) {
    const Place left = classes_.at(a);
    const Place right = classes_.at(b);
    const bool meet_farther_up = left.far_ancestor != right.far_ancestor;
    a = meet_farther_up ? left.far_ancestor : left.parent;
    b = meet_farther_up ? right.far_ancestor : right.parent;
  }
  return a;
}

}  // namespace tigc
