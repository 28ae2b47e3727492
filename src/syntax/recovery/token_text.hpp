#pragma once

#include <algorithm>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "syntax/parse.hpp"

namespace tigc {

constexpr std::string_view end_of_file_text = "the end of the file";

/// A file's tokens as error recovery speaks of them: by index, and by name, so that it serves both grammars.
class TokenText {
 public:
  TokenText(const ParseJob& job, BigVector<Token> tokens);

  /// Whether the language is ML or OCaml.
  bool is_ml() const { return job_.dialect.language != Language::Tiger; }
  bool is_ocaml() const { return job_.dialect.language == Language::Ocaml; }
  const BigVector<Token>& all() const { return tokens_; }
  Span span(size_t at) const { return tokens_[at].span; }
  std::string_view text(size_t at) const { return job_.file.text(span(at)); }
  /// From the start of one token to the end of another; empty if the last comes before the first.
  Span span(size_t first, size_t last) const {
    return {span(first).begin, std::max(span(first).begin, span(last).end)};
  }
  std::string_view text(Span span) const { return job_.file.text(span); }
  std::string_view name(size_t at) const { return token_name(job_.dialect.language, tokens_[at].kind); }
  bool is_any(size_t at, std::initializer_list<std::string_view> names) const;
  bool is_last(size_t at) const { return at + 1 == tokens_.size(); }
  bool is_keyword(size_t at) const;
  /// Whether a name is likelier a type than a parameter: a predefined type, or any where types are required.
  bool may_be_type(size_t at) const;
  bool is_closer(size_t at) const { return is_last(at) || is_any(at, {")", "]", "}", "end", "in", "else"}); }

  /// In ML, a comma that fits a pair stands only between parentheses.
  bool may_be_comma(size_t at) const { return !is_ml() || name(previous_of(at, {})) == "("; }

  /// The text of this token and the next, if nothing stands between them; otherwise "".
  std::string_view glued_to_next(size_t at) const;
  /// Whether no line ends between two offsets.
  bool is_one_line(uint32_t begin, uint32_t end) const;
  /// The bracket or keyword before `at` that a `closer` there would close.
  std::optional<size_t> opener_of(std::string_view closer, size_t at) const;

  /// The last token of a name or literal with the brackets and fields that follow it.
  size_t end_of_operand(size_t first) const;
  /// The nearest token with one of these names before or after `at`, skipping what brackets and `let`s
  /// enclose. The search also stops at a bracket around `at`, and at the ends of the file.
  size_t previous_of(size_t at, std::initializer_list<std::string_view> names) const;
  size_t next_of(size_t at, std::initializer_list<std::string_view> names) const;
  /// Whether a name is that of a function of the library, or of one that is declared not far before it.
  bool names_function(size_t at) const;

  /// "`then`", "the string `"a"`" or "the end of the file".
  std::string describe(size_t at) const;

  /// The kind of the token that the dialect makes of this name, if the grammar has one.
  std::optional<int> kind_named(std::string_view name) const;

 private:
  const ParseJob& job_;
  BigVector<Token> tokens_;
};

}  // namespace tigc
