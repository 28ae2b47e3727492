#pragma once

#include <string>
#include <vector>

#include "harness/grade/answer.hpp"
#include "harness/suite/manifest.hpp"
#include "harness/suite/selection.hpp"

namespace tigc::grading {

/// A suite in memory, with tigc's answer to each program. It serves a whole class.
struct AnswerKey {
  struct Rule : suite::RuleFacts {
    std::vector<std::vector<size_t>> checks;  ///< Each is its programs' places in `answers`.
    bool is_hidden = false;
  };

  std::vector<Rule> rules;
  std::vector<Answer> answers;
  /// In which the programs are tried. It tells nothing of their verdicts, and reaches every rule early.
  std::vector<size_t> order;
  bool hides_programs = false;
};

/// The settings with the suite's own dialect. Throws UsageError if they name another.
Settings settings_for_suite(const suite::Manifest& manifest, const Settings& given);

/// `hidden` holds patterns of rules, or "programs". Throws UsageError, with the manifest's line, if a
/// program's verdict is not the one that the manifest gives.
AnswerKey make_answer_key(const suite::Manifest& manifest, const Assignment& assignment,
                          const suite::Selection& selection, std::vector<std::string> hidden);

}  // namespace tigc::grading
