#include "harness/grade/plain_folder.hpp"

#include <map>

#include "harness/grade/weights.hpp"
#include "support/errors.hpp"
#include "support/format.hpp"
#include "support/parallel.hpp"
#include "support/utf8.hpp"

namespace tigc::grading {
namespace {

GradedTest grade_program(const Course& course, const Student& student, const std::string& path,
                         double weight) {
  const Answer answer = answer_for_file(course.examiner.reference(), path, course.assignment.level);
  GradedTest test;
  test.name = printable(path);
  test.kind = answer.fault ? name_of(*answer.fault) : "valid";
  if (!answer.is_known) {
    test.outcome = GradedTest::Outcome::Skipped;
    test.happened = "the program is past a limit of tigc, so its answer is not known";
    test.details = format("skipped: {}\n", test.happened);
    return test;
  }
  const Attempt attempt = student.attempt(answer);
  if (attempt.outcome == Attempt::Outcome::NeverStarted) throw FileError(attempt.happened);
  test.max_score = weight;
  test.score = attempt.is_right() ? weight : 0;
  if (attempt.is_right()) return test;
  test.outcome = GradedTest::Outcome::Failed;
  test.happened = attempt.happened;
  test.details = account_of(answer, attempt);
  return test;
}

/// A table of the tests passed for each kind, which shows the rule that is missing; then the score.
std::string summary_by_kind(const Grades& grades) {
  using Outcome = GradedTest::Outcome;
  struct Tally {
    size_t passed = 0;
    size_t all = 0;
  };
  std::map<std::string_view, Tally> kinds;
  for (const GradedTest& test : grades.tests) {
    if (test.outcome != Outcome::Skipped) ++kinds[test.kind].all;
    if (test.outcome == Outcome::Passed) ++kinds[test.kind].passed;
  }
  std::string text = "Passed, by kind of program:\n";
  for (const auto& [kind, tally] : kinds) {
    text += format("  {:<24} {:>4} of {}{}\n", kind, tally.passed, tally.all,
                   tally.passed < tally.all ? "   <--" : "");
  }
  const size_t skipped = grades.count(Outcome::Skipped);
  return text + format("Score: {} of {} ({} passed, {} failed{})\n", grades.score(), grades.max_score(),
                       grades.count(Outcome::Passed), grades.count(Outcome::Failed),
                       skipped == 0 ? "" : format(", {} skipped", skipped));
}

std::string failed_programs(const Grades& grades) {
  std::string text;
  for (const GradedTest& test : grades.tests) {
    if (test.outcome == GradedTest::Outcome::Passed) continue;
    text += format("{} {}\n{}", test.outcome == GradedTest::Outcome::Failed ? "FAIL" : "SKIP", test.name,
                   prefixed("  ", test.details));
  }
  return text.empty() ? text : text + "\n";
}

}  // namespace

Grades grade_programs(const Course& course, const std::vector<std::string>& programs,
                      const std::vector<std::string>& weights, const std::function<void(size_t)>& progress) {
  const std::vector<double> worth = weigh(programs, weights);
  const Student student(course, ".");
  // What is compiled and then run lies in the one current folder.
  const unsigned jobs = course.run_words.empty() ? course.assignment.jobs : 1;
  Grades grades;
  grades.tests.resize(programs.size());
  for_each_in_order(
      programs.size(), jobs,
      [&](size_t index) {
        grades.tests[index] = grade_program(course, student, programs[index], worth[index]);
      },
      [&](size_t index) { progress(index + 1); });
  if (grades.count(GradedTest::Outcome::Skipped) == programs.size()) {
    throw FileError("nothing was graded: every program is past a limit of tigc");
  }
  grades.summary = summary_by_kind(grades);
  grades.text = failed_programs(grades) + grades.summary;
  return grades;
}

}  // namespace tigc::grading
