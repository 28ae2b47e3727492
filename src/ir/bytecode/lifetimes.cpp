#include "ir/bytecode/lifetimes.hpp"

#include <algorithm>

namespace tigc::ir {
namespace {

class LifetimeFinder {
 public:
  LifetimeFinder(const Module& module, const Function& function, std::span<const Instruction> code)
      : module_(module), function_(function), code_(code), lifetimes_(index_of(function.slots.next_id())) {}

  std::vector<Lifetime> run() {
    find_uses();
    find_mirrors();
    return std::move(lifetimes_);
  }

 private:
  struct Loop {
    uint32_t first;
    uint32_t last;
  };

  bool is_on_own_variable(const Instruction& instruction, Opcode opcode) const {
    return instruction.opcode == opcode && instruction.n == function_.depth;
  }

  /// A value from outside a loop is needed again in the next round, so it lives to the loop's end.
  Lifetime& touch(Slot slot, uint32_t at) {
    Lifetime& lifetime = lifetimes_[index_of(slot)];
    lifetime.first = std::min(lifetime.first, at);
    const auto outermost = std::ranges::upper_bound(open_loops_, lifetime.first, {}, &Loop::first);
    lifetime.last = std::max(lifetime.last, outermost == open_loops_.end() ? at : outermost->last);
    return lifetime;
  }

  void find_uses() {
    std::vector<uint32_t> last_jumps(function_.label_count + 1);
    for (uint32_t at = 0; at < code_.size(); ++at) {
      if (code_[at].opcode == Opcode::Jump) last_jumps[code_[at].n] = at;
    }
    for (uint32_t at = 0; at < code_.size(); ++at) {
      const Instruction& instruction = code_[at];
      while (!open_loops_.empty() && open_loops_.back().last < at) open_loops_.pop_back();
      if (instruction.opcode == Opcode::Label && last_jumps[instruction.n] > at) {
        open_loops_.push_back({at, last_jumps[instruction.n]});
      }
      for_each_operand(module_, instruction, [&](Slot slot) { ++touch(slot, at).reads; });
      for (const Slot slot : module_.lists[instruction.list]) lifetimes_[index_of(slot)].is_argument = true;
      if (instruction.result != Slot::none) ++touch(instruction.result, at).writes;
      if (is_on_own_variable(instruction, Opcode::Load)) ++touch(instruction.c, at).reads;
      if (is_on_own_variable(instruction, Opcode::Store)) ++touch(instruction.c, at).writes;
    }
  }

  /// A variable changes at a store, or in any call if it is captured.
  void find_mirrors() {
    std::vector<uint32_t> next_stores(lifetimes_.size(), UINT32_MAX);
    uint32_t next_call = UINT32_MAX;
    for (auto at = static_cast<uint32_t>(code_.size()); at-- > 0;) {
      const Instruction& instruction = code_[at];
      if (instruction.opcode == Opcode::Call || instruction.opcode == Opcode::Send) next_call = at;
      if (is_on_own_variable(instruction, Opcode::Store)) next_stores[index_of(instruction.c)] = at;
      if (!is_on_own_variable(instruction, Opcode::Load)) continue;
      const uint32_t next_change =
          std::min(next_stores[index_of(instruction.c)],
                   function_.slots[instruction.c].is_captured ? next_call : UINT32_MAX);
      Lifetime& loaded = lifetimes_[index_of(instruction.result)];
      Lifetime& variable = lifetimes_[index_of(instruction.c)];
      loaded.mirrors_variable = !loaded.is_argument && loaded.last <= next_change;
      if (loaded.mirrors_variable) variable.last = std::max(variable.last, loaded.last);
    }
  }

  const Module& module_;
  const Function& function_;
  std::span<const Instruction> code_;
  std::vector<Lifetime> lifetimes_;
  std::vector<Loop> open_loops_;
};

}  // namespace

std::vector<Lifetime> lifetimes_of(const Module& module, const Function& function,
                                   std::span<const Instruction> code) {
  return LifetimeFinder(module, function, code).run();
}

}  // namespace tigc::ir
