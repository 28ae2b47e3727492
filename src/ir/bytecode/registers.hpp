#pragma once

#include <algorithm>
#include <optional>

#include "ir/bytecode/lifetimes.hpp"

namespace tigc::ir {

/// Hands out a function's registers as a stack. So the arguments of a call come to lie side by side at the
/// top, where the callee's frame starts, and the collector need not look above the top.
class Registers {
 public:
  Registers(std::vector<Lifetime> lifetimes, int32_t fixed)
      : lifetimes_(std::move(lifetimes)), homes_(lifetimes_.size()), fixed_(fixed) {
    set_number(Slot::none, 0);
  }

  const Lifetime& lifetime(Slot slot) const { return lifetimes_[index_of(slot)]; }
  int32_t top() const { return fixed_ + static_cast<int32_t>(last_uses_.size()); }
  int32_t frame_size() const { return frame_size_; }

  /// A constant needs no register until an operation cannot take it as it is.
  void set_number(Slot slot, int32_t number) { homes_[index_of(slot)].number = number; }
  std::optional<int32_t> number(Slot slot) const { return homes_[index_of(slot)].number; }

  void set_register(Slot slot, int32_t place) { homes_[index_of(slot)].place = place; }
  /// A slot that has no register yet gets the one at the top.
  int32_t of(Slot slot) {
    int32_t& place = homes_[index_of(slot)].place;
    if (place < 0) place = push(lifetime(slot).last);
    return place;
  }

  /// A register for the current instruction alone.
  int32_t scratch() { return push(0); }

  /// Frees the registers at the top that no instruction after this one needs.
  void release(size_t at) {
    while (!last_uses_.empty() && last_uses_.back() <= at) last_uses_.pop_back();
  }

  /// Whether these slots are the top registers, in order, and end with this instruction.
  bool are_on_top(std::span<const Slot> slots, size_t at) const {
    int32_t place = top() - static_cast<int32_t>(slots.size());
    return std::ranges::all_of(slots, [&](Slot slot) {
      return homes_[index_of(slot)].place == place++ && lifetime(slot).last <= at;
    });
  }

 private:
  struct Home {
    int32_t place = -1;
    std::optional<int32_t> number;
  };

  int32_t push(uint32_t last_use) {
    last_uses_.push_back(last_use);
    frame_size_ = std::max(frame_size_, top());
    return top() - 1;
  }

  std::vector<Lifetime> lifetimes_;
  std::vector<Home> homes_;
  int32_t fixed_;
  int32_t frame_size_ = fixed_;
  std::vector<uint32_t> last_uses_;  ///< Of each register above the fixed ones.
};

}  // namespace tigc::ir
