#pragma once

#include "harness/programs.hpp"
#include "helpers/cases.hpp"

namespace tigc::testing {

/// What the program prints, then any error's code or any status but 0. The environment gives the limits.
inline std::string run(const Compilation& program, ir::Environment environment = {}) {
  std::string printed;
  environment.read = [] { return std::string(); };
  environment.out = [&](std::string_view bytes) { printed += bytes; };
  environment.err = [](std::string_view) {};
  const ir::Outcome outcome = ir::execute(ir::lower_verified(program), environment);
  if (outcome.error) return printed + "!" + std::string(name_of(outcome.error->code));
  return printed + (outcome.status == 0 ? "" : "!" + std::to_string(outcome.status));
}

inline ir::Environment counting(uint64_t steps) {
  ir::Environment environment;
  environment.max_steps = steps;
  return environment;
}

inline ir::Environment always_collecting() {
  ir::Environment environment;
  environment.collects_always = true;
  return environment;
}

/// Counting steps changes the bytecode, so the program runs twice: with a count, and collecting always.
inline std::string run(const std::string& source, const std::string& options) {
  const auto program = compile(source, options);
  if (!program->is_accepted()) return diagnostics_of(source, options);
  std::string result = run(*program, counting(most_steps_of_a_test));
  if (!result.ends_with("!too-many-steps")) {
    EXPECT_EQ(run(*program, always_collecting()), result) << source;
  }
  return result;
}

inline void expect_runs(const std::string& options, std::initializer_list<Case> cases) {
  for (const Case& each : cases) EXPECT_EQ(run(each.source, options), each.expected) << each.source;
}

}  // namespace tigc::testing
