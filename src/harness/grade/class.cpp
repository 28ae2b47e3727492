#include "harness/grade/class.hpp"

#include <algorithm>
#include <filesystem>

#include "harness/grade/student_report.hpp"
#include "harness/suite/twins.hpp"
#include "support/errors.hpp"
#include "support/files.hpp"
#include "support/format.hpp"
#include "support/parallel.hpp"
#include "support/text.hpp"
#include "support/utf8.hpp"

namespace tigc::grading {
namespace {

std::string report_path_for(const std::string& student, Report report) {
  constexpr size_t longest_name = 200;  // Room is left for the ending, and for the name of a draft.
  constexpr std::array<std::string_view, reports.names.size()> endings = {"txt", "json", "txt", "xml", "tap"};
  const std::string name =
      student.size() <= longest_name
          ? student
          : format("{}-{:x}", shortened(valid_utf8(student), longest_name / 5), suite::fingerprint(student));
  return format("reports/{}.{}", name, endings[static_cast<size_t>(report)]);
}

/// A spreadsheet would take some beginnings for a formula, even in quotes.
std::string csv_text(const std::string& bytes) {
  const std::string text = printable(bytes);
  const bool is_formula = trimmed(text).find_first_of("=+-@") == 0;
  return format("\"{}{}\"", is_formula ? "'" : "", replaced(text, "\"", "\"\""));
}

std::string class_csv(const std::vector<ClassRow>& rows) {
  std::string text = format("student,score,{},note\r\n", join(suite::rule_phases.all(), ","));
  for (const ClassRow& row : rows) {
    const auto cell = [&](std::optional<suite::RulePhase> phase) {
      return row.is_graded ? points_text(row.marks.points(phase).earned) + "," : ",";
    };
    text += csv_text(row.student) + "," + cell(std::nullopt);
    for (const std::string_view phase : suite::rule_phases.names) {
      text += cell(suite::rule_phases.find(phase));
    }
    text += (row.note().empty() ? "" : csv_text(row.note())) + "\r\n";
  }
  return text;
}

void mark_row(ClassRow& row, const Course& course, const AnswerKey& key, const std::string& submissions,
              unsigned jobs) {
  std::string obstacle = "the grader was stopped";
  try {
    if (!course.assignment.is_interrupted()) {
      row.marks = mark_student(course, key, path_in(submissions, row.student), jobs, [](size_t) {});
    }
    if (!course.assignment.is_interrupted()) return;
  } catch (const FileError& error) {
    obstacle = error.what();
  }
  row.is_graded = false;
  row.marks = no_marks(key, format("Not graded: {}.\n", obstacle));
}

}  // namespace

std::string ClassRow::note() const {
  return marks.headline.empty()
             ? (marks.why_not_run.empty() ? "" : "Some checks were " + marks.why_not_run + ".")
             : marks.headline.substr(0, marks.headline.find('\n'));
}

Roster read_roster(const std::string& submissions, const std::vector<std::string>& left_out) {
  Roster roster;
  try {
    for (const auto& entry : std::filesystem::directory_iterator(submissions)) {
      const std::string name = entry.path().filename();
      if (name == ".git" || name == "__MACOSX" ||
          std::ranges::count(left_out, absolute_path(entry.path())) > 0) {
        continue;
      }
      if (is_folder(entry.path())) {
        roster.students.push_back(name);
      } else if (!name.starts_with('.')) {
        roster.strays.push_back(name);
      }
    }
  } catch (const std::filesystem::filesystem_error& error) {
    throw FileError(format("cannot read {}: {}", printable(submissions), error.code().message()));
  }
  if (roster.students.empty()) {
    throw FileError(format("{} must hold a folder for each student, and has none", printable(submissions)));
  }
  std::ranges::sort(roster.students);
  std::ranges::sort(roster.strays);
  return roster;
}

std::vector<ClassRow> grade_class(const Course& course, const AnswerKey& key, const std::string& submissions,
                                  const std::vector<std::string>& students, const ClassOutput& output,
                                  const std::function<void(const ClassRow&)>& progress) {
  make_folders(path_in(output.folder, "reports"));
  std::vector<ClassRow> rows;
  rows.reserve(students.size());
  for (const std::string& student : students) {
    rows.push_back({student, report_path_for(student, output.report)});
  }

  const unsigned jobs = course.assignment.jobs;
  const auto jobs_each = static_cast<unsigned>(std::max<size_t>(1, jobs / rows.size()));
  const auto work = [&](size_t index) {
    ClassRow& row = rows[index];
    mark_row(row, course, key, submissions, jobs_each);
    write_file(path_in(output.folder, row.report),
               write_report(grades_of(key, row.marks), output.report, output.name));
  };
  for_each_in_order(rows.size(), jobs, work, [&](size_t index) { progress(rows[index]); });
  write_file(path_in(output.folder, "marks.csv"), class_csv(rows));
  write_file(path_in(output.folder, "index.html"), class_page(key, rows, output.name));
  return rows;
}

}  // namespace tigc::grading
