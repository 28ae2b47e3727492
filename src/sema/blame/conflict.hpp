#pragma once

#include "types/types.hpp"

namespace tigc::blame {

/// The first parts in which two types cannot be made equal.
struct Conflict {
  enum class Kind : uint8_t { None, Clash, Infinite };
  Kind kind = Kind::None;
  size_t depth = 0;  ///< 0 if the types differ at their tops.
  TypeId own = TypeId::none;
  TypeId needed = TypeId::none;
  TypeKind own_kind = TypeKind::Error;
  TypeKind needed_kind = TypeKind::Error;
  Origin own_reason = Origin::none;
  Origin needed_reason = Origin::none;
};

/// Unlike the solver, this leaves both types as they are, so that a message can still show them.
/// It looks only as far as a reader would.
Conflict find_conflict(const TypeStore& types, TypeId own, TypeId needed);

}  // namespace tigc::blame
