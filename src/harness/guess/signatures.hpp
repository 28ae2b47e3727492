#pragma once

#include <vector>

#include "harness/guess/hypothesis.hpp"
#include "sema/compilation.hpp"

namespace tigc::guess {

/// Signatures that would suit the calls of a rejected program: of functions that nothing declares, that
/// the prelude declares, or that the library declares with other parameters.
std::vector<Change> signatures_for_calls_in(const Compilation& program);

}  // namespace tigc::guess
