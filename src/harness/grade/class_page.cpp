#include <algorithm>
#include <cctype>

#include "harness/grade/class.hpp"
#include "harness/grade/student_report.hpp"
#include "support/embedded.hpp"
#include "support/format.hpp"
#include "support/text.hpp"
#include "support/utf8.hpp"

namespace tigc::grading {
namespace {

std::string html_text(std::string_view bytes) {
  return replaced(replaced(replaced(replaced(printable(bytes), "&", "&amp;"), "<", "&lt;"), ">", "&gt;"),
                  "\"", "&quot;");
}

/// What stands in backquotes is code.
std::string html_sentence(std::string_view sentence) {
  std::string html;
  bool is_code = false;
  for (const std::string_view part : split(sentence, '`')) {
    html += is_code ? format("<code>{}</code>", html_text(part)) : html_text(part);
    is_code = !is_code;
  }
  return html;
}

std::string link_to(std::string_view path) {
  std::string link;
  for (const char byte : path) {
    const auto code = static_cast<unsigned char>(byte);
    link += std::isalnum(code) != 0 || byte == '/' || byte == '.' || byte == '-' ? std::string(1, byte)
                                                                                 : format("%{:02X}", code);
  }
  return link;
}

class ClassPage {
 public:
  ClassPage(const AnswerKey& key, const std::vector<ClassRow>& rows) : key_(key), rows_(rows) {
    for (size_t rule = 0; rule < key.rules.size(); ++rule) {
      const auto failures = std::ranges::count_if(
          rows, [&](const ClassRow& row) { return works(row) && !row.marks.rules[rule].is_full(); });
      if (failures > 0) columns_.push_back({rule, failures});
    }
    std::ranges::stable_sort(columns_, std::greater(), &Column::failures);
  }

  std::string html(const std::string& title) const {
    return format(
        "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n"
        "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
        "<title>{0}: marks</title>\n<style>\n{1}</style>\n<h1>{0}</h1>\n{2}{3}{4}</html>\n",
        html_text(title), embedded_file("src/harness/grade/class_page.css"), overview(), failed_rules(),
        grid());
  }

 private:
  struct Column {
    size_t rule;
    std::ptrdiff_t failures;
  };

  /// A compiler that was not built, or has one answer to everything, says nothing of any rule.
  static bool works(const ClassRow& row) { return row.marks.headline.empty(); }

  std::string overview() const {
    std::vector<double> scores;
    for (const ClassRow& row : rows_) {
      if (works(row)) scores.push_back(row.marks.points().earned);
    }
    std::ranges::sort(scores);
    const std::string start =
        format("<p>{}, {} with a working compiler.", counted(rows_.size(), "student"), scores.size());
    if (scores.empty()) return start + "</p>\n";
    return format(
        "{} Their marks run from {} to {} of {}, and the median is {}. All of them passed {} of the "
        "{}.</p>\n",
        start, points_text(scores.front()), points_text(scores.back()),
        points_text(rows_.front().marks.points().possible),
        points_text((scores[(scores.size() - 1) / 2] + scores[scores.size() / 2]) / 2),
        key_.rules.size() - columns_.size(), counted(key_.rules.size(), "rule"));
  }

  std::string failed_rules() const {
    if (columns_.empty()) return "";
    std::string html =
        "<h2>Rules, the most failed first</h2>\n<div class=\"rules\" tabindex=\"0\"><table>\n"
        "<thead><tr><th>Failed by<th>Rule<th>Phase<th>Sentence</thead>\n";
    const auto working = std::ranges::count_if(rows_, works);
    for (const auto& [place, failures] : columns_) {
      const AnswerKey::Rule& rule = key_.rules[place];
      html += format("<tr><td><meter value=\"{0}\" max=\"{1}\"></meter> {0}<th>{2}<td>{3}<td>{4}\n", failures,
                     working, html_text(rule.name), suite::rule_phases.name_of(rule.phase),
                     html_sentence(rule.sentence));
    }
    return html + "</table></div>\n";
  }

  std::string grid() const {
    std::string html =
        "<h2>Students against those rules</h2>\n"
        "<p><span class=\"none\">✕</span> no check passed <span class=\"some\">◐</span> some passed</p>\n"
        "<div class=\"grid\" tabindex=\"0\"><table>\n<thead><tr><th>Student<th>Score";
    for (const std::string_view phase : suite::rule_phases.names) html += format("<th>{}", phase);
    for (const Column& column : columns_) {
      const AnswerKey::Rule& rule = key_.rules[column.rule];
      html += format("<th title=\"{}\"><span>{}</span>", html_text(rule.sentence), html_text(rule.name));
    }
    html += "</thead>\n";
    for (const ClassRow& row : rows_) html += grid_row(row);
    return html + "</table></div>\n";
  }

  std::string grid_row(const ClassRow& row) const {
    std::string html = format("<tr><th><a href=\"{0}\" title=\"{1}\">{1}</a><td class=\"number score\">{2}",
                              link_to(row.report), html_text(row.student),
                              row.is_graded ? format("{:.2f}", row.marks.points().earned) : "");
    if (!works(row)) {
      return format("{}<td class=\"note\" colspan=\"{}\">{}\n", html,
                    suite::rule_phases.names.size() + columns_.size(), html_sentence(row.note()));
    }
    for (const std::string_view phase : suite::rule_phases.names) {
      html += format("<td class=\"number\">{:.2f}", row.marks.points(suite::rule_phases.find(phase)).earned);
    }
    for (const Column& column : columns_) {
      const RuleMark& mark = row.marks.rules[column.rule];
      html += mark.is_full()
                  ? "<td>"
                  : format("<td class=\"{}\" title=\"{}: {} of {}{}\">{}", mark.passed == 0 ? "none" : "some",
                           html_text(mark.rule->name), mark.passed, mark.rule->checks.size(),
                           mark.not_run == 0 ? "" : format(", {} not run", mark.not_run),
                           mark.passed == 0 ? "✕" : "◐");
    }
    return html + "\n";
  }

  const AnswerKey& key_;
  const std::vector<ClassRow>& rows_;
  std::vector<Column> columns_;
};

}  // namespace

std::string class_page(const AnswerKey& key, const std::vector<ClassRow>& rows, const std::string& title) {
  return ClassPage(key, rows).html(title);
}

}  // namespace tigc::grading
