#include "harness/suite/selection.hpp"

#include <fnmatch.h>

#include <algorithm>

#include "support/errors.hpp"
#include "support/format.hpp"

namespace tigc::suite {

bool matches_any(const std::vector<std::string>& patterns, const std::string& name) {
  return std::ranges::any_of(patterns, [&](const std::string& pattern) {
    return pattern == name || fnmatch(pattern.c_str(), name.c_str(), 0) == 0;
  });
}

void require_matches(const std::vector<std::string>& patterns, const std::vector<std::string>& names) {
  for (const std::string& pattern : patterns) {
    if (std::ranges::any_of(names, [&](const std::string& name) { return matches_any({pattern}, name); })) {
      continue;
    }
    throw UsageError(format("there is no rule {}; {}", quoted(pattern),
                            hint_among(pattern, names, "tigc suite --list-rules")));
  }
}

bool Selection::takes(const std::string& name, RulePhase phase, bool is_open) const {
  if (matches_any(excluded, name)) return false;
  return matches_any(included, name) ||
         (!is_open && (phases.empty() || std::ranges::count(phases, phase) > 0));
}

}  // namespace tigc::suite
