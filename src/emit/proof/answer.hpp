#pragma once

#include <string>
#include <vector>

#include "sema/compilation.hpp"

namespace tigc {

/// What `--emit type` prints for a judgement that holds: a type, bindings, a substitution or a sort.
std::string answer_to(const Compilation& judged);

/// The Δ of `Γ ⊢ d : Δ`: the claim if there is one, and otherwise what d gives.
std::vector<SymbolId> names_in_answer(const Tree& tree, NodeId judgement);

}  // namespace tigc
