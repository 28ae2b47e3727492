#pragma once

#include <string>
#include <vector>

#include "sema/compilation.hpp"

namespace tigc {

/// `G |- subject : type => term`, or for a declaration `G |- subject gives bindings => term`.
struct Judgement {
  enum class State : uint8_t {
    Holds,
    Fails,       ///< The rule at which the derivation stops.
    Unfinished,  ///< Has the failed one among its premises, however deep.
  };

  std::string_view rule;
  size_t environment = 0;
  std::string subject;
  bool is_declaration = false;
  std::string outcome;  ///< The type, or the bindings.
  std::string term;     ///< What the subject translates to.
  State state = State::Holds;
  std::vector<size_t> premises;
};

/// `G(number) = G(parent), bindings`. G0 holds the library and the preludes.
struct Environment {
  size_t parent = 0;
  std::string bindings;
};

/// The checker's results arranged as the proof that they amount to. It infers nothing itself.
struct Derivation {
  std::vector<Judgement> judgements;  ///< The conclusion first. Empty if the program did not parse.
  std::vector<Environment> environments;
  std::string fault;  ///< "" for an accepted program.
};

/// At how many characters the parts of a judgement are cut.
struct Widths {
  size_t subject;
  size_t result;  ///< Of the outcome, and of the term.
};

Derivation derive(const Compilation& compilation, Widths widths);

/// A judgement on one line of plain text, without its rule.
std::string to_text(const Judgement& judgement);

/// The environments, one a line.
std::string environments_text(const Derivation& derivation);

}  // namespace tigc
