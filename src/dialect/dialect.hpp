#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "support/choices.hpp"

namespace tigc {

enum class Language : uint8_t { Tiger, Ml, Ocaml };
constexpr Choices<Language, 3> languages{{"tiger", "ml", "ocaml"}};

enum class Inference : uint8_t { None, Mono, Poly };
constexpr Choices<Inference, 3> inferences{{"none", "mono", "poly"}};

enum class EscapeSet : uint8_t { Appel, Epita, Caret, C };
constexpr Choices<EscapeSet, 4> escape_sets{{"appel", "epita", "caret", "c"}};

struct ExitCodes {
  int lexical = 2;
  int syntax = 3;
  int binding = 4;
  int type = 5;

  bool operator==(const ExitCodes&) const = default;
};

/// A dialect is data: these switches steer the one grammar and the one checker. They start at the values of
/// Appel's book. switches.cpp says what each means.
struct Dialect {
  std::string name;
  Language language = Language::Tiger;
  std::string library = "appel";
  ExitCodes exit_codes;
  std::string prelude_text;  ///< A prelude that stands in the dialect file itself, before the others.
  std::vector<std::string> preludes;

  // Scanning.
  EscapeSet escapes = EscapeSet::Appel;
  bool multiline_strings = false;
  bool lf_cr_line_end = false;
  bool main_name = false;
  bool reserved_object_words = false;
  bool primed_names = false;
  bool ascii_strings = false;
  bool nested_comments = true;
  bool strict_numbers = false;
  bool wide_integers = false;

  // Parsing.
  bool fun_keyword = false;
  bool either_sign = false;
  bool optional_end = false;
  bool top_level_items = false;
  bool declaration_programs = false;
  bool primitives = false;
  bool imports = false;
  bool leading_zeros = true;
  bool power_operator = false;
  bool remainder_operator = false;
  bool trailing_semicolon = false;
  bool postfix_anywhere = false;
  bool scalars_only = false;

  // Binding.
  bool unit_type = false;
  bool function_namespace = false;
  bool redeclare_in_let = true;
  bool reserved_library = false;
  bool break_in_declarations = true;

  // Typing.
  Inference inference = Inference::None;
  bool discard_values = true;
  bool nil_is_unit = false;
  bool nil_references = false;
  bool typed_nil = false;
  bool array_cycles = true;
  bool unit_variables = true;
  bool unit_equality = true;
  bool break_voids_sequence = false;
  bool types_escape = true;
  bool int_program = false;
  bool warnings = true;

  // Running.
  bool boolean_results = false;
  bool initialise_each = false;
  bool exit_with_value = false;

  // Extensions.
  bool objects = false;
  bool overloads = false;
  bool floats = false;

  bool operator==(const Dialect&) const = default;
};

}  // namespace tigc
