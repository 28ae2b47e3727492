#include "harness/suite/rule_book.hpp"

#include <algorithm>

#include "dialect/switches.hpp"
#include "support/embedded.hpp"
#include "support/format.hpp"
#include "support/text.hpp"

namespace tigc::suite {
namespace {

bool take_prefix(std::string_view& text, std::string_view prefix) {
  if (!text.starts_with(prefix)) return false;
  text.remove_prefix(prefix.size());
  return true;
}

/// Reads one file a line at a time. What the dialect rules out is read like the rest, and then dropped.
class RuleReader {
 public:
  RuleReader(const Dialect& dialect, const std::vector<std::string>& redeclared)
      : dialect_(dialect), redeclared_(redeclared) {}

  std::vector<Rule> read(std::string_view file) {
    for (const std::string_view line : split(file, '\n')) read_line(line);
    std::erase_if(rules_, [](const Rule& rule) { return rule.templates.empty(); });
    return std::move(rules_);
  }

 private:
  void read_line(std::string_view line) {
    if (line.empty() || line.starts_with('#')) return;
    if (take_prefix(line, "=== ")) {
      section_ = line;
    } else if (take_prefix(line, "== ")) {
      start_rule(line);
    } else if (take_prefix(line, "- ")) {
      start_template(line);
    } else if (take_prefix(line, "  ")) {
      template_->text.append("\n").append(line);
    } else if (take_prefix(line, "+ ")) {
      template_->imported.append(line).append("\n");
    } else {
      std::string& sentence = rules_.back().sentence;
      sentence.append(sentence.empty() ? "" : " ").append(line);
    }
  }

  void start_rule(std::string_view heading) {
    Rule& rule = rules_.emplace_back(Rule{std::string(take_word(heading))});
    const std::string all = format("{} {}", section_, heading);
    std::string_view words = all;
    rule_holds_ = true;
    for (std::string_view word = take_word(words); !word.empty(); word = take_word(words)) {
      if (const std::optional<RulePhase> phase = rule_phases.find(word)) {
        rule.phase = *phase;
      } else if (take_prefix(word, "weight=")) {
        rule.weight = std::stod(std::string(word));
      } else if (take_prefix(word, "open-if=")) {
        rule.is_open = std::ranges::all_of(split(word, ','), [&](auto each) { return holds(each); });
      } else if (word == "open") {
        rule.is_open = true;
      } else if (word == "whole") {
        rule.is_whole_program = true;
      } else {
        rule_holds_ &= holds(word);
      }
    }
  }

  void start_template(std::string_view line) {
    Template fresh;
    bool template_holds = rule_holds_;
    if (take_prefix(line, "{")) {
      std::string_view words = line.substr(0, line.find('}'));
      line = trimmed(line.substr(words.size() + 1));
      for (std::string_view word = take_word(words); !word.empty(); word = take_word(words)) {
        if (const std::optional<Shape> shape = shapes.find(word)) {
          fresh.shape = *shape;
        } else {
          template_holds &= holds(word);
        }
      }
    }
    fresh.text = line;
    template_ = template_holds ? &rules_.back().templates.emplace_back() : &dropped_;
    *template_ = fresh;
  }

  /// Conditions with `|` between them hold if any does.
  bool holds(std::string_view alternatives) const {
    return std::ranges::any_of(split(alternatives, '|'), [&](std::string_view condition) {
      std::string_view function = condition;
      if (take_prefix(function, "has=") && std::ranges::count(redeclared_, function) > 0) return false;
      return satisfies(dialect_, condition);
    });
  }

  const Dialect& dialect_;
  const std::vector<std::string>& redeclared_;
  std::vector<Rule> rules_;
  std::string_view section_;
  bool rule_holds_ = true;
  Template dropped_;
  Template* template_ = &dropped_;
};

}  // namespace

RuleBook read_rule_book(const Dialect& dialect, const std::vector<std::string>& redeclared) {
  RuleBook book;
  const std::string folder = format("src/harness/suite/rules/{}/", languages.name_of(dialect.language));
  for (const EmbeddedFile& file : embedded_files_in(folder)) {
    const std::vector<Rule> rules = RuleReader(dialect, redeclared).read(file.contents);
    if (file.path.ends_with("/contexts.txt")) {
      book.contexts = rules.front().templates;
    } else {
      book.rules.insert(book.rules.end(), rules.begin(), rules.end());
    }
  }
  return book;
}

}  // namespace tigc::suite
