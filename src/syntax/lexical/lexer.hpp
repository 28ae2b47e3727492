#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "syntax/grammar.hpp"
#include "syntax/lexical/ml_context.hpp"
#include "syntax/parse.hpp"

namespace tigc {

/// What the scanners' actions call: it makes tokens' values, and reports lexical errors.
/// Every `text` is a token in the file's own buffer, so it also says where it is.
class Lexer {
 public:
  explicit Lexer(const ParseJob& job)
      : job_(job),
        names_(job.tree.names),
        origin_(job.file.scan_buffer()),
        base_(job.file.span().begin),
        has_special_numbers_(job.dialect.strict_numbers || job.dialect.wide_integers || job.dialect.floats ||
                             !job.dialect.leading_zeros) {}

  const SourceFile& file() const { return job_.file; }
  const Dialect& dialect() const { return job_.dialect; }
  FileRole role() const { return job_.role; }
  Diagnostics& diagnostics() const { return job_.diagnostics; }
  bool is_judgement() const { return job_.role == FileRole::Judgement; }
  bool reads_declarations() const { return job_.role != FileRole::Program && !is_judgement(); }
  /// A judgement has one turnstile. After it, `|-` is two operators.
  bool takes_turnstile() { return is_judgement() && !std::exchange(has_turnstile_, true); }

  // For the few tokens that depend on what follows.
  std::string_view text_after(std::string_view text) const {
    return file().text({span_of(text).end, file().span().end});
  }
  std::vector<Token> all_tokens() const;

  Span span_of(std::string_view text) const {
    const uint32_t begin = base_ + static_cast<uint32_t>(text.data() - origin_);
    return {begin, begin + static_cast<uint32_t>(text.size())};
  }

  [[gnu::always_inline]] NameId name(std::string_view text) { return names_.intern(text); }

  /// A name, with the primes that follow it in its file, and what follows those.
  static std::string_view with_primes(std::string_view name);

  /// Reads a number of Tiger. False if it needs the parser's attention: it is a float or is wide, or has a
  /// leading zero that the dialect forbids.
  bool number(std::string_view text, int32_t& value) {
    if (has_special_numbers_) [[unlikely]] {
      if (is_special_number(text)) return false;
    }
    value = integer(text);
    return true;
  }

  int32_t integer(std::string_view digits) {
    int64_t value = 0;
    for (const char digit : digits) {
      value = value * 10 + (digit - '0');
      if (value > INT32_MAX) [[unlikely]] {
        return integer_too_large(digits);
      }
    }
    return static_cast<int32_t>(value);
  }

  void open_comment(std::string_view text) {
    if (comment_depth_++ == 0) opening_ = span_of(text);
  }
  /// True when the outermost comment has ended.
  bool close_comment(std::string_view text) {
    code_start_ = span_of(text).end;
    return --comment_depth_ == 0;
  }
  void unclosed_comment();
  /// The string that a quote in an ML comment starts, or else the quote alone.
  std::string_view string_in_comment(std::string_view quote);

  void open_string(std::string_view quote);
  void string_text(std::string_view text);
  void escape(std::string_view text);
  void string_bytes(std::string_view value) { string_ += value; }
  /// The string from its opening quote to this closing one.
  StringId close_string(std::string_view quote, Span& span);
  /// The string from its opening quote to the end of its line, or of the file, where `rest` is.
  StringId unclosed_string(std::string_view rest, Span& span);

  /// Reports a fault after which the tokens nearby are only a guess.
  Diagnostic& report_guess(Code code, std::string_view text, std::string message);
  /// Reports a character that starts no token. True if the file is no text at all.
  bool stray(std::string_view text);
  void foreign_operator(std::string_view text, std::string_view meant);
  void leading_underscore(std::string_view name);

  /// Where an error made the scanner guess at the tokens.
  const std::vector<uint32_t>& guesses() const { return guesses_; }
  /// Past this offset the scanner may have taken code for a string, or the other way round.
  uint32_t trusted_end() const { return trusted_end_; }

  /// A token that the scanner has read ahead, and will give out next.
  std::optional<ScannedToken> held;
  bool is_reading_ahead = false;
  MlContext ml;

 private:
  bool is_special_number(std::string_view text);
  void reject_unescaped_bytes(std::string_view text);
  int32_t integer_too_large(std::string_view digits);

  bool follows_unclosed_string(uint32_t offset) const;
  bool is_binary();
  bool repeats_last_stray(std::string_view text);
  std::vector<TextEdit> plain_twins_from(std::string_view text) const;
  std::string_view line_before(std::string_view text) const;

  const ParseJob& job_;
  Names& names_;
  const char* origin_;
  uint32_t base_;
  bool has_special_numbers_;
  bool has_turnstile_ = false;

  Span opening_{};           ///< Of the comment or string being read.
  uint32_t code_start_ = 0;  ///< Where the last one ended.
  size_t comment_depth_ = 0;
  std::string string_;
  bool has_warned_of_bytes_ = false;

  std::vector<uint32_t> guesses_;
  uint32_t trusted_end_ = UINT32_MAX;
  std::optional<uint32_t> last_unclosed_end_;
  std::string_view last_stray_;

  std::optional<bool> is_binary_;
};

}  // namespace tigc
