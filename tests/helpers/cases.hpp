#pragma once

#include <initializer_list>

#include "helpers/harness.hpp"

namespace tigc::testing {

struct Case {
  std::string source;
  std::string expected;
};

/// Each program has this `verdict`.
inline void expect_verdicts(const std::string& options, std::initializer_list<Case> cases) {
  for (const Case& each : cases)
    EXPECT_EQ(verdict(each.source, options), each.expected) << each.source.substr(0, 300);
}

/// The diagnostics of each program hold this text.
inline void expect_messages(const std::string& options, std::initializer_list<Case> cases) {
  for (const Case& each : cases) EXPECT_THAT(diagnostics_of(each.source, options), HasSubstr(each.expected));
}

/// The output of each program holds this text, whatever its line ends.
inline void expect_outputs(const std::string& options, std::initializer_list<Case> cases) {
  for (const Case& each : cases) EXPECT_THAT(emit_flat(each.source, options), HasSubstr(each.expected));
}

}  // namespace tigc::testing
