#pragma once

#include "harness/programs.hpp"
#include "helpers/cases.hpp"

namespace tigc::testing {

/// What the program prints, then any error's code or any status but 0.
inline std::string run(const std::string& source, const std::string& options) {
  const auto program = compile(source, options);
  if (!program->is_accepted()) return diagnostics_of(source, options);
  const Execution execution = execute_captured(*program);
  if (execution.outcome.error) {
    return execution.printed + "!" + std::string(name_of(execution.outcome.error->code));
  }
  return execution.printed +
         (execution.outcome.status == 0 ? "" : "!" + std::to_string(execution.outcome.status));
}

inline void expect_runs(const std::string& options, std::initializer_list<Case> cases) {
  for (const Case& each : cases) EXPECT_EQ(run(each.source, options), each.expected) << each.source;
}

}  // namespace tigc::testing
