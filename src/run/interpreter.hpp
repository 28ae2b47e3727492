#pragma once

#include <cstdint>
#include <functional>
#include <optional>

#include "ir/ir.hpp"
#include "source/limits.hpp"
#include "support/output.hpp"

namespace tigc::ir {

/// A running program's world.
struct Environment {
  /// More of standard input, or "" at its end.
  std::function<std::string()> read;
  Output::Sink out;
  Output::Sink err;
  uint64_t max_steps = UINT64_MAX;
  size_t max_memory = limits::run_memory;
  bool flushes_always = false;   ///< After every print, for a host that may cut the run short.
  bool collects_always = false;  ///< At every allocation, to test the collector.
};

struct Outcome {
  int status = 0;  ///< 0, the argument of `exit`, or 120 with an error.
  std::optional<Diagnostic> error;
};

/// Executes a verified module. What was printed before an error has reached `out`.
Outcome execute(const Module& module, const Environment& environment);

}  // namespace tigc::ir
