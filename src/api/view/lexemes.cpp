// A Program's tokens and comments.

#include <algorithm>
#include <cctype>

#include "api/view/analysis.hpp"
#include "support/text.hpp"

namespace tigc::view {
namespace {

Lexeme::Kind kind_of_token(std::string_view name, std::string_view text) {
  if (name.ends_with("name") || name == "constructor" || name == "type variable") return Lexeme::Kind::Name;
  if (name == "integer" || name == "float") return Lexeme::Kind::Number;
  if (name == "string" || name == "character") return Lexeme::Kind::String;
  return !text.empty() && std::isalpha(static_cast<unsigned char>(text[0])) != 0 ? Lexeme::Kind::Keyword
                                                                                 : Lexeme::Kind::Sign;
}

}  // namespace

const std::vector<Token>& Analysis::tokens_of(size_t file) const {
  const auto [entry, is_new] = tokens.try_emplace(file);
  if (is_new && compilation != nullptr) {
    Sources sources;
    Tree names;
    Diagnostics already_reported;
    const SourceFile& copy = sources.add("", {files[file].text.begin(), files[file].text.end()});
    entry->second = tokenize({copy, FileRole::Program, compilation->dialect, names, already_reported});
  }
  return entry->second;
}

size_t Analysis::token_from(size_t file, size_t offset) const {
  const std::vector<Token>& all = tokens_of(file);
  const auto ends_before = [&](const Token& token) { return token.span.end <= offset; };
  return static_cast<size_t>(std::partition_point(all.begin(), all.end(), ends_before) - all.begin());
}

std::vector<Lexeme> Program::lexemes() const {
  const std::string_view text = files().front().text;
  std::vector<Lexeme> all;
  const auto add_comments_up_to = [&](size_t end) {
    const size_t last = all.empty() ? 0 : all.back().range.end;
    const std::string_view gap = trimmed(text.substr(last, end - last));
    if (!gap.starts_with("/*") && !gap.starts_with("(*")) return;
    const auto begin = static_cast<size_t>(gap.data() - text.data());
    all.push_back({{0, begin, begin + gap.size()}, Lexeme::Kind::Comment});
  };
  for (const auto& [kind, span] : analysis_->tokens_of(0)) {
    add_comments_up_to(span.begin);
    const Range range{0, span.begin, span.end};
    all.push_back({range, kind_of_token(token_name(analysis_->compilation->dialect.language, kind),
                                        analysis_->text(range))});
  }
  add_comments_up_to(text.size());
  return all;
}

}  // namespace tigc::view
