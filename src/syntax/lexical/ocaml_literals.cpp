#include "syntax/lexical/ocaml_literals.hpp"

#include <algorithm>
#include <cctype>
#include <charconv>
#include <cstring>
#include <limits>

#include "support/format.hpp"
#include "support/utf8.hpp"
#include "syntax/lexical/escapes.hpp"

namespace tigc::ocaml {
namespace {

int base_of(std::string_view number) {
  if (number.size() < 2 || number[0] != '0') return 10;
  const int letter = std::tolower(static_cast<unsigned char>(number[1]));
  return letter == 'x' ? 16 : letter == 'o' ? 8 : letter == 'b' ? 2 : 10;
}

std::string without_underscores(std::string_view number) {
  std::string digits(number);
  std::erase(digits, '_');
  return digits;
}

std::optional<uint64_t> digits_value(std::string_view digits, int base) {
  uint64_t value = 0;
  const char* end = digits.data() + digits.size();
  const auto [stop, error] = std::from_chars(digits.data(), end, value, base);
  return error == std::errc{} && stop == end ? std::optional(value) : std::nullopt;
}

/// `\o101`, or one of the escapes that ML has too.
std::optional<char> escaped_byte(const Lexer& lexer, std::string_view text) {
  if (text.size() != 5 || text[1] != 'o') return escape_value(text, lexer.dialect());
  const uint64_t value = digits_value(text.substr(2), 8).value_or(UINT64_MAX);
  return value <= UINT8_MAX ? std::optional(static_cast<char>(value)) : std::nullopt;
}

void report_escape(Lexer& lexer, std::string_view text) {
  lexer.diagnostics()
      .report(Code::BadEscape, lexer.span_of(text), format("{} is not an escape", quoted(text)))
      .note(format("the escapes are {}", escape_summary(lexer.dialect())));
}

void report_number(Lexer& lexer, std::string_view number) {
  const auto is_digit = [](char each) { return (each >= '0' && each <= '9') || each == '_'; };
  const auto report = [&](Code code, std::string message) -> Diagnostic& {
    return lexer.diagnostics().report(code, lexer.span_of(number), std::move(message));
  };
  if (std::all_of(number.begin(), number.end(), is_digit)) {
    report(Code::IntegerTooLarge, "this integer does not fit in OCaml's 63 bits");
  } else if (std::strchr("lLn", number.back()) != nullptr &&
             integer_of(number.substr(0, number.size() - 1))) {
    report(Code::OutsideSubset, "integers of a fixed width are outside the subset of OCaml that tigc reads");
  } else {
    report(Code::MalformedNumber, format("{} is neither a number nor a name", quoted(number)))
        .note("a name cannot start with a digit; to multiply, write `*`");
  }
}

}  // namespace

std::string_view read_number(Lexer& lexer, const char* start) {
  std::string_view number = Lexer::with_primes({start, 1});
  const auto take_one_more = [&] { number = Lexer::with_primes({start, number.size() + 1}); };
  if (start[number.size()] == '.' && !is_float(number)) take_one_more();
  const char after = start[number.size()];
  const bool ends_in_exponent = std::strchr(base_of(number) == 16 ? "pP" : "eE", number.back()) != nullptr;
  if (ends_in_exponent && (after == '+' || after == '-')) take_one_more();

  if (is_float(number) ? !float_of(number) : !integer_of(number)) report_number(lexer, number);
  return number;
}

bool is_float(std::string_view number) {
  return number.find_first_of(base_of(number) == 16 ? ".pP" : ".eE") != std::string_view::npos;
}

std::optional<int64_t> integer_of(std::string_view number) {
  constexpr uint64_t sign_bit = uint64_t{1} << 62;
  const int base = base_of(number);
  const std::optional<uint64_t> value =
      digits_value(without_underscores(number.substr(base == 10 ? 0 : 2)), base);
  // The least integer is written as a minus sign and 2^62. The other bases may spell any 63 bits.
  if (!value || *value > (base == 10 ? sign_bit : 2 * sign_bit - 1)) return std::nullopt;
  return base == 10 || *value < sign_bit ? static_cast<int64_t>(*value)
                                         : static_cast<int64_t>(*value - 2 * sign_bit);
}

std::optional<double> float_of(std::string_view number) {
  const bool is_hexadecimal = base_of(number) == 16;
  const std::string digits = without_underscores(number.substr(is_hexadecimal ? 2 : 0));
  const char* end = digits.data() + digits.size();
  double value = 0;
  const auto [stop, error] = std::from_chars(
      digits.data(), end, value, is_hexadecimal ? std::chars_format::hex : std::chars_format::general);
  if (stop != end || digits.empty()) return std::nullopt;
  // OCaml takes a number that is out of range. JSON has no infinity, so the largest float stands for that.
  if (error == std::errc{}) return value;
  return digits.find('-') == std::string::npos ? std::numeric_limits<double>::max() : 0;
}

std::string_view character_at(const char* start) {
  if (start[1] == '\0' || start[1] == '\'') return "";
  if (start[1] != '\\') return start[2] == '\'' ? std::string_view(start, 3) : "";
  constexpr size_t longest = 7;
  for (size_t size = 4; size <= longest && start[size - 2] != '\0'; ++size) {
    if (start[size - 1] == '\'') return {start, size};
  }
  return "";
}

int32_t character_value(Lexer& lexer, std::string_view literal) {
  if (literal.empty()) return 0;
  const std::string_view inside = literal.substr(1, literal.size() - 2);
  const std::optional<char> value = inside.size() == 1 ? inside[0] : escaped_byte(lexer, inside);
  if (!value) report_escape(lexer, inside);
  return static_cast<unsigned char>(value.value_or(0));
}

bool check_type_variable(Lexer& lexer, std::string_view word) {
  if (word.size() > 1 && std::isalpha(static_cast<unsigned char>(word[1])) != 0 && word.back() != '\'') {
    return true;
  }
  if (word.starts_with("'_")) {
    lexer.report_guess(Code::StrayCharacter, word, "the name of a type variable cannot start with `_`");
  } else {
    lexer.report_guess(Code::StrayCharacter, word, "single quotes must hold exactly one character")
        .note("a string is written in double quotes");
  }
  return false;
}

/// OCaml keeps a backslash that starts no escape, and refuses only a number that is out of range.
void escape(Lexer& lexer, std::string_view text) {
  if (text.size() > 4 && text.starts_with("\\u{") && text.ends_with('}')) {
    const uint64_t code = digits_value(text.substr(3, text.size() - 4), 16).value_or(UINT64_MAX);
    if (code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF)) return report_escape(lexer, text);
    return lexer.string_bytes(encode_utf8(static_cast<char32_t>(code)));
  }
  if (const std::optional<char> byte = escaped_byte(lexer, text)) return lexer.string_bytes({&*byte, 1});
  const bool is_number =
      (text.size() == 4 && digits_value(text.substr(1), 10)) || (text.size() == 5 && text[1] == 'o');
  if (is_number) return report_escape(lexer, text);
  lexer.string_text(text);
}

std::string_view literal_in_comment(Lexer& lexer, const char* start) {
  if (*start == '\'') return character_at(start).empty() ? std::string_view(start, 1) : character_at(start);
  const std::string_view rest = lexer.file().text({lexer.span_of({start, 1}).begin, lexer.file().span().end});
  for (size_t at = 1; at < rest.size(); at += rest[at] == '\\' ? 2U : 1U) {
    if (rest[at] == '"') return {start, at + 1};
  }
  lexer.report_guess(Code::UnclosedString, {start, 1}, "this string is never closed")
      .note("OCaml reads strings inside comments too, so their quotes must come in pairs");
  return {start, rest.size()};
}

}  // namespace tigc::ocaml
