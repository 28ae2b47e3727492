#pragma once

#include "sema/shared/errors/name_errors.hpp"

namespace tigc {

/// The wording of Tiger's own binding errors.
class TigerNameErrors : public NameErrors {
 public:
  using NameErrors::NameErrors;

  /// `outer_loop` is the nearest loop around the `break`, if there is one, and `functions` those around it.
  void stray_break(NodeId exit, NodeId outer_loop, std::span<const SymbolId> functions);
  void reserved_name(SymbolId symbol);

 private:
  bool explain_by_other_library(Diagnostic& error, Space space, NameId name) const override;
  bool explain_by_class(Diagnostic& error, NameId name) const;
  void suggest_keywords(Diagnostic& error, NameId name, NearestWord& nearest) const override;
};

}  // namespace tigc
