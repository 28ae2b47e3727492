#pragma once

#include "sema/tiger/errors/type_errors.hpp"

namespace tigc {

/// The wording of the type errors of classes and objects.
class ObjectErrors : public TigerErrors {
 public:
  using TigerErrors::TigerErrors;

  /// `subject` is the name after `extends` or `new`, or the receiver of a call.
  TypeId not_a_class(NodeId rule, NodeId subject, TypeId type);
  void inheritance_cycle(NodeId declaration);
  void duplicate_member(SymbolId member, SymbolId rival);
  void bad_override(SymbolId method, SymbolId replaced);
  /// `later` is the member if its turn has not come yet, and `namesake` one of the other kind. Either may be
  /// `none`. `known` are the members of the kind that is sought.
  void unknown_member(NodeId use, TypeId type, SymbolId later, SymbolId namesake,
                      const std::vector<SymbolId>& known);
  void assigned_self(NodeId assignment);

 private:
  std::string_view noun_of(SymbolId member) const {
    return tree_[member].kind == NodeKind::Attribute ? "attribute" : "method";
  }
};

}  // namespace tigc
