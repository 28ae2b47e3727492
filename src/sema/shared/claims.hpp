#pragma once

#include <utility>
#include <vector>

#include "sema/compilation.hpp"

// The judgement `Γ ⊢ d : Δ`, in any language.
namespace tigc {

/// The names that the declarations of a judgement give, in order, without those that a later one hides.
std::vector<SymbolId> names_given_by(const Tree& tree, NodeId subject);

/// Pairs each name that is given with its claim in Δ, and reports those that lack a partner.
std::vector<std::pair<SymbolId, NodeId>> pair_with_claims(Compilation& compilation, NodeId judgement);

}  // namespace tigc
