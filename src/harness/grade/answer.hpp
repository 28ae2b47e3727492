#pragma once

#include <map>
#include <optional>
#include <string>

#include "harness/grade/assignment.hpp"
#include "harness/programs.hpp"

namespace tigc::grading {

struct LineRange {
  uint32_t first = 0;
  uint32_t last = 0;
};

/// A program, and what tigc says of it. It holds all that a test needs, so no file is read while
/// a student's code runs.
struct Answer {
  std::string path;
  std::string text;                            ///< As it was saved.
  std::map<std::string, std::string> imports;  ///< Those in the program's folder, by their paths from there.
  std::optional<std::string> input;

  bool is_known = true;  ///< False if the program is past a limit of tigc.
  std::optional<Code> fault;
  uint32_t line = 0;    ///< Of the fault.
  LineRange construct;  ///< The lines of the construct that it spoils.
  int status = 0;
  std::optional<Execution> execution;  ///< Of a valid program, where output is compared.
  std::string expectation;             ///< In words, with the reason.

  bool is_valid() const { return !fault; }
  bool traps() const { return execution && execution->outcome.error; }
};

/// The compiler whose answers count.
Compiler reference_for(const Assignment& assignment);

/// `text` is what `program` was compiled from. Throws FileError if a prelude is wrong.
Answer answer_for(const Compilation& program, std::string text, Level level,
                  uint64_t most_steps = most_steps_of_a_test);

/// Throws FileError.
Answer answer_for_file(const Compiler& reference, const std::string& path, Level level);

}  // namespace tigc::grading
