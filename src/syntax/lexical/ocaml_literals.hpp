#pragma once

#include <optional>
#include <string_view>

#include "syntax/lexical/lexer.hpp"

// OCaml's numbers, characters and escapes. As rules they would make the scanner back up, so they are read
// here. A `start` points into a file's text, which ends with zero bytes.
namespace tigc::ocaml {

/// The number that starts here. One that is malformed or out of range is reported.
std::string_view read_number(Lexer& lexer, const char* start);
bool is_float(std::string_view number);
/// Nothing if the number is malformed, or does not fit in 63 bits.
std::optional<int64_t> integer_of(std::string_view number);
std::optional<double> float_of(std::string_view number);

/// The character literal that starts at this quote; "" if there is none.
std::string_view character_at(const char* start);
int32_t character_value(Lexer& lexer, std::string_view literal);
/// Whether a word that starts with a quote, and is no character, is a type variable. If not, it is reported.
bool check_type_variable(Lexer& lexer, std::string_view word);

/// Adds an escape's value to the string being read.
void escape(Lexer& lexer, std::string_view text);

/// A `*)` inside a string ends no comment. Returns the literal that starts at this quote, or else the quote.
std::string_view literal_in_comment(Lexer& lexer, const char* start);

}  // namespace tigc::ocaml
