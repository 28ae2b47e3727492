#include "harness/grade/examiner.hpp"

#include <csignal>
#include <cstring>

#include "harness/diff/diff.hpp"
#include "support/files.hpp"
#include "support/format.hpp"
#include "support/text.hpp"
#include "support/utf8.hpp"

namespace tigc::grading {
namespace {

/// With these a shell says that it could not run a command, or that a signal ended it. Those above them
/// come of `exit(-1)` and the like.
constexpr int first_shell_status = 126;
constexpr int signal_base = 128;
constexpr int last_shell_status = signal_base + NSIG - 1;

Attempt wrong_detail(std::string happened) {
  return {happened.empty() ? Attempt::Outcome::Right : Attempt::Outcome::WrongDetail, std::move(happened)};
}

Attempt with_words_of(const ProcessResult& result, Attempt attempt) {
  if (!attempt.is_right()) {
    attempt.said = opening_of(without_colours(result.err.empty() ? result.out : result.err));
  }
  return attempt;
}

bool either_stream(const Matcher& shows, const ProcessResult& result) {
  return shows(without_colours(result.err)) || shows(without_colours(result.out));
}

/// This is how C++ ends on an uncaught exception.
bool has_aborted(const ProcessResult& result) {
  return result.end == ProcessResult::End::Signalled
             ? result.status == SIGABRT
             : result.end == ProcessResult::End::Exited && result.status == signal_base + SIGABRT;
}

/// Compiled programs often end with the value of their last expression, so the status counts only where it
/// `must_fit`. A runtime may add its own message after a run-time error.
std::string judge_output(const Execution& execution, const ProcessResult& result, bool must_fit) {
  const bool traps = execution.outcome.error.has_value();
  if (traps ? !result.out.starts_with(execution.printed) : result.out != execution.printed) {
    return "in its output, " + first_difference(result.out, execution.printed);
  }
  const bool fits = traps ? result.status != 0 : !must_fit || result.status == execution.outcome.status;
  return fits ? "" : format("ended with status {}", result.status);
}

}  // namespace

std::string opening_of(std::string_view bytes, size_t most_lines) {
  constexpr size_t most_characters = 200;
  std::string text;
  for (size_t count = 0; count < most_lines && !bytes.empty(); ++count) {
    const std::string_view line = bytes.substr(0, bytes.find('\n'));
    text += printable(shortened(line, most_characters)) + "\n";
    bytes.remove_prefix(std::min(line.size() + 1, bytes.size()));
  }
  return bytes.empty() ? text : text + "...\n";
}

std::string Attempt::symptom() const {
  const bool words_matter = outcome == Outcome::Rejected || outcome == Outcome::Crashed;
  const std::string_view words = words_matter ? trimmed(said) : "";
  std::string text =
      format("{}\n{}", happened.substr(0, happened.find_first_of("`\n")), words.substr(0, words.find('\n')));
  std::erase_if(text, [](char byte) { return byte >= '0' && byte <= '9'; });
  return text;
}

Examiner::Examiner(const Assignment& assignment)
    : assignment_(assignment),
      reference_(reference_for(assignment)),
      find_line_(make_line_finder(assignment.line_pattern)) {
  if (!assignment.rejects_if.empty()) shows_rejection_ = make_matcher(assignment.rejects_if, "--rejects-if");
  if (!assignment.is_plain) shows_crash_ = shows_uncaught_exception;
  if (!assignment.crashes_if.empty()) shows_crash_ = make_matcher(assignment.crashes_if, "--crashes-if");
}

Attempt Examiner::of_compiler(const Answer& answer, const ProcessResult& result) const {
  return with_words_of(result, judge_compiler(answer, result));
}

Attempt Examiner::of_compiled_program(const Answer& answer, const ProcessResult& result) const {
  Attempt attempt = result.end == ProcessResult::End::Exited ? Attempt{} : mishap_of(answer, result);
  if (attempt.is_right() && answer.execution) {
    const bool only_status_shows = answer.status != 0 && answer.execution->printed.empty();
    attempt = wrong_detail(judge_output(*answer.execution, result, only_status_shows));
  }
  if (!attempt.is_right()) attempt.happened = "compiled, and was then run: " + attempt.happened;
  return with_words_of(result, attempt);
}

/// None of these is ever a correct rejection.
Attempt Examiner::mishap_of(const Answer& answer, const ProcessResult& result) const {
  using End = ProcessResult::End;
  using Outcome = Attempt::Outcome;
  switch (result.end) {
    case End::Signalled:
      return {Outcome::Crashed, format("crashed: signal {} ({})", result.status, strsignal(result.status))};
    case End::TimedOut:
      return {Outcome::Hung, format("still running after {} s", assignment_.timeout_seconds)};
    case End::Flooded: return {Outcome::Crashed, "stopped for writing too much"};
    case End::LeftChildren: return {Outcome::Crashed, "left a process running when it ended"};
    default: break;
  }
  const bool is_from_shell =
      result.status >= first_shell_status && (assignment_.is_plain || result.status <= last_shell_status);
  if (!is_from_shell || result.status == answer.status) return {};
  return {Outcome::Crashed,
          format("crashed: status {}, which is how a script passes on a crash", result.status)};
}

Attempt Examiner::judge_compiler(const Answer& answer, const ProcessResult& result) const {
  using Outcome = Attempt::Outcome;
  const bool also_runs = answer.execution && assignment_.run_command.empty();
  const bool says_no = shows_rejection_ && either_stream(shows_rejection_, result);
  if (!says_no || !has_aborted(result)) {
    if (Attempt mishap = mishap_of(answer, result); !mishap.is_right()) return mishap;
  }
  if (also_runs) {
    Attempt attempt =
        wrong_detail(judge_output(*answer.execution, result, answer.execution->printed.empty()));
    // A program that prints nothing cannot show by its output that it was run.
    if (!attempt.is_right() || answer.traps() || !answer.execution->printed.empty()) return attempt;
  }
  if (!says_no && shows_crash_ && either_stream(shows_crash_, result)) {
    return {Outcome::Crashed, "crashed: an uncaught exception"};
  }

  const bool rejects = shows_rejection_ ? says_no : result.status != 0 && !also_runs;
  if (!rejects && !answer.is_valid()) {
    return {Outcome::Accepted,
            result.status == 0
                ? "accepted"
                : format("ended with status {}, but with no message that rejects", result.status)};
  }
  if (rejects && answer.is_valid()) {
    return {Outcome::Rejected, says_no ? "rejected" : format("rejected, with status {}", result.status)};
  }
  if (assignment_.level == Level::Phase && rejects && result.status != answer.status) {
    return wrong_detail(format("rejected, but with status {}", result.status));
  }
  if (assignment_.level == Level::Line && rejects) return wrong_detail(judge_line(answer, result));
  if (assignment_.level == Level::Rename && !rejects) return wrong_detail(judge_renaming(answer, result.out));
  return {};
}

std::string Examiner::judge_line(const Answer& answer, const ProcessResult& result) const {
  // A name such as 4.1.tig would be read as a line.
  const auto without_name = [&](const std::string& messages) {
    const std::string& path = answer.path;
    const std::string plain = "program" + extension_of(path);
    return replaced(replaced(without_colours(messages), path, plain), path.substr(folder_of(path).size()),
                    plain);
  };
  std::optional<uint32_t> line = find_line_(without_name(result.err));
  if (!line) line = find_line_(without_name(result.out));
  if (!line) return "rejected, but no message names a line";
  const LineRange right = assignment_.is_plain ? LineRange{answer.line, answer.line} : answer.construct;
  const bool is_near =
      *line + assignment_.line_slack >= right.first && *line <= right.last + assignment_.line_slack;
  return is_near ? "" : format("rejected, but for line {}", *line);
}

std::string Examiner::judge_renaming(const Answer& answer, const std::string& printed) const {
  const auto program = reference_.compile_text(answer.path, answer.text);
  const auto renamed = reference_.compile_text(folder_of(answer.path) + "<output>", printed);
  if (const Diagnostic* error = renamed->diagnostics.first_error()) {
    return format("the printed program is rejected; its line {}: {}",
                  renamed->sources.position(error->span.begin).line, printable(error->message));
  }
  if (!can_compare(*program)) return "the printed program cannot be compared: a file that it needs is gone";
  if (const std::optional<Difference> difference = compare_programs(*program, *renamed)) {
    return "the printed program is a different one:\n" + to_text(*difference, *program, *renamed);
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

}  // namespace tigc::grading
