#pragma once

#include <optional>
#include <string_view>

#include "dialect/dialect.hpp"
#include "support/output.hpp"

namespace tigc {

/// The byte that an escape such as `\n` or `\065` stands for, if the dialect has that escape.
std::optional<char> escape_value(std::string_view escape, const Dialect& dialect);

/// Whether white space between two backslashes is skipped.
inline bool has_gap_escape(const Dialect& dialect) {
  return dialect.escapes == EscapeSet::Appel || dialect.escapes == EscapeSet::Caret;
}

/// The dialect's escapes, for a message.
std::string_view escape_summary(const Dialect& dialect);

/// Writes a literal that reads back as `value` in the dialect. The text is one line, and is UTF-8 if the
/// dialect has an escape for every byte.
void write_string_literal(Output& out, std::string_view value, const Dialect& dialect);

}  // namespace tigc
