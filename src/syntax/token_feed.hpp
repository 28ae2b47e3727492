#pragma once

#include <memory>
#include <span>

#include "syntax/lexical/lexer.hpp"

namespace tigc {

/// Brings tokens to a parser, a batch at a time. A large file is scanned ahead, on a thread of its own.
class TokenFeed {
 public:
  explicit TokenFeed(const ParseJob& job);
  /// Feeds these tokens, which end with that of the end of the file.
  explicit TokenFeed(std::span<const ScannedToken> tokens);
  ~TokenFeed();

  bool is_empty() const { return next_ == end_; }
  /// Returns what it has put in the feed.
  std::span<const ScannedToken> refill();
  int take(SemanticValue& value, Span& span) {
    value = next_->value;
    span = next_->span;
    return next_++->kind;
  }

  /// Scans what is left of a file. Only then are its lexical errors in the job's diagnostics.
  const Lexer& finish();

 private:
  struct Scan;

  const ScannedToken* next_ = nullptr;
  const ScannedToken* end_ = nullptr;
  std::unique_ptr<Scan> scan_;
};

}  // namespace tigc
