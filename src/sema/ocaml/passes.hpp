#pragma once

#include "sema/compilation.hpp"

// OCaml's passes, in the order in which they run. All recurse over the tree: see with_stack_for.
namespace tigc {

/// Finds the declaration of each name, constructor and type name.
void bind_ocaml(Compilation& compilation);

/// Gives each name and constructor of the program its number.
void rename_ocaml(Compilation& compilation);

/// Infers the type of each expression and pattern, as OCaml does.
void check_ocaml(Compilation& compilation);

}  // namespace tigc
