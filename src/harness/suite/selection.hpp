#pragma once

#include <string>
#include <vector>

#include "harness/suite/manifest.hpp"

namespace tigc::suite {

/// Rules are chosen by name, or by a pattern such as `library-*`.
bool matches_any(const std::vector<std::string>& patterns, const std::string& name);

/// Throws UsageError for a pattern that matches none of the names: it is surely a slip.
void require_matches(const std::vector<std::string>& patterns, const std::vector<std::string>& names);

/// The rules of the `phases` that are no open points, and those `included`, but none of those `excluded`.
struct Selection {
  std::vector<RulePhase> phases;  ///< Empty for all.
  std::vector<std::string> included;
  std::vector<std::string> excluded;

  bool takes(const std::string& name, RulePhase phase, bool is_open) const;
};

}  // namespace tigc::suite
