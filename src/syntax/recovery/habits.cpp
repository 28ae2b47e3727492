#include "syntax/recovery/habits.hpp"

#include <array>

namespace tigc {
namespace {

/// The faulty token and the one before it, by their text. An empty text stands for any.
struct Habit {
  Language language{};
  std::string_view before;
  std::string_view faulty;
  std::string_view advice;
};

constexpr std::string_view block = "statements are grouped with parentheses: `(first; second)`";
constexpr std::string_view declaration =
    "a declaration stands between `let` and `in`, so start another `let`";

constexpr std::array<Habit, 20> habits = {{
    {Language::Tiger, "return", "", "there is no `return`: a function gives the value of its body"},
    {Language::Tiger, "not", "", "`not` is a function: write `not(condition)`"},
    {Language::Tiger, "print", "", "a call has its arguments in parentheses"},
    {Language::Tiger, "", "and", "write `&`"},
    {Language::Tiger, "", "or", "write `|`"},
    {Language::Tiger, "+", "+", "there is no `++`: write `x := x + 1`"},
    {Language::Tiger, ")", "{", block},
    {Language::Tiger, "then", "{", block},
    {Language::Tiger, "else", "{", block},
    {Language::Tiger, "do", "{", block},
    {Language::Tiger, ":=", "{", "a record is built with the name of its type: `point {x = 1}`"},
    {Language::Tiger, "array", "[", "an array's size is given when it is built: `row [3] of 0`"},
    {Language::Tiger, "in", "var", declaration},
    {Language::Tiger, "in", "function", declaration},
    {Language::Tiger, "in", "fun", declaration},
    {Language::Tiger, "in", "type", declaration},
    {Language::Ml, "with", "|", "the branches are functions: `match e with (fun a -> ...) | (fun b -> ...)`"},

    {Language::Ml, "", "(",
     "a parameter is a plain name; to give it a type, write `(x : int)` where it is used"},
    {Language::Ml, "", "and", "`let rec` defines one function; `and` stands only between methods"},
    {Language::Ml, "", ",", "a pair is `(a, b)`, a triple `(a, (b, c))`, and a list `[a; b]`"},
}};

}  // namespace

std::string_view advice_on_habit(const TokenText& tokens, size_t at) {
  const Language language = tokens.is_ml() ? Language::Ml : Language::Tiger;
  const auto matches = [&](std::string_view text, size_t token) {
    return text.empty() || text == tokens.text(token);
  };
  for (const Habit& habit : habits) {
    if (habit.language == language && matches(habit.before, at - 1) && matches(habit.faulty, at)) {
      return habit.advice;
    }
  }
  return "";
}

}  // namespace tigc
