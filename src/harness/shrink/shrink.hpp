#pragma once

#include <functional>
#include <string>

#include "driver/compiler.hpp"

/// Makes a program smaller while it stays of interest. It knows nothing of why it is.
namespace tigc::shrink {

/// Tries edits, the largest first, and keeps each whose result `is_wanted`, until none is or it `must_stop`.
/// Returns the last text that was wanted. `name` is the program's, as for `compile_text`.
std::string shrink(const Compiler& compiler, const std::string& name, const std::string& text,
                   const std::function<bool(const Compilation&)>& is_wanted,
                   const std::function<bool()>& must_stop);

}  // namespace tigc::shrink
