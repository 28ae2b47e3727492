#pragma once

#include <functional>
#include <string>

#include "dialect/switches.hpp"

// Dialects as text.
namespace tigc {

/// A dialect file with no base, which gives every key and says what it means.
std::string complete_dialect_file(const Dialect& dialect);

/// A dialect file that gives only what differs from a built-in dialect.
std::string dialect_file_on(const Dialect& base, const Dialect& dialect);

/// "`--dialect a` or `b`", for the first few built-in Tiger dialects that qualify, the general ones first.
/// "" if none does.
std::string dialects_that(const std::function<bool(const Dialect&)>& qualifies);

/// "with `key = true` in a dialect file, as in `--dialect a`": a switch of two values at the one that it
/// lacks here.
std::string where_switch_differs(const Switch& target, const Dialect& dialect);

/// The built-in dialects, one a line.
std::string list_of_dialects();

/// Every switch, with its value in each built-in Tiger dialect, as a Markdown table.
std::string table_of_switches();

}  // namespace tigc
