#include "harness/grade/grader.hpp"

#include <cstring>

#include "harness/diff/diff.hpp"
#include "harness/grade/process.hpp"
#include "harness/grade/weights.hpp"
#include "harness/programs.hpp"
#include "support/errors.hpp"
#include "support/files.hpp"
#include "support/format.hpp"
#include "support/parallel.hpp"
#include "support/text.hpp"
#include "support/utf8.hpp"

namespace tigc {
namespace {

/// From here up, a shell's status says that it could not run a command, or that a signal ended it.
constexpr int first_shell_status = 126;

/// The first lines of any bytes, fit for any report.
std::string opening_of(std::string_view bytes) {
  constexpr size_t most_lines = 8;
  constexpr size_t most_characters = 200;
  std::string text;
  for (size_t count = 0; count < most_lines && !bytes.empty(); ++count) {
    const std::string_view line = bytes.substr(0, bytes.find('\n'));
    text += printable(shortened(line, most_characters)) + "\n";
    bytes.remove_prefix(std::min(line.size() + 1, bytes.size()));
  }
  return bytes.empty() ? text : text + "...\n";
}

/// One program. Each judgement returns what went wrong, or "".
class Trial {
 public:
  Trial(const Assignment& assignment, const Compiler& compiler, const LineFinder& find_line,
        const std::string& path)
      : assignment_(assignment),
        compiler_(compiler),
        find_line_(find_line),
        path_(path),
        program_(compiler.compile_file(path)),
        error_(deciding_error()) {}

  GradedTest run(const std::vector<std::string>& command) {
    if (program_->fails_before_program()) {
      const Diagnostic& error = *program_->diagnostics.first_error();
      throw FileError(error.code == Code::UnreadableFile
                          ? error.message
                          : format("a prelude is wrong: {}: {}", program_->sources.place(error.span.begin),
                                   error.message));
    }
    GradedTest test;
    test.name = printable(path_);
    test.kind = error_ != nullptr ? name_of(error_->code) : "valid";
    if (error_ == nullptr && assignment_.level == Level::Output) execution_ = execute_captured(*program_);
    if (program_->status() == status::limit || (execution_ && execution_->was_cut_short)) {
      test.outcome = GradedTest::Outcome::Skipped;
      test.happened = "the program is past a limit of tigc, so its answer is not known";
      return test;
    }
    const ProcessResult result = run_process(request(command));
    test.expected = expectation();
    test.happened = judge(result);
    if (test.happened.empty()) return test;
    test.outcome = GradedTest::Outcome::Failed;
    test.said = opening_of(result.err.empty() ? result.out : result.err);
    return test;
  }

 private:
  /// The first error; or, where statuses are compared, the first of those that decide the status.
  const Diagnostic* deciding_error() const {
    const Diagnostics& found = program_->diagnostics;
    if (assignment_.level != Level::Phase) return found.first_error();
    for (const Diagnostic& each : found.all()) {
      if (phase_of(each.code) == found.failed_phase()) return &each;
    }
    return found.first_error();
  }

  ProcessRequest request(const std::vector<std::string>& command) const {
    ProcessRequest request;
    // A name that starts with a dash would be taken for an option.
    for (const std::string& word : command) {
      request.words.push_back(replaced(word, "{}", path_.starts_with('-') ? "./" + path_ : path_));
    }
    if (assignment_.level == Level::Output) {
      request.input_path = input_file_of(path_).value_or(request.input_path);
    }
    request.timeout_seconds = assignment_.timeout_seconds;
    // No right answer may count as a flood, however large the program.
    constexpr size_t growth = 20;
    request.most_output +=
        growth * program_->main_file->text().size() + (execution_ ? execution_->printed.size() : 0);
    return request;
  }

  uint32_t error_line() const { return program_->sources.position(error_->span.begin).line; }
  int expected_status() const { return execution_ ? execution_->outcome.status : program_->status(); }

  std::string expectation() const {
    if (error_ != nullptr) {
      const std::string how =
          assignment_.level == Level::Phase ? format(" with status {}", expected_status()) : "";
      return format("rejected{}; line {}: {} [{}]", how, error_line(), printable(error_->message),
                    name_of(error_->code));
    }
    if (assignment_.level == Level::Rename) return "accepted, and printed with unique names";
    if (!execution_) return "accepted, with status 0";
    const std::optional<Diagnostic>& trap = execution_->outcome.error;
    if (!trap && execution_->printed.empty()) {
      return format("prints nothing, and ends with status {}", expected_status());
    }
    return format("prints {}{}", quoted(execution_->printed),
                  trap ? format(", then fails: {}", trap->message) : "");
  }

  std::string judge(const ProcessResult& result) const {
    if (std::string mishap = mishap_of(result); !mishap.empty()) return mishap;
    if (execution_) return judge_output(result, *execution_);
    if ((result.status == 0) != (error_ == nullptr)) {
      return result.status == 0 ? "accepted" : format("rejected, with status {}", result.status);
    }
    if (assignment_.level == Level::Phase && result.status != expected_status()) {
      return format("rejected, but with status {}", result.status);
    }
    if (assignment_.level == Level::Line && error_ != nullptr) return judge_line(result);
    if (assignment_.level == Level::Rename && error_ == nullptr) return judge_renaming(result.out);
    return "";
  }

  /// None of these is ever a correct rejection.
  std::string mishap_of(const ProcessResult& result) const {
    switch (result.end) {
      case ProcessResult::End::Signalled:
        return format("crashed: signal {} ({})", result.status, strsignal(result.status));
      case ProcessResult::End::TimedOut:
        return format("still running after {} s", assignment_.timeout_seconds);
      case ProcessResult::End::Flooded: return "stopped for writing too much";
      case ProcessResult::End::LeftChildren: return "left a process running when it ended";
      case ProcessResult::End::Exited: break;
    }
    const bool is_crash = result.status >= first_shell_status && result.status != expected_status();
    return is_crash ? format("crashed: status {}, which is how a script passes on a crash", result.status)
                    : "";
  }

  std::string judge_line(const ProcessResult& result) const {
    // A name such as 4.1.tig would be read as a line.
    const auto without_name = [&](const std::string& messages) {
      const std::string plain = "program" + extension_of(path_);
      return replaced(replaced(messages, path_, plain), path_.substr(folder_of(path_).size()), plain);
    };
    std::optional<uint32_t> line = find_line_(without_name(result.err));
    if (!line) line = find_line_(without_name(result.out));
    if (!line) return "rejected, but no message names a line";
    return *line == error_line() ? "" : format("rejected, but for line {}", *line);
  }

  std::string judge_renaming(const std::string& printed) const {
    const std::unique_ptr<Compilation> renamed =
        compiler_.compile_text(folder_of(path_) + "<output>", printed);
    if (const Diagnostic* error = renamed->diagnostics.first_error()) {
      return format("the printed program is rejected; its line {}: {}",
                    renamed->sources.position(error->span.begin).line, printable(error->message));
    }
    if (const std::optional<Difference> difference = compare_programs(*program_, *renamed)) {
      return "the printed program is a different one:\n" + to_text(*difference, *program_, *renamed);
    }
    const auto namesakes = find_namesakes(*renamed);
    if (!namesakes) return "";
    const auto line_of = [&](SymbolId symbol) {
      return renamed->sources.position(renamed->tree[symbol].offset).line;
    };
    return format("the printed program declares {} twice, on its lines {} and {}",
                  quoted(renamed->tree.name_of(namesakes->first)), line_of(namesakes->first),
                  line_of(namesakes->second));
  }

  /// Compiled programs often end with the value of their last expression, so the status counts only where
  /// the output cannot tell a run from a refusal. A runtime may add its own message after a run-time error.
  static std::string judge_output(const ProcessResult& result, const Execution& execution) {
    const bool traps = execution.outcome.error.has_value();
    if (traps ? !result.out.starts_with(execution.printed) : result.out != execution.printed) {
      return "in its output, " + first_difference(result.out, execution.printed);
    }
    const bool status_fits =
        traps ? result.status != 0 : !execution.printed.empty() || result.status == execution.outcome.status;
    return status_fits ? "" : format("ended with status {}", result.status);
  }

  const Assignment& assignment_;
  const Compiler& compiler_;
  const LineFinder& find_line_;
  const std::string& path_;
  std::unique_ptr<Compilation> program_;
  const Diagnostic* error_;
  std::optional<Execution> execution_;
};

}  // namespace

Grades grade(const Assignment& assignment, const std::vector<std::string>& programs,
             const std::function<void(size_t)>& progress) {
  std::vector<std::string> command = split_command(assignment.command);
  if (command.empty()) throw UsageError("the compiler's command is empty");
  if (assignment.command.find("{}") == std::string::npos) command.emplace_back("{}");

  Settings settings = assignment.settings;
  settings.suggests_options = false;
  settings.format = assignment.level == Level::Output ? Format::Ir : Format::None;
  const Compiler compiler(settings);
  const LineFinder find_line = make_line_finder(assignment.line_pattern);
  const std::vector<double> weights = weigh(programs, assignment.weights);

  Grades grades{std::vector<GradedTest>(programs.size())};
  const auto work = [&](size_t index) {
    grades.tests[index] = Trial(assignment, compiler, find_line, programs[index]).run(command);
    grades.tests[index].weight = weights[index];
  };
  for_each_in_order(programs.size(), assignment.jobs, work, [&](size_t index) { progress(index + 1); });
  if (grades.count(GradedTest::Outcome::Skipped) == programs.size()) {
    throw FileError("nothing was graded: every program is past a limit of tigc");
  }
  return grades;
}

}  // namespace tigc
