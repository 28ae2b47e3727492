#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "harness/gen/generator.hpp"
#include "harness/gen/predefined.hpp"

namespace tigc::gen {

/// A statement with holes, from a file in faults/ or idioms/. faults/book.txt describes the notation.
struct Snippet {
  std::string_view name;
  std::optional<Code> fault;
  std::string_view text;
  bool must_be_outside_loops = false;
  bool must_be_last = false;
};

/// Ends the line of a snippet on which its error is reported.
constexpr std::string_view fault_mark = " <--";

/// Those that fit the recipe's dialect and feature set.
std::vector<Snippet> faults_for(const Recipe& recipe, const Predefined& predefined);
std::vector<Snippet> idioms_for(const Recipe& recipe, const Predefined& predefined);

}  // namespace tigc::gen
