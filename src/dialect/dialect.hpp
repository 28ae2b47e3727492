#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "support/choices.hpp"

namespace tigc {

enum class Language : uint8_t { Tiger, Ml };
constexpr Choices<Language, 2> languages{{"tiger", "ml"}};

enum class Inference : uint8_t { None, Mono, Poly };
constexpr Choices<Inference, 3> inferences{{"none", "mono", "poly"}};

/// The built-in dialects. Each has a library of its own, which goes by the same name.
enum class Base : uint8_t { Mini, Appel, Epita, Ml };
constexpr Choices<Base, 4> bases{{"mini", "appel", "epita", "ml"}};

struct ExitCodes {
  int lexical = 2;
  int syntax = 3;
  int binding = 4;
  int type = 5;
};

/// A dialect is data: these switches steer the one grammar and the one checker.
struct Dialect {
  std::string name;
  Language language = Language::Tiger;
  Base library = Base::Appel;
  Inference inference = Inference::None;
  bool mini_syntax = false;
  bool epita_syntax = false;
  bool discard_values = true;
  bool nil_is_unit = false;
  bool function_namespace = false;
  bool boolean_results = false;
  ExitCodes exit_codes;
  std::vector<std::string> preludes;
};

Dialect builtin_dialect(Base base);

/// The predefined types and functions, as source text that is read before every program.
std::string library_source(const Dialect& dialect);

}  // namespace tigc
