#include "syntax/recovery/repairs.hpp"

#include <array>
#include <utility>

#include "support/spelling.hpp"
#include "support/text.hpp"

namespace tigc {
namespace {

using Mistake = Repair::Mistake;
using namespace std::string_view_literals;

/// What people leave out, the likeliest first. An integer stands for any expression.
constexpr std::array often_missing = {
    ";"sv,  "then"sv, "do"sv,   "in"sv,      ","sv,     "end"sv, ")"sv,        "]"sv,    "}"sv,
    "to"sv, "of"sv,   "else"sv, "with"sv,    "where"sv, "var"sv, "function"sv, "type"sv, ":="sv,
    "="sv,  ":"sv,    "->"sv,   "integer"sv, "name"sv,  "("sv,   "{"sv,        "["sv,    "let"sv};
constexpr std::array closers = {")"sv, "]"sv, "}"sv, "end"sv};
constexpr std::array keywords = {"array"sv, "do"sv,  "else"sv,  "end"sv,   "for"sv, "fun"sv,  "function"sv,
                                 "if"sv,    "in"sv,  "let"sv,   "match"sv, "of"sv,  "then"sv, "to"sv,
                                 "type"sv,  "var"sv, "where"sv, "while"sv, "with"sv};

/// Operators of other languages, which the scanner reads as two tokens, and what stands for them here.
constexpr std::array<std::pair<std::string_view, std::string_view>, 7> foreign_operators = {
    {{"==", "="}, {"&&", "&"}, {"||", "|"}, {"=<", "<="}, {"=>", ">="}, {"+=", ":="}, {"-=", ":="}}};

/// Keywords that go on with a phrase, and how that phrase starts.
constexpr std::array<std::pair<std::string_view, std::string_view>, 5> openers = {
    {{"then", "if integer"},
     {"do", "while integer"},
     {"to", "for name := integer"},
     {"in", "let"},
     {"with", "match integer"}}};

/// How many of the symbols that the parser holds an edit may give up.
constexpr size_t most_popped = 12;

/// An edit must be followed by this many good tokens to be believed.
constexpr size_t convincing_run = 3;

class Search {
 public:
  Search(Recognizer& recognizer, const TokenText& tokens, size_t at)
      : recognizer_(recognizer), tokens_(tokens), at_(at) {}

  Repair run() {
    if (at_ == 1 && tokens_.is_any(at_, {"var", "function", "type"})) {
      return {Mistake::BareDeclaration, {at_, tokens_.all().size() - 1}, ""};
    }
    try_typical_mistakes();
    required_run_ = convincing_run;
    try_misspelt_keywords();
    try_missing_opener();
    try_any_single_token();
    if (best_) return *best_;
    return tokens_.is_last(at_) ? unfinished_file() : skip_trouble();
  }

 private:
  void consider(Mistake mistake, size_t from, size_t resume, std::string_view wanted = "",
                size_t popped = 0) {
    Edit edit{from, resume, {}, popped};
    for (const std::string_view name : split(wanted, ' ')) {
      const std::optional<int> kind = tokens_.kind_named(name);
      if (!kind || (name == "," && !tokens_.may_be_comma(from))) return;
      edit.inserted.push_back(*kind);
    }
    if (from > 0) consider({mistake, edit, wanted});
  }

  void consider(const Repair& repair) {
    if (best_reach_ == Recognizer::clear) return;
    const size_t reach = recognizer_.reach(repair.edit);
    if (reach < repair.edit.resume + required_run_ || reach <= best_reach_) return;
    if (is_far_fetched(repair) && reach != Recognizer::clear) return;
    best_ = repair;
    best_reach_ = reach;
  }

  /// Anything parses for a while after a bracket that was made up, or an `in` that takes the place of a `;`.
  bool is_far_fetched(const Repair& repair) const {
    const std::string_view wanted = repair.wanted;
    if (repair.mistake == Mistake::Replaced && wanted == "in") return tokens_.name(at_) == ";";
    return repair.mistake != Mistake::Misspelt &&
           (wanted == "(" || wanted == "{" || wanted == "[" || wanted == "let");
  }

  bool follows_expression() { return recognizer_.expects(tokens_.kind_named("/").value()); }

  /// These are believed even if the next error follows at once.
  void try_typical_mistakes() {
    for (const size_t first : {at_ - 1, at_}) {
      const std::string_view pair = tokens_.glued_to_next(first);
      if (pair == "//") consider(Mistake::LineComment, first, after_line_comments(first));
      // Where these are not keywords, they read as names.
      const bool is_primitive = tokens_.text(first) == "primitive" && tokens_.name(first + 1) == "name";
      const bool is_import = tokens_.text(first) == "import" && tokens_.name(first + 1) == "string";
      if ((is_primitive || is_import) && tokens_.name(first) == "name") {
        consider(Mistake::ForeignDeclaration, first, first + 1, tokens_.text(first));
      }
      for (const auto& [foreign, native] : foreign_operators) {
        if (pair == foreign) consider(Mistake::ForeignOperator, first, first + 2, native);
      }
    }
    if (!best_ && tokens_.is_any(at_, {"=", "<>", "<", "<=", ">", ">="})) {
      consider(Mistake::ChainedComparison, at_, at_ + 1, "+");
    }
    if (!best_ && tokens_.name(at_) == ":=") consider(Mistake::NotAssignable, at_, at_ + 1, "+");
    if (!best_ && tokens_.is_any(at_, {"=", ":="})) {
      consider(Mistake::Replaced, at_, at_ + 1, tokens_.name(at_) == "=" ? ":=" : "=");
    }
    if (tokens_.name(at_) == "{" && tokens_.is_any(at_ - 1, {")", "name", "then", "else", "do"})) {
      for (const std::string_view opener : {"(", "do (", "then (", "= ("}) {
        consider(Mistake::Replaced, at_, at_ + 1, opener);
      }
    }
    if (tokens_.is_any(at_ - 1, {";", ","}) && tokens_.is_closer(at_)) consider(Mistake::Extra, at_ - 1, at_);
  }

  void try_misspelt_keywords() {
    for (const size_t word : {at_ - 1, at_}) {
      if (tokens_.name(word) != "name") continue;
      const std::string_view text = tokens_.text(word);
      if (text == "elif" || text == "elsif" || text == "elseif") {
        consider(Mistake::Misspelt, word, word + 1, "else if");
      }
      for (const std::string_view keyword : keywords) {
        NearestWord nearest(text);
        nearest.consider(keyword);
        if (!nearest.best().empty()) consider(Mistake::Misspelt, word, word + 1, keyword);
      }
    }
  }

  /// What is given up must be a whole expression, or end with one.
  void try_missing_opener() {
    if (!follows_expression() || tokens_.opener_of(tokens_.name(at_), at_)) return;
    for (const auto& [keyword, opener] : openers) {
      if (tokens_.name(at_) != keyword) continue;
      for (size_t popped = 1; popped <= most_popped; ++popped) {
        consider(Mistake::MissingOpener, at_, at_, opener, popped);
      }
    }
  }

  void try_any_single_token() {
    // Where any operator would do, `=` and `:=` are no better guesses than the others.
    std::vector<std::string_view> guesses(often_missing.begin(), often_missing.end());
    if (follows_expression()) {
      std::erase_if(guesses, [](std::string_view token) { return token.ends_with('='); });
    }
    if (tokens_.may_be_type(at_ - 1) || tokens_.may_be_type(at_)) consider(Mistake::Missing, at_, at_, ":");
    for (const std::string_view token : guesses) consider(Mistake::Missing, at_, at_, token);
    if (tokens_.is_keyword(at_)) consider(Mistake::Replaced, at_, at_ + 1, "name");
    if (tokens_.name(at_) == ";") consider(Mistake::BareSequence, at_, at_ + 1, "|");
    // In ML, two expressions with nothing between them always parse.
    if (!tokens_.is_ml() || tokens_.name(at_) != ",") consider(Mistake::Extra, at_, at_ + 1);
    for (const std::string_view token : guesses) consider(Mistake::Replaced, at_, at_ + 1, token);
    consider(Mistake::Extra, at_ - 1, at_);
    if (tokens_.is_keyword(at_ - 1)) consider(Mistake::Replaced, at_ - 1, at_, "name");
  }

  Repair unfinished_file() {
    for (const std::string_view closer : closers) {
      const std::optional<int> kind = tokens_.kind_named(closer);
      if (kind && recognizer_.expects(*kind)) return {Mistake::Missing, {at_, at_}, closer};
    }
    return {Mistake::Unknown, {at_, at_}, ""};
  }

  /// No small edit helps: give up some of what was read and some of what follows.
  Repair skip_trouble() {
    constexpr size_t patience = 3;  ///< How far past a possible place to look for a better one.
    required_run_ = 2 * convincing_run;
    const size_t last = tokens_.all().size() - 1;
    const int expression = tokens_.kind_named("integer").value();
    for (size_t resume = at_; resume < last && !recognizer_.is_exhausted(); ++resume) {
      if (best_ && resume > best_->edit.resume + patience) break;
      for (size_t popped = 0; popped <= most_popped; ++popped) {
        consider({Mistake::Unknown, {at_, resume, {}, popped}, ""});
        consider({Mistake::Unknown, {at_, resume, {expression}, popped}, ""});
      }
    }
    return best_.value_or(Repair{Mistake::Unknown, {at_, last}, ""});
  }

  size_t after_line_comments(size_t from) const {
    size_t next = from;
    while (tokens_.glued_to_next(next) == "//") {
      const uint32_t start = tokens_.span(next).begin;
      while (!tokens_.is_last(next) && tokens_.is_one_line(start, tokens_.span(next).begin)) ++next;
    }
    return next;
  }

  Recognizer& recognizer_;
  const TokenText& tokens_;
  size_t at_;
  size_t required_run_ = 1;
  std::optional<Repair> best_;
  size_t best_reach_ = 0;
};

}  // namespace

Repair find_repair(Recognizer& recognizer, const TokenText& tokens, size_t at) {
  return Search(recognizer, tokens, at).run();
}

}  // namespace tigc
