#pragma once

#include <cstddef>

#include "support/platform.hpp"

namespace tigc::limits {

// Past any of these, checking ends with status 6.
constexpr size_t source_bytes = size_t{512} << 20;
constexpr size_t tree_depth = is_in_browser ? 500 : 200'000;
constexpr size_t instantiated_types = 16'000'000;
constexpr size_t classes_of_variable = 1'000;
constexpr size_t shared_constraints =
    1'000'000;  ///< Functions that call each other, times their constraints.
constexpr size_t imports = 10'000;
constexpr size_t import_depth = 100;

/// Symbols that a parser may hold at once. No rule holds more than ten for a level of the tree.
constexpr size_t parser_stack = 10 * tree_depth;

// Past either of these, `tigc run` ends with status 120.
constexpr size_t call_depth = 1'000'000;
constexpr size_t run_memory = is_in_browser ? size_t{256} << 20 : size_t{2} << 30;

}  // namespace tigc::limits
