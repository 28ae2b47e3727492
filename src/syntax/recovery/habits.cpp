#include "syntax/recovery/habits.hpp"

#include <array>

#include "support/format.hpp"

namespace tigc {
namespace {

/// The faulty token and the one before it, by their text. An empty text stands for any.
struct Habit {
  bool is_ml = false;
  std::string_view before;
  std::string_view faulty;
  std::string_view note;
};

constexpr std::string_view block = "statements are grouped with parentheses: `(first; second)`";
constexpr std::string_view declaration = "a declaration stands only between `let` and `in`";

constexpr std::array<Habit, 14> habits = {{
    {false, "return", "", "there is no `return`: a function gives the value of its body"},
    {false, "+", "+", "there is no `++`"},
    {false, ")", "{", block},
    {false, "then", "{", block},
    {false, "else", "{", block},
    {false, "do", "{", block},
    {false, "array", "[", "an array's size is given when it is built: `row [3] of 0`"},
    {false, "in", "var", declaration},
    {false, "in", "function", declaration},
    {false, "in", "fun", declaration},
    {false, "in", "type", declaration},
    {true, "with", "|", "the branches are functions: `match e with (fun a -> ...) | (fun b -> ...)`"},
    {true, "", "and", "`let rec` defines one function; `and` stands only between methods"},
    {true, "", ",", "a pair is `(a, b)`, a triple `(a, (b, c))`, and a list `[a; b]`"},
}};

class HabitSearch {
 public:
  HabitSearch(Diagnostic& error, const TokenText& tokens, size_t at)
      : error_(error), tokens_(tokens), at_(at) {}

  void run() {
    other_separator();
    if (tokens_.is_ml()) {
      if (sml_function() || ml_sequence()) return;
    } else {
      if (bare_call() || word_operator() || nameless_record()) return;
      increment();
    }
    const auto matches = [&](std::string_view text, size_t token) {
      return text.empty() || text == tokens_.text(token);
    };
    for (const Habit& habit : habits) {
      if (habit.is_ml != tokens_.is_ml() || !matches(habit.before, at_ - 1) || !matches(habit.faulty, at_)) {
        continue;
      }
      error_.note(std::string(habit.note));
      return;
    }
  }

 private:
  /// What recovery took the mistake to be no longer counts.
  Diagnostic& reword(std::string message) {
    error_ = {error_.code, error_.span, std::move(message), {}, {}, {}, {}};
    return error_;
  }

  bool is_operand(size_t at) const { return tokens_.is_any(at, {"name", "integer", "string"}); }

  void other_separator() {
    if (!tokens_.is_any(at_, {";", ","})) return;
    const std::string other = tokens_.name(at_) == ";" ? "," : ";";
    if (error_.message.starts_with("expected " + quoted(other) + ", found")) return;
    error_.help(format("write {} here", quoted(other)), {{tokens_.span(at_), other}});
  }

  /// `print x`.
  bool bare_call() {
    const size_t name = at_ - 1;
    const bool stands_alone =
        name > 0 && !tokens_.is_any(name - 1, {"function", "fun", "var", "type", ":", "."});
    if (!stands_alone || !is_operand(at_) || !tokens_.names_function(name) ||
        !tokens_.is_one_line(tokens_.span(name).end, tokens_.span(at_).begin)) {
      return false;
    }
    const Span argument{tokens_.span(at_).begin, tokens_.span(tokens_.end_of_operand(at_)).end};
    const std::string call = format("({})", tokens_.text(argument));
    reword(format("the argument of {} needs parentheses", tokens_.describe(name)))
        .certain_help("write " + quoted(std::string(tokens_.text(name)) + call),
                      {{{tokens_.span(name).end, argument.end}, call}});
    return true;
  }

  /// `a and b`.
  bool word_operator() {
    const std::string_view word = tokens_.text(at_);
    if (word != "and" && word != "or") return false;
    const std::string sign = word == "and" ? "&" : "|";
    reword(format("{} is not an operator", quoted(word)))
        .certain_help("write " + quoted(sign), {{tokens_.span(at_), sign}});
    const auto as_int = [&](size_t at) {
      return tokens_.text(at) == "true" ? "1" : tokens_.text(at) == "false" ? "0" : tokens_.text(at);
    };
    const std::string with_ints = format("{} {} {}", as_int(at_ - 1), sign, as_int(at_ + 1));
    error_.help("conditions are ints: write " + quoted(with_ints),
                {{tokens_.span(at_ - 1, at_ + 1), with_ints}});
    return true;
  }

  /// `{a = 1}`.
  bool nameless_record() {
    if (tokens_.name(at_) != "{" || tokens_.name(at_ + 1) != "name" || tokens_.name(at_ + 2) != "=" ||
        tokens_.is_any(at_ - 1, {"name", ")"})) {
      return false;
    }
    reword("this record lacks the name of its type")
        .note(format("a record is built as `some_type {{{} = ...}}`", tokens_.text(at_ + 1)));
    return true;
  }

  /// `i++`, or `a ++ b`.
  void increment() {
    if (at_ < 3 || tokens_.glued_to_next(at_ - 1) != "++" || !is_operand(at_ - 2)) return;
    const std::string_view left = tokens_.text(at_ - 2);
    const bool joins = is_operand(at_ + 1);
    const std::string meant =
        joins ? format("concat({}, {})", left, tokens_.text(at_ + 1)) : format("{0} := {0} + 1", left);
    error_.help("write " + quoted(meant), {{tokens_.span(at_ - 2, joins ? at_ + 1 : at_), meant}});
  }

  /// `fn x => e`, and `fun x => e`.
  bool sml_function() {
    const size_t arrow = tokens_.glued_to_next(at_) == "=>" ? at_ : at_ - 1;
    if (tokens_.glued_to_next(arrow) != "=>") return false;
    size_t start = arrow - 1;
    while (tokens_.name(start) == "name" && tokens_.text(start) != "fn") --start;
    if (tokens_.text(start) != "fn" && tokens_.name(start) != "fun") return false;
    const std::string meant = format("fun {} ->", tokens_.text(tokens_.span(start + 1, arrow - 1)));
    error_.span = tokens_.span(arrow, arrow + 1);
    reword("a function is not written with `=>`")
        .certain_help("write " + quoted(meant), {{tokens_.span(start, arrow + 1), meant}});
    return true;
  }

  /// `(a; b)`.
  bool ml_sequence() {
    if (tokens_.name(at_) != ";" || tokens_.is_closer(at_ + 1) || !tokens_.opener_of(")", at_)) return false;
    reword("`;` cannot stand between parentheses")
        .note("this language is pure, and has no sequences; `[a; b]` is a list")
        .help("for a pair, write `,`", {{tokens_.span(at_), ","}});
    return true;
  }

  Diagnostic& error_;
  const TokenText& tokens_;
  size_t at_;
};

}  // namespace

void explain_by_habit(Diagnostic& error, const TokenText& tokens, size_t at) {
  HabitSearch(error, tokens, at).run();
}

}  // namespace tigc
