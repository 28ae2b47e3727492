#pragma once

#include <unordered_map>

#include "types/types.hpp"

namespace tigc {

/// Which class of objects extends which. Questions take logarithmic time, however long the line of ancestors.
class Hierarchy {
 public:
  /// The parent was added before; it is `none` for the root.
  void add(TypeId type, TypeId parent);
  bool contains(TypeId type) const { return classes_.contains(type); }
  TypeId parent_of(TypeId type) const { return classes_.at(type).parent; }

  /// False unless both are classes. A class is its own subclass.
  bool is_subclass(TypeId type, TypeId ancestor) const;
  TypeId common_ancestor(TypeId a, TypeId b) const;

 private:
  struct Place {
    TypeId parent;
    TypeId far_ancestor;  ///< A short cut upwards, whose lengths are those of a skew-binary list.
    uint32_t depth;
  };

  TypeId ancestor_at(TypeId type, uint32_t depth) const;

  std::unordered_map<TypeId, Place> classes_;
};

}  // namespace tigc
