#include "harness/grade/patterns.hpp"

#include <algorithm>
#include <charconv>
#include <regex>

#include "support/errors.hpp"
#include "support/format.hpp"
#include "support/text.hpp"

namespace tigc::grading {
namespace {

/// std::regex recurses once for each character.
constexpr size_t longest_line = 1000;

std::regex compiled_pattern(const std::string& pattern, std::string_view name) {
  try {
    return std::regex(pattern);
  } catch (const std::regex_error& error) {
    throw UsageError(format("{} {} is no regular expression: {}", name, quoted(pattern), error.what()));
  }
}

std::optional<uint32_t> first_line_named(const std::regex& pattern, std::string_view messages) {
  for (std::string_view line : split(messages, '\n')) {
    line = line.substr(0, longest_line);
    std::cmatch match;
    if (line.find("warning:") != std::string_view::npos ||
        !std::regex_search(line.begin(), line.end(), match, pattern)) {
      continue;
    }
    for (size_t group = 1; group < match.size(); ++group) {
      uint32_t number = 0;
      if (match[group].matched &&
          std::from_chars(match[group].first, match[group].second, number).ec == std::errc{}) {
        return number;
      }
    }
  }
  return std::nullopt;
}

}  // namespace

LineFinder make_line_finder(const std::string& pattern) {
  const std::regex compiled = compiled_pattern(pattern, "the line pattern");
  if (compiled.mark_count() == 0) {
    throw UsageError("the line pattern needs a group around the number, as in `line (\\d+)`");
  }
  return [compiled](std::string_view messages) { return first_line_named(compiled, messages); };
}

Matcher make_matcher(const std::string& pattern, std::string_view option) {
  return [compiled = compiled_pattern(pattern, option)](std::string_view messages) {
    return std::ranges::any_of(split(messages, '\n'), [&](std::string_view line) {
      line = line.substr(0, std::min(line.find_last_not_of('\r') + 1, longest_line));
      return std::regex_search(line.begin(), line.end(), compiled);
    });
  };
}

bool shows_uncaught_exception(std::string_view messages) {
  constexpr std::array signs = {
      "Traceback (most recent call last):",  // Python
      "Exception in thread \"",              // Java, Kotlin and Scala
      "Fatal error: exception ",             // OCaml
      "uncaught exception ",                 // SML/NJ
      "unhandled exception: ",               // MLton
      "Exception- ",                         // Poly/ML
      "CallStack (from HasCallStack):",      // Haskell
      ": Uncaught exception ghc",
      "Non-exhaustive patterns in ",
      ": Prelude.",
      ": Maybe.fromJust: Nothing",
      " panicked at ",          // Rust
      "\ngoroutine ",           // Go
      "Unhandled exception. ",  // C#
      "Unhandled Exception:",
      "\nNode.js v",
      "(node:internal/",
      "(internal/modules/",
  };
  return std::ranges::any_of(signs, [&](const char* sign) { return messages.find(sign) != messages.npos; });
}

std::string without_colours(std::string_view messages) {
  constexpr std::string_view start = "\x1B[";
  std::string plain;
  for (size_t at = messages.find(start); at != messages.npos; at = messages.find(start)) {
    plain += messages.substr(0, at);
    const size_t letter = messages.find_first_not_of("0123456789;:", at + start.size());
    messages.remove_prefix(letter == messages.npos ? messages.size() : letter + 1);
  }
  return plain.append(messages);
}

}  // namespace tigc::grading
