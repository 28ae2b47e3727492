#include "emit/proof/ascii.hpp"

#include <array>

#include "support/utf8.hpp"

namespace tigc {
namespace {

std::string_view ascii_sign(char32_t sign) {
  switch (sign) {
    case U'⊢': return "|-";
    case U'Γ': return "G";
    case U'∀': return "forall ";
    case U'⊑':
    case U'⪰': return ">=";
    case U'∈': return "in";
    case U'∉': return "not in";
    case U'⇒': return "=>";
    case U'∪': return "U";
    case U'∅': return "{}";
    case U'λ': return "\\";
    case U'→': return "->";
    case U'×': return "*";
    case U'≤': return "<=";
    default: return "";
  }
}

}  // namespace

std::string_view greek_name(char32_t letter) {
  static constexpr std::array<std::string_view, 25> names = {
      "alpha", "beta",   "gamma",   "delta", "epsilon", "zeta",    "eta",  "theta", "iota",
      "kappa", "lambda", "mu",      "nu",    "xi",      "omicron", "pi",   "rho",   "varsigma",
      "sigma", "tau",    "upsilon", "phi",   "chi",     "psi",     "omega"};
  return letter >= U'α' && letter <= U'ω' ? names[letter - U'α'] : "";
}

std::string in_ascii(std::string_view text) {
  std::string ascii;
  bool is_quoted = false;
  for (bool is_escaped = false; !text.empty();) {
    const Character character = first_character(text);
    const std::string_view sign = is_quoted ? "" : ascii_sign(character.code);
    const std::string_view letter = is_quoted ? "" : greek_name(character.code);
    if (sign.empty() && !letter.empty()) ascii += '\'';
    ascii += !sign.empty() ? sign : !letter.empty() ? letter : text.substr(0, character.size);
    if (character.code == '"' && !is_escaped) is_quoted = !is_quoted;
    is_escaped = is_quoted && !is_escaped && character.code == '\\';
    text.remove_prefix(character.size);
  }
  return ascii;
}

}  // namespace tigc
