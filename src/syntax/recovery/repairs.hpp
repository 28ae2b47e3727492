#pragma once

#include <string_view>

#include "syntax/recovery/recognizer.hpp"
#include "syntax/recovery/token_text.hpp"

namespace tigc {

/// The likeliest mistake behind a syntax error, and the edit that undoes it.
struct Repair {
  enum class Mistake : uint8_t {
    Missing,
    MissingOpener,
    Extra,
    Replaced,
    Misspelt,
    ForeignOperator,
    ForeignDeclaration,
    NotAssignable,
    LineComment,
    ChainedComparison,
    BareSequence,
    BareDeclaration,
    Unknown,
  };

  Mistake mistake;
  Edit edit;
  std::string_view wanted;  ///< The names of the tokens that were put in, with blanks between them.
};

/// Tries small edits at the faulty token, and takes the one after which the parser reads farthest.
/// Among equals the more common mistake wins.
Repair find_repair(Recognizer& recognizer, const TokenText& tokens, size_t at);

}  // namespace tigc
