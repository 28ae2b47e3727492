#pragma once

#include <array>
#include <functional>
#include <unordered_map>
#include <unordered_set>

#include "types/types.hpp"

namespace tigc {

/// Compares the ML types of two programs, up to one renaming of their variables that holds throughout.
class TypePairing {
 public:
  /// Whether two declarations of types correspond.
  using SameDeclaration = std::function<bool(Origin left, Origin right)>;

  TypePairing(const TypeStore& left, const TypeStore& right) : left_(left), right_(right) {}

  bool pair_up(TypeId left, TypeId right, const SameDeclaration& same_declaration);

 private:
  const TypeStore& left_;
  const TypeStore& right_;
  std::array<std::unordered_map<TypeId, TypeId>, 2> variables_;  ///< Each way.
  std::unordered_set<uint64_t> compared_;                        ///< Types share their parts.
};

}  // namespace tigc
