#pragma once

#include "ir/ir.hpp"

namespace tigc::ir {

/// A function's code, rewritten to do the same in fewer steps. An operand that is `none` now stands for 0.
std::vector<Instruction> simplified(const Module& module, const Function& function);

}  // namespace tigc::ir
