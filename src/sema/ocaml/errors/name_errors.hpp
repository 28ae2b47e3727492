#pragma once

#include "sema/shared/errors/name_errors.hpp"

namespace tigc {

class OcamlNameErrors : public NameErrors {
 public:
  OcamlNameErrors(Compilation& compilation, const Scopes& scopes)
      : NameErrors(compilation, scopes), visible_(scopes) {}

  void undefined_constructor(NodeId use);
  /// A name that one side of `p | p` binds, and the other does not.
  void one_sided(SymbolId symbol, NodeId other_side);

  /// The Bindings whose values the binder is inside.
  std::vector<NodeId> open_definitions;

 private:
  bool explain_by_other_library(Diagnostic& error, Space space, NameId name) const override;
  bool explain_by_missing_rec(Diagnostic& error, NameId name) const;

  const Scopes& visible_;
  size_t undefined_constructors_ = 0;
};

}  // namespace tigc
