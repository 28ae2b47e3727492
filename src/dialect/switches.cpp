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

/// Two conditions that cannot both hold.
struct Conflict {
  std::string_view first;
  std::string_view second;
  std::string_view reason;
};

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
    switch_for<&D::primed_names>("primed-names", "a name may hold `'`, as in `x'`"),
    switch_for<&D::ascii_strings>("ascii-strings", "a byte below 32 or above 127 in a string must be an escape"),
    switch_for<&D::nested_comments>("nested-comments", "comments nest; if not, the first `*/` ends one"),
    switch_for<&D::strict_numbers>("strict-numbers", "no letter or `_` may follow a number directly"),
    switch_for<&D::wide_integers>("wide-integers", "ints have 64 bits, and a literal may reach 4611686018427387903"),

    // Parsing.
    switch_for<&D::fun_keyword>("fun-keyword", "`fun` declares a function too"),
    switch_for<&D::either_sign>("either-sign", "a variable or a function may be declared with `=` or `:=`"),
    switch_for<&D::optional_end>("optional-end", "`end` may be left out after the body of a `let`"),
    switch_for<&D::top_level_items>("top-level-items",
        "a program is any number of expressions and declarations, with `;` between them"),
    switch_for<&D::declaration_programs>("declaration-programs", "a program may be declarations alone, or empty"),
    switch_for<&D::primitives>("primitives", "a program may declare a `primitive`, a function with no body"),
    switch_for<&D::imports>("imports", "`import \"file.tih\"` stands for the declarations of that file"),
    switch_for<&D::leading_zeros>("leading-zeros", "a number of several digits may start with `0`"),
    switch_for<&D::power_operator>("power-operator", "`a ^ b` is a power; it groups to the right, and `-2^2` is -4"),
    switch_for<&D::remainder_operator>("remainder-operator", "`a % b` is `a - a / b * b`, and binds like `*`"),
    switch_for<&D::trailing_semicolon>("trailing-semicolon", "a `;` may stand before `)` or `end`, and changes nothing"),
    switch_for<&D::postfix_anywhere>("postfix-anywhere", "`.f` and `[i]` may follow a call, a new record or `(...)`"),
    switch_for<&D::scalars_only>("scalars-only", "there are no records, arrays, `nil` or type declarations"),

    // Binding.
    switch_for<&D::unit_type>("unit-type", "`unit` is a predefined type name"),
    switch_for<&D::function_namespace>("function-namespace", "functions have a name space apart from variables"),
    switch_for<&D::redeclare_in_let>("redeclare-in-let", "one `let` may declare a name again, in a later group"),
    switch_for<&D::reserved_library>("reserved-library", "no type or function may take the name of the library's"),
    switch_for<&D::break_in_declarations>("break-in-declarations", "a `break` may leave the initial value of a variable"),

    // Typing.
    switch_for<&D::inference, inferences>("inference", "how missing annotations are inferred"),
    switch_for<&D::discard_values>("discard-values", "any value, not only `unit`, may stand before `;`"),
    switch_for<&D::nil_is_unit>("nil-is-unit", "`nil` means `()`"),
    switch_for<&D::nil_references>("nil-references", "`nil` also fits `string` and every array type"),
    switch_for<&D::typed_nil>("typed-nil", "a `nil` of no record type may not be discarded, or be the program's value"),
    switch_for<&D::array_cycles>("array-cycles", "a cycle of types may pass through arrays alone"),
    switch_for<&D::unit_variables>("unit-variables", "a variable may have type `unit`"),
    switch_for<&D::unit_equality>("unit-equality", "`=` and `<>` take `unit`"),
    switch_for<&D::break_voids_sequence>("break-voids-sequence",
        "a sequence, or the body of a `let`, that a `break` may leave has type `unit`"),
    switch_for<&D::types_escape>("types-escape", "the value of a `let` may have a type that the `let` declares"),
    switch_for<&D::int_program>("int-program", "the program's value must be an `int`"),
    switch_for<&D::warnings>("warnings", "an accepted program may get warnings on standard error"),

    // Running.
    switch_for<&D::boolean_results>("boolean-results", "`&` and `|` give only 0 or 1"),
    switch_for<&D::initialise_each>("initialise-each", "`t [n] of e` evaluates `e` once for each element"),
    switch_for<&D::exit_with_value>("exit-with-value", "`tigc run` ends with the low 8 bits of an `int` program's value"),

    // Extensions.
    switch_for<&D::objects>("objects", "classes, inheritance, methods, `self` and `new`"),
    switch_for<&D::overloads>("overloads", "functions may share a name if their parameters' types differ"),
    switch_for<&D::floats>("floats", "the type `float`, to which an `int` is converted where needed"),
};

constexpr std::array shorthand_table = {
    Shorthand{"mini-syntax", "fun-keyword either-sign optional-end top-level-items unit-type primed-names"},
    Shorthand{"epita-syntax", "escapes=epita multiline-strings lf-cr-line-end main-name reserved-object-words "
                              "declaration-programs primitives imports !warnings"},
};

constexpr std::array conflict_table = {
    Conflict{"objects", "!inference=none", "inference knows no subclasses"},
    Conflict{"objects", "postfix-anywhere", "only a variable, a field or an element has members"},
    Conflict{"overloads", "!inference=none", "a call is resolved by types that must be known by then"},
    Conflict{"overloads", "!redeclare-in-let", "overloading declares a name again"},
    Conflict{"overloads", "floats", "an `int` would fit two functions"},
    Conflict{"scalars-only", "objects", "a class is a declared type"},
    Conflict{"scalars-only", "postfix-anywhere", "there is no `.f` or `[i]`"},
    Conflict{"scalars-only", "nil-references", "there is no `nil`"},
    Conflict{"scalars-only", "nil-is-unit", "there is no `nil`"},
    Conflict{"nil-is-unit", "nil-references", "`nil` cannot be both"},
    Conflict{"nil-is-unit", "typed-nil", "`nil` cannot be both"},
    Conflict{"ascii-strings", "multiline-strings", "a line end is a byte below 32"},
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

std::string conflict_in(const Dialect& dialect) {
  const auto setting = [&](std::string_view condition) {
    return quoted(find_switch(Condition(condition).key)->setting_in(dialect));
  };
  for (const auto& [first, second, reason] : conflict_table) {
    if (!satisfies(dialect, first) || !satisfies(dialect, second)) continue;
    return format("{} does not go with {}: {}", setting(first), setting(second), reason);
  }
  return "";
}

bool satisfies(const Dialect& dialect, std::string_view condition) {
  const Condition parts(condition);
  if (parts.key == "library") return (dialect.library == parts.value) != parts.is_negated;
  if (parts.key == "has") return has_library_function(dialect, parts.value) != parts.is_negated;
  const auto [target, value] = parts.resolved();
  return (target.get(dialect) == value) != parts.is_negated;
}

}  // namespace tigc
