#pragma once

#include "cli/command_line.hpp"
#include "harness/grade/assignment.hpp"
#include "harness/suite/selection.hpp"

// What `suite`, `grade` and `shrink` share.
namespace tigc {

/// How a student's compiler is run, and how its answers are read.
void add_compiler_options(CommandLine& line, grading::Assignment& assignment);

struct SelectionOptions {
  Arguments phase_names;
  suite::Selection patterns;

  void add_to(CommandLine& line);
  bool is_used() const {
    return !phase_names.empty() || !patterns.included.empty() || !patterns.excluded.empty();
  }
  /// Throws UsageError.
  suite::Selection selection() const;
};

/// From now on this signal does not end tigc, but spends the assignment's budget, so that what is
/// known can still be written.
void stop_gently_on(int signal, grading::Assignment& assignment);

}  // namespace tigc
