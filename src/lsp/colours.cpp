// Semantic tokens: each name by what declares it, and the other tokens by their form.

#include <algorithm>
#include <array>

#include "lsp/answer.hpp"

namespace tigc::lsp {
namespace {

/// In the order of view::SymbolKind, and of view::Lexeme::Kind after `Name`.
constexpr std::array<std::string_view, 13> token_types = {
    "variable",   "parameter", "function", "type",   "class",    "property", "method",
    "enumMember", "keyword",   "number",   "string", "operator", "comment"};
constexpr size_t first_form = 8;
constexpr std::array<std::string_view, 3> token_modifiers = {"declaration", "modification", "defaultLibrary"};

/// Each token is five numbers, and its place is counted from the one before.
class TokenWriter {
 public:
  explicit TokenWriter(const Answer& answer)
      : answer_(answer), text_(answer.program().files().front().text) {}

  /// A token may not span lines, so it is cut at each line end.
  void write(view::Range range, size_t type, size_t modifiers) {
    while (range.begin < range.end) {
      const std::string_view rest = text_.substr(range.begin, range.end - range.begin);
      const size_t end = range.begin + std::min(rest.find('\n'), rest.size());
      if (end > range.begin) write_on_one_line(range.begin, end, type, modifiers);
      range.begin = end + 1;
    }
  }

 private:
  void write_on_one_line(size_t begin, size_t end, size_t type, size_t modifiers) {
    const Lines& lines = answer_.document.lines.front();
    const Point start = lines.point_of(begin);
    const size_t column = start.character - (start.line == last_.line ? last_.character : 0);
    for (const size_t number : {start.line - last_.line, column,
                                lines.point_of(end).character - start.character, type, modifiers}) {
      answer_.json.value(number);
    }
    last_ = start;
  }

  const Answer& answer_;
  std::string_view text_;
  Point last_;
};

}  // namespace

void write_token_legend(Writer& json) {
  json.object([&] {
    json.key("tokenTypes").values(token_types);
    json.key("tokenModifiers").values(token_modifiers);
  });
}

void answer_semantic_tokens(const Answer& answer, const Json& /*parameters*/) {
  const std::vector<view::Mention>& mentions = answer.program().mentions();
  auto mention = mentions.begin();
  TokenWriter tokens(answer);
  answer.json.object([&] {
    answer.json.key("data").array(answer.program().lexemes(), [&](const view::Lexeme& lexeme) {
      if (lexeme.kind != view::Lexeme::Kind::Name) {
        return tokens.write(lexeme.range, first_form + static_cast<size_t>(lexeme.kind) - 1, 0);
      }
      while (mention != mentions.end() && mention->range.file == 0 &&
             mention->range.begin < lexeme.range.begin) {
        ++mention;
      }
      if (mention == mentions.end() || mention->range.file != 0 ||
          mention->range.begin != lexeme.range.begin) {
        return;
      }
      tokens.write(
          lexeme.range, static_cast<size_t>(mention->kind),
          (mention->declares ? 1U : 0U) | (mention->assigns ? 2U : 0U) | (mention->is_predefined ? 4U : 0U));
    });
  });
}

}  // namespace tigc::lsp
