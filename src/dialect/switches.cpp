// The one table of switches. The reader of dialect files, `tigc dialect` and the manual all come from it.

#include "dialect/switches.hpp"

#include <algorithm>
#include <stdexcept>

#include "dialect/library.hpp"
#include "support/format.hpp"
#include "support/text.hpp"

namespace tigc {
namespace {

constexpr Choices<bool, 2> booleans{{"false", "true"}};

template <auto Member, const auto& Values = booleans>
constexpr Switch switch_for(std::string_view key, std::string_view meaning) {
  using Value = std::remove_reference_t<decltype(Dialect{}.*Member)>;
  return {key, meaning, Values.names,
          [](const Dialect& dialect) { return static_cast<size_t>(dialect.*Member); },
          [](Dialect& dialect, size_t value) { dialect.*Member = static_cast<Value>(value); }};
}

using D = Dialect;

// clang-format off
constexpr std::array switch_table = {
    // Scanning.
    switch_for<&D::escapes, escape_sets>("escapes", "which escapes a string may hold"),
    switch_for<&D::multiline_strings>("multiline-strings", "a string may span lines"),
    switch_for<&D::lf_cr_line_end>("lf-cr-line-end", "LF CR is one line end, not two"),
    switch_for<&D::main_name>("main-name", "`_main` is a name"),
    switch_for<&D::reserved_object_words>("reserved-object-words",
        "`class`, `extends`, `method` and `new` cannot be names"),

    // Parsing.
    switch_for<&D::fun_keyword>("fun-keyword", "`fun` declares a function too"),
    switch_for<&D::either_sign>("either-sign", "a variable or a function may be declared with `=` or `:=`"),
    switch_for<&D::optional_end>("optional-end", "`end` may be left out after the body of a `let`"),
    switch_for<&D::top_level_items>("top-level-items",
        "a program is any number of expressions and declarations, with `;` between them"),
    switch_for<&D::declaration_programs>("declaration-programs", "a program may be declarations alone, or empty"),
    switch_for<&D::primitives>("primitives", "a program may declare a `primitive`, a function with no body"),
    switch_for<&D::imports>("imports", "`import \"file.tih\"` stands for the declarations of that file"),

    // Binding.
    switch_for<&D::unit_type>("unit-type", "`unit` is a predefined type name"),
    switch_for<&D::function_namespace>("function-namespace", "functions have a name space apart from variables"),

    // Typing.
    switch_for<&D::inference, inferences>("inference", "how missing annotations are inferred"),
    switch_for<&D::discard_values>("discard-values", "any value, not only `unit`, may stand before `;`"),
    switch_for<&D::nil_is_unit>("nil-is-unit", "`nil` means `()`"),
    switch_for<&D::warnings>("warnings", "an accepted program may get warnings on standard error"),

    // Running.
    switch_for<&D::boolean_results>("boolean-results", "`&` and `|` give only 0 or 1"),
};

constexpr std::array shorthand_table = {
    Shorthand{"mini-syntax", "fun-keyword either-sign optional-end top-level-items unit-type"},
    Shorthand{"epita-syntax", "escapes=epita multiline-strings lf-cr-line-end main-name reserved-object-words "
                              "declaration-programs primitives imports !warnings"},
};
// clang-format on

struct Condition {
  bool is_negated;
  std::string_view key;
  std::string_view value;

  explicit Condition(std::string_view text) : is_negated(text.starts_with('!')) {
    text.remove_prefix(is_negated ? 1 : 0);
    key = text.substr(0, text.find('='));
    value = key == text ? "true" : text.substr(key.size() + 1);
  }

  std::pair<const Switch&, size_t> resolved() const {
    if (const Switch* found = find_switch(key)) {
      const auto named = std::find(found->values.begin(), found->values.end(), value);
      if (named != found->values.end()) return {*found, named - found->values.begin()};
    }
    throw std::logic_error(format("no switch can be {}={}", key, value));
  }
};

}  // namespace

std::string Switch::setting_in(const Dialect& dialect) const {
  return format("{0} = {1}{2}{1}", key, is_boolean() ? "" : "\"", value_in(dialect));
}

std::span<const Switch> switches() { return switch_table; }

const Switch* find_switch(std::string_view key) {
  for (const Switch& each : switch_table) {
    if (each.key == key) return &each;
  }
  return nullptr;
}

std::span<const Shorthand> shorthands() { return shorthand_table; }

void apply(const Shorthand& shorthand, bool is_on, Dialect& dialect) {
  for (const std::string_view text : split(shorthand.conditions, ' ')) {
    const Condition condition(text);
    const auto [target, value] = condition.resolved();
    target.set(dialect, !is_on ? target.get(Dialect{}) : condition.is_negated ? 0 : value);
  }
}

bool satisfies(const Dialect& dialect, std::string_view condition) {
  const Condition parts(condition);
  if (parts.key == "library") return (dialect.library == parts.value) != parts.is_negated;
  if (parts.key == "has") return has_library_function(dialect, parts.value) != parts.is_negated;
  const auto [target, value] = parts.resolved();
  return (target.get(dialect) == value) != parts.is_negated;
}

}  // namespace tigc
