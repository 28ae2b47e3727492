#include "syntax/recovery/syntax_errors.hpp"

#include <algorithm>
#include <cctype>

#include "support/format.hpp"
#include "support/text.hpp"
#include "syntax/recovery/habits.hpp"
#include "syntax/recovery/ocaml_errors.hpp"
#include "syntax/recovery/repairs.hpp"

namespace tigc {
namespace {

using Mistake = Repair::Mistake;

/// OCaml allows what these forbid, so there they are only guesses that happen to parse.
bool is_tigers_alone(Mistake mistake) {
  return mistake == Mistake::NotAssignable || mistake == Mistake::ChainedComparison ||
         mistake == Mistake::BareSequence || mistake == Mistake::BareDeclaration ||
         mistake == Mistake::ForeignDeclaration;
}

class SyntaxErrors {
 public:
  SyntaxErrors(const ParseJob& job, const TokenText& tokens, const Checkpoint& start, const Lexer& lexer)
      : job_(job),
        lexer_(lexer),
        tokens_(tokens),
        recognizer_(parser_of(job.dialect.language), tokens_.all(), start) {}

  void report_all() {
    constexpr size_t most_errors = 1000;
    for (size_t count = 0; count < most_errors; ++count) {
      const std::optional<size_t> at = recognizer_.find_error();
      if (!at || tokens_.span(*at).end > lexer_.trusted_end()) return;
      if (tokens_.is_ocaml() && !is_near_lexical_error(*at) &&
          report_ocaml_construct(tokens_, *at, job_.diagnostics)) {
        return;
      }
      // Worked out first, while the budget for trials is sure to last.
      expected_ = expected_tokens(*at);
      const Repair repair = find_repair(recognizer_, tokens_, *at);
      if (!follows_from_earlier_fault(*at, repair)) {
        report(*at, repair);
        if (!tokens_.is_ocaml()) explain_by_habit(*last_error_, tokens_, *at);
      }
      if (tokens_.is_last(repair.edit.resume)) return;
      recognizer_.apply(repair.edit);
      has_skipped_ |= repair.mistake == Mistake::Unknown || tokens_.name(*at) == "{";
      last_ = {repair, recognizer_.depth()};
    }
  }

 private:
  bool follows_from_earlier_fault(size_t at, const Repair& repair) const {
    if (is_near_lexical_error(at)) return true;
    // The token that seemed to be missing has turned up after all.
    if (last_ && last_->first.wanted == tokens_.name(at) &&
        (tokens_.is_closer(at) || repair.mistake == Mistake::MissingOpener)) {
      return true;
    }

    // A sequence that lacks its parentheses may still have the second.
    if (last_ && last_->first.mistake == Mistake::BareSequence && tokens_.name(at) == ")") return true;
    // Skipped text may have held one half of a pair of brackets.
    if (has_skipped_ && (tokens_.is_closer(at) || repair.mistake == Mistake::BareSequence)) return true;
    return last_ && repair.mistake == Mistake::BareSequence &&
           last_->first.mistake == Mistake::BareSequence && recognizer_.depth() >= last_->second;
  }

  bool is_near_lexical_error(size_t at) const {
    const std::vector<uint32_t>& guesses = lexer_.guesses();
    const auto after = std::upper_bound(guesses.begin(), guesses.end(), tokens_.span(at).end);
    if (tokens_.is_last(at)) return !guesses.empty();
    return after != guesses.begin() && (after[-1] >= tokens_.span(at - 1).begin ||
                                        tokens_.is_one_line(after[-1], tokens_.span(at - 1).begin));
  }

  void report(size_t at, const Repair& repair) {
    const size_t from = repair.edit.from;
    if (tokens_.name(at) == "reserved word") return reserved_word(at);
    if (tokens_.is_ocaml() && is_tigers_alone(repair.mistake)) return unexpected(at);
    if (follows_final_expression(at)) return early_expression(at - 1);
    if (selects_from_value(at)) return not_selectable(at);
    switch (repair.mistake) {
      case Mistake::Missing: return missing(at, repair.wanted);
      case Mistake::MissingOpener: return missing_opener(at, repair.wanted);
      case Mistake::Extra: return tokens_.is_any(from, {";", ","}) ? extra_separator(from) : unexpected(at);
      case Mistake::Replaced: return replaced(at, repair);
      case Mistake::Misspelt: return misspelt(from, repair.wanted);
      case Mistake::ForeignOperator: return foreign_operator(from, repair.wanted);
      case Mistake::ForeignDeclaration: return foreign_declaration(from);
      case Mistake::NotAssignable: return not_assignable(at);
      case Mistake::LineComment: return line_comment(from);
      case Mistake::ChainedComparison: return chained_comparison(at);
      case Mistake::BareSequence: return bare_sequence(at);
      case Mistake::BareDeclaration: return bare_declaration(at);
      case Mistake::Unknown: return unexpected(at);
    }
  }

  Diagnostic& error(Code code, size_t at, std::string message) {
    last_error_ = &job_.diagnostics.report(code, tokens_.span(at), std::move(message));
    return *last_error_;
  }

  /// The edit that the message, a caption or a label has named.
  void offer_inline(std::string text, TextEdit edit, bool is_certain) {
    last_error_->helps.push_back({std::move(text), {std::move(edit)}, is_certain, true});
  }

  void missing(size_t at, std::string_view wanted) {
    if (wanted == "integer" || wanted == "name") return unexpected(at);
    Diagnostic& diagnostic =
        error(Code::MissingToken, at, format("missing {} before {}", quoted(wanted), tokens_.describe(at)));
    const uint32_t gap = tokens_.span(at - 1).end;
    const bool starts_next_phrase =
        wanted == "var" || wanted == "function" || wanted == "type" || wanted == "let";
    if (starts_next_phrase || tokens_.is_one_line(gap, tokens_.span(at).begin)) {
      diagnostic.captioned(
          format("write {} {}", quoted(wanted), tokens_.is_last(at) ? "here" : "before this"));
    } else {
      diagnostic.label({gap, gap}, format("write {} here", quoted(wanted)));
    }
    const uint32_t place = starts_next_phrase ? tokens_.span(at).begin : gap;
    const bool is_word = std::isalpha(static_cast<unsigned char>(wanted.front())) != 0;
    const bool touches_next = place == tokens_.span(at).begin && !tokens_.is_last(at);
    const bool follows_blank = starts_next_phrase && place > gap;
    offer_inline(diagnostic.labels.empty() ? diagnostic.caption : diagnostic.labels.front().text,
                 {{place, place},
                  format("{}{}{}", (is_word && !follows_blank) || wanted.ends_with('=') ? " " : "", wanted,
                         is_word && touches_next ? " " : "")},
                 true);
    if (const std::optional<size_t> opener = tokens_.opener_of(wanted, at)) {
      diagnostic.label(tokens_.span(*opener), format("for this {}", tokens_.describe(*opener)));
    }
    if (wanted == "var") diagnostic.note("only declarations stand between `let` and `in`");
    if (wanted == ":") diagnostic.note("a name comes before its type, as in `count: int`");
  }

  void missing_opener(size_t at, std::string_view phrase) {
    error(Code::MissingToken, at,
          format("this {} has no {} before it", tokens_.describe(at), quoted(take_word(phrase))));
  }

  void extra_separator(size_t at) {
    Diagnostic& diagnostic =
        error(Code::ExtraSeparator, at,
              format("extra {} before {}", tokens_.describe(at), tokens_.describe(at + 1)));
    diagnostic.captioned("remove this");
    offer_inline(diagnostic.caption, {tokens_.span(at), ""}, !tokens_.is_ml() || tokens_.is_closer(at + 1));
    if (tokens_.is_any(at + 1, {"var", "function", "fun", "type", "in"})) {
      diagnostic.note("nothing stands between the declarations of a `let`");
    } else if (tokens_.is_closer(at + 1)) {
      diagnostic.note(format("{} stands between two things, and never after the last", tokens_.describe(at)));
    }
  }

  void replaced(size_t at, const Repair& repair) {
    const size_t from = repair.edit.from;
    if (repair.wanted == "name" && tokens_.is_keyword(from)) {
      error(Code::ReservedWord, from,
            format("{} is a keyword, and cannot be a name", tokens_.describe(from)));
    } else if (repair.wanted == "name" || repair.wanted == "integer") {
      unexpected(at);
    } else if (!tokens_.is_ocaml() && tokens_.is_any(at, {"=", ":="}) &&
               (repair.wanted == "=" || repair.wanted == ":=")) {
      error(Code::WrongOperator, at,
            format("expected {}, found {}", quoted(repair.wanted), tokens_.describe(at)))
          .note("`:=` gives a variable its value; `=` compares, and defines types, functions and fields");
      offer_inline("write " + quoted(repair.wanted), {tokens_.span(at), std::string(repair.wanted)}, true);
    } else {
      error(Code::UnexpectedToken, at,
            format("expected {}, found {}", quoted(repair.wanted), tokens_.describe(at)));
      if (from == at) {
        offer_inline("write " + quoted(repair.wanted), {tokens_.span(at), std::string(repair.wanted)}, false);
      }
    }
  }

  void reserved_word(size_t at) {
    error(Code::ReservedWord, at, format("{} is reserved for Tiger's objects", tokens_.describe(at)))
        .note("this dialect has no objects, and the word cannot be a name either");
  }

  void foreign_declaration(size_t at) {
    error(Code::UnexpectedToken, at, format("this dialect has no {} declarations", tokens_.describe(at)))
        .note("in any dialect, `--prelude FILE` reads a file of primitives");
  }

  /// `f().x`, `(a)[0]` or `1.5`.
  bool selects_from_value(size_t at) const {
    return !tokens_.is_ml() && !(job_.dialect.postfix_anywhere && tokens_.is_any(at - 1, {")", "}"})) &&
           tokens_.is_any(at, {".", "["}) && tokens_.is_any(at - 1, {")", "}", "integer", "string"}) &&
           !tokens_.glued_to_next(at - 1).empty() && !tokens_.glued_to_next(at).empty();
  }

  void not_selectable(size_t at) {
    if (tokens_.name(at - 1) == "integer" && tokens_.name(at) == ".") {
      if (job_.dialect.floats) {
        error(Code::UnexpectedToken, at, "a float needs a digit after its `.`");
        return;
      }
      error(Code::UnexpectedToken, at, "a number cannot have a fraction")
          .note("this dialect has only integers");
      return;
    }
    error(Code::UnexpectedToken, at,
          format("only a variable, a field or an element can stand before {}", tokens_.describe(at)))
        .note("any other value can be given to a variable first");
  }

  bool follows_final_expression(size_t at) const {
    return tokens_.is_ml() && tokens_.name(at - 1) == ";" && expected_.size() == 1 &&
           expected_.front() == end_of_file_text;
  }

  void early_expression(size_t separator) {
    error(Code::UnexpectedToken, separator, "only the last item of a program may be an expression")
        .note("the items before it are definitions, as in `let x = ...;;`");
  }

  void not_assignable(size_t at) {
    error(Code::UnexpectedToken, at, "only a variable, a field or an element can stand before `:=`")
        .help("to compare, write `=`", {{tokens_.span(at), "="}});
  }

  void misspelt(size_t at, std::string_view keyword) {
    error(Code::UnexpectedToken, at,
          format("expected {}, found the name {}", quoted(keyword), tokens_.describe(at)))
        .certain_help(format("did you mean {}?", quoted(keyword)),
                      {{tokens_.span(at), std::string(keyword)}});
  }

  Diagnostic& pair_error(size_t first, std::string_view complaint) {
    Diagnostic& diagnostic =
        error(Code::WrongOperator, first, format("{} {}", quoted(tokens_.glued_to_next(first)), complaint));
    diagnostic.span = tokens_.span(first, first + 1);
    return diagnostic;
  }

  void foreign_operator(size_t first, std::string_view native) {
    Diagnostic& diagnostic = pair_error(first, "is not an operator");
    if (native != ":=") {
      diagnostic.certain_help("write " + quoted(native), {{diagnostic.span, std::string(native)}});
      // It may as well be an arrow.
      diagnostic.helps.back().is_certain = native != ">=";
      return;
    }
    const std::string longhand = format(":= {} {}", tokens_.text(first - 1), tokens_.text(first));
    diagnostic.help(format("write `{} {} ...`", tokens_.text(first - 1), longhand),
                    {{diagnostic.span, longhand}});
  }

  void line_comment(size_t first) {
    pair_error(first, "does not start a comment")
        .note(tokens_.is_ml() ? "comments are written `(* ... *)`" : "comments are written `/* ... */`");
  }

  void chained_comparison(size_t at) {
    const size_t earlier = tokens_.previous_of(at, {"=", "<>", "<", "<=", ">", ">="});
    const std::string again = format("& {} ", tokens_.text(tokens_.span(earlier + 1, at - 1)));
    const uint32_t place = tokens_.span(at).begin;
    error(Code::ChainedComparison, at, "comparisons cannot be chained")
        .certain_help(format("compare twice: write {} before this", quoted(trimmed(again))),
                      {{{place, place}, again}});
  }

  void bare_sequence(size_t at) {
    Diagnostic& diagnostic = error(Code::UnexpectedToken, at, "`;` cannot stand here");
    const size_t after = tokens_.next_of(at, {"var", "function", "fun", "type", "in", "else", ","});
    const uint32_t end = tokens_.span(after - 1).end;
    // The sequence may start after any of the last few signs that lead to an expression.
    size_t before = at;
    for (int tries = 0; tries < 3 && before > 0; ++tries) {
      before = tokens_.previous_of(before, {"=", ":=", "then", "do", ","});
      const uint32_t begin = tokens_.span(before + 1).begin;
      diagnostic.help("a sequence of expressions needs parentheses: `(first; second)`",
                      {{{begin, begin}, "("}, {{end, end}, ")"}});
    }
  }

  void bare_declaration(size_t at) {
    error(Code::UnexpectedToken, at,
          "in this dialect a program is one expression, and cannot start with a declaration")
        .note("declarations stand in `let ... in ... end`");
  }

  void unexpected(size_t at) {
    constexpr size_t most_listed = 5;
    const std::string found = tokens_.describe(at);
    if (expected_.empty() || expected_.size() > most_listed) {
      error(Code::UnexpectedToken, at, format("did not expect {} here", found));
    } else {
      error(Code::UnexpectedToken, at, format("expected {}, found {}", listed(expected_, "or"), found));
    }
  }

  std::vector<std::string> expected_tokens(size_t at) {
    const auto expects = [&](std::string_view name) {
      const std::optional<int> kind = tokens_.kind_named(name);
      return kind && recognizer_.expects(*kind) && (name != "," || tokens_.may_be_comma(at));
    };
    const bool expression = expects("if");
    const bool follows_expression = expects("/");
    std::vector<std::string> expected;
    if (expression) expected.emplace_back("an expression");
    if (!expression && !follows_expression && expects("name")) expected.emplace_back("a name");
    if (expects("type variable")) expected.emplace_back("a type variable");
    const bool member = expects("method");
    if (member) expected.emplace_back("`var`"), expected.emplace_back("`method`");
    if (!member && (expects("var") || expects("inst"))) expected.emplace_back("a declaration");
    for (const char* token :
         {";", ",", ")", "]", "}", "then", "do", "to", "in", "end", "with", "where", ":", "array", "|-"}) {
      if (expects(token)) expected.push_back(quoted(token));
    }
    for (const char* token : {"(", "{", "=", ":=", "of", "->"}) {
      if (!expression && !follows_expression && expects(token)) expected.push_back(quoted(token));
    }
    if (tokens_.is_ml() && expects("else")) expected.push_back(quoted("else"));
    if (follows_expression) expected.emplace_back("an operator");
    if (recognizer_.expects(end_of_file)) expected.emplace_back(end_of_file_text);
    return expected;
  }

  const ParseJob& job_;
  const Lexer& lexer_;
  const TokenText& tokens_;
  Recognizer recognizer_;
  std::vector<std::string> expected_;
  std::optional<std::pair<Repair, size_t>> last_;  ///< The last repair, and the parser's depth after it.
  Diagnostic* last_error_ = nullptr;
  bool has_skipped_ = false;
};

}  // namespace

void report_syntax_errors(const ParseJob& job, const TokenText& tokens, const Checkpoint& start,
                          const Lexer& lexer) {
  SyntaxErrors(job, tokens, start, lexer).report_all();
}

}  // namespace tigc
