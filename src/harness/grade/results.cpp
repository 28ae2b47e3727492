#include "harness/grade/results.hpp"

#include <algorithm>
#include <cmath>

#include "support/format.hpp"
#include "support/text.hpp"

namespace tigc::grading {
namespace {

double total(const std::vector<GradedTest>& tests, double GradedTest::*points) {
  double sum = 0;
  for (const GradedTest& test : tests) sum += test.*points;
  return rounded_points(sum);
}

}  // namespace

size_t Grades::count(GradedTest::Outcome outcome) const {
  return static_cast<size_t>(std::ranges::count(tests, outcome, &GradedTest::outcome));
}

double Grades::score() const { return total(tests, &GradedTest::score); }

double Grades::max_score() const { return total(tests, &GradedTest::max_score); }

double rounded_points(double points) {
  constexpr double precision = 1e6;
  return std::round(points * precision) / precision;
}

std::string account_of(const Answer& answer, const Attempt& attempt) {
  return format("expected: {}\nhappened: {}\n{}", answer.expectation,
                replaced(trimmed(attempt.happened), "\n", "\n  "), prefixed("  > ", attempt.said));
}

}  // namespace tigc::grading
