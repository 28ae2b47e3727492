#pragma once

#include <compare>
#include <optional>
#include <string>
#include <vector>

#include "dialect/dialect.hpp"

// The comments in which a test file says what tigc must make of it. docs/testing.md describes them.
namespace tigc {

struct ExpectedDiagnostic {
  uint32_t line;
  bool is_error;
  std::string code;

  // NOLINTNEXTLINE(modernize-use-nullptr, readability-implicit-bool-conversion): false alarms.
  auto operator<=>(const ExpectedDiagnostic&) const = default;
};

struct Expectations {
  std::vector<ExpectedDiagnostic> diagnostics;  ///< Sorted.
  std::optional<std::string> type;
  std::optional<std::string> output;  ///< What tigc prints.
  std::optional<std::string> prints;  ///< What the program prints when it is run.
};

/// A quick look, which needs no scanner.
bool may_have_options(std::string_view text);

// The dialect's scanner says what is a string, and so no comment. The second throws UsageError for a comment
// that starts like an expectation and is none.
std::string read_options(std::string_view text, const Dialect& dialect);
Expectations read_expectations(std::string_view text, const Dialect& dialect);

/// Where the comment for a diagnostic goes. Not every line can take one: it may end inside a string.
enum class Placement : uint8_t { OnItsLine, AtTheStart };

/// The text with its comments changed to say `now`. The options stay as they are.
std::string write_expectations(std::string_view text, const Dialect& dialect, const Expectations& now,
                               Placement placement);

}  // namespace tigc
