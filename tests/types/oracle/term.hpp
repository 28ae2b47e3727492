#pragma once

#include <string>
#include <vector>

namespace tigc::oracle {

/// A term of the ML notation. The oracle has a tree of its own, so that it shares nothing with tigc.
struct Term {
  enum class Kind { Name, Lambda, Apply, Let, LetRec, If, Pair, Match, Operation };
  Kind kind = Kind::Name;
  std::string name;  ///< Of the variable that is used or bound, or the operator. Literals are names too.
  std::vector<Term> parts;
};

/// Source text, with parentheses around everything.
std::string to_source(const Term& term);

}  // namespace tigc::oracle
