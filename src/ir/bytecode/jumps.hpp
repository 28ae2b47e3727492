#pragma once

#include "ir/bytecode/bytecode.hpp"

namespace tigc::ir {

/// An operation of a function that is being translated. The `c` of a jump is the index of its target, and a
/// test of integers is `JumpIfLess` or `JumpIfLessNumber`, whatever its `orders` are.
struct Draft {
  Operation operation;
  Site site;
};

/// Appends a function to the bytecode, with as few jumps as will do.
void append_with_short_jumps(std::vector<Draft> drafts, Bytecode& bytecode);

}  // namespace tigc::ir
