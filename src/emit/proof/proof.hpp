#pragma once

#include <string>
#include <vector>

#include "emit/emit.hpp"

namespace tigc {

/// `context ⊢ subject : outcome ⇒ term, constraints`, without the parts that are empty.
struct ProofLine {
  enum class State : uint8_t {
    Holds,
    Fails,       ///< The rule at which the proof stops.
    Unfinished,  ///< Has the failed one among its premises, however deep.
  };
  enum class Form : uint8_t {
    Expression,
    Declaration,  ///< The outcome is its bindings.
    Statement,    ///< The subject says it all: a side condition, or a step such as `int : Eq`.
  };

  std::string_view rule;  ///< "" for a side condition.
  Form form = Form::Statement;
  State state = State::Holds;
  NodeId node = NodeId::none;  ///< The subject; the first, of declarations that stand together.
  std::string context = {};    ///< The environment written out, or its name.
  std::string subject = {};
  std::string outcome = {};
  std::string term = {};
  std::string constraints = {};
  std::vector<size_t> premises = {};
};

/// What the name of an environment, a set of constraints or a substitution stands for.
struct Abbreviation {
  std::string name;
  std::string meaning;
};

/// The checker's results arranged as the proof that they amount to. Every format that shows one reads this.
struct Proof {
  std::vector<ProofLine>
      lines;  ///< The conclusion first, and each before its premises. Empty if nothing parsed.
  std::vector<Abbreviation> legend;
  std::string fault;  ///< "" for an accepted program.
};

enum class Notation : uint8_t {
  Board,
  Ascii,
  List,  ///< That of `--emit derivation`: every environment has a number, and there are no side conditions.
};

struct ProofRequest {
  RuleSystem rules;
  Notation notation;
  /// At how many characters a subject is cut, and an outcome or a term. 0 for never.
  size_t longest_subject;
  size_t longest_result;
};

Proof prove(const Compilation& compilation, const ProofRequest& request);

}  // namespace tigc
