#pragma once

#include "ir/ir.hpp"

namespace tigc::ir {

/// Calls `visit` with each temporary that an instruction reads.
template <class Visit>
void for_each_operand(const Module& module, const Instruction& instruction, Visit visit) {
  const bool names_variable = instruction.opcode == Opcode::Load || instruction.opcode == Opcode::Store;
  for (const Slot slot : {instruction.a, instruction.b, names_variable ? Slot::none : instruction.c}) {
    if (slot != Slot::none) visit(slot);
  }
  for (const Slot slot : module.lists[instruction.list]) visit(slot);
}

/// The stretch of a function's code in which a slot needs its register.
struct Lifetime {
  uint32_t first = UINT32_MAX;
  uint32_t last = 0;
  uint32_t reads = 0;
  uint32_t writes = 0;
  bool is_argument = false;  ///< Of a call, or of a new record.
  /// It is loaded from a variable that does not change while it lives, so that variable can stand for it.
  bool mirrors_variable = false;
};

/// One for each slot of the function, whose code this is.
std::vector<Lifetime> lifetimes_of(const Module& module, const Function& function,
                                   std::span<const Instruction> code);

}  // namespace tigc::ir
