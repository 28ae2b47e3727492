#pragma once

#include <functional>

#include "types/oracle/term.hpp"

namespace tigc::oracle {

/// Gives a number below its argument.
using Dice = std::function<size_t(size_t)>;

/// A term over the names in scope, the library, and the methods of `class_declarations`.
Term random_term(const Dice& below, size_t depth, std::vector<std::string> scope = {});

}  // namespace tigc::oracle
