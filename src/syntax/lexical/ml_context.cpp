#include "syntax/lexical/ml_context.hpp"

#include <algorithm>
#include <cctype>

#include "support/utf8.hpp"

namespace tigc {
namespace {

std::string_view after_spaces(std::string_view text) {
  return text.substr(std::min(text.find_first_not_of(" \t\n\f"), text.size()));
}

/// Just past the closing quote of the string that starts at `at`; or npos.
size_t end_of_string(std::string_view text, size_t at) {
  // As in OCaml, the character '"' starts none.
  if (at > 0 && text.substr(at - 1, 3) == "'\"'") return at + 1;
  for (++at; at < text.size(); at += text[at] == '\\' ? 2U : 1U) {
    if (text[at] == '"') return at + 1;
  }
  return std::string_view::npos;
}

size_t end_of_comment(std::string_view text, size_t at, size_t depth) {
  while (depth > 0 && at < text.size()) {
    const std::string_view pair = text.substr(at, 2);
    if (pair == "(*") ++depth;
    if (pair == "*)") --depth;
    at = text[at] == '"' ? end_of_string(text, at) : at + (pair == "(*" || pair == "*)" ? 2 : 1);
  }
  return depth == 0 ? at : std::string_view::npos;
}

}  // namespace

bool starts_type_variable(std::string_view rest) {
  rest = after_spaces(rest);
  const char32_t first = rest.empty() ? 0 : first_character(rest).code;
  return first == '\'' || (first >= U'α' && first <= U'ω' && first != U'λ');
}

bool MlContext::starts_constructor(std::string_view rest) {
  rest = after_spaces(rest);
  const auto* name_end = std::find_if(rest.begin(), rest.end(), [](unsigned char byte) {
    return std::isalnum(byte) == 0 && byte != '_' && byte != '\'';
  });
  const std::string_view count = after_spaces(rest.substr(static_cast<size_t>(name_end - rest.begin())));
  type_is_name_ |= name_end == rest.begin() || count.empty() || count.front() < '0' || count.front() > '9';
  return !type_is_name_;
}

size_t MlContext::string_length(std::string_view rest, size_t depth) {
  // Each unsound comment costs a search to the end of the file.
  constexpr size_t most_searches = 64;
  // There is always a byte before the quote: the comment has begun.
  const std::string_view text(rest.data() - 1, rest.size() + 1);
  if (sound_until_ == nullptr || rest.data() >= sound_until_) {
    if (unsound_comments_ == most_searches) return 1;
    const size_t end = end_of_comment(text, 1, depth);
    if (end == std::string_view::npos) return ++unsound_comments_, 1;
    sound_until_ = text.data() + end;
  }
  return end_of_string(text, 1) - 1;
}

}  // namespace tigc
