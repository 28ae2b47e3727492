#pragma once

#include <optional>
#include <string>
#include <vector>

#include "run/interpreter.hpp"

// What the harnesses share: finding programs, and running them for their output.
namespace tigc {

/// The files that are named, and those under the folders that have one of the endings, each once and in
/// order. Throws FileError if a path does not exist, or if there is no program at all.
std::vector<std::string> find_programs(const std::vector<std::string>& paths,
                                       const std::vector<std::string>& endings);

/// NAME.in beside NAME.tig, if it exists.
std::optional<std::string> input_file_of(const std::string& program);

/// Throws FileError if a program failed for no fault of its own: it cannot be read, or a prelude is wrong.
void require_sound_preludes(const Compilation& program);

struct Execution {
  std::string printed;
  ir::Outcome outcome;
  bool was_cut_short = false;  ///< It ran or printed too long to serve as a test.
};

constexpr uint64_t most_steps_of_a_test = 2'000'000'000;

/// Runs an accepted Tiger program, with its input file as standard input.
Execution execute_captured(const Compilation& program, uint64_t most_steps = most_steps_of_a_test);

/// Each line with `prefix` before it, and a line end after it.
std::string prefixed(std::string_view prefix, std::string_view lines);

/// A line with what the eye would miss spelled out: `<CR>`, `<TAB>`, `<ESC>`, and `<SPACE>` at its end.
std::string visible(std::string_view line);

/// "line 3 is `a`, but should be `b`", for two texts that differ.
std::string first_difference(std::string_view found, std::string_view expected);

}  // namespace tigc
