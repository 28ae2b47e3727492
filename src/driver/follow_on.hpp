#pragma once

#include <functional>

#include "sema/compilation.hpp"

namespace tigc {

/// Runs the passes over a mended tree, and keeps only the errors that no repair can have caused.
void without_follow_on_errors(Compilation& compilation, const std::function<void()>& passes);

}  // namespace tigc
