#include "syntax/lexical/lexer.hpp"

#include <algorithm>
#include <cctype>

#include "support/format.hpp"
#include "support/utf8.hpp"
#include "syntax/lexical/escapes.hpp"
#include "syntax/lexical/lookalikes.hpp"
#include "syntax/lexical/numbers.hpp"

namespace tigc {
namespace {

std::string describe(Character character) {
  const auto code = static_cast<uint32_t>(character.code);
  if (!character.valid) return format("byte 0x{:02X}", code);
  if (!is_printable(character)) return format("character U+{:04X}", code);
  const std::string shown = "character " + quoted(encode_utf8(character.code));
  return code < 0x80 ? shown : format("{} (U+{:04X})", shown, code);
}

std::string_view advice_on(char32_t code, Language language) {
  if (code >= 0x80) return "outside strings and comments, a program is written in ASCII";
  if (code == '#') {
    return language != Language::Tiger ? "comments are written `(* ... *)`"
                                       : "comments are written `/* ... */`";
  }
  if (code == '\'' || code == '`') return "strings are written in double quotes; there is no character type";
  if (code == '%') return "this dialect has no remainder operator; `a - a / b * b` is the remainder";
  if (code == '!') return "negation is the function `not`";
  return "";
}

}  // namespace

std::string_view Lexer::with_primes(std::string_view name) {
  const char* end = name.data() + name.size();
  while (std::isalnum(static_cast<unsigned char>(*end)) != 0 || *end == '_' || *end == '\'') ++end;
  return {name.data(), static_cast<size_t>(end - name.data())};
}

bool Lexer::is_special_number(std::string_view text) {
  const std::string_view word = with_primes(text);
  if (dialect().strict_numbers && word != text && word[text.size()] != '\'') {
    report_guess(Code::MalformedNumber, word, format("{} is neither a number nor a name", quoted(word)))
        .help("put a blank after the number", {{{span_of(text).end, span_of(text).end}, " "}});
  }
  if (is_float_literal(text)) {
    if (!float_value(text)) {
      job_.diagnostics.report(Code::MalformedNumber, span_of(text), "this number is out of a float's range");
    }
    return true;
  }
  const std::optional<int64_t> value = wide_integer_value(text);
  if (!dialect().wide_integers && value.value_or(INT64_MAX) > INT32_MAX) return false;
  if (!value) {
    job_.diagnostics.report(Code::IntegerTooLarge, span_of(text),
                            format("this integer is larger than {}", largest_wide_integer));
  }
  return value.value_or(INT64_MAX) > INT32_MAX ||
         (!dialect().leading_zeros && text.size() > 1 && text[0] == '0');
}

int32_t Lexer::integer_too_large(std::string_view digits) {
  Diagnostic& error = job_.diagnostics.report(Code::IntegerTooLarge, span_of(digits),
                                              "this integer is larger than 2147483647");
  if (digits == "2147483648") error.note("the smallest int is written `-2147483647 - 1`");
  return INT32_MAX;
}

void Lexer::unclosed_comment() {
  Diagnostic& error =
      report_guess(Code::UnclosedComment, file().text(opening_), "this comment is never closed");
  if (dialect().nested_comments) {
    error.note(format("comments nest: every {} needs its own end", quoted(file().text(opening_))));
  }
  trusted_end_ = std::min(trusted_end_, opening_.begin);
}

std::string_view Lexer::string_in_comment(std::string_view quote) {
  // The expectations of a test file may quote anything.
  if (text_after(file().text(opening_)).starts_with(" tigc ")) return quote;
  const std::string_view rest(quote.data(), text_after(quote).size() + 1);
  return rest.substr(0, ml.string_length(rest, comment_depth_));
}

std::vector<Token> Lexer::all_tokens() const {
  Diagnostics reported_later;
  return tokenize({job_.file, FileRole::Program, job_.dialect, job_.tree, reported_later});
}

void Lexer::open_string(std::string_view quote) {
  opening_ = span_of(quote);
  string_.clear();
}

void Lexer::string_text(std::string_view text) {
  string_ += text;
  if (dialect().ascii_strings) return reject_unescaped_bytes(text);
  if (has_warned_of_bytes_ || !dialect().warnings || is_utf8(text)) return;
  has_warned_of_bytes_ = true;
  job_.diagnostics.report(Code::NotUtf8, span_of(text),
                          "this string is not UTF-8; without `--encoding`, its bytes are kept as they are");
}

void Lexer::reject_unescaped_bytes(std::string_view text) {
  const auto* raw =
      std::find_if(text.begin(), text.end(), [](unsigned char byte) { return byte < ' ' || byte > 0x7F; });
  if (raw == text.end()) return;
  text.remove_prefix(static_cast<size_t>(raw - text.begin()));
  const Character character = first_character(text);
  job_.diagnostics
      .report(Code::UnescapedByte, span_of(text.substr(0, character.size)),
              format("the {} cannot stand in a string as it is", describe(character)))
      .note(format("the escapes are {}", escape_summary(dialect())));
}

void Lexer::escape(std::string_view text) {
  if (const std::optional<char> byte = escape_value(text, dialect())) {
    string_ += *byte;
    return;
  }
  Diagnostic& error =
      job_.diagnostics.report(Code::BadEscape, span_of(text), format("{} is not an escape", quoted(text)));
  error.note(format("the escapes are {}", escape_summary(dialect())));
}

StringId Lexer::close_string(std::string_view quote, Span& span) {
  span = {opening_.begin, span_of(quote).end};
  code_start_ = span.end;
  return job_.tree.add_string(string_);
}

StringId Lexer::unclosed_string(std::string_view rest, Span& span) {
  span = {opening_.begin, span_of(rest).begin};
  // A quote on the next line was surely meant to close the string before, and is no second mistake.
  const bool continues_last = follows_unclosed_string(span.begin);
  last_unclosed_end_ = span.end;
  trusted_end_ = std::min(trusted_end_, span.begin);
  if (continues_last) return StringId::none;

  Diagnostic& error = report_guess(Code::UnclosedString, file().text(span), "this string is never closed");
  if (span.end < file().span().end) {
    error.note("a string ends on its own line; `\\n` stands for a line end inside it");
  }
  return StringId::none;
}

bool Lexer::stray(std::string_view text) {
  if (is_binary()) {
    report_guess(Code::BinaryFile, text, "this is a binary file, not a program's text");
    trusted_end_ = 0;
    return true;
  }
  if (repeats_last_stray(text) || follows_unclosed_string(span_of(text).begin)) return false;

  const Character character = first_character(text);
  if (const auto lookalike = character.valid ? lookalike_of(character.code) : std::nullopt) {
    const std::string twin = lookalike->twin == ' ' ? "a plain space" : quoted({&lookalike->twin, 1});
    report_guess(
        Code::LookalikeCharacter, text.substr(0, character.size),
        format("U+{:04X} is {}, not {}", static_cast<uint32_t>(character.code), lookalike->description, twin))
        .certain_help(format("type {} instead", twin), plain_twins_from(text));
    return false;
  }
  Diagnostic& error = report_guess(Code::StrayCharacter, text, "unexpected " + describe(character));
  const bool is_in_line_comment = line_before(text).find("//") != std::string_view::npos;
  const std::string_view advice = advice_on(is_in_line_comment ? '#' : character.code, dialect().language);
  if (!advice.empty()) error.note(std::string(advice));
  return false;
}

void Lexer::foreign_operator(std::string_view text, std::string_view meant) {
  job_.diagnostics.report(Code::StrayCharacter, span_of(text), format("{} is not an operator", quoted(text)))
      .certain_help(format("write {}", quoted(meant)), {{span_of(text), std::string(meant)}});
}

void Lexer::leading_underscore(std::string_view name) {
  report_guess(Code::StrayCharacter, name.substr(0, 1), "a name cannot start with `_`");
}

Diagnostic& Lexer::report_guess(Code code, std::string_view text, std::string message) {
  guesses_.push_back(span_of(text).begin);
  return job_.diagnostics.report(code, span_of(text), std::move(message));
}

/// Whether an offset is on the line after a string that was not closed, and so was meant to be inside it.
bool Lexer::follows_unclosed_string(uint32_t offset) const {
  constexpr uint32_t longest_line = 500;
  if (!last_unclosed_end_ || offset - *last_unclosed_end_ > longest_line) return false;
  return file().text({*last_unclosed_end_ + 1, offset}).find('\n') == std::string_view::npos;
}

bool Lexer::is_binary() {
  if (!is_binary_) is_binary_ = file().text().find('\0') != std::string_view::npos;
  return *is_binary_;
}

/// One message is enough for `'a'`, for a word in another script, and for a foreign line comment.
bool Lexer::repeats_last_stray(std::string_view text) {
  const std::string_view last = std::exchange(last_stray_, text);
  if (last.empty()) return false;
  const std::string_view between = file().text({span_of(last).end, span_of(text).begin});
  if (between.find('\n') != std::string_view::npos) return false;
  const std::string_view line = line_before(text);
  return last == text || (!is_ascii(last) && !is_ascii(text)) || line.find("//") != std::string_view::npos ||
         line.find('#') != std::string_view::npos;
}

/// Replaces a look-alike, and those that follow it on its line, which get no error of their own.
std::vector<TextEdit> Lexer::plain_twins_from(std::string_view text) const {
  constexpr size_t farthest = 1000;
  std::string_view rest = file().text({span_of(text).begin, file().span().end}).substr(0, farthest);
  std::vector<TextEdit> edits;
  while (!rest.empty() && rest.front() != '\n' && rest.front() != '"') {
    const Character character = first_character(rest);
    if (const auto lookalike = character.valid ? lookalike_of(character.code) : std::nullopt) {
      edits.push_back({span_of(rest.substr(0, character.size)), {lookalike->twin}});
    }
    rest.remove_prefix(character.size);
  }
  return edits;
}

/// The part of a token's line that stands before it, and after any string or comment.
std::string_view Lexer::line_before(std::string_view text) const {
  constexpr uint32_t farthest = 200;
  const uint32_t end = span_of(text).begin;
  const uint32_t start = std::max(std::max(end, base_ + farthest) - farthest, code_start_);
  const std::string_view before = file().text({start, end});
  return before.substr(before.rfind('\n') + 1);
}

}  // namespace tigc
