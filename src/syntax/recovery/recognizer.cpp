#include "syntax/recovery/recognizer.hpp"

#include <algorithm>
#include <set>

namespace tigc {
namespace {

constexpr size_t horizon = 400;  ///< How many tokens an edit is tried on.
constexpr size_t base_moves = 30'000'000;
constexpr size_t moves_per_token = 16;

}  // namespace

Recognizer::Recognizer(const Parser& parser, const BigVector<Token>& tokens, const Checkpoint& start)
    : parser_(parser),
      tokens_(tokens),
      stack_(start.states),
      settled_(static_cast<size_t>(
          std::partition_point(tokens.begin(), tokens.end(),
                               [&](const Token& token) { return token.span.begin < start.offset; }) -
          tokens.begin())) {
  renew_budget();
}

void Recognizer::renew_budget() { moves_left_ = base_moves + moves_per_token * tokens_.size(); }

/// Strides while all is well, and takes the last stretch one token at a time.
std::optional<size_t> Recognizer::find_error() {
  constexpr size_t stride = 128;
  while (settled_ + stride < tokens_.size() && advance(stride)) continue;
  while (tokens_[settled_].kind != end_of_file) {
    if (!advance(1)) return is_exhausted() ? std::nullopt : std::optional(next());
  }
  return std::nullopt;
}

/// Settles so many tokens, if they and the next one fit.
bool Recognizer::advance(size_t count) {
  restart(trial_);
  for (size_t at = settled_; at < settled_ + count; ++at) {
    if (!feed(trial_, tokens_[at].kind)) return false;
  }
  ahead_ = trial_;
  if (!feed(ahead_, tokens_[settled_ + count].kind)) return false;
  commit(trial_);
  settled_ += count;
  return true;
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

/// A search by breadth, which starts anew from the first filler that finishes one of the open phrases.
std::optional<Edit> Recognizer::bridge(Edit edit, const std::vector<int>& fillers) {
  constexpr size_t widest = 400;
  constexpr size_t branches = 2;
  constexpr size_t longest = 40;
  if (!start_edit(trial_, edit)) return std::nullopt;
  const bool ends_file = tokens_[edit.resume].kind == end_of_file;
  std::vector<std::pair<Trial, std::vector<int>>> ways{{trial_, {}}};
  std::set<Trial> seen;
  for (size_t way = 0;
       way < std::min(ways.size(), widest) && (ends_file || edit.inserted.size() < longest);) {
    const auto [reached, path] = ways[way++];
    const size_t known = ways.size();
    for (const int filler : fillers) {
      Trial further = reached;
      if (!feed(further, filler) || !seen.insert(further).second) continue;
      ways.emplace_back(further, path).second.push_back(filler);
      const bool is_across = reads_on(further, edit.resume);
      if (!is_across && further.shared == reached.shared) {
        if (ways.size() > known + branches) ways.pop_back();
        continue;
      }
      edit.inserted.insert(edit.inserted.end(), ways.back().second.begin(), ways.back().second.end());
      if (is_across) return edit;
      ways = {{further, {}}};
      seen.clear();
      way = 0;
      break;
    }
  }
  return std::nullopt;
}

bool Recognizer::reads_on(Trial trial, size_t resume) {
  constexpr size_t enough = 3;
  for (size_t at = resume; at < std::min(tokens_.size(), resume + enough); ++at) {
    if (!feed(trial, tokens_[at].kind)) return false;
  }
  return true;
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
