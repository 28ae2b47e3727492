#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

// Reads what a student's compiler writes.
namespace tigc::grading {

/// Finds "f.tig:12", "f.tig(12", "line 12", and "12.5" or "12:5" at the start of a line.
constexpr std::string_view default_line_pattern =
    R"re((?:\.(?:tig|tih|ml)"?[:(,] ?(?:line )?|\b[Ll]ine:? ?|^(?=\d+[.:]\d))(\d+))re";

/// The line that the first error in a compiler's messages names, if any does.
using LineFinder = std::function<std::optional<uint32_t>(std::string_view messages)>;

/// The pattern is an ECMAScript regular expression, whose first group to match is the number.
/// Throws UsageError.
LineFinder make_line_finder(const std::string& pattern);

/// Whether any line of a compiler's messages is of some kind.
using Matcher = std::function<bool(std::string_view messages)>;

/// Seeks an ECMAScript regular expression in each line. `option` names it in a UsageError.
Matcher make_matcher(const std::string& pattern, std::string_view option);

/// Whether the messages hold what the runtime of a common language writes for an uncaught exception.
bool shows_uncaught_exception(std::string_view messages);

/// Without the escape sequences that colour text on a terminal.
std::string without_colours(std::string_view messages);

}  // namespace tigc::grading
