#pragma once

#include <vector>

#include "sema/compilation.hpp"
#include "sema/shared/errors/name_errors.hpp"
#include "sema/shared/scopes.hpp"

namespace tigc {

/// What the languages' binding passes share: declaring a name, and using one.
template <class Errors>
class Binder {
 protected:
  explicit Binder(Compilation& compilation)
      : compilation_(compilation),
        tree_(compilation.tree),
        annotations_(compilation.annotations),
        scopes_(tree_),
        errors_(compilation, scopes_) {}

  void declare(Space space, SymbolId symbol) {
    scopes_.declare(space, symbol);
    annotations_.symbols[symbol].depth = function_depth_ & INT32_MAX;
  }

  /// Declares one of several names that must differ: those declared since the mark `group`.
  void declare_once(Space space, SymbolId symbol, Scopes::Mark group) {
    const SymbolId rival = scopes_.rival(space, symbol, group);
    declare(space, symbol);
    if (rival == SymbolId::none) return;
    errors_.duplicate(symbol, rival);
    scopes_.blur(space, symbol);
  }

  /// Binds the name that a node starts with.
  SymbolId use(Space space, NodeId id, NameId name) {
    const Scopes::Binding binding = scopes_.find(space, name);
    if (binding.made_by == 0) [[unlikely]] {
      errors_.undefined(space, id, name);
    }
    annotations_.set_referent(id, binding.symbol);
    return binding.symbol;
  }

  void use_variable(NodeId id, NameId name) {
    SymbolFacts& facts = annotations_.symbols[use(Space::Value, id, name)];
    if (facts.depth < function_depth_) facts.escapes = 1;
  }

  Compilation& compilation_;
  const Tree& tree_;
  Annotations& annotations_;
  Scopes scopes_;
  Errors errors_;
  uint32_t function_depth_ = 0;
};

}  // namespace tigc
