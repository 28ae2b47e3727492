#pragma once

#include <chrono>
#include <functional>
#include <string>

#include "driver/compiler.hpp"
#include "harness/grade/patterns.hpp"

/// Gives programs to a student's compiler, and holds what it does against tigc's own answers.
namespace tigc::grading {

/// What is compared besides the verdict.
enum class Level : uint8_t { Verdict, Phase, Line, Rename, Output };
constexpr Choices<Level, 5> levels{{"verdict", "phase", "line", "rename", "output"}};

/// What the teacher asks for.
struct Assignment {
  Settings settings;
  Level level = Level::Verdict;

  std::string command;        ///< `{}` stands for the program; without it, the program is the last argument.
  std::string run_command;    ///< Runs what the compiler made.
  std::string build_command;  ///< For a shell.
  std::string user;
  bool runs_in_place = false;  ///< In the student's folder, and not in an empty one.

  std::string rejects_if;
  std::string crashes_if;
  std::string line_pattern{default_line_pattern};
  uint64_t line_slack = 0;

  double timeout_seconds = 10;
  double build_seconds = 300;
  double budget_seconds = 0;  ///< 0 for no bound.
  std::function<bool()> is_interrupted = [] { return false; };
  unsigned jobs = 1;

  /// On a folder with no manifest, programs are read where they are, any line but the first error's is
  /// wrong, any status from 126 up is a crash, and no message is one.
  bool is_plain = false;
};

/// The time that is left for one student, counted from when this is made.
class Budget {
 public:
  explicit Budget(const Assignment& assignment) : assignment_(assignment) {}

  bool is_spent() const {
    const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start_;
    return assignment_.is_interrupted() ||
           (assignment_.budget_seconds > 0 && taken.count() >= assignment_.budget_seconds);
  }

  std::string why_spent() const {
    return assignment_.is_interrupted() ? "the grader was stopped" : "the time for grading ran out";
  }

 private:
  const Assignment& assignment_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

}  // namespace tigc::grading
