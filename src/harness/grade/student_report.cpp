#include "harness/grade/student_report.hpp"

#include <algorithm>
#include <map>

#include "source/decode.hpp"
#include "support/format.hpp"
#include "support/text.hpp"

namespace tigc::grading {
namespace {

std::string listing_of(const std::string& saved) {
  const Bytes decoded = decode({saved.begin(), saved.end()}, {});
  const std::string_view text(decoded.data(), decoded.size());
  std::string listing;
  size_t number = 0;
  for (const std::string_view line : split(text.substr(0, text.find_last_not_of(" \n") + 1), '\n')) {
    listing += format("{:>3} | {}\n", ++number, visible(line));
  }
  return listing;
}

std::string_view in_a_few_words(Attempt::Outcome outcome) {
  switch (outcome) {
    case Attempt::Outcome::Accepted: return "a faulty program is accepted";
    case Attempt::Outcome::Rejected: return "a valid program is rejected";
    case Attempt::Outcome::Crashed: return "the compiler crashes";
    case Attempt::Outcome::Hung: return "the compiler runs out of time";
    case Attempt::Outcome::NeverStarted: return "the compiler does not start";
    default: return "the answer is wrong in a detail";
  }
}

class StudentReport {
 public:
  StudentReport(const AnswerKey& key, const Marks& marks) : key_(key), marks_(marks) {}

  Grades grades() const {
    Grades grades;
    for (const RuleMark& mark : marks_.rules) grades.tests.push_back(test_of(mark));
    const std::string opening = marks_.headline + (marks_.headline.empty() ? "" : "\n") + score_by_phase() +
                                checks_not_run() + unheard_errors();
    grades.summary = opening + score_line();
    const std::string failures = failed_rules();
    grades.text = opening + failures + (failures.empty() ? "" : "\n") + score_line();
    return grades;
  }

 private:
  /// Rules that seem to fail for one reason.
  struct Cause {
    std::vector<const RuleMark*> rules;
    double lost = 0;
  };

  GradedTest test_of(const RuleMark& mark) const {
    GradedTest test;
    test.name = mark.rule->name;
    test.kind = suite::rule_phases.name_of(mark.rule->phase);
    test.score = mark.score();
    test.max_score = mark.rule->points;
    test.is_hidden = mark.rule->is_hidden;
    if (mark.is_full()) return test;
    test.outcome = GradedTest::Outcome::Failed;
    test.happened = mark.evidence ? in_a_few_words(mark.evidence->attempt.outcome) : marks_.why_not_run;
    test.details = details_of(mark);
    return test;
  }

  std::string details_of(const RuleMark& mark) const {
    const std::string sentence = mark.rule->sentence + "\n";
    if (!mark.evidence) return sentence + marks_.why_not_run + "\n";
    const auto& [answer, attempt, is_shrunk] = *mark.evidence;
    if (key_.hides_programs) return format("{}happened: {}\n", sentence, in_a_few_words(attempt.outcome));
    std::string text = sentence + (is_shrunk ? "This is cut down from the program that failed.\n" : "") +
                       listing_of(answer.text);
    for (const auto& [path, contents] : answer.imports) {
      text += format("{}:\n{}", quoted(path), listing_of(contents));
    }
    if (answer.input) text += "its input:\n" + listing_of(*answer.input);
    return text + account_of(answer, attempt);
  }

  std::string score_by_phase() const {
    std::string text;
    for (const std::string_view name : suite::rule_phases.names) {
      const Points points = marks_.points(suite::rule_phases.find(name));
      if (points.possible > 0) {
        text += format("{:<6} {:>6.2f} of {:.2f}\n", name, points.earned, points.possible);
      }
    }
    return text;
  }

  std::string score_line() const {
    const Points points = marks_.points();
    return format("Score: {} of {} ({} of {} right)\n", points_text(points.earned),
                  points_text(points.possible), std::ranges::count_if(marks_.rules, &RuleMark::is_full),
                  counted(marks_.rules.size(), "rule"));
  }

  std::string checks_not_run() const {
    size_t count = 0;
    for (const RuleMark& mark : marks_.rules) count += mark.not_run;
    if (count == 0 || !marks_.has_started) return "";
    return format("No points for {}, {}.\n", counted(count, "check"), marks_.why_not_run);
  }

  std::string unheard_errors() const {
    const auto count = static_cast<size_t>(std::ranges::count_if(marks_.rules, [](const RuleMark& mark) {
      return mark.evidence && mark.evidence->attempt.outcome == Attempt::Outcome::Accepted &&
             mark.evidence->attempt.said.find("rror") != std::string::npos;
    }));
    if (count == 0 || !marks_.headline.empty() || key_.hides_programs) return "";
    return format(
        "In {} the compiler wrote of an error, but gave no sign of rejecting. Check its exit status.\n",
        counted(count, "rule"));
  }

  /// A compiler that accepts a fault says nothing, so there tigc's own message tells causes apart.
  static std::string cause_of(const Evidence& evidence) {
    const std::optional<Code>& fault = evidence.answer.fault;
    if (evidence.attempt.outcome != Attempt::Outcome::Accepted || !fault) return evidence.attempt.symptom();
    return std::string(name_of(*fault));
  }

  /// The dearest first.
  std::vector<Cause> causes() const {
    std::vector<Cause> causes;
    std::map<std::string, size_t> places;
    for (const RuleMark& mark : marks_.rules) {
      if (!mark.evidence || mark.rule->is_hidden) continue;
      const auto [place, is_new] = places.emplace(cause_of(*mark.evidence), causes.size());
      Cause& cause = is_new ? causes.emplace_back() : causes[place->second];
      cause.rules.push_back(&mark);
      cause.lost += mark.rule->points - mark.score();
    }
    std::ranges::stable_sort(causes, std::greater(), &Cause::lost);
    return causes;
  }

  static std::string heading_of(const Cause& cause) {
    const std::optional<Evidence>& first = cause.rules.front()->evidence;
    if (!first) return "";
    std::string what(in_a_few_words(first->attempt.outcome));
    if (first->attempt.outcome == Attempt::Outcome::Accepted) what += format(" [{}]", cause_of(*first));
    return format("\n== {} lost in {}: {}\n", points_text(cause.lost), counted(cause.rules.size(), "rule"),
                  what);
  }

  std::string failed_rules() const {
    std::string text;
    for (const Cause& cause : causes()) {
      text += heading_of(cause);
      for (const RuleMark* mark : cause.rules) {
        text += format("\nFAIL {} ({} of {} passed)\n{}", mark->rule->name, mark->passed,
                       counted(mark->rule->checks.size(), "check"), prefixed("  ", details_of(*mark)));
      }
    }
    const auto hidden = static_cast<size_t>(std::ranges::count_if(
        marks_.rules, [](const RuleMark& mark) { return mark.evidence && mark.rule->is_hidden; }));
    return hidden == 0 ? text : format("{}\n== {} failed\n", text, counted(hidden, "hidden rule"));
  }

  const AnswerKey& key_;
  const Marks& marks_;
};

}  // namespace

Grades grades_of(const AnswerKey& key, const Marks& marks) { return StudentReport(key, marks).grades(); }

std::string points_text(double points) {
  std::string text = format("{:.2f}", points);
  text.erase(text.find_last_not_of('0') + 1);
  if (text.ends_with('.')) text.pop_back();
  return text;
}

}  // namespace tigc::grading
