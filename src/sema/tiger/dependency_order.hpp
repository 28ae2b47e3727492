#pragma once

#include <span>
#include <vector>

#include "sema/tiger/passes.hpp"

namespace tigc {

/// Splits a group of functions into sets that really call each other, callees before their callers.
/// Each set is in source order. `calls` must be sorted.
std::vector<std::vector<NodeId>> in_dependency_order(const Tree& tree, std::span<const NodeId> group,
                                                     const CallGraph& calls);

}  // namespace tigc
