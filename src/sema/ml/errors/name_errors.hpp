#pragma once

#include "sema/shared/errors/name_errors.hpp"

namespace tigc {

/// The wording of ML's own binding errors.
class MlNameErrors : public NameErrors {
 public:
  using NameErrors::NameErrors;

  void duplicate_instance(NodeId instance, NodeId earlier);

 private:
  void suggest_keywords(Diagnostic& error, NameId name, NearestWord& nearest) const override;
};

}  // namespace tigc
