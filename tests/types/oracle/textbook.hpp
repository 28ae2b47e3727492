#pragma once

#include <optional>
#include <string>

#include "types/oracle/term.hpp"

/// Hindley-Milner with sorts, as naively as it can be written: types are trees, equations are gathered and
/// then solved by substitution, and a `let` scans its environment for free variables.
namespace tigc::oracle {

/// The classes and instances that the oracle knows, as tigc is to be told them.
extern const char* const class_declarations;

/// The principal type, printed as tigc should print it; nothing if the term is ill typed or ambiguous.
std::optional<std::string> principal_type(const Term& term, bool generalises);

}  // namespace tigc::oracle
