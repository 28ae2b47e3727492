#include "syntax/recovery/token_text.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <unordered_map>

#include "dialect/library.hpp"
#include "support/format.hpp"
#include "syntax/grammar.hpp"

namespace tigc {
namespace {

constexpr size_t farthest_search = 5000;

/// The grammar's name for the token that a dialect makes of a spelling; "" if it has none.
std::string tiger_token(std::string_view name, const Dialect& dialect) {
  const auto is_any = [&](std::initializer_list<std::string_view> names) {
    return std::find(names.begin(), names.end(), name) != names.end();
  };
  const bool is_absent = (name == "fun" && !dialect.fun_keyword) ||
                         (is_any({"class", "extends", "method", "new"}) && !dialect.objects) ||
                         (is_any({"type", "array", "of", "[", "]", "{", "}", "."}) && dialect.scalars_only);
  if (name == "." && dialect.objects) return ". (objects)";
  const bool is_loose = (name == "let" && dialect.optional_end) ||
                        (is_any({"var", "function", "fun"}) && dialect.either_sign) ||
                        (is_any({".", "["}) && dialect.postfix_anywhere);
  return is_absent ? "" : std::string(name).append(is_loose ? " (loose)" : "");
}

using Kinds = std::unordered_map<std::string_view, int>;

Kinds kinds_of(Language language) {
  const Parser& parser = parser_of(language);
  Kinds kinds;
  for (int kind = 0; kind < parser.token_count; ++kind) kinds.emplace(parser.token_name(kind), kind);
  return kinds;
}

}  // namespace

TokenText::TokenText(const ParseJob& job, BigVector<Token> tokens) : job_(job), tokens_(std::move(tokens)) {
  // What is missing at the end is missing after the last token, not after the last blank line.
  const uint32_t end = tokens_[tokens_.size() - 2].span.end;
  tokens_.back().span = {end, end};
}

bool TokenText::is_any(size_t at, std::initializer_list<std::string_view> names) const {
  return std::find(names.begin(), names.end(), name(at)) != names.end();
}

bool TokenText::is_keyword(size_t at) const {
  return !text(at).empty() && std::isalpha(static_cast<unsigned char>(text(at)[0])) != 0 &&
         name(at) != "name";
}

bool TokenText::may_be_type(size_t at) const {
  return job_.dialect.inference == Inference::None || text(at) == "int" || text(at) == "string";
}

std::string_view TokenText::glued_to_next(size_t at) const {
  if (is_last(at) || span(at).end != span(at + 1).begin) return "";
  return job_.file.text({span(at).begin, span(at + 1).end});
}

bool TokenText::is_one_line(uint32_t begin, uint32_t end) const {
  return job_.file.position(begin).line == job_.file.position(end).line;
}

std::optional<size_t> TokenText::opener_of(std::string_view closer, size_t at) const {
  const std::string_view opener = closer == ")"     ? "("
                                  : closer == "]"   ? "["
                                  : closer == "}"   ? "{"
                                  : closer == "end" ? (is_ocaml() ? "begin" : "let")
                                  : closer == "in"  ? "let"
                                                    : "";
  constexpr size_t farthest = 100'000;
  size_t closed = 0;
  for (size_t before = at; !opener.empty() && before-- > 0 && at - before < farthest;) {
    if (name(before) == closer) ++closed;
    if (name(before) == opener && closed-- == 0) return before;
  }
  return std::nullopt;
}

size_t TokenText::end_of_operand(size_t first) const {
  size_t last = first;
  while (!is_last(last + 1) && !glued_to_next(last).empty() && is_any(last + 1, {"(", "[", "."})) {
    const size_t end = name(last + 1) == "." ? last + 2 : next_of(last + 1, {});
    if (is_last(end)) break;
    last = end;
  }
  return last;
}

size_t TokenText::previous_of(size_t at, std::initializer_list<std::string_view> names) const {
  size_t depth = 0;
  for (size_t before = at - 1; before > 0 && at - before < farthest_search; --before) {
    const bool opens = is_any(before, {"(", "[", "{", "let"});
    if (depth == 0 && (opens || is_any(before, names))) return before;
    if (opens) --depth;
    if (is_any(before, {")", "]", "}", "end"})) ++depth;
  }
  return 0;
}

size_t TokenText::next_of(size_t at, std::initializer_list<std::string_view> names) const {
  size_t depth = 0;
  for (size_t after = at + 1; after + 1 < tokens_.size() && after - at < farthest_search; ++after) {
    const bool closes = is_any(after, {")", "]", "}", "end"});
    if (depth == 0 && (closes || is_any(after, names))) return after;
    if (closes) --depth;
    if (is_any(after, {"(", "[", "{", "let"})) ++depth;
  }
  return tokens_.size() - 1;
}

bool TokenText::names_function(size_t at) const {
  if (name(at) != "name") return false;
  for (size_t before = at - 1; before > 1 && at - before < farthest_search; --before) {
    if (text(before) == text(at) && is_any(before - 1, {"function", "fun", "var"})) {
      return name(before - 1) != "var";
    }
  }
  return has_library_function(job_.dialect, text(at));
}

std::string TokenText::describe(size_t at) const {
  if (is_last(at)) return std::string(end_of_file_text);
  return (name(at) == "string" ? "the string " : "") + quoted(text(at));
}

std::optional<int> TokenText::kind_named(std::string_view name) const {
  static const std::array<Kinds, 3> all = {kinds_of(Language::Tiger), kinds_of(Language::Ml),
                                           kinds_of(Language::Ocaml)};
  const Kinds& kinds = all[static_cast<size_t>(job_.dialect.language)];
  const auto found = is_ml() ? kinds.find(name) : kinds.find(tiger_token(name, job_.dialect));
  return found == kinds.end() ? std::nullopt : std::optional(found->second);
}

}  // namespace tigc
