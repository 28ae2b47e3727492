#pragma once

#include <vector>

#include "sema/compilation.hpp"
#include "sema/shared/scopes.hpp"

namespace tigc {

/// The wording of binding errors, and the search for what their author meant.
class NameErrors {
 public:
  NameErrors(Compilation& compilation, const Scopes& scopes)
      : compilation_(compilation), tree_(compilation.tree), scopes_(scopes) {}

  void undefined(Space space, NodeId use, NameId name);
  void duplicate(SymbolId symbol, SymbolId rival);
  /// `outer_loop` is the loop around the function that holds the `break`, if there is one.
  void stray_break(NodeId exit, NodeId outer_loop);
  void duplicate_instance(NodeId instance, NodeId earlier);

  /// The lists of declarations that the binder is inside, which say why a name is not visible yet.
  std::vector<NodeList> open_lists;

 private:
  bool explain_by_other_space(Diagnostic& error, Space space, NameId name) const;
  bool explain_by_later_declaration(Diagnostic& error, Space space, NameId name) const;
  void explain_order(Diagnostic& error, std::span<const NodeId> list, size_t declaration) const;
  bool explain_by_other_library(Diagnostic& error, Space space, NameId name) const;
  bool explain_by_ended_scope(Diagnostic& error, Space space, NameId name) const;
  void suggest_spelling(Diagnostic& error, Space space, NameId name) const;
  bool is_in(Space space, SymbolId symbol) const;

  Compilation& compilation_;
  const Tree& tree_;
  const Scopes& scopes_;
  size_t explained_ = 0;
};

}  // namespace tigc
