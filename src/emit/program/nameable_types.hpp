#pragma once

#include <vector>

#include "sema/compilation.hpp"
#include "tree/walk.hpp"

namespace tigc {

/// Which types can be written down at a point of a renamed Tiger program. New names are unique, so a type
/// has one wherever its declaration is in scope.
class NameableTypes {
 public:
  explicit NameableTypes(const Compilation& compilation);

  bool contains(TypeId type) const { return is_nameable_[index_of(annotations_.types.resolve(type))]; }

  void enter(Group types);
  size_t mark() const { return entered_.size(); }
  void leave(size_t mark);

 private:
  const Tree& tree_;
  const Annotations& annotations_;
  std::vector<bool> is_nameable_;
  std::vector<TypeId> entered_;
};

}  // namespace tigc
