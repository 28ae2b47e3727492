#pragma once

#include <functional>
#include <string>
#include <vector>

#include "harness/grade/marks.hpp"
#include "harness/grade/reports.hpp"

// A whole class: a folder that holds a folder for each student.
namespace tigc::grading {

struct ClassRow {
  std::string student;      ///< The folder's name, whatever bytes it has.
  std::string report = {};  ///< Its path from the class's page.
  Marks marks = {};
  bool is_graded = true;  ///< False if the grader was stopped, or failed, so that no mark is known.

  /// Why the mark is not an ordinary one, on one line; or "".
  std::string note() const;
};

struct Roster {
  std::vector<std::string> students;
  std::vector<std::string> strays;  ///< Files, such as archives that nobody has unpacked.
};

/// In order. The absolute paths that are `left_out` are no students. Throws FileError, also if there is none.
Roster read_roster(const std::string& submissions, const std::vector<std::string>& left_out);

struct ClassOutput {
  std::string folder;
  Report report = Report::Text;
  std::string name;
};

/// Grades everyone, and writes their reports, marks.csv and index.html. `progress` is given each row in turn.
/// Throws FileError if it cannot write.
std::vector<ClassRow> grade_class(const Course& course, const AnswerKey& key, const std::string& submissions,
                                  const std::vector<std::string>& students, const ClassOutput& output,
                                  const std::function<void(const ClassRow&)>& progress);

/// One self-contained page: students against rules.
std::string class_page(const AnswerKey& key, const std::vector<ClassRow>& rows, const std::string& title);

}  // namespace tigc::grading
