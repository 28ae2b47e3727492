#pragma once

#include <optional>

#include "sema/compilation.hpp"

namespace tigc {

struct BadRecursion {
  NodeId place;     ///< A pattern that is no name, or a value that needs a name of its group too early.
  SymbolId needed;  ///< That name.
};

/// `let rec` defines only names, and only by values that can be built before any of those names has one.
std::optional<BadRecursion> find_bad_recursion(const Compilation& compilation, NodeId bindings);

}  // namespace tigc
