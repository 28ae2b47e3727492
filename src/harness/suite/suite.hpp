#pragma once

#include <map>
#include <string>
#include <vector>

#include "driver/compiler.hpp"
#include "harness/suite/manifest.hpp"
#include "harness/suite/selection.hpp"

/// Draws suites from the rules. As with `gen`, every answer is known by construction.
namespace tigc::suite {

struct Recipe {
  Settings settings;
  uint64_t seed = 0;
  Selection selection;
};

/// A suite in memory.
struct Draft {
  Manifest manifest;
  std::map<std::string, std::string> files;  ///< All but the manifest, by their paths in the suite.
  /// Why checks were left out. A prelude can change what a program means, and a check on which the checker
  /// then disagrees with its rule would give a wrong mark.
  std::vector<std::string> doubts;
};

/// Throws UsageError or FileError.
Draft draw_suite(const Recipe& recipe);

/// The rules that a recipe takes, one a line with its phase, points and sentence; then the open points.
std::string list_rules(const Recipe& recipe);

/// Makes the folder, or replaces the suite in it. Throws FileError if it holds anything else.
void write_suite(const Draft& draft, const std::string& folder);

}  // namespace tigc::suite
