#pragma once

#include "sema/shared/errors/name_errors.hpp"

namespace tigc {

/// The wording of Tiger's own binding errors.
class TigerNameErrors : public NameErrors {
 public:
  using NameErrors::NameErrors;

  /// `outer_loop` is the loop around the function that holds the `break`, if there is one.
  void stray_break(NodeId exit, NodeId outer_loop);

 private:
  bool explain_by_other_library(Diagnostic& error, Space space, NameId name) const override;
  void suggest_keywords(Diagnostic& error, NameId name, NearestWord& nearest) const override;
};

}  // namespace tigc
