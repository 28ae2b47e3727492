#include "harness/grade/reports.hpp"

#include <pugixml.hpp>

#include "support/format.hpp"
#include "support/json_writer.hpp"
#include "support/text.hpp"

namespace tigc::grading {
namespace {

using Outcome = GradedTest::Outcome;

/// For the reports that cannot keep a test from the student by themselves.
Grades with_hidden_tests_blank(Grades grades) {
  size_t count = 0;
  for (GradedTest& test : grades.tests) {
    if (!test.is_hidden) continue;
    test.name = format("hidden rule {}", ++count);
    test.happened = test.details = "";
  }
  return grades;
}

/// Every format is given as "text", so that nothing a student's compiler wrote is taken for HTML.
void write_gradescope(Output& out, const Grades& grades) {
  JsonWriter json(out);
  json.begin_object();
  json.member("score", grades.score());
  json.member("output", grades.summary);
  json.member("output_format", "text");
  json.key("tests").begin_array();
  for (const GradedTest& test : grades.tests) {
    json.begin_row();
    json.member("name", test.name);
    json.member("name_format", "text");
    json.member("score", test.score);
    json.member("max_score", test.max_score);
    json.member("status", test.outcome == Outcome::Failed ? "failed" : "passed");
    json.member("output", test.details);
    json.member("output_format", "text");
    if (test.is_hidden) json.member("visibility", "hidden");
    json.key("tags").begin_array();
    json.value(test.kind);
    json.end_array();
    json.end_object();
  }
  json.end_array();
  json.end_object();
  out << '\n';
}

/// Autolab shows the student all that is printed, and reads the scores from the last line. First it puts
/// quotes around any word before a colon, even within a string, so the name's colons are escaped.
void write_autolab(Output& out, const Grades& grades, const std::string& problem) {
  const auto as_json = [](const auto& value) {
    return captured([&](Output& text) { JsonWriter(text).value(value); });
  };
  out << grades.text << R"({"scores":{)" << replaced(as_json(problem), ":", "\\u003a") << ':'
      << as_json(grades.score()) << "}}\n";
}

/// Ant's schema requires times and a host. They are constants, so that a report is the same on every run.
void write_junit(Output& out, const Grades& grades, const std::string& name) {
  pugi::xml_document document;
  pugi::xml_node suite = document.append_child("testsuite");
  suite.append_attribute("name") = name.c_str();
  suite.append_attribute("tests") = grades.tests.size();
  suite.append_attribute("failures") = grades.count(Outcome::Failed);
  suite.append_attribute("errors") = 0;
  suite.append_attribute("skipped") = grades.count(Outcome::Skipped);
  suite.append_attribute("time") = 0;
  suite.append_attribute("timestamp") = "1970-01-01T00:00:00";
  suite.append_attribute("hostname") = "localhost";
  suite.append_child("properties");
  for (const GradedTest& test : grades.tests) {
    pugi::xml_node element = suite.append_child("testcase");
    element.append_attribute("name") = test.name.c_str();
    element.append_attribute("classname") = test.kind.c_str();
    element.append_attribute("time") = 0;
    if (test.outcome == Outcome::Passed) continue;
    pugi::xml_node verdict = element.append_child(test.outcome == Outcome::Failed ? "failure" : "skipped");
    verdict.append_attribute("message") = test.happened.c_str();
    if (test.outcome == Outcome::Failed) verdict.append_attribute("type") = test.kind.c_str();
    verdict.text() = test.details.c_str();
  }
  suite.append_child("system-out").text() = grades.summary.c_str();
  suite.append_child("system-err");

  struct Writer final : pugi::xml_writer {
    explicit Writer(Output& target) : out(target) {}
    void write(const void* data, size_t size) override {
      out << std::string_view(static_cast<const char*>(data), size);
    }
    Output& out;
  } writer(out);
  document.save(writer, "  ");
}

/// A bare `#` in a name would start a directive, and could turn a failure into a TODO.
void write_tap(Output& out, const Grades& grades) {
  out << "TAP version 13\n1.." << grades.tests.size() << '\n';
  size_t number = 0;
  for (const GradedTest& test : grades.tests) {
    out << (test.outcome == Outcome::Failed ? "not ok " : "ok ") << ++number << " - "
        << replaced(replaced(test.name, "\\", "\\\\"), "#", "\\#");
    if (test.outcome == Outcome::Skipped) out << " # SKIP " << test.happened;
    out << '\n' << (test.outcome == Outcome::Failed ? prefixed("# ", test.details) : "");
  }
  out << prefixed("# ", grades.summary);
}

}  // namespace

std::string write_report(const Grades& grades, Report report, const std::string& assignment) {
  return captured([&](Output& out) {
    switch (report) {
      case Report::Text: out << grades.text; break;
      case Report::Gradescope: write_gradescope(out, grades); break;
      case Report::Autolab: write_autolab(out, grades, printable(assignment)); break;
      case Report::Junit: write_junit(out, with_hidden_tests_blank(grades), printable(assignment)); break;
      case Report::Tap: write_tap(out, with_hidden_tests_blank(grades)); break;
    }
  });
}

}  // namespace tigc::grading
