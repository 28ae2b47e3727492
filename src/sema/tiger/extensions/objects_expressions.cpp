// The typing rules for making objects and using them.

#include "sema/tiger/checker.hpp"

namespace tigc {

/// New: T is a class.
TypeId ObjectRules::new_rule(NodeId id) {
  const NodeId name = tree_.get<node::NewObject>(id).type_name;
  const TypeId type = checker_.named_type(name);
  return types_[type].kind == TypeKind::Class ? type : errors_.not_a_class(id, name, type);
}

/// Field, on an object: its static class, or an ancestor, has an attribute x : t.
TypeId ObjectRules::attribute_rule(NodeId id, TypeId receiver) {
  const SymbolId attribute =
      member(id, tree_.get<node::Field>(id).name, receiver, members_[receiver].attributes);
  return attribute == SymbolId::none ? TypeId::error : type_of(attribute);
}

/// Send: the receiver's static class, or an ancestor, has a method m : (t1..tn) -> t, and each ei : ti.
TypeId ObjectRules::send_rule(NodeId id) {
  const auto call = tree_.get<node::MethodCall>(id);
  const TypeId receiver = types_.find(checker_.infer(call.receiver));
  const SymbolId method = types_[receiver].kind == TypeKind::Class
                              ? member(id, call.name, receiver, members_[receiver].methods)
                              : SymbolId::none;
  if (types_[receiver].kind != TypeKind::Class) errors_.not_a_class(id, call.receiver, receiver);
  return checker_.apply_signature(id, method == SymbolId::none ? TypeId::error : type_of(method));
}

/// A member can be used from its own turn on. Until then, the method that it overrides stands for it.
SymbolId ObjectRules::member(NodeId use, NameId name, TypeId type, MemberMaps::Map map) {
  const SymbolId nearest = maps_.find(map, name);
  SymbolId found = nearest;
  while (found != SymbolId::none && !usable_.contains(found)) found = overridden_[found];
  if (found == SymbolId::none) {
    const Members members = members_[type];
    errors_.unknown_member(use, type, nearest,
                           maps_.find(map == members.methods ? members.attributes : members.methods, name),
                           errors_.has_room() ? maps_.members(map) : std::vector<SymbolId>());
  }
  annotations_.set_referent(use, found);
  return found;
}

/// Sub: an object of a class is one of each ancestor too.
TypeId ObjectRules::upcast(TypeId found, TypeId wanted) {
  return annotations_.hierarchy.is_subclass(types_.find(found), types_.find(wanted)) ? wanted : found;
}

TypeId ObjectRules::join(TypeId first, TypeId second) {
  const Hierarchy& hierarchy = annotations_.hierarchy;
  const bool are_objects = hierarchy.contains(types_.find(first)) && hierarchy.contains(types_.find(second));
  return are_objects ? hierarchy.common_ancestor(types_.find(first), types_.find(second)) : first;
}

}  // namespace tigc
