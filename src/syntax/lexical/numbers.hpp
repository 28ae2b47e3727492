#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

// The literals that only some dialects have: wide integers and floats.
namespace tigc {

constexpr int64_t largest_wide_integer = (int64_t{1} << 62) - 1;

/// Digits, with the fraction and the exponent that follow them in their file, if any do.
std::string_view with_fraction(std::string_view digits);

inline bool is_float_literal(std::string_view number) { return number.find('.') != std::string_view::npos; }

/// Nothing if the literal is out of range.
std::optional<int64_t> wide_integer_value(std::string_view digits);
std::optional<double> float_value(std::string_view literal);

}  // namespace tigc
