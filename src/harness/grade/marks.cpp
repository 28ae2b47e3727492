#include "harness/grade/marks.hpp"

#include <algorithm>

#include "harness/grade/results.hpp"
#include "harness/grade/smallest.hpp"
#include "support/format.hpp"
#include "support/parallel.hpp"
#include "support/text.hpp"

namespace tigc::grading {
namespace {

bool is_shorter(const Answer& left, const Answer& right) {
  return trimmed(left.text).size() < trimmed(right.text).size();
}

RuleMark mark_rule(const AnswerKey& key, const AnswerKey::Rule& rule, const std::vector<Attempt>& attempts) {
  RuleMark mark{&rule};
  for (const std::vector<size_t>& check : rule.checks) {
    bool is_right = true;
    bool is_wrong = false;
    for (const size_t program : check) {
      is_right &= attempts[program].is_right();
      if (!attempts[program].is_wrong()) continue;
      is_wrong = true;
      if (mark.evidence && !is_shorter(key.answers[program], mark.evidence->answer)) continue;
      mark.evidence = {key.answers[program], attempts[program]};
    }
    mark.passed += is_right ? 1 : 0;
    mark.not_run += is_right || is_wrong ? 0 : 1;
  }
  return mark;
}

/// What the compiler did with every program that it was given, if that was always the same.
std::optional<Attempt::Outcome> sole_behaviour(const AnswerKey& key, const std::vector<Attempt>& attempts) {
  using Outcome = Attempt::Outcome;
  std::optional<Outcome> sole;
  for (size_t i = 0; i < attempts.size(); ++i) {
    Outcome behaviour = attempts[i].outcome;
    if (behaviour == Outcome::NotRun) continue;
    if (behaviour == Outcome::Right || behaviour == Outcome::WrongDetail) {
      behaviour = key.answers[i].is_valid() ? Outcome::Accepted : Outcome::Rejected;
    }
    if (sole && sole != behaviour) return std::nullopt;
    sole = behaviour;
  }
  return std::ranges::count(attempts, sole, &Attempt::outcome) > 0 ? sole : std::nullopt;
}

std::string headline_for(Attempt::Outcome behaviour, const AnswerKey& key, const Marks& marks) {
  using Outcome = Attempt::Outcome;
  const Attempt* sample = nullptr;
  for (const RuleMark& mark : marks.rules) {
    // What a compiler writes may hold the program.
    const bool may_show =
        behaviour == Outcome::NeverStarted || (!mark.rule->is_hidden && !key.hides_programs);
    if (mark.evidence && may_show && (sample == nullptr || sample->said.empty())) {
      sample = &mark.evidence->attempt;
    }
  }
  if (behaviour == Outcome::NeverStarted) {
    return format("The compiler never started: {}.\n", sample->happened);
  }

  std::string text = format("The compiler {} every program that it was given.\n",
                            behaviour == Outcome::Accepted   ? "accepted"
                            : behaviour == Outcome::Rejected ? "rejected"
                            : behaviour == Outcome::Hung     ? "ran out of time on"
                                                             : "crashed on");
  if (sample == nullptr) return text;
  if (sample->said.empty()) return text + "It wrote nothing.\n";
  text += "For one of them it wrote:\n" + prefixed("  > ", sample->said);
  if (behaviour != Outcome::Accepted) return text;
  return text +
         "To reject a program, it must end with a status that is not 0, or match the grader's "
         "--rejects-if.\n";
}

std::vector<Attempt> try_every_program(const Student& student, const AnswerKey& key, unsigned jobs,
                                       const std::function<void(size_t)>& progress) {
  std::vector<Attempt> attempts(
      key.answers.size(),
      {Attempt::Outcome::NotRun, "not run: the compiler ended on none of the first programs"});
  const auto try_part = [&](size_t start, size_t end) {
    for_each_in_order(
        end - start, jobs,
        [&](size_t i) {
          attempts[key.order[start + i]] = student.attempt(key.answers[key.order[start + i]]);
        },
        [&](size_t i) { progress(start + i + 1); });
  };
  // A compiler that always hangs would otherwise keep the class waiting for hours.
  const size_t first_few = std::min<size_t>(12, attempts.size());
  try_part(0, first_few);
  if (std::cmp_less(std::ranges::count(attempts, Attempt::Outcome::Hung, &Attempt::outcome), first_few)) {
    try_part(first_few, attempts.size());
  }
  return attempts;
}

void shrink_whole_programs(const Course& course, const Student& student, Marks& marks, unsigned jobs) {
  constexpr size_t most_attempts = 200;
  const auto shrink = [&](size_t index) {
    RuleMark& mark = marks.rules[index];
    if (!mark.rule->is_whole_program || !mark.evidence ||
        mark.evidence->attempt.outcome == Attempt::Outcome::Hung) {
      return;
    }
    mark.evidence = smallest_like(*mark.evidence, course, student, most_attempts);
  };
  for_each_in_order(marks.rules.size(), jobs, shrink, [](size_t) {});
}

}  // namespace

double RuleMark::score() const {
  if (is_full()) return rule->points;
  return rounded_points(rule->points * static_cast<double>(passed) /
                        static_cast<double>(rule->checks.size()));
}

Points Marks::points(std::optional<suite::RulePhase> phase) const {
  Points sum;
  for (const RuleMark& mark : rules) {
    if (phase && mark.rule->phase != phase) continue;
    sum.earned += mark.score();
    sum.possible += mark.rule->points;
  }
  return {rounded_points(sum.earned), rounded_points(sum.possible)};
}

Marks marks_for(const AnswerKey& key, const std::vector<Attempt>& attempts) {
  Marks marks;
  for (const AnswerKey::Rule& rule : key.rules) marks.rules.push_back(mark_rule(key, rule, attempts));
  const auto left_out = std::ranges::find(attempts, Attempt::Outcome::NotRun, &Attempt::outcome);
  if (left_out != attempts.end()) marks.why_not_run = left_out->happened;
  const std::optional<Attempt::Outcome> behaviour = sole_behaviour(key, attempts);
  if (behaviour) marks.headline = headline_for(*behaviour, key, marks);
  return behaviour == Attempt::Outcome::NeverStarted ? no_marks(key, marks.headline) : marks;
}

Marks no_marks(const AnswerKey& key, std::string headline) {
  Marks marks{std::move(headline), false, "not run: there is no compiler to run", {}};
  for (const AnswerKey::Rule& rule : key.rules) marks.rules.push_back({&rule, 0, rule.checks.size()});
  return marks;
}

Marks mark_student(const Course& course, const AnswerKey& key, const std::string& folder, unsigned jobs,
                   const std::function<void(size_t)>& progress) {
  Student student(course, folder);
  if (std::string failure = student.build(); !failure.empty()) return no_marks(key, std::move(failure));
  // Tests that share a folder would overwrite each other's files.
  if (course.assignment.runs_in_place) jobs = 1;
  Marks marks = marks_for(key, try_every_program(student, key, jobs, progress));
  if (marks.headline.empty() && !key.hides_programs) shrink_whole_programs(course, student, marks, jobs);
  return marks;
}

}  // namespace tigc::grading
