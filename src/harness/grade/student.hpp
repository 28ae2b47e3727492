#pragma once

#include <optional>
#include <string>

#include "harness/grade/command.hpp"
#include "harness/grade/examiner.hpp"
#include "support/temporary_folder.hpp"

namespace tigc::grading {

/// What is the same for every student. Making one checks the teacher's options.
struct Course {
  /// Throws UsageError or FileError.
  explicit Course(const Assignment& given);

  const Assignment& assignment;
  Examiner examiner;
  Words compile_words;
  Words run_words;  ///< Empty if there is no second command.
  std::optional<Account> account;
  std::vector<std::string> private_paths;  ///< Absolute. They are never copied for the account.
};

/// One submission. Its budget starts when this is made.
class Student {
 public:
  Student(const Course& course, const std::string& folder);

  /// Runs the build command, if there is one. Returns why it failed, or "". Another user builds in a copy
  /// of the folder.
  std::string build();

  /// Many threads may call this. Throws FileError if the fault is the machine's.
  Attempt attempt(const Answer& answer) const;

  const Budget& budget() const { return budget_; }

 private:
  ProcessRequest request_in(const std::string& folder) const;
  Attempt attempt_at(const Answer& answer, ProcessRequest request, const std::string& program) const;
  std::optional<Attempt> failure_to_run(const Words& words, const ProcessResult& result) const;

  const Course& course_;
  Budget budget_;
  std::optional<TemporaryFolder> copy_;
  std::string folder_;
  Words anchored_words_;
};

}  // namespace tigc::grading
