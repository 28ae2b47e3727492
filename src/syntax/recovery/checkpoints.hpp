#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

namespace tigc {

/// The parser's states once it had read the tokens up to an offset.
struct Checkpoint {
  uint32_t offset = 0;
  std::vector<int> states{0};
};

/// Notes now and then where the parser stands, so that recovery need not start from the first token.
class Checkpoints {
 public:
  explicit Checkpoints(uint32_t file_start) : due_(file_start + interval) {}

  template <class State>
  [[gnu::noinline]] void pass(uint32_t offset, const State* bottom, const State* top) {
    if (offset < due_) return;
    std::swap(earlier_, latest_);
    latest_.offset = offset;
    latest_.states.assign(bottom, top + 1);
    // A deep stack is copied less often, which keeps the work linear.
    due_ = offset + std::max(interval, static_cast<uint32_t>(top - bottom));
  }

  /// The latest may lie too near an error, since a repair can start one token before it.
  const Checkpoint& before_error() const { return earlier_; }

 private:
  static constexpr uint32_t interval = 4096;

  uint32_t due_;
  Checkpoint earlier_;
  Checkpoint latest_;
};

}  // namespace tigc
