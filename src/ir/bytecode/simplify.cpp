#include "ir/bytecode/simplify.hpp"

#include <algorithm>

#include "ir/bytecode/lifetimes.hpp"

namespace tigc::ir {
namespace {

/// `not(a)` is `a = 0`.
void inline_not(const Module& module, Instruction& call) {
  const Function& callee = module.functions[FunctionId{call.n}];
  if (callee.is_primitive && callee.parameter_count == 1 && callee.slots[Slot{1}].type == TypeId::integer &&
      callee.result == TypeId::integer && module.source->tree.name_of(callee.symbol) == "not") {
    call = {.opcode = Opcode::Compare,
            .op = Operator::Equal,
            .result = call.result,
            .a = module.lists[call.list].front(),
            .origin = call.origin};
  }
}

/// Whether nobody can tell if the instruction ran: it cannot fail, and only sets its result.
bool is_silent(const Instruction& instruction) {
  switch (instruction.opcode) {
    case Opcode::Integer:
    case Opcode::Literal:
    case Opcode::Zero:
    case Opcode::Load:
    case Opcode::Negate:
    case Opcode::ToFloat: return true;
    case Opcode::Arithmetic: return instruction.op <= Operator::Multiply;
    default: return false;
  }
}

/// `set` checks too, so the earlier `check` matters only if something can be seen between them.
bool is_needless_check(const std::vector<Instruction>& code, size_t at) {
  if (code[at].opcode != Opcode::CheckField && code[at].opcode != Opcode::CheckIndex) return false;
  const Instruction& next = *std::find_if_not(&code[at + 1], &code.back(), is_silent);
  return next.origin == code[at].origin;
}

/// Whether the instruction comes right after an `if`, and needs only its value.
bool takes_choice(const std::vector<Instruction>& code, size_t at) {
  const Opcode opcode = code[at].opcode;
  return (opcode == Opcode::Copy || opcode == Opcode::Store || opcode == Opcode::Return ||
          opcode == Opcode::JumpIfZero) &&
         at >= 2 && code[at - 1].opcode == Opcode::Label && code[at - 2].opcode == Opcode::Copy &&
         code[at - 2].result == code[at].a;
}

}  // namespace

/// What takes the value of an `if` moves into both branches. So `a & b` as a condition becomes two jumps.
std::vector<Instruction> simplified(const Module& module, const Function& function) {
  std::vector<Instruction> code = function.code;
  std::vector<uint32_t> reads(index_of(function.slots.next_id()));
  for (const Instruction& instruction : code) {
    for_each_operand(module, instruction, [&](Slot slot) { ++reads[index_of(slot)]; });
  }

  std::vector<const Instruction*> takers(reads.size());
  std::vector<Instruction> kept;
  for (size_t at = code.size(); at-- > 0;) {
    Instruction& instruction = code[at];
    if (instruction.opcode == Opcode::Call) inline_not(module, instruction);
    if (const Instruction* taker = takers[index_of(instruction.result)]) {
      const Slot value = instruction.a;
      instruction = *taker;
      instruction.a = value;
    }
    if (takes_choice(code, at) && reads[index_of(instruction.a)] == 1) {
      takers[index_of(instruction.a)] = &instruction;
    } else if (!is_needless_check(code, at)) {
      kept.push_back(instruction);
    }
  }
  std::ranges::reverse(kept);
  return kept;
}

}  // namespace tigc::ir
