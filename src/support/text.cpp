#include "support/text.hpp"

#include <algorithm>

#include "support/errors.hpp"
#include "support/format.hpp"
#include "support/utf8.hpp"

namespace tigc {
namespace {

constexpr std::string_view white_space = " \t\n\r\f\v";

}  // namespace

std::string_view trimmed(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(white_space), text.size()));
  return text.substr(0, text.find_last_not_of(white_space) + 1);
}

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> pieces;
  while (!text.empty()) {
    pieces.push_back(text.substr(0, text.find(separator)));
    text.remove_prefix(std::min(pieces.back().size() + 1, text.size()));
  }
  return pieces;
}

std::string_view take_word(std::string_view& text) {
  text = trimmed(text);
  const std::string_view word = text.substr(0, text.find_first_of(white_space));
  text.remove_prefix(word.size());
  return word;
}

std::string replaced(std::string_view text, std::string_view part, std::string_view replacement) {
  std::string result;
  for (size_t found = text.find(part); found != std::string_view::npos; found = text.find(part)) {
    result.append(text.substr(0, found)).append(replacement);
    text.remove_prefix(found + part.size());
  }
  return result.append(text);
}

std::string toml_string(std::string_view text) {
  std::string literal = "\"";
  for (const char byte : valid_utf8(text)) {
    const auto code = static_cast<unsigned char>(byte);
    if (byte == '"' || byte == '\\') literal += '\\';
    literal += code < ' ' || code == 0x7F ? format("\\u{:04X}", code) : std::string(1, byte);
  }
  return literal + '"';
}

std::vector<std::string> split_command(std::string_view command) {
  std::vector<std::string> words;
  bool is_in_word = false;
  char quote = '\0';
  for (size_t at = 0; at < command.size(); ++at) {
    const char byte = command[at];
    const bool separates = quote == '\0' && white_space.find(byte) != std::string_view::npos;
    if (!separates && !is_in_word) words.emplace_back();
    is_in_word = !separates;
    if (separates) continue;
    const char next = at + 1 < command.size() ? command[at + 1] : '\0';
    if (byte == '\\' && next != '\0' && (quote == '\0' || (quote == '"' && (next == '"' || next == '\\')))) {
      words.back() += command[++at];
    } else if (quote == '\0' ? byte == '"' || byte == '\'' : byte == quote) {
      quote = quote == '\0' ? byte : '\0';
    } else {
      words.back() += byte;
    }
  }
  if (quote != '\0') throw UsageError(format("a quote is never closed in {}", quoted(command)));
  return words;
}

}  // namespace tigc
