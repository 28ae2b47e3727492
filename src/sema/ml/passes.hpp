#pragma once

#include "sema/compilation.hpp"

// ML's passes, in the order in which they run. All recurse over the tree: see with_stack_for.
namespace tigc {

/// Finds the declaration of each name, type name and class name.
void bind_ml(Compilation& compilation);

/// Gives each declaration of the program its number.
void rename_ml(Compilation& compilation);

/// Infers the principal type of each expression and definition.
void check_ml(Compilation& compilation);

}  // namespace tigc
