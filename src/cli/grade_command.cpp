#include <sys/prctl.h>

#include <algorithm>
#include <csignal>

#include "cli/commands.hpp"
#include "cli/grading_options.hpp"
#include "cli/shared_options.hpp"
#include "harness/grade/account.hpp"
#include "harness/grade/class.hpp"
#include "harness/grade/plain_folder.hpp"
#include "harness/grade/student_report.hpp"
#include "support/errors.hpp"
#include "support/files.hpp"
#include "support/format.hpp"
#include "support/utf8.hpp"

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

class GradeCommand {
 public:
  int run(const Arguments& arguments) {
    if (!parse(arguments)) return 0;
    assignment_.jobs = jobs_.count();
    stop_gently_on(SIGTERM, assignment_);
    for (const std::string& path : paths_) {
      const std::optional<std::string> manifest = suite::find_manifest(path);
      if (manifest && paths_.size() > 1) {
        throw UsageError(
            format("{} is a suite, and is graded alone; add other programs to its manifest", quoted(path)));
      }
      if (manifest) return on_suite(suite::read_manifest(*manifest));
    }
    return on_plain_folder();
  }

 private:
  bool parse(const Arguments& arguments) {
    CommandLine line("tigc grade",
                     "Scores a compiler, or a whole class, against tigc. This is no sandbox; see --user.");
    line.operands("PATH", paths_, "A suite from tigc suite; or programs, and folders to search for them");
    add_compiler_options(line, assignment_);
    line.text({"--build", "CMD", "A shell command that first builds the compiler, in the student's folder"},
              assignment_.build_command);
    line.seconds({"--build-timeout", "SECONDS", "The time for a build (300)"}, assignment_.build_seconds);
    line.text(
        {"--class", "DIR", "Grade each folder in DIR, and write the reports, a CSV file and a page into -o"},
        submissions_);
    line.text({"--user", "NAME", "Run the build and the compiler as this user; needs root"},
              assignment_.user);
    rules_.add_to(line);
    line.texts({"--hide", "programs|RULE", "Keep all programs, or a rule, from the report; may be repeated"},
               hidden_);
    line.texts({"--weight", "FOLDER=POINTS",
                "Without a suite, what each program under a folder is worth (1); may be repeated"},
               weights_);
    line.choice({"--report", "FORMAT", "The kind of report"}, report_, grading::reports);
    line.text({"--name", "NAME", "Autolab's problem, JUnit's suite and the page's title (Correctness)"},
              name_);
    line.text({"-o", "PATH", "Where to write the report; a folder for --class"}, output_);
    add_language_options(line, assignment_.settings);
    jobs_.add_to(line);
    line.footer(
        "Exit status: 0 full marks, or a whole class was graded; 1 a test failed, or the compiler cannot "
        "start.");
    return line.parse(arguments);
  }

  bool prints_report() const { return output_.empty() || output_ == "-"; }

  void require_no_overwrite(const std::vector<std::string>& inputs) const {
    const std::optional<FileIdentity> old_report = identify_file(output_);
    if (!old_report || std::ranges::count(inputs, old_report, identify_file) == 0) return;
    throw UsageError(format("the report would overwrite the input {}", quoted(output_)));
  }

  int deliver(const grading::Grades& grades) const {
    const std::string text = write_report(grades, report_, name_);
    if (prints_report()) {
      print_out(text);
    } else {
      write_file(output_, text);
    }
    return grades.count(grading::GradedTest::Outcome::Failed) == 0 ? status::success : status::failure;
  }

  int on_plain_folder() {
    const bool is_ml = Compiler(assignment_.settings).dialect_for("").language != Language::Tiger;
    const std::vector<std::string> programs = find_programs(paths_, {is_ml ? ".ml" : ".tig"});
    if (!submissions_.empty() || !assignment_.build_command.empty() || !assignment_.user.empty() ||
        !hidden_.empty() || rules_.is_used()) {
      throw UsageError(
          "--class, --build, --user, --hide, --phase, --include and --exclude need a suite with a "
          "manifest; see `tigc suite --help`");
    }
    require_no_overwrite(programs);
    assignment_.is_plain = true;
    const grading::Course course(assignment_);
    return deliver([&] {
      const ProgressBar bar(programs.size());
      return grade_programs(course, programs, weights_, [&](size_t done) { bar.show(done); });
    }());
  }

  int on_suite(const suite::Manifest& manifest) {
    if (!weights_.empty()) {
      throw UsageError("--weight is for plain folders; change a rule's `points` in the manifest");
    }
    if (!submissions_.empty() && prints_report()) {
      throw UsageError("--class needs -o, the folder for the reports");
    }
    assignment_.settings = grading::settings_for_suite(manifest, assignment_.settings);
    grading::Course course(assignment_);
    const grading::AnswerKey key = make_answer_key(manifest, assignment_, rules_.selection(), hidden_);
    std::vector<std::string> inputs = {manifest.path};
    for (const grading::Answer& answer : key.answers) inputs.push_back(answer.path);
    require_no_overwrite(inputs);
    keep_students_out(course, manifest.path);
    stop_gently_on(SIGINT, assignment_);
    if (!submissions_.empty()) return on_class(course, key);
    return deliver(grades_of(key, [&] {
      const ProgressBar bar(key.answers.size());
      return mark_student(course, key, ".", assignment_.jobs, [&](size_t done) { bar.show(done); });
    }()));
  }

  void keep_students_out(grading::Course& course, const std::string& manifest) const {
    const std::string tigc = absolute_path("/proc/self/exe");
    course.private_paths = {tigc, absolute_path(manifest), folder_of(absolute_path(manifest))};
    course.private_paths.back().pop_back();
    std::vector<std::string> results;
    if (!prints_report()) {
      course.private_paths.push_back(absolute_path(output_));
      results.push_back(submissions_.empty() ? output_ : path_in(output_, "marks.csv"));
    }
    // Otherwise a process of the same user could read the answers, and tigc itself, through /proc.
    prctl(PR_SET_DUMPABLE, 0);
    if (!course.account) return;
    grading::require_out_of_reach(*course.account, {manifest}, results);
    if (!grading::can_read(*course.account, tigc)) return;
    print_err(
        format("tigc: warning: {} can read {}, and so ask it for the answers; grade with a copy in a private "
               "folder\n",
               quoted(assignment_.user), printable(tigc)));
  }

  int on_class(const grading::Course& course, const grading::AnswerKey& key) const {
    const grading::Roster roster = grading::read_roster(submissions_, course.private_paths);
    for (const std::string& stray : roster.strays) {
      print_err(format("tigc: warning: {} is no folder, so it is not graded\n", quoted(stray)));
    }
    size_t done = 0;
    const auto show = [&](const grading::ClassRow& row) {
      const std::string total = std::to_string(roster.students.size());
      print_err(format("[{:>{}}/{}] {:>6.2f}  {}{}{}\n", ++done, total.size(), total,
                       row.marks.points().earned, printable(row.student), row.note().empty() ? "" : ": ",
                       row.note()));
    };
    const auto rows =
        grade_class(course, key, submissions_, roster.students, {output_, report_, name_}, show);
    return std::ranges::all_of(rows, &grading::ClassRow::is_graded) ? status::success : status::failure;
  }

  grading::Assignment assignment_;
  JobsOption jobs_;
  SelectionOptions rules_;
  Arguments paths_;
  Arguments hidden_;
  Arguments weights_;
  std::string submissions_;
  grading::Report report_ = grading::Report::Text;
  std::string name_ = "Correctness";
  std::string output_;
};

}  // namespace

int grade_command(const Arguments& arguments) { return GradeCommand().run(arguments); }

}  // namespace tigc
