#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "dialect/dialect.hpp"
#include "harness/suite/manifest.hpp"

// The rules of a language, as the files in rules/ give them. rules/README.md describes those files.
namespace tigc::suite {

/// A template is an expression of type int or unit, or a whole file, or a whole file with no final line end.
enum class Shape : uint8_t { Int, Unit, Alone, Unended };
constexpr Choices<Shape, 4> shapes{{"int", "unit", "alone", "unended"}};

/// A program with placeholders, and with forks `«valid¦faulty»`. Each fork makes one check.
struct Template {
  std::string text;
  Shape shape = Shape::Int;
  std::string imported = {};  ///< The text of the file that `$(file)` names.
};

struct Rule {
  std::string name;
  RulePhase phase = RulePhase::Type;
  std::string sentence = {};
  double weight = 1;  ///< Against the other rules of its phase.
  bool is_open = false;
  bool is_whole_program = false;
  std::vector<Template> templates = {};
};

struct RuleBook {
  std::vector<Rule> rules;
  std::vector<Template> contexts;  ///< Each has a `$(hole)` for a template of its shape.
};

/// What holds in a dialect. A template that needs one of the library's `redeclared` functions is left out.
RuleBook read_rule_book(const Dialect& dialect, const std::vector<std::string>& redeclared);

}  // namespace tigc::suite
