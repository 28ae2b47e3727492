#pragma once

#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "sema/tiger/errors/object_errors.hpp"
#include "sema/tiger/extensions/extension.hpp"
#include "sema/tiger/extensions/member_maps.hpp"

namespace tigc {

/// The typing rules of classes and objects. Their scopes are in objects_bind.cpp.
class ObjectRules : public Extension<ObjectErrors> {
 public:
  using Extension::Extension;

  // objects_classes.cpp
  TypeId declare_root(NodeId library_entry);
  /// The classes among a group of types, once the others are complete.
  void class_group(Group types);

  // objects_expressions.cpp
  TypeId new_rule(NodeId id);
  TypeId attribute_rule(NodeId id, TypeId receiver);
  TypeId send_rule(NodeId id);
  void reject_assignment_to_self(NodeId assignment) { errors_.assigned_self(assignment); }
  /// The type of a value that stands where `wanted` is declared.
  TypeId upcast(TypeId found, TypeId wanted);
  /// The type of an `if`, given those of its branches.
  TypeId join(TypeId first, TypeId second);

 private:
  struct Members {
    MemberMaps::Map attributes{};
    MemberMaps::Map methods{};
    uint32_t attribute_count = 0;
  };

  node::ClassType definition_of(NodeId declaration) const {
    return tree_.get<node::ClassType>(tree_.get<node::TypeDec>(declaration).definition);
  }
  void link_to_ancestors(NodeId declaration, std::vector<std::pair<NodeId, TypeId>>& linked);
  void declare_members(NodeId declaration, TypeId type);
  void declare_attribute(NodeId id, Members& members);
  void declare_method(NodeId id, TypeId self, const Members& inherited, Members& members);
  bool have_one_signature(SymbolId method, SymbolId other);
  void check_members(NodeId declaration);
  SymbolId member(NodeId use, NameId name, TypeId type, MemberMaps::Map map);

  TypeId root_ = TypeId::none;
  MemberMaps maps_;
  std::unordered_map<TypeId, Members> members_;
  std::unordered_map<SymbolId, SymbolId> overridden_;
  std::unordered_set<SymbolId> usable_;  ///< The members whose turn to be checked has come.
};

}  // namespace tigc
