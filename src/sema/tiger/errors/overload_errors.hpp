#pragma once

#include <vector>

#include "sema/tiger/errors/type_errors.hpp"

namespace tigc {

/// The wording of the type errors of overloaded functions.
class OverloadErrors : public TigerErrors {
 public:
  using TigerErrors::TigerErrors;

  void duplicate_overload(SymbolId function, SymbolId rival);
  /// If the call is ambiguous, `candidates` are the functions that take its arguments; if not, all of its
  /// name.
  void unresolved_call(NodeId call, const std::vector<TypeId>& arguments, std::vector<SymbolId> candidates,
                       bool is_ambiguous);
};

}  // namespace tigc
