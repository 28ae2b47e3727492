#include "syntax/recovery/recognizer.hpp"

#include <algorithm>

namespace tigc {
namespace {

constexpr size_t horizon = 400;  ///< How many tokens an edit is tried on.
constexpr size_t base_moves = 30'000'000;
constexpr size_t moves_per_token = 16;

}  // namespace

Recognizer::Recognizer(const Parser& parser, const std::vector<Token>& tokens)
    : parser_(parser), tokens_(tokens), moves_left_(base_moves + moves_per_token * tokens.size()) {}

std::optional<size_t> Recognizer::find_error() {
  for (; tokens_[settled_].kind != end_of_file; ++settled_) {
    restart(trial_);
    feed(trial_, tokens_[settled_].kind);
    ahead_ = trial_;
    if (!feed(ahead_, tokens_[settled_ + 1].kind)) {
      return is_exhausted() ? std::nullopt : std::optional(settled_ + 1);
    }
    commit(trial_);
  }
  return std::nullopt;
}

size_t Recognizer::reach(const Edit& edit) {
  if (edit.resume >= tokens_.size() || !start_edit(trial_, edit)) return 0;
  for (size_t next = edit.resume; next < std::min(tokens_.size(), edit.resume + horizon); ++next) {
    if (!feed(trial_, tokens_[next].kind)) return next;
  }
  return clear;
}

bool Recognizer::expects(int kind) { return start_edit(trial_, {settled_ + 1, settled_ + 1, {kind}}); }

void Recognizer::apply(const Edit& edit) {
  if (!start_edit(trial_, edit)) return;
  commit(trial_);
  settled_ = edit.resume;
}

void Recognizer::restart(Trial& trial) const {
  trial.shared = stack_.size();
  trial.pushed.clear();
}

bool Recognizer::start_edit(Trial& trial, const Edit& edit) {
  restart(trial);
  if (edit.from > settled_ && !feed(trial, tokens_[settled_].kind)) return false;
  return pop(trial, edit.popped) &&
         std::ranges::all_of(edit.inserted, [&](int token) { return feed(trial, token); });
}

bool Recognizer::feed(Trial& trial, int token) {
  for (; moves_left_ > 0; --moves_left_) {
    const Move move = parser_.move(top(trial), token);
    if (move.kind == Move::Kind::Error) return false;
    if (move.kind == Move::Kind::Shift) {
      trial.pushed.push_back(move.target);
      return true;
    }
    pop(trial, static_cast<size_t>(parser_.rule_length(move.target)));
    trial.pushed.push_back(parser_.state_after(top(trial), move.target));
  }
  return false;
}

bool Recognizer::pop(Trial& trial, size_t count) const {
  if (count >= trial.shared + trial.pushed.size()) return false;
  const size_t own = std::min(count, trial.pushed.size());
  trial.pushed.resize(trial.pushed.size() - own);
  trial.shared -= count - own;
  return true;
}

int Recognizer::top(const Trial& trial) const {
  return trial.pushed.empty() ? stack_[trial.shared - 1] : trial.pushed.back();
}

void Recognizer::commit(const Trial& trial) {
  stack_.resize(trial.shared);
  stack_.insert(stack_.end(), trial.pushed.begin(), trial.pushed.end());
}

}  // namespace tigc
