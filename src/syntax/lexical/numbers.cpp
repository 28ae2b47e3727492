#include "syntax/lexical/numbers.hpp"

#include <charconv>
#include <cstring>

namespace tigc {

/// A file's text ends with zero bytes, so reading on is safe.
std::string_view with_fraction(std::string_view digits) {
  const auto digits_at = [](const char* text) { return std::strspn(text, "0123456789"); };
  const char* end = digits.data() + digits.size();
  if (*end != '.' || digits_at(end + 1) == 0) return digits;
  end += 1 + digits_at(end + 1);
  if (*end == 'e' || *end == 'E') {
    const char* exponent = end + (end[1] == '+' || end[1] == '-' ? 2 : 1);
    if (digits_at(exponent) > 0) end = exponent + digits_at(exponent);
  }
  return {digits.data(), static_cast<size_t>(end - digits.data())};
}

std::optional<int64_t> wide_integer_value(std::string_view digits) {
  int64_t value = 0;
  const bool fits = std::from_chars(digits.data(), digits.data() + digits.size(), value).ec == std::errc{};
  return fits && value <= largest_wide_integer ? std::optional(value) : std::nullopt;
}

std::optional<double> float_value(std::string_view literal) {
  double value = 0;
  const bool fits = std::from_chars(literal.data(), literal.data() + literal.size(), value).ec == std::errc{};
  return fits ? std::optional(value) : std::nullopt;
}

}  // namespace tigc
