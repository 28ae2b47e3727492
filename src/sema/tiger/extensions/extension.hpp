#pragma once

#include "sema/shared/constraints.hpp"
#include "tree/walk.hpp"

namespace tigc {

class TigerChecker;

/// Typing rules that only some dialects have. The checker's own rules call them under a switch, and they call
/// back.
template <class Errors>
class Extension {
 public:
  Extension(TigerChecker& checker, Compilation& compilation, Constraints& constraints)
      : checker_(checker),
        tree_(compilation.tree),
        annotations_(compilation.annotations),
        types_(annotations_.types),
        constraints_(constraints),
        errors_(compilation, constraints) {}

 protected:
  TypeId& type_of(SymbolId symbol) { return annotations_.symbols[symbol].type; }
  bool is_nil(TypeId type) const {
    const TypeNode& node = types_[types_.resolve(type)];
    return node.is_variable() && annotations_.classes.is_nil(node.sort);
  }

  TigerChecker& checker_;
  const Tree& tree_;
  Annotations& annotations_;
  TypeStore& types_;
  Constraints& constraints_;
  Errors errors_;
};

}  // namespace tigc
