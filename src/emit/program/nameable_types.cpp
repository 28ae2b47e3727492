#include "emit/program/nameable_types.hpp"

#include <algorithm>
#include <unordered_map>

namespace tigc {

NameableTypes::NameableTypes(const Compilation& compilation)
    : tree_(compilation.tree),
      annotations_(compilation.annotations),
      is_nameable_(index_of(annotations_.types.next_id())) {
  // The library's and the preludes' types keep their names, so a later one may hide an earlier one.
  std::unordered_map<NameId, NodeId> visible;
  const auto declare = [&](NodeId id) { visible[tree_[declared_by(tree_, id)].name] = id; };
  for (const NodeId prelude : tree_.preludes) {
    for (const NodeId item : tree_[tree_.get<node::Program>(prelude).items]) {
      if (tree_.is<node::BuiltinType>(item)) declare(item);
      if (!tree_.is<node::Declarations>(item)) continue;
      for_each_group(tree_, tree_.get<node::Declarations>(item).declarations,
                     [&](NodeKind kind, Group group) {
                       if (kind == NodeKind::TypeDec) std::for_each(group.begin(), group.end(), declare);
                     });
    }
  }
  for (const auto& [name, declaration] : visible) enter({&declaration, 1});
}

void NameableTypes::enter(Group types) {
  for (const NodeId id : types) {
    const bool is_alias =
        tree_.is<node::TypeDec>(id) && tree_.is<node::TypeName>(tree_.get<node::TypeDec>(id).definition);
    if (is_alias) continue;
    entered_.push_back(annotations_.type_of(declared_by(tree_, id)));
    is_nameable_[index_of(entered_.back())] = true;
  }
}

void NameableTypes::leave(size_t mark) {
  for (; entered_.size() > mark; entered_.pop_back()) is_nameable_[index_of(entered_.back())] = false;
}

}  // namespace tigc
