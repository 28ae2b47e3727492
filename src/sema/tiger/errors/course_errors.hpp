#pragma once

#include "sema/tiger/errors/type_errors.hpp"

namespace tigc {

/// The wording of the type errors that only some courses have.
class CourseErrors : public TigerErrors {
 public:
  using TigerErrors::TigerErrors;

  void unit_variable(SymbolId variable);
  void array_cycle(TypeId array);
  void escaping_type(NodeId let, TypeId type);
  void loose_nil(NodeId value, bool is_discarded);
};

}  // namespace tigc
