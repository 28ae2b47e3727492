#include <csignal>

#include "cli/commands.hpp"
#include "cli/grading_options.hpp"
#include "cli/shared_options.hpp"
#include "harness/grade/results.hpp"
#include "harness/grade/smallest.hpp"
#include "support/errors.hpp"
#include "support/files.hpp"
#include "support/format.hpp"
#include "support/utf8.hpp"

namespace tigc {

int shrink_command(const Arguments& arguments) {
  grading::Assignment assignment;
  Arguments paths;
  std::string output;

  CommandLine line("tigc shrink",
                   "Cuts a program on which a compiler disagrees with tigc down to a smallest one on which "
                   "it still does.");
  line.operands("FILE", paths, "The program", 1);
  add_compiler_options(line, assignment);
  line.text({"-o", "FILE", "Where to write the small program"}, output);
  add_language_options(line, assignment.settings);
  line.footer("Exit status: 0 a program was printed; 1 the compilers agree, or one cannot be asked.");
  if (!line.parse(arguments)) return 0;

  const std::string& path = paths.front();
  if (path == "-") throw UsageError("the program must be a file, not standard input");
  if (identify_file(output) && identify_file(output) == identify_file(path)) {
    throw UsageError(format("the result would overwrite the input {}", quoted(path)));
  }
  for (const int signal : {SIGINT, SIGTERM}) stop_gently_on(signal, assignment);
  const grading::Course course(assignment);
  const grading::Student student(course, ".");
  const grading::Answer answer =
      grading::answer_for_file(course.examiner.reference(), path, assignment.level);
  if (!answer.is_known) {
    throw FileError(format("{} is past a limit of tigc, so its answer is not known", printable(path)));
  }
  const grading::Attempt attempt = student.attempt(answer);
  if (attempt.is_right()) {
    throw FileError(format("the compilers agree on {}: {}", printable(path), answer.expectation));
  }
  if (!attempt.is_wrong() || attempt.outcome == grading::Attempt::Outcome::NeverStarted) {
    throw FileError(attempt.happened);
  }

  const grading::Evidence smallest = grading::smallest_like({answer, attempt}, course, student);
  const std::string& text = smallest.answer.text;
  if (output.empty() || output == "-") {
    print_out(text.ends_with('\n') ? text : text + "\n");
  } else {
    write_file(output, text);
  }
  print_err(grading::account_of(smallest.answer, smallest.attempt));
  if (student.budget().is_spent()) {
    print_err("tigc: warning: stopped early, so a smaller program may do the same\n");
  }
  return status::success;
}

}  // namespace tigc
