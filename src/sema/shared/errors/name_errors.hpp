#pragma once

#include <vector>

#include "sema/compilation.hpp"
#include "sema/shared/scopes.hpp"
#include "support/spelling.hpp"

namespace tigc {

/// The wording of binding errors, and the search for what their author meant.
class NameErrors {
 public:
  NameErrors(Compilation& compilation, const Scopes& scopes)
      : compilation_(compilation), tree_(compilation.tree), scopes_(scopes) {}
  virtual ~NameErrors() = default;

  void undefined(Space space, NodeId use, NameId name);
  void duplicate(SymbolId symbol, SymbolId rival);

  /// The lists of declarations that the binder is inside, which say why a name is not visible yet.
  std::vector<NodeList> open_lists;

 protected:
  // What a language may add to the explanation of an undefined name.
  virtual bool explain_by_other_library(Diagnostic& /*error*/, Space /*space*/, NameId /*name*/) const {
    return false;
  }
  virtual void suggest_keywords(Diagnostic& /*error*/, NameId /*name*/, NearestWord& /*nearest*/) const {}

  Compilation& compilation_;
  const Tree& tree_;

 private:
  bool explain_by_other_space(Diagnostic& error, Space space, NameId name) const;
  bool explain_by_later_declaration(Diagnostic& error, Space space, NameId name) const;
  void explain_order(Diagnostic& error, std::span<const NodeId> list, size_t declaration) const;
  void offer_move(Diagnostic& error, NodeId declaration, NodeId before, std::string text) const;
  bool explain_by_ended_scope(Diagnostic& error, Space space, NameId name) const;
  void suggest_spelling(Diagnostic& error, Space space, NameId name) const;
  bool is_in(Space space, SymbolId symbol) const;

  const Scopes& scopes_;
  size_t explained_ = 0;
};

}  // namespace tigc
