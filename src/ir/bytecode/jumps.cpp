#include "ir/bytecode/jumps.hpp"

namespace tigc::ir {
namespace {

bool jumps(const Operation& operation) { return operation.action >= Action::Jump; }

bool is_test(const Operation& operation) {
  return operation.action > Action::Jump && operation.action < Action::Loop;
}

bool returns(const Operation& operation) {
  return operation.action == Action::Return || operation.action == Action::ReturnNumber;
}

size_t target_of(const Operation& jump) { return static_cast<size_t>(jump.c); }

Operation reversed(Operation test, size_t target) {
  test.orders ^= order::any;
  test.c = static_cast<int32_t>(target);
  return test;
}

class JumpShortener {
 public:
  explicit JumpShortener(std::vector<Draft> drafts) : drafts_(std::move(drafts)) {}

  void append_to(Bytecode& bytecode) {
    close_loops();
    skip_jumps_to_jumps();
    drop_unreached();
    reverse_tests_over_jumps();
    drop_unreached();
    for (size_t at = 0; at < drafts_.size(); ++at) {
      bytecode.operations.push_back(finished(at));
      bytecode.sites.push_back(drafts_[at].site);
    }
  }

 private:
  Operation& operation(size_t at) { return drafts_[at].operation; }

  /// The end of a `for`: leave unless i < high, add 1 to i, and go back.
  bool ends_for_loop(size_t at) {
    if (at < 2) return false;
    const Operation& test = operation(at - 2);
    const Operation& step = operation(at - 1);
    return (test.action == Action::JumpIfLess || test.action == Action::JumpIfLessNumber) &&
           test.orders == (order::any ^ order::less) && target_of(test) == at + 1 &&
           step.action == Action::AddNumber && step.a == test.a && step.b == test.a && step.c == 1;
  }

  /// A round of a loop ends with its test, rather than with a jump to it.
  void close_loops() {
    const std::vector<bool> is_target = targets();
    for (size_t at = 0; at < drafts_.size(); ++at) {
      const Operation back = operation(at);
      if (back.action != Action::Jump || target_of(back) > at) continue;
      const Operation& first = operation(target_of(back));
      if (ends_for_loop(at) && !is_target[at - 1] && !is_target[at]) {
        Operation& test = operation(at - 2);
        test.action = test.action == Action::JumpIfLess ? Action::Loop : Action::LoopToNumber;
        test.c = back.c;
        operation(at - 1) = {.action = Action::Jump, .c = static_cast<int32_t>(at + 1)};
      } else if (is_test(first) && target_of(first) == at + 1) {
        operation(at) = reversed(first, target_of(back) + 1);
      }
    }
  }

  /// From the end backwards, so that a forward jump finds its target shortened already.
  void skip_jumps_to_jumps() {
    for (size_t at = drafts_.size(); at-- > 0;) {
      Operation& jump = operation(at);
      if (!jumps(jump)) continue;
      const Operation target = operation(target_of(jump));
      if (target.action == Action::Jump) jump.c = target.c;
      if (jump.action == Action::Jump && returns(target)) jump = target;
    }
  }

  void reverse_tests_over_jumps() {
    const std::vector<bool> is_target = targets();
    for (size_t at = 0; at + 2 < drafts_.size(); ++at) {
      Operation& next = operation(at + 1);
      if (is_test(operation(at)) && target_of(operation(at)) == at + 2 && next.action == Action::Jump &&
          !is_target[at + 1]) {
        operation(at) = reversed(operation(at), target_of(next));
        next.c = static_cast<int32_t>(at + 2);
      }
    }
  }

  std::vector<bool> targets() {
    std::vector<bool> is_target(drafts_.size());
    for (const Draft& draft : drafts_) {
      if (jumps(draft.operation)) is_target[target_of(draft.operation)] = true;
    }
    return is_target;
  }

  std::vector<bool> reached() {
    std::vector<bool> is_reached(drafts_.size());
    for (std::vector<size_t> starts{0}; !starts.empty();) {
      size_t at = starts.back();
      for (starts.pop_back(); at < drafts_.size() && !is_reached[at]; ++at) {
        is_reached[at] = true;
        if (jumps(operation(at))) starts.push_back(target_of(operation(at)));
        if (operation(at).action == Action::Jump || returns(operation(at))) break;
      }
    }
    return is_reached;
  }

  /// Also drops a jump over nothing that is reached.
  void drop_unreached() {
    std::vector<bool> stays = reached();
    for (size_t at = drafts_.size(), next = at; at-- > 0;) {
      const size_t target = target_of(operation(at));
      if (operation(at).action == Action::Jump && target > at && target <= next) stays[at] = false;
      if (stays[at]) next = at;
    }
    std::vector<int32_t> new_index(drafts_.size());
    size_t count = 0;
    for (size_t at = 0; at < drafts_.size(); ++at) {
      new_index[at] = static_cast<int32_t>(count);
      if (stays[at]) drafts_[count++] = drafts_[at];
    }
    drafts_.resize(count);
    for (Draft& draft : drafts_) {
      if (jumps(draft.operation)) draft.operation.c = new_index[target_of(draft.operation)];
    }
  }

  Operation finished(size_t at) {
    Operation result = operation(at);
    if (jumps(result)) result.c -= static_cast<int32_t>(at + 1);
    if (result.action == Action::JumpIfLess || result.action == Action::JumpIfLessNumber) {
      const int among_six = (result.orders & ~order::unordered) - order::less;
      result.action = static_cast<Action>(static_cast<int>(result.action) + among_six);
    }
    return result;
  }

  std::vector<Draft> drafts_;
};

}  // namespace

void append_with_short_jumps(std::vector<Draft> drafts, Bytecode& bytecode) {
  JumpShortener(std::move(drafts)).append_to(bytecode);
}

}  // namespace tigc::ir
