#include <algorithm>

#include "cli/commands.hpp"
#include "cli/shared_options.hpp"
#include "harness/grade/grader.hpp"
#include "harness/grade/reports.hpp"
#include "harness/programs.hpp"
#include "support/errors.hpp"
#include "support/files.hpp"
#include "support/format.hpp"

namespace tigc {
namespace {

/// One line on a terminal, wiped when the work ends in any way.
class ProgressBar {
 public:
  explicit ProgressBar(size_t total) : total_(total), is_shown_(errors_go_to_terminal()) { show(0); }
  ProgressBar(const ProgressBar&) = delete;
  ProgressBar& operator=(const ProgressBar&) = delete;
  ~ProgressBar() {
    if (is_shown_) print_err("\r\x1B[K");
  }

  void show(size_t done) const {
    constexpr size_t width = 30;
    if (is_shown_) {
      print_err(format("\r[{:<{}}] {} of {}", std::string(width * done / total_, '#'), width, done, total_));
    }
  }

 private:
  size_t total_;
  bool is_shown_;
};

Grades grade_with_progress(const Assignment& assignment, const std::vector<std::string>& programs) {
  const ProgressBar bar(programs.size());
  return grade(assignment, programs, [&](size_t done) { bar.show(done); });
}

}  // namespace

int grade_command(const Arguments& arguments) {
  Assignment assignment;
  JobsOption jobs;
  Arguments paths;
  Report report = Report::Text;
  std::string report_path;
  std::string name = "Correctness";

  CommandLine line("tigc grade",
                   "Scores a compiler against tigc. This is no sandbox: the compiler runs with your rights.");
  line.operands("PATH", paths, "Programs, and folders to search for them");
  line.text({"--compiler", "'CMD {}'", "The command to grade; {} stands for the program", true},
            assignment.command);
  line.choice({"--level", "LEVEL", "What is compared"}, assignment.level, levels);
  line.seconds({"--timeout", "SECONDS", "The time for one program (10)"}, assignment.timeout_seconds);
  line.text({"--line-pattern", "REGEX", "Finds the line in the compiler's messages, as its first group"},
            assignment.line_pattern);
  line.texts({"--weight", "FOLDER=POINTS", "What each program under a folder is worth (1); may be repeated"},
             assignment.weights);
  line.choice({"--report", "FORMAT", "The kind of report"}, report, reports);
  line.text({"--name", "NAME", "Autolab's problem and JUnit's suite (Correctness)"}, name);
  line.text({"-o", "FILE", "Where to write the report"}, report_path);
  add_language_options(line, assignment.settings);
  jobs.add_to(line);
  line.footer("Exit status: 0 full marks; 1 a test failed, or the compiler cannot start.");
  if (!line.parse(arguments)) return 0;

  const bool is_ml = Compiler(assignment.settings).dialect_for("").language == Language::Ml;
  const std::vector<std::string> programs = find_programs(paths, {is_ml ? ".ml" : ".tig"});
  const std::optional<FileIdentity> old_report = identify_file(report_path);
  if (old_report && std::ranges::count(programs, old_report, identify_file) > 0) {
    throw UsageError(format("the report would overwrite the input {}", quoted(report_path)));
  }
  assignment.jobs = jobs.count();
  const Grades grades = grade_with_progress(assignment, programs);
  const std::string text = write_report(grades, report, name);
  if (report_path.empty() || report_path == "-") {
    print_out(text);
  } else {
    write_file(report_path, text);
  }
  return grades.count(GradedTest::Outcome::Failed) == 0 ? status::success : status::failure;
}

}  // namespace tigc
