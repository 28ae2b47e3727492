#include "harness/grade/patterns.hpp"

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <memory>

#include "support/errors.hpp"
#include "support/format.hpp"
#include "support/text.hpp"

namespace tigc::grading {
namespace {

/// PCRE2, set to read ECMAScript's syntax. Unlike std::regex it is quick to compile, and it gives up on a
/// pattern that would backtrack for ever.
class Pattern {
 public:
  Pattern(const std::string& text, std::string_view name) {
    constexpr uint32_t as_ecmascript = PCRE2_ALT_BSUX | PCRE2_ALLOW_EMPTY_CLASS | PCRE2_MATCH_UNSET_BACKREF;
    int error = 0;
    size_t place = 0;
    code_ = {pcre2_compile(bytes_of(text), text.size(), as_ecmascript, &error, &place, nullptr),
             pcre2_code_free};
    if (code_) return;
    std::array<PCRE2_UCHAR, 256> reason{};
    pcre2_get_error_message(error, reason.data(), reason.size());
    throw UsageError(format("{} {} is no regular expression: {}", name, quoted(text),
                            reinterpret_cast<const char*>(reason.data())));
  }

  bool has_groups() const {
    uint32_t count = 0;
    pcre2_pattern_info(code_.get(), PCRE2_INFO_CAPTURECOUNT, &count);
    return count > 0;
  }

  /// The first match in a line, and then those of its groups that took part. Empty if there is none.
  std::vector<std::string_view> search(std::string_view line) const {
    const std::unique_ptr<pcre2_match_data, void (*)(pcre2_match_data*)> match(
        pcre2_match_data_create_from_pattern(code_.get(), nullptr), pcre2_match_data_free);
    const int count = pcre2_match(code_.get(), bytes_of(line), line.size(), 0, 0, match.get(), nullptr);
    std::vector<std::string_view> parts;
    for (int part = 0; part < count; ++part) {
      const size_t* ends = pcre2_get_ovector_pointer(match.get()) + 2 * part;
      if (ends[0] != PCRE2_UNSET) parts.push_back(line.substr(ends[0], ends[1] - ends[0]));
    }
    return parts;
  }

 private:
  static PCRE2_SPTR bytes_of(std::string_view text) { return reinterpret_cast<PCRE2_SPTR>(text.data()); }

  std::shared_ptr<pcre2_code> code_;
};

std::optional<uint32_t> first_line_named(const Pattern& pattern, std::string_view messages) {
  for (const std::string_view line : split(messages, '\n')) {
    if (line.find("warning:") != std::string_view::npos) continue;
    const std::vector<std::string_view> parts = pattern.search(line);
    for (size_t group = 1; group < parts.size(); ++group) {
      uint32_t number = 0;
      if (std::from_chars(parts[group].begin(), parts[group].end(), number).ec == std::errc{}) return number;
    }
  }
  return std::nullopt;
}

}  // namespace

LineFinder make_line_finder(const std::string& pattern) {
  const Pattern compiled(pattern, "the line pattern");
  if (!compiled.has_groups()) {
    throw UsageError("the line pattern needs a group around the number, as in `line (\\d+)`");
  }
  return [compiled](std::string_view messages) { return first_line_named(compiled, messages); };
}

Matcher make_matcher(const std::string& pattern, std::string_view option) {
  return [compiled = Pattern(pattern, option)](std::string_view messages) {
    return std::ranges::any_of(split(messages, '\n'), [&](std::string_view line) {
      return !compiled.search(line.substr(0, line.find_last_not_of('\r') + 1)).empty();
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
