#include "syntax/lexical/escapes.hpp"

#include <array>
#include <charconv>

#include "support/format.hpp"
#include "support/utf8.hpp"

namespace tigc {
namespace {

struct Escapes {
  std::string_view letters;
  std::string_view values;  ///< Of the letters, in the same order.
  int digit_base;           ///< Of `\ddd`; 0 if there is none.
  bool has_hex;
  std::string_view controls;  ///< The ranges of the c in `\^c`, as pairs of their ends.
  std::string_view summary;
};

// clang-format off
constexpr std::array<Escapes, escape_sets.names.size()> tiger_escapes = {{
    {"nt\\\"", "\n\t\\\"", 10, false, "?_",
     R"(\n \t \\ \", \ddd (decimal, to 255), \^c, and \ white space \)"},
    {"abfnrtv\\\"", "\a\b\f\n\r\t\v\\\"", 8, true, "",
     R"(\a \b \f \n \r \t \v \\ \", \ooo (octal, to 377) and \xHH)"},
    {"nt\\\"", "\n\t\\\"", 10, false, "?_az",
     R"(\n \t \\ \", \ddd (decimal, to 255), \^c, and \ white space \)"},
    {"abfnrtvABFNRTV\\\"", "\a\b\f\n\r\t\v\a\b\f\n\r\t\v\\\"", 0, false, "",
     R"(\a \b \f \n \r \t \v in either case, \\ and \")"},
}};
constexpr Escapes ml_escapes = {"bnrt\\\"' ", "\b\n\r\t\\\"' ", 10, true, "",
     R"(\b \n \r \t \\ \" \', \ddd (decimal, to 255) and \xHH)"};
// clang-format on

const Escapes& escapes_of(const Dialect& dialect) {
  return dialect.language == Language::Tiger ? tiger_escapes[static_cast<size_t>(dialect.escapes)]
                                             : ml_escapes;
}

std::optional<char> byte_of(std::string_view digits, int base) {
  unsigned char byte = 0;
  const char* end = digits.data() + digits.size();
  const auto [stop, error] = std::from_chars(digits.data(), end, byte, base);
  if (error != std::errc{} || stop != end) return std::nullopt;
  return static_cast<char>(byte);
}

std::optional<char> control_of(char letter, std::string_view ranges) {
  for (; !ranges.empty(); ranges.remove_prefix(2)) {
    if (letter >= ranges[0] && letter <= ranges[1]) {
      return letter == '?' ? '\x7F' : static_cast<char>(letter & 0x1F);
    }
  }
  return std::nullopt;
}

void write_escape(Output& out, char byte, const Escapes& escapes) {
  const unsigned code = static_cast<unsigned char>(byte);
  if (const size_t letter = escapes.values.find(byte); letter != std::string_view::npos) {
    out << '\\' << escapes.letters[letter];
  } else if (escapes.digit_base == 0) {
    out << byte;
  } else {
    out << (escapes.digit_base == 8 ? format("\\{:03o}", code) : format("\\{:03}", code));
  }
}

}  // namespace

std::optional<char> escape_value(std::string_view escape, const Dialect& dialect) {
  const Escapes& escapes = escapes_of(dialect);
  const std::string_view body = escape.substr(1);
  if (body.size() == 1) {
    const size_t letter = escapes.letters.find(body[0]);
    if (letter != std::string_view::npos) return escapes.values[letter];
  }
  if (body.size() == 2 && body[0] == '^') return control_of(body[1], escapes.controls);
  if (body.size() != 3 || escapes.digit_base == 0) return std::nullopt;
  return body[0] == 'x' && escapes.has_hex ? byte_of(body.substr(1), 16) : byte_of(body, escapes.digit_base);
}

std::string_view escape_summary(const Dialect& dialect) { return escapes_of(dialect).summary; }

void write_string_literal(Output& out, std::string_view value, const Dialect& dialect) {
  out << '"';
  for (size_t size = 0; !value.empty(); value.remove_prefix(size)) {
    const char byte = value.front();
    size = 1;
    if (byte >= ' ' && byte <= '~' && byte != '"' && byte != '\\') {
      out << byte;
    } else if (const Character character = first_character(value);
               character.size > 1 && !dialect.ascii_strings && is_printable(character)) {
      size = character.size;
      out << value.substr(0, size);
    } else {
      write_escape(out, byte, escapes_of(dialect));
    }
  }
  out << '"';
}

}  // namespace tigc
