#pragma once

#include <map>
#include <vector>

#include "sema/tiger/errors/overload_errors.hpp"
#include "sema/tiger/extensions/extension.hpp"

namespace tigc {

/// Functions that share a name. Binding can find only the name, so the checker keeps scopes of its own, in
/// which a function hides just the one with the same parameters.
class OverloadRules : public Extension<OverloadErrors> {
 public:
  using Extension::Extension;

  /// Their signatures are known.
  void declare(Group functions);
  size_t mark() const { return visible_.size(); }
  void leave(size_t mark);

  TypeId call_rule(NodeId id);

 private:
  using Key = std::pair<NameId, std::vector<TypeId>>;
  /// The functions with one name and one list of parameters. The last hides the others.
  using Namesakes = std::map<Key, std::vector<SymbolId>>;

  void declare(SymbolId function, std::vector<TypeId> parameters, Group group);
  std::vector<SymbolId> functions_that_take(const Key& call);
  bool takes(TypeId parameter, TypeId argument) const;
  /// Calls `each` with the parameters and the symbol of each visible function of a name.
  template <class Each>
  void for_each_named(NameId name, Each each) const;

  Namesakes functions_;
  std::vector<Namesakes::iterator> visible_;  ///< In the order of declaration.
};

}  // namespace tigc
