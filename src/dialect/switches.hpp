#pragma once

#include <span>
#include <string_view>

#include "dialect/dialect.hpp"

namespace tigc {

/// One way in which dialects differ. Its values go by their names, and are numbered in the order of those.
struct Switch {
  std::string_view key;
  std::string_view meaning;
  std::span<const std::string_view> values;
  size_t (*get)(const Dialect& dialect);
  void (*set)(Dialect& dialect, size_t value);

  bool is_boolean() const { return values.front() == "false"; }
  std::string_view value_in(const Dialect& dialect) const { return values[get(dialect)]; }
  /// As a line of a dialect file, such as `escapes = "epita"`.
  std::string setting_in(const Dialect& dialect) const;
  bool applies_to(Language language) const { return language == Language::Tiger || key == "inference"; }
};

std::span<const Switch> switches();
/// Null if there is none.
const Switch* find_switch(std::string_view key);

/// A key that stands for several switches. `false` gives them the book's values.
struct Shorthand {
  std::string_view key;
  std::string_view conditions;  ///< What `true` makes hold, with blanks between them.
};

std::span<const Shorthand> shorthands();
void apply(const Shorthand& shorthand, bool is_on, Dialect& dialect);

/// Names two switches of the dialect that do not go together, and says why; "" if there are none.
std::string conflict_in(const Dialect& dialect);

/// A condition is `KEY` for a switch that is true, `KEY=VALUE`, `library=NAME`, or `has=FUNCTION` for a
/// function of the library; a `!` before it negates it. Throws std::logic_error for any other word.
bool satisfies(const Dialect& dialect, std::string_view condition);

}  // namespace tigc
