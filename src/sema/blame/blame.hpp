#pragma once

#include <functional>

#include "sema/blame/inquiry.hpp"

// Where inference stops is seldom where the mistake is. docs/blame.md tells how the likelier places are
// found.
namespace tigc {

/// Gives the type errors of a checked program their suspects. In OCaml, the best one becomes the error's
/// place.
void blame_type_errors(Compilation& compilation);

namespace blame {

/// Calls `each` with the suspects of each type error and their signals, until the budget is spent.
void for_each_inquiry(Compilation& compilation, const std::function<void(Inquiry&, Laboratory&)>& each);

}  // namespace blame
}  // namespace tigc
