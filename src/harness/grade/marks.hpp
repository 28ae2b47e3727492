#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "harness/grade/answer_key.hpp"
#include "harness/grade/student.hpp"

// One student's marks on a suite.
namespace tigc::grading {

/// A program that a compiler got wrong.
struct Evidence {
  Answer answer;
  Attempt attempt;
  bool is_shrunk = false;
};

struct RuleMark {
  const AnswerKey::Rule* rule = nullptr;
  size_t passed = 0;                      ///< Checks, all of whose programs got the right answer.
  size_t not_run = 0;                     ///< Checks that might have passed, had there been time.
  std::optional<Evidence> evidence = {};  ///< The smallest program that failed.

  bool is_full() const { return passed == rule->checks.size(); }
  double score() const;
};

struct Points {
  double earned = 0;
  double possible = 0;
};

struct Marks {
  /// What spoils the whole run, such as a failed build. Its first line stands alone.
  std::string headline;
  bool has_started = true;  ///< Whether the compiler was built, and ran.
  std::string why_not_run;
  std::vector<RuleMark> rules;

  /// Of one phase, or of all.
  Points points(std::optional<suite::RulePhase> phase = std::nullopt) const;
};

/// `attempts` has one for each of the key's answers.
Marks marks_for(const AnswerKey& key, const std::vector<Attempt>& attempts);

/// No points, for this reason.
Marks no_marks(const AnswerKey& key, std::string headline);

/// Builds the compiler in a folder, and tries it on every program. `progress` is told how many are done.
/// Throws FileError if the fault is the machine's.
Marks mark_student(const Course& course, const AnswerKey& key, const std::string& folder, unsigned jobs,
                   const std::function<void(size_t)>& progress);

}  // namespace tigc::grading
