#pragma once

#include <string>

#include "harness/grade/answer.hpp"
#include "harness/grade/process.hpp"

namespace tigc::grading {

/// How a student's compiler did on one program. Its texts are valid UTF-8, with no control character but
/// line ends.
struct Attempt {
  enum class Outcome : uint8_t {
    Right,
    Accepted,
    Rejected,
    WrongDetail,
    Crashed,
    Hung,
    NeverStarted,
    NotRun
  };

  Outcome outcome = Outcome::Right;
  std::string happened = {};  ///< "" if it was right.
  std::string said = {};      ///< The start of what the compiler wrote, if it was wrong.

  bool is_right() const { return outcome == Outcome::Right; }
  /// Whether the compiler itself went wrong, and not only the time that it was given.
  bool is_wrong() const { return !is_right() && outcome != Outcome::NotRun; }
  /// What went wrong, without places or numbers. Attempts that have the same most likely share a bug.
  std::string symptom() const;
};

/// Decides whether what a command did is right. Many threads may share one.
class Examiner {
 public:
  /// Throws UsageError or FileError.
  explicit Examiner(const Assignment& assignment);

  const Assignment& assignment() const { return assignment_; }
  const Compiler& reference() const { return reference_; }

  Attempt of_compiler(const Answer& answer, const ProcessResult& result) const;
  /// Of the second command, which runs what the compiler made of a valid program.
  Attempt of_compiled_program(const Answer& answer, const ProcessResult& result) const;

 private:
  Attempt mishap_of(const Answer& answer, const ProcessResult& result) const;
  Attempt judge_compiler(const Answer& answer, const ProcessResult& result) const;
  std::string judge_line(const Answer& answer, const ProcessResult& result) const;
  std::string judge_renaming(const Answer& answer, const std::string& printed) const;

  const Assignment& assignment_;
  Compiler reference_;
  LineFinder find_line_;
  Matcher shows_rejection_;  ///< Empty if the status decides.
  Matcher shows_crash_;
};

/// The first lines of any bytes, fit for any report.
std::string opening_of(std::string_view bytes, size_t most_lines = 8);

}  // namespace tigc::grading
