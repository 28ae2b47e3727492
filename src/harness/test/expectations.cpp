#include "harness/test/expectations.hpp"

#include <algorithm>
#include <charconv>
#include <unordered_set>

#include "support/errors.hpp"
#include "support/format.hpp"
#include "support/text.hpp"
#include "support/utf8.hpp"
#include "syntax/parse.hpp"

namespace tigc {
namespace {

constexpr std::string_view marker = "* tigc ";

/// One `/* tigc KEY: VALUE */`, or the same in ML's brackets.
struct Comment {
  size_t begin;
  size_t end;
  uint32_t line;
  std::string_view key;
  std::string_view value;
};

/// The text with blanks for each string that the scanner sees closed.
std::string without_strings(std::string_view source, const Dialect& dialect) {
  Sources sources;
  Tree tree;
  Diagnostics faults(0);
  const SourceFile& file = sources.add("", {source.begin(), source.end()});
  const std::vector<Token> tokens = tokenize({file, FileRole::Program, dialect, tree, faults});
  std::unordered_set<uint32_t> unclosed;
  for (const Diagnostic& fault : faults.all()) {
    if (fault.code == Code::UnclosedString) unclosed.insert(fault.span.begin);
  }
  std::string text(source);
  for (const auto& [kind, span] : tokens) {
    if (token_name(dialect.language, kind) != "string" || unclosed.contains(span.begin) ||
        text[span.end - 1] != '"') {
      continue;
    }
    std::replace_if(
        text.begin() + span.begin, text.begin() + span.end, [](char byte) { return byte != '\n'; }, ' ');
  }
  return text;
}

/// A plain search, so that even a file that does not scan can say what is wrong with it.
std::vector<Comment> find_comments(std::string_view text, const Dialect& dialect,
                                   bool may_be_unfinished = false) {
  const std::string searched = without_strings(text, dialect);
  std::vector<Comment> comments;
  uint32_t line = 1;
  size_t counted = 0;
  for (size_t star = searched.find(marker, 1); star != std::string_view::npos;
       star = searched.find(marker, star + 1)) {
    const size_t key = star + marker.size();
    const size_t colon = text.find_first_not_of("abcdefghijklmnopqrstuvwxyz", key);
    const char opening = text[star - 1];
    if ((opening != '/' && opening != '(') || colon == std::string_view::npos || text[colon] != ':') continue;
    line += static_cast<uint32_t>(std::ranges::count(text.substr(counted, star - counted), '\n'));
    counted = star;
    const size_t close = text.find(opening == '/' ? "*/" : "*)", colon);
    if (close == std::string_view::npos && may_be_unfinished) break;
    if (close == std::string_view::npos) {
      throw UsageError(format("the expectation on line {} is never closed", line));
    }
    comments.push_back({star - 1, close + 2, line, text.substr(key, colon - key),
                        text.substr(colon + 1, close - colon - 1)});
    star = close;
  }
  return comments;
}

constexpr size_t escape_size = std::string_view("%{HH}").size();

std::optional<char> escape_at(std::string_view text) {
  unsigned char byte = 0;
  const bool is_escape = text.size() >= escape_size && text.starts_with("%{") && text[4] == '}' &&
                         std::from_chars(&text[2], &text[4], byte, 16).ptr == &text[4];
  return is_escape ? std::optional(static_cast<char>(byte)) : std::nullopt;
}

std::string unescaped(std::string_view text) {
  std::string bytes;
  while (!text.empty()) {
    const std::optional<char> byte = escape_at(text);
    bytes += byte.value_or(text.front());
    text.remove_prefix(byte ? escape_size : 1);
  }
  return bytes;
}

/// %{HH} stands for whatever would open or close a comment, or be lost in an editor.
std::string escaped(std::string_view line) {
  std::string text;
  for (size_t at = 0; at < line.size();) {
    const Character character = first_character(line.substr(at));
    const std::string_view around = line.substr(std::max<size_t>(at, 1) - 1, at == 0 ? 2 : 3);
    const bool is_bracket = line[at] == '*' && around.find_first_of("/()") != std::string_view::npos;
    const bool is_plain =
        is_printable(character) && !is_bracket && !escape_at(line.substr(at)) && line.substr(at) != " ";
    text += is_plain ? std::string(line.substr(at, character.size))
                     : format("%{{{:02X}}}", static_cast<unsigned char>(line[at]));
    at += is_plain ? character.size : 1;
  }
  return text;
}

/// Each line follows "| ", except that a last line with no line end follows "~ ".
std::string read_block(const Comment& comment) {
  std::string bytes;
  for (std::string_view line : split(comment.value, '\n')) {
    line = trimmed(line);
    if (line.empty()) continue;
    if ((line[0] != '|' && line[0] != '~') || (line.size() > 1 && line[1] != ' ')) {
      throw UsageError(format("each line of the expectation on line {} must start with `| `", comment.line));
    }
    bytes += unescaped(line.substr(std::min<size_t>(line.size(), 2))) + (line[0] == '|' ? "\n" : "");
  }
  return bytes;
}

std::string write_block(std::string_view bytes) {
  std::string text = "\n";
  for (const std::string_view line : split(bytes, '\n')) {
    text += format("{}{}{}\n", line.end() == bytes.end() ? '~' : '|', line.empty() ? "" : " ", escaped(line));
  }
  return text;
}

ExpectedDiagnostic read_diagnostic(const Comment& comment) {
  std::string_view rest = comment.value;
  ExpectedDiagnostic expected{comment.line, comment.key == "error", std::string(take_word(rest))};
  if (trimmed(rest).empty()) return expected;
  const bool names_line = take_word(rest) == "line";
  rest = trimmed(rest);
  if (!names_line || rest.empty() ||
      std::from_chars(rest.begin(), rest.end(), expected.line).ptr != rest.end()) {
    throw UsageError(format("the expectation on line {} must be `CODE` or `CODE line N`", comment.line));
  }
  return expected;
}

std::string comment_text(Language language, std::string_view key, std::string_view value) {
  return language != Language::Tiger ? format("({}{}:{}*)", marker, key, value)
                                     : format("/{}{}:{}*/", marker, key, value);
}

/// The text without its diagnostics' comments, and with the new values in the others.
std::string with_new_values(std::string_view text, const Dialect& dialect, const Expectations& now) {
  const Language language = dialect.language;
  std::string result;
  size_t copied = 0;
  for (const Comment& comment : find_comments(text, dialect)) {
    if (comment.key == "options") continue;
    result += text.substr(copied, comment.begin - copied);
    copied = comment.end;
    if (comment.key == "type") {
      result += comment_text(language, comment.key, format(" {} ", escaped(now.type.value_or(""))));
    } else if (comment.key == "output" || comment.key == "prints") {
      result += comment_text(language, comment.key,
                             write_block((comment.key == "output" ? now.output : now.prints).value_or("")));
    } else if (result.ends_with(' ') &&
               (copied == text.size() || text[copied] == ' ' || text[copied] == '\n')) {
      result.pop_back();
    } else if (!result.empty() && !result.ends_with('\n')) {
      result += ' ';  // The comment may have been all that parted two tokens.
    }
  }
  return result.append(text.substr(copied));
}

}  // namespace

bool may_have_options(std::string_view text) {
  return text.find("* tigc options:") != std::string_view::npos;
}

std::string read_options(std::string_view text, const Dialect& dialect) {
  std::string options;
  for (const Comment& comment : find_comments(text, dialect, true)) {
    if (comment.key == "options") options.append(comment.value).append(" ");
  }
  return options;
}

Expectations read_expectations(std::string_view text, const Dialect& dialect) {
  Expectations expected;
  for (const Comment& comment : find_comments(text, dialect)) {
    if (comment.key == "options") continue;
    if (comment.key == "error" || comment.key == "warning") {
      expected.diagnostics.push_back(read_diagnostic(comment));
    } else if (comment.key == "type" && !expected.type) {
      expected.type = unescaped(trimmed(comment.value));
    } else if (comment.key == "output" && !expected.output) {
      expected.output = read_block(comment);
    } else if (comment.key == "prints" && !expected.prints) {
      expected.prints = read_block(comment);
    } else {
      throw UsageError(
          format("{} on line {} is unknown or repeated; there are options, error and warning, and one each "
                 "of type, output and prints",
                 quoted(comment.key), comment.line));
    }
  }
  std::sort(expected.diagnostics.begin(), expected.diagnostics.end());
  return expected;
}

std::string write_expectations(std::string_view text, const Dialect& dialect, const Expectations& now,
                               Placement placement) {
  const Language language = dialect.language;
  const std::string old = with_new_values(text, dialect, now);
  std::string result;
  size_t copied = 0;
  uint32_t line = 1;
  for (const ExpectedDiagnostic& each : now.diagnostics) {
    const std::string_view key = each.is_error ? "error" : "warning";
    if (placement == Placement::AtTheStart) {
      result += comment_text(language, key, format(" {} line {} ", each.code, each.line));
      continue;
    }
    size_t line_end = std::min(old.find('\n', copied), old.size());
    for (; line < each.line && line_end < old.size(); ++line) {
      line_end = std::min(old.find('\n', line_end + 1), old.size());
    }
    result.append(old, copied, line_end - copied)
        .append(" ")
        .append(comment_text(language, key, format(" {} ", each.code)));
    copied = line_end;
  }
  return result.append(old, copied);
}

}  // namespace tigc
