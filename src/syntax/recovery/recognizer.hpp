#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "syntax/grammar.hpp"
#include "syntax/recovery/checkpoints.hpp"

namespace tigc {

/// A change to the tokens around an error: those from `from` up to `resume` give way to `inserted`.
struct Edit {
  size_t from = 0;
  size_t resume = 0;
  std::vector<int> inserted = {};
  size_t popped = 0;  ///< How many of the symbols that the parser holds are given up first.
};

/// Runs a parser's tables over tokens and builds nothing, so it can try an edit and take it back.
/// That is why the grammars need no `error` rules.
class Recognizer {
 public:
  /// The reach of an edit after which nothing is wrong, as far as it was tried.
  static constexpr size_t clear = SIZE_MAX;

  Recognizer(const Parser& parser, const BigVector<Token>& tokens, const Checkpoint& start);

  /// Reads on to the next token that cannot stand where it does. Edits may then start one token before it.
  std::optional<size_t> find_error();

  /// The index of the first token that fails after this edit; 0 if the edit itself fails.
  size_t reach(const Edit& edit);
  /// Whether a token of this kind could stand in place of the faulty one.
  bool expects(int kind);
  /// Makes an edit that reaches past its `resume`.
  void apply(const Edit& edit);

  /// The edit, with those fillers put in that finish the open phrases until the next few tokens fit.
  /// Earlier fillers are preferred.
  std::optional<Edit> bridge(Edit edit, const std::vector<int>& fillers);

  /// The first token that is not known to fit.
  size_t next() const { return settled_ + 1; }
  size_t depth() const { return stack_.size(); }
  /// Trials have a budget that is linear in the input, so that no file can make recovery slow.
  bool is_exhausted() const { return moves_left_ == 0; }
  void renew_budget();

 private:
  /// A stack that shares its first `shared` states with `stack_`.
  struct Trial {
    size_t shared = 0;
    std::vector<int> pushed;

    // NOLINTNEXTLINE(modernize-use-nullptr, readability-implicit-bool-conversion): false alarms.
    auto operator<=>(const Trial&) const = default;
  };

  bool advance(size_t count);
  bool reads_on(Trial trial, size_t resume);
  void restart(Trial& trial) const;
  bool start_edit(Trial& trial, const Edit& edit);
  bool feed(Trial& trial, int token);
  bool pop(Trial& trial, size_t count) const;
  int top(const Trial& trial) const;
  void commit(const Trial& trial);

  const Parser& parser_;
  const BigVector<Token>& tokens_;
  std::vector<int> stack_;  ///< The states after the tokens before `settled_`.
  size_t settled_;          ///< The token here is known to fit.
  size_t moves_left_ = 0;
  Trial trial_;
  Trial ahead_;
};

}  // namespace tigc
