// The typing rules for class declarations.

#include <algorithm>

#include "sema/tiger/checker.hpp"

namespace tigc {

TypeId ObjectRules::declare_root(NodeId library_entry) {
  root_ = types_.make_nominal(TypeKind::Class, origin_of(library_entry));
  annotations_.hierarchy.add(root_, TypeId::none);
  return root_;
}

/// A class may extend a later one of its group, so inheritance goes parents first. Bodies go in source order.
void ObjectRules::class_group(Group types) {
  std::vector<NodeId> classes;
  std::ranges::copy_if(types, std::back_inserter(classes), [&](NodeId id) {
    return tree_.is<node::ClassType>(tree_.get<node::TypeDec>(id).definition);
  });
  std::vector<std::pair<NodeId, TypeId>> parents_first;
  for (const NodeId id : classes) link_to_ancestors(id, parents_first);
  for (const auto& [id, type] : parents_first) declare_members(id, type);
  for (const NodeId id : classes) check_members(id);
}

/// Class: the parent is a class, and no class is its own ancestor. A class that breaks this, or extends one
/// that does, gets the error type, so that its uses bring no more errors.
void ObjectRules::link_to_ancestors(NodeId declaration, std::vector<std::pair<NodeId, TypeId>>& linked) {
  std::vector<std::pair<NodeId, TypeId>> path;
  std::unordered_set<TypeId> on_path;
  TypeId type = type_of(declared_by(tree_, declaration));
  while (types_[type].kind == TypeKind::Class && !annotations_.hierarchy.contains(type) &&
         on_path.insert(type).second) {
    path.emplace_back(node_of(types_.nominal(type).declaration), type);
    const NodeId parent = definition_of(path.back().first).parent;
    type = parent == NodeId::none ? root_ : checker_.named_type(parent);
  }
  if (path.empty()) return;
  const bool is_sound = annotations_.hierarchy.contains(type);
  if (!is_sound && on_path.contains(type)) {
    errors_.inheritance_cycle(path.back().first);
  } else if (!is_sound) {
    errors_.not_a_class(path.back().first, definition_of(path.back().first).parent, type);
  }
  for (TypeId parent = is_sound ? type : root_; !path.empty(); path.pop_back()) {
    const auto [id, own] = linked.emplace_back(path.back());
    annotations_.hierarchy.add(own, std::exchange(parent, own));
    if (!is_sound) type_of(declared_by(tree_, id)) = TypeId::error;
  }
}

void ObjectRules::declare_members(NodeId declaration, TypeId type) {
  Members members = members_[annotations_.hierarchy.parent_of(type)];
  const Members inherited = members;
  for (const NodeId id : tree_[definition_of(declaration).members]) {
    if (tree_.is<node::Attribute>(id)) {
      declare_attribute(id, members);
    } else {
      declare_method(id, type_of(declared_by(tree_, declaration)), inherited, members);
    }
  }
  members_[type] = members;
}

/// An attribute's name differs from all those of its class and its ancestors.
void ObjectRules::declare_attribute(NodeId id, Members& members) {
  const SymbolId attribute = declared_by(tree_, id);
  const SymbolId rival = maps_.find(members.attributes, tree_[attribute].name);
  if (rival != SymbolId::none) errors_.duplicate_member(attribute, rival);
  members.attributes = maps_.with(members.attributes, tree_[attribute].name, attribute);
  annotations_.attribute_places[attribute] = members.attribute_count++;
}

/// A method's name differs from the others of its class. An override has exactly the signature that it
/// replaces.
void ObjectRules::declare_method(NodeId id, TypeId self, const Members& inherited, Members& members) {
  const auto method = tree_.get<node::MethodDec>(id);
  const NameId name = tree_[method.symbol].name;
  type_of(declared_by(tree_, method.receiver)) = self;
  checker_.declare_signature(id);
  const SymbolId rival = maps_.find(members.methods, name);
  if (rival != maps_.find(inherited.methods, name)) {
    errors_.duplicate_member(method.symbol, rival);
  } else if (rival != SymbolId::none && !have_one_signature(method.symbol, rival)) {
    errors_.bad_override(method.symbol, rival);
  }
  overridden_[method.symbol] = rival;
  annotations_.first_methods[method.symbol] =
      rival == SymbolId::none ? method.symbol : annotations_.first_methods.at(rival);
  members.methods = maps_.with(members.methods, name, method.symbol);
}

bool ObjectRules::have_one_signature(SymbolId method, SymbolId other) {
  const auto parts_of = [&](SymbolId symbol) {
    std::vector<TypeId> parts{types_[type_of(symbol)].second};
    types_.for_each_parameter(type_of(symbol), [&](TypeId parameter) { parts.push_back(parameter); });
    return parts;
  };
  return std::ranges::equal(parts_of(method), parts_of(other), [](TypeId a, TypeId b) {
    return a == b || a == TypeId::error || b == TypeId::error;
  });
}

/// Attribute and Method: as VarDec and FunDec. Adjacent methods may call each other, as adjacent functions
/// may.
void ObjectRules::check_members(NodeId declaration) {
  for (Group rest = tree_[definition_of(declaration).members]; !rest.empty();) {
    if (tree_.is<node::Attribute>(rest.front())) {
      checker_.var_dec_rule(rest.front());
      usable_.insert(declared_by(tree_, rest.front()));
      rest = rest.subspan(1);
      continue;
    }
    size_t size = 0;
    for (; size < rest.size() && tree_.is<node::MethodDec>(rest[size]); ++size) {
      usable_.insert(declared_by(tree_, rest[size]));
    }
    for (const NodeId method : rest.first(size)) checker_.fun_dec_rule(method);
    rest = rest.subspan(size);
  }
}

}  // namespace tigc
