#pragma once

#include <fmt/core.h>

#include <string>
#include <string_view>
#include <vector>

namespace tigc {

std::string format_arguments(fmt::string_view pattern, fmt::format_args arguments);

// `format` and `quoted` are objects, so that a std::string argument cannot bring in their namesakes from std.

/// `fmt::format`, compiled once: Debian has no static fmt, and a shared one would slow every start.
inline constexpr struct Formatter {
  template <class... Arguments>
  std::string operator()(fmt::format_string<const Arguments&...> pattern,
                         const Arguments&... arguments) const {
    return format_arguments(pattern, fmt::make_format_args(arguments...));
  }
} format;

/// Users' text in backquotes, on one line, and cut short if it is long.
inline constexpr struct Quoter { std::string operator()(std::string_view text) const; } quoted;

std::string join(const std::vector<std::string>& parts, std::string_view separator);

/// "a", "a or b", "a, b or c", where `conjunction` is "or".
std::string listed(const std::vector<std::string>& parts, std::string_view conjunction);

/// The shortest text that reads back as this number, always with a fraction: "2.0", "1.5e+30".
std::string float_text(double number);

/// "1 argument", "2 arguments".
std::string counted(size_t count, std::string_view noun);

}  // namespace tigc
