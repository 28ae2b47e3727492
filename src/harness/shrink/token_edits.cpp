#include <algorithm>
#include <bit>

#include "harness/shrink/edits.hpp"
#include "support/text.hpp"

namespace tigc::shrink {
namespace {

std::vector<Span> token_spans(const Compilation& program) {
  Tree tree;
  Diagnostics ignored;
  std::vector<Span> spans;
  for (const Token& token :
       tokenize({*program.main_file, FileRole::Program, program.dialect, tree, ignored})) {
    if (token.span.end > token.span.begin) spans.push_back(token.span);
  }
  return spans;
}

/// What lies before, between and after the tokens.
std::vector<Span> gaps_around(const std::vector<Span>& tokens, Span whole) {
  std::vector<Span> gaps = {whole};
  for (const Span token : tokens) {
    gaps.back().end = token.begin;
    gaps.push_back({token.end, whole.end});
  }
  return gaps;
}

void drop_runs(const std::vector<Span>& tokens, std::vector<Edit>& edits) {
  // Short runs start anywhere, since an annotation or a declaration may.
  constexpr size_t longest_short_run = 8;
  const auto drop_each = [&](size_t size, size_t step) {
    for (size_t first = 0; first < tokens.size(); first += step) {
      const uint32_t end = first + size < tokens.size() ? tokens[first + size].begin : tokens.back().end;
      edits.emplace_back(std::vector<Cut>{{{tokens[first].begin, end}}});
    }
  };
  for (size_t size = std::bit_floor(tokens.size()); size > longest_short_run; size /= 2) {
    drop_each(size, size / 2);
  }
  for (size_t size = 1; size <= longest_short_run; ++size) drop_each(size, 1);
}

/// Keeps only what stands in a pair of brackets, drops the pair, or puts a literal in its place.
void open_brackets(const SourceFile& file, const std::vector<Span>& tokens, std::vector<Edit>& edits) {
  std::vector<Span> opened;
  for (const Span token : tokens) {
    const std::string_view text = file.text(token);
    if (text == "(" || text == "[" || text == "{" || text == "let") opened.push_back(token);
    if (opened.empty() || (text != ")" && text != "]" && text != "}" && text != "end")) continue;
    const Span pair{opened.back().begin, token.end};
    edits.emplace_back(std::vector<Cut>{{opened.back()}, {token}});
    edits.emplace_back(std::vector<Cut>{{pair, "0"}});
    edits.emplace_back(std::vector<Cut>{{{file.span().begin, pair.begin}}, {{pair.end, file.span().end}}});
    opened.pop_back();
  }
}

/// A string may hold the fault, or what a compiler trips on, in a few of its characters.
void thin_out_string(Span token, std::vector<Edit>& edits) {
  const uint32_t first = token.begin + 1;
  const uint32_t last = std::max(first, token.end - 1);
  for (uint32_t size = std::bit_floor(last - first); size > 0; size /= 2) {
    for (uint32_t at = first; at + size <= last; at += size <= 4 ? 1 : size) {
      edits.emplace_back(std::vector<Cut>{{{at, at + size}}});
    }
  }
}

}  // namespace

std::vector<Edit> token_edits(const Compilation& program) {
  const SourceFile& file = *program.main_file;
  const std::vector<Span> tokens = token_spans(program);
  std::vector<Edit> edits;
  drop_runs(tokens, edits);
  open_brackets(file, tokens, edits);
  for (const Span token : tokens) {
    if (file.text(token).starts_with('"')) thin_out_string(token, edits);
  }
  for (const Span gap : gaps_around(tokens, file.span())) {
    if (!trimmed(file.text(gap)).empty()) edits.emplace_back(std::vector<Cut>{{gap, " "}});
  }
  return edits;
}

std::vector<Edit> layout_edits(const Compilation& program) {
  constexpr size_t widest_line = 80;
  const SourceFile& file = *program.main_file;
  const std::vector<Span> gaps = gaps_around(token_spans(program), file.span());
  std::vector<Cut> on_one_line;
  std::vector<Cut> without_blank_lines;
  for (const Span& gap : gaps) {
    const std::string_view text = file.text(gap);
    if (text.empty() || !trimmed(text).empty()) continue;
    const bool is_first = &gap == &gaps.front();
    on_one_line.push_back({gap, is_first ? "" : &gap == &gaps.back() ? "\n" : " "});
    const size_t last_line = text.rfind('\n');
    without_blank_lines.push_back({gap, is_first                 ? ""
                                        : last_line == text.npos ? " "
                                                                 : text.substr(last_line)});
  }
  Edit joined(on_one_line);
  const Edit tidied(without_blank_lines);
  if (file.text().size() - joined.saving > widest_line) return {tidied};
  joined.count_as_simpler();
  return {joined, tidied};
}

}  // namespace tigc::shrink
