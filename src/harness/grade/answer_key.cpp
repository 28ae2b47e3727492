#include "harness/grade/answer_key.hpp"

#include <algorithm>

#include "dialect/dialect_file.hpp"
#include "harness/suite/twins.hpp"
#include "support/errors.hpp"
#include "support/files.hpp"
#include "support/format.hpp"
#include "support/utf8.hpp"

namespace tigc::grading {
namespace {

Answer checked_answer(const suite::Manifest& manifest, const suite::Manifest::Program& program,
                      const Compiler& reference, Level level) {
  Answer answer = answer_for_file(reference, path_in(folder_of(manifest.path), program.path), level);
  std::string objection;
  if (answer.is_valid() != program.is_valid) {
    objection = program.is_valid ? "is given as valid, but is " + answer.expectation
                                 : "is given as faulty, but is valid";
  }
  if (!answer.is_known) objection = "is past a limit of tigc, so its answer is not known";
  if (objection.empty()) return answer;
  throw UsageError(
      format("{}:{}: {} {}", printable(manifest.path), program.line, quoted(program.path), objection));
}

/// Each rule's first check, then each one's second, and so on, so that a budget that runs out has been
/// spread evenly. Twins stay near each other, since one alone earns nothing, but are shuffled among others.
std::vector<size_t> order_of_trial(const AnswerKey& key) {
  constexpr size_t shuffled_together = 32;
  std::vector<size_t> order;
  for (size_t round = 0; order.size() < key.answers.size(); ++round) {
    for (const AnswerKey::Rule& rule : key.rules) {
      if (round < rule.checks.size()) {
        order.insert(order.end(), rule.checks[round].begin(), rule.checks[round].end());
      }
    }
  }
  for (size_t start = 0; start < order.size(); start += shuffled_together) {
    const auto part = std::span(order).subspan(start, std::min(shuffled_together, order.size() - start));
    std::ranges::stable_sort(part, {},
                             [&](size_t index) { return suite::fingerprint(key.answers[index].text); });
  }
  return order;
}

}  // namespace

Settings settings_for_suite(const suite::Manifest& manifest, const Settings& given) {
  Settings own = given;
  own.dialect = is_builtin_dialect(manifest.dialect) ? manifest.dialect
                                                     : path_in(folder_of(manifest.path), manifest.dialect);
  own.inference.reset();
  Dialect dialect = load_dialect(own.dialect);
  // A suite carries copies of the preludes that it was made with.
  if (!dialect.preludes.empty()) own.preludes.clear();

  Dialect asked = given.dialect.empty() ? dialect : load_dialect(given.dialect);
  asked.inference = given.inference.value_or(asked.inference);
  asked.name = dialect.name;
  asked.preludes = dialect.preludes;
  if (asked == dialect) return own;
  throw UsageError(
      format("the suite is for the dialect {}, and these options ask for another; leave out --dialect and "
             "--inference",
             quoted(manifest.dialect)));
}

AnswerKey make_answer_key(const suite::Manifest& manifest, const Assignment& assignment,
                          const suite::Selection& selection, std::vector<std::string> hidden) {
  AnswerKey key;
  key.hides_programs = std::erase(hidden, "programs") > 0;
  std::vector<std::string> names;
  for (const suite::Manifest::Rule& rule : manifest.rules) names.push_back(rule.name);
  for (const auto& patterns : {selection.included, selection.excluded, hidden}) {
    suite::require_matches(patterns, names);
  }

  const Compiler reference = reference_for(assignment);
  for (const suite::Manifest::Rule& rule : manifest.rules) {
    if (!selection.takes(rule.name, rule.phase, false)) continue;
    AnswerKey::Rule& kept =
        key.rules.emplace_back(AnswerKey::Rule{rule, {}, suite::matches_any(hidden, rule.name)});
    for (const suite::Manifest::Check& check : rule.checks) {
      std::vector<size_t>& places = kept.checks.emplace_back();
      for (const suite::Manifest::Program& program : check) {
        places.push_back(key.answers.size());
        key.answers.push_back(checked_answer(manifest, program, reference, assignment.level));
      }
    }
  }
  if (std::ranges::all_of(key.rules, [](const AnswerKey::Rule& rule) { return rule.points == 0; })) {
    throw UsageError("these options leave no rule that is worth any points");
  }
  key.order = order_of_trial(key);
  return key;
}

}  // namespace tigc::grading
