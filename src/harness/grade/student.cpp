#include "harness/grade/student.hpp"

#include <system_error>

#include "harness/grade/account.hpp"
#include "support/errors.hpp"
#include "support/files.hpp"
#include "support/format.hpp"
#include "support/text.hpp"

namespace tigc::grading {
namespace {

Words with_program(Words words, const std::string& program) {
  for (std::string& word : words) word = replaced(word, "{}", program);
  return words;
}

/// A build's last lines say why it stopped.
std::string ending_of(const std::string& output) {
  constexpr size_t most_lines = 30;
  const std::string plain = without_colours(output);
  const std::vector<std::string_view> lines = split(plain, '\n');
  if (lines.size() <= most_lines) return opening_of(plain, most_lines);
  const std::string_view last_lines(lines[lines.size() - most_lines].data(), plain.data() + plain.size());
  return "...\n" + opening_of(last_lines, most_lines);
}

}  // namespace

Course::Course(const Assignment& given)
    : assignment(given), examiner(given), compile_words(words_of(given.command, "--compiler")) {
  if (given.command.find("{}") == std::string::npos) compile_words.emplace_back("{}");
  if (!given.run_command.empty()) {
    if (given.level != Level::Output) throw UsageError("--run is for `--level output`");
    run_words = words_of(given.run_command, "--run");
  }
  if (!given.user.empty()) account = find_account(given.user);
}

Student::Student(const Course& course, const std::string& folder)
    : course_(course),
      budget_(course.assignment),
      folder_(absolute_path(folder)),
      anchored_words_(anchored(course.compile_words, folder_)) {}

std::string Student::build() {
  const Assignment& assignment = course_.assignment;
  if (assignment.build_command.empty()) return "";
  if (course_.account) {
    const std::string& copy = copy_.emplace().path();
    copy_for(*course_.account, folder_, copy, course_.private_paths);
    folder_ = copy;
  }
  ProcessRequest request = request_in(folder_);
  request.words = {"/bin/sh", "-c", "exec 2>&1\n" + assignment.build_command};
  request.timeout_seconds = assignment.build_seconds;
  const ProcessResult result = run_process(request);
  anchored_words_ = anchored(course_.compile_words, folder_);

  using End = ProcessResult::End;
  // Some build tools leave a server behind. It is ended, and that is no fault.
  if ((result.end == End::Exited || result.end == End::LeftChildren) && result.status == 0) return "";
  std::string reason = format("it ended with status {}", result.status);
  if (result.end == End::Signalled) reason = format("signal {} ended it", result.status);
  if (result.end == End::TimedOut) {
    reason = format("it was still running after {} s", assignment.build_seconds);
  }
  if (result.end == End::Flooded) reason = "it wrote too much";
  if (result.end == End::Stopped) reason = budget_.why_spent();
  if (result.end == End::NeverStarted) reason = std::generic_category().message(result.status);
  return format("The build failed: {}.\n{}", reason, prefixed("  > ", ending_of(result.out)));
}

ProcessRequest Student::request_in(const std::string& folder) const {
  ProcessRequest request;
  request.folder = folder;
  request.account = course_.account;
  request.timeout_seconds = course_.assignment.timeout_seconds;
  request.must_stop = [this] { return budget_.is_spent(); };
  return request;
}

Attempt Student::attempt(const Answer& answer) const {
  if (budget_.is_spent()) return {Attempt::Outcome::NotRun, "not run: " + budget_.why_spent()};
  if (course_.assignment.is_plain) {
    ProcessRequest request = request_in(folder_);
    if (answer.input) request.input_path = input_file_of(answer.path).value_or(request.input_path);
    // A name that starts with a dash would be taken for an option.
    return attempt_at(answer, request, answer.path.starts_with('-') ? "./" + answer.path : answer.path);
  }

  // Every program has the same name here, so that no name gives an answer away.
  const TemporaryFolder desk;
  const std::string name = "program" + extension_of(answer.path);
  const auto lay_out = [&](const std::string& path, const std::string& text) {
    desk.write(path, text);
    if (course_.account) hand_over(*course_.account, desk.path_of(path));
  };
  lay_out(name, answer.text);
  for (const auto& [path, text] : answer.imports) lay_out(path, text);
  ProcessRequest request = request_in(course_.assignment.runs_in_place ? folder_ : desk.path());
  // The input is opened with tigc's rights, so it lies where the student cannot put a link in its place.
  std::optional<TemporaryFolder> drawer;
  if (answer.input) {
    drawer.emplace().write("input", *answer.input);
    request.input_path = drawer->path_of("input");
  }
  if (course_.account) hand_over(*course_.account, desk.path());
  return attempt_at(answer, request, desk.path_of(name));
}

Attempt Student::attempt_at(const Answer& answer, ProcessRequest request, const std::string& program) const {
  // No right answer may count as a flood, however large the program.
  constexpr size_t growth = 20;
  request.most_output +=
      growth * answer.text.size() + (answer.execution ? answer.execution->printed.size() : 0);
  const bool is_at_home = request.folder == folder_;
  const auto run = [&](const Words& words) {
    request.words = with_program(words, program);
    ProcessResult result = run_process(request);
    if (course_.assignment.is_plain) return result;
    // The folder's name is random, and a report should be the same on every run.
    for (std::string* stream : {&result.out, &result.err}) {
      *stream = replaced(*stream, folder_of(program), "");
    }
    return result;
  };

  const ProcessResult compiled = run(is_at_home ? course_.compile_words : anchored_words_);
  if (const auto failure = failure_to_run(course_.compile_words, compiled)) return *failure;
  Attempt attempt = course_.examiner.of_compiler(answer, compiled);
  if (!attempt.is_right() || !answer.is_valid() || course_.run_words.empty()) return attempt;

  const ProcessResult ran =
      run(is_at_home ? course_.run_words : anchored(course_.run_words, folder_, request.folder));
  std::optional<Attempt> failure = failure_to_run(course_.run_words, ran);
  if (failure && failure->is_wrong()) {
    return {Attempt::Outcome::WrongDetail, "accepted, but then: " + failure->happened};
  }
  return failure ? *failure : course_.examiner.of_compiled_program(answer, ran);
}

std::optional<Attempt> Student::failure_to_run(const Words& words, const ProcessResult& result) const {
  if (result.end == ProcessResult::End::Stopped) {
    return Attempt{Attempt::Outcome::NotRun, "not run: " + budget_.why_spent()};
  }
  if (result.end != ProcessResult::End::NeverStarted) return std::nullopt;
  return Attempt{Attempt::Outcome::NeverStarted, format("cannot start {}: {}", quoted(words.front()),
                                                        std::generic_category().message(result.status))};
}

}  // namespace tigc::grading
