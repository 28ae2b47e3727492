#pragma once

#include <utility>
#include <vector>

#include "sema/compilation.hpp"

// Tiger's passes, in the order in which they run. All recurse over the tree: see with_stack_for.
namespace tigc {

/// Which function's body mentions which function declared beside it, as pairs of caller and callee.
using CallGraph = std::vector<std::pair<SymbolId, SymbolId>>;

/// Finds the declaration of each use, the loop of each `break`, and the variables that escape.
/// The call graph is gathered only for polymorphic inference, which needs it.
CallGraph bind_tiger(Compilation& compilation);

/// Gives each declaration of the program its number.
void rename_tiger(Compilation& compilation);

/// Gives each expression and declaration its type.
void check_tiger(Compilation& compilation, CallGraph calls);

}  // namespace tigc
