#include "syntax/parse.hpp"

#include "syntax/grammar.hpp"
#include "syntax/lexical/lexer.hpp"
#include "syntax/recovery/mending.hpp"
#include "syntax/recovery/syntax_errors.hpp"
#include "syntax/token_feed.hpp"
#include "syntax/tree_builder.hpp"

namespace tigc {
namespace {

/// All the tokens as the parser sees them, from the one that selects the kind of file to the end.
/// Their values are kept only if the job mends.
BigVector<Token> parser_input(const ParseJob& job, BigVector<SemanticValue>& values) {
  constexpr size_t bytes_per_token = 3;
  TokenFeed feed(job);
  BigVector<Token> tokens;
  tokens.reserve(job.file.text().size() / bytes_per_token);
  values.reserve(job.mends ? tokens.capacity() : 0);
  while (tokens.empty() || tokens.back().kind != end_of_file) {
    for (const ScannedToken& token : feed.refill()) {
      tokens.push_back({token.kind, token.span});
      if (job.mends) values.push_back(token.value);
    }
  }
  feed.finish();
  return tokens;
}

/// What an edit puts in has no value, and stands where the next token starts. A name so made is a hole.
BigVector<ScannedToken> edited(const BigVector<Token>& tokens, const BigVector<SemanticValue>& values,
                               const std::vector<Edit>& edits, uint32_t file_end) {
  BigVector<ScannedToken> result;
  result.reserve(tokens.size() + edits.size() * 4);
  size_t next = 0;
  const auto copy_up_to = [&](size_t end) {
    for (; next < end; ++next) result.push_back({tokens[next].kind, values[next], tokens[next].span});
  };
  for (const Edit& edit : edits) {
    copy_up_to(edit.from);
    const uint32_t place = edit.from + 1 == tokens.size() ? file_end : tokens[edit.from].span.begin;
    for (const int kind : edit.inserted) result.push_back({kind, {}, {place, place}});
    next = edit.resume;
  }
  copy_up_to(tokens.size());
  return result;
}

ParsedFile replay(const ParseJob& job, const Importer& importer, const BigVector<ScannedToken>& tokens) {
  TokenFeed feed(tokens);
  TreeBuilder builder(job, importer);
  const int outcome = parser_of(job.dialect.language).parse(feed, builder);
  return outcome == Parser::Accepted ? builder.result() : ParsedFile{};
}

ParsedFile recover(const ParseJob& job, const Importer& importer, const Checkpoint& start,
                   const Lexer& lexer) {
  Diagnostics already_reported;
  const ParseJob again{job.file, job.role, job.dialect, job.tree, already_reported, job.mends};
  BigVector<SemanticValue> values;
  const TokenText tokens(job, parser_input(again, values));
  report_syntax_errors(job, tokens, start, lexer);
  if (!job.mends) return {};

  const std::vector<Edit> edits = find_mending(parser_of(job.dialect.language), tokens, start);
  if (edits.empty()) return {};
  ParsedFile mended = replay(again, importer, edited(tokens.all(), values, edits, job.file.span().end));
  mended.first_doubt = tokens.span(edits.front().from - 1).begin;
  return mended;
}

}  // namespace

ParsedFile parse(const ParseJob& job, const Importer& importer) {
  const NodeId first_node = job.tree.next_node();
  const SymbolId first_symbol = job.tree.next_symbol();
  TokenFeed feed(job);
  TreeBuilder builder(job, importer);
  const int outcome = parser_of(job.dialect.language).parse(feed, builder);
  // A lexical error outranks the others, wherever it stands.
  const Lexer& lexer = feed.finish();
  builder.report_unannotated_parameters();
  if (outcome == Parser::StackFull) builder.report_too_deep(builder.stop());

  ParsedFile parsed = outcome == Parser::Accepted ? builder.result() : ParsedFile{};
  if (outcome == Parser::SyntaxError) {
    job.tree.forget_nodes_from(first_node);
    job.tree.forget_symbols_from(first_symbol);
    if (job.recovers) {
      parsed = recover(job, importer, builder.checkpoints.before_error(), lexer);
    } else {
      job.diagnostics.report(Code::UnexpectedToken, builder.stop(), "this token is not expected");
    }
  }
  if (const std::vector<uint32_t>& guesses = lexer.guesses(); !guesses.empty()) {
    parsed.first_doubt = std::min(guesses.front(), parsed.first_doubt.value_or(UINT32_MAX));
  }
  if (!builder.is_sound()) parsed.first_doubt = job.file.span().begin;
  return job.mends || !parsed.first_doubt ? parsed : ParsedFile{};
}

std::vector<Token> tokenize(const ParseJob& job) {
  BigVector<SemanticValue> values;
  const BigVector<Token> tokens = parser_input(job, values);
  return {tokens.begin() + 1, tokens.end() - 1};
}

std::string_view token_name(Language language, int kind) {
  // A remark in parentheses tells apart the tokens that switches make of one spelling.
  const std::string_view name = parser_of(language).token_name(kind);
  return name.substr(0, name.find(" ("));
}

}  // namespace tigc
