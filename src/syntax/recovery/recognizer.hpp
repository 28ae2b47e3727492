#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "syntax/grammar.hpp"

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

  Recognizer(const Parser& parser, const std::vector<Token>& tokens);

  /// Reads on to the next token that cannot stand where it does. Edits may then start one token before it.
  std::optional<size_t> find_error();

  /// The index of the first token that fails after this edit; 0 if the edit itself fails.
  size_t reach(const Edit& edit);
  /// Whether a token of this kind could stand in place of the faulty one.
  bool expects(int kind);
  /// Makes an edit that reaches past its `resume`.
  void apply(const Edit& edit);

  size_t depth() const { return stack_.size(); }
  /// Trials have a budget that is linear in the input, so that no file can make recovery slow.
  bool is_exhausted() const { return moves_left_ == 0; }

 private:
  /// A stack that shares its first `shared` states with `stack_`.
  struct Trial {
    size_t shared = 0;
    std::vector<int> pushed;
  };

  void restart(Trial& trial) const;
  bool start_edit(Trial& trial, const Edit& edit);
  bool feed(Trial& trial, int token);
  bool pop(Trial& trial, size_t count) const;
  int top(const Trial& trial) const;
  void commit(const Trial& trial);

  const Parser& parser_;
  const std::vector<Token>& tokens_;
  std::vector<int> stack_{0};  ///< The states after the tokens before `settled_`.
  size_t settled_ = 0;         ///< The token here is known to fit.
  size_t moves_left_;
  Trial trial_;
  Trial ahead_;
};

}  // namespace tigc
