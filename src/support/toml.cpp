#define TOML_IMPLEMENTATION
#include "support/toml.hpp"

#include <algorithm>

#include "support/errors.hpp"
#include "support/format.hpp"
#include "support/utf8.hpp"

namespace tigc {
namespace {

/// The place of the last character of the string that starts at `at`, or the end of the text.
size_t end_of_toml_string(std::string_view text, size_t at) {
  const std::string_view quotes = text.substr(at, text.substr(at, 3) == std::string(3, text[at]) ? 3 : 1);
  for (at += quotes.size(); at < text.size() && !text.substr(at).starts_with(quotes); ++at) {
    if (text[at] == '\\' && quotes[0] == '"') ++at;
  }
  return std::min(text.find_first_not_of(quotes[0], at), text.size()) - 1;
}

/// toml++ limits the depth of brackets, but would overflow the stack on a key such as `a.a.a...`.
void refuse_deep_keys(std::string_view text, const std::string& path) {
  constexpr size_t most_dots = 8;
  for (size_t at = 0, dots = 0; at < text.size(); ++at) {
    if (text[at] == '"' || text[at] == '\'') {
      at = end_of_toml_string(text, at);
    } else if (text[at] == '#') {
      at = std::min(text.find('\n', at), text.size()) - 1;
    } else if (text[at] == '\n' || text[at] == '=' || text[at] == ',') {
      dots = 0;
    } else if (text[at] == '.' && ++dots > most_dots) {
      const auto line = static_cast<toml::source_index>(std::ranges::count(text.substr(0, at), '\n') + 1);
      refuse_toml(path, {{line, 1}, {}, {}}, "this key has too many parts");
    }
  }
}

}  // namespace

toml::table parse_toml(std::string_view text, const std::string& path) {
  refuse_deep_keys(text, path);
  try {
    return toml::parse(text);
  } catch (const toml::parse_error& error) {
    refuse_toml(path, error.source(), printable(error.description()));
  }
}

void refuse_toml(const std::string& path, const toml::source_region& place, std::string_view message) {
  throw UsageError(format("{}:{}:{}: {}", printable(path), place.begin.line, place.begin.column, message));
}

}  // namespace tigc
