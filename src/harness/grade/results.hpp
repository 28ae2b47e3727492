#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "harness/grade/examiner.hpp"

namespace tigc::grading {

/// A rule of a suite, or a program of a plain folder. All its texts are valid UTF-8 with no control
/// character but line ends.
struct GradedTest {
  enum class Outcome : uint8_t { Passed, Failed, Skipped };

  std::string name;
  std::string kind;  ///< The rule's phase; or the code of the program's first error, or "valid".
  Outcome outcome = Outcome::Passed;
  double score = 0;
  double max_score = 0;
  std::string happened;  ///< "" if it passed.
  std::string details;   ///< On several lines; "" if it passed.
  bool is_hidden = false;
};

/// The one model from which every report is written.
struct Grades {
  std::vector<GradedTest> tests;
  std::string summary;  ///< What a reader of any report sees first. Its last line is the score.
  std::string text;     ///< The whole report as plain text.

  size_t count(GradedTest::Outcome outcome) const;
  double score() const;
  double max_score() const;
};

/// Rounded, so that ten tenths make one.
double rounded_points(double points);

/// What was expected, what happened, and what the compiler wrote, on several lines.
std::string account_of(const Answer& answer, const Attempt& attempt);

}  // namespace tigc::grading
