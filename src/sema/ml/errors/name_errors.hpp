#pragma once

#include "sema/shared/errors/name_errors.hpp"

namespace tigc {

/// The wording of ML's own binding errors.
class MlNameErrors : public NameErrors {
 public:
  using NameErrors::NameErrors;

  void duplicate_instance(NodeId instance, NodeId earlier);
};

}  // namespace tigc
