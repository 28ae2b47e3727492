#include "syntax/parse.hpp"

#include "syntax/grammar.hpp"
#include "syntax/lexical/lexer.hpp"
#include "syntax/recovery/mending.hpp"
#include "syntax/recovery/syntax_errors.hpp"
#include "syntax/tree_builder.hpp"

namespace tigc {
namespace {

/// One pass of a scanner over a file.
class Scan {
 public:
  explicit Scan(const ParseJob& job)
      : scanner_(scanner_of(job.dialect.language)), lexer_(job), handle_(scanner_.open(lexer_)) {}
  Scan(const Scan&) = delete;
  Scan& operator=(const Scan&) = delete;
  ~Scan() { scanner_.close(handle_); }

  void* handle() const { return handle_; }
  Lexer& lexer() { return lexer_; }

  int next(SemanticValue& value, Span& span) { return scanner_.next(&value, &span, handle_); }

  void skip_rest() {
    SemanticValue value{};
    for (Span span{}; next(value, span) != end_of_file;) continue;
  }

 private:
  const Scanner& scanner_;
  Lexer lexer_;
  void* handle_;
};

/// All the tokens as the parser sees them, from the one that selects the kind of file to the end.
/// Their values are kept only if the job mends.
BigVector<Token> parser_input(const ParseJob& job, BigVector<SemanticValue>& values) {
  constexpr size_t bytes_per_token = 3;
  Scan scan(job);
  BigVector<Token> tokens;
  tokens.reserve(job.file.text().size() / bytes_per_token);
  values.reserve(job.mends ? tokens.capacity() : 0);
  for (SemanticValue value{}; tokens.empty() || tokens.back().kind != end_of_file;) {
    Token& token = tokens.emplace_back();
    token.kind = scan.next(value, token.span);
    if (job.mends) values.push_back(value);
  }
  return tokens;
}

/// What an edit puts in has no value, and stands where the next token starts. A name so made is a hole.
BigVector<Lexer::HeldToken> edited(const BigVector<Token>& tokens, const BigVector<SemanticValue>& values,
                                   const std::vector<Edit>& edits, uint32_t file_end) {
  BigVector<Lexer::HeldToken> result;
  result.reserve(tokens.size() + edits.size() * 4);
  size_t next = 1;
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

ParsedFile replay(const ParseJob& job, const Importer& importer, const BigVector<Lexer::HeldToken>& tokens) {
  Scan scan(job);
  scan.lexer().replay = tokens;
  TreeBuilder builder(job, importer);
  const int outcome = parser_of(job.dialect.language).parse(scan.handle(), builder);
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
  Scan scan(job);
  TreeBuilder builder(job, importer);
  const int outcome = parser_of(job.dialect.language).parse(scan.handle(), builder);
  // A lexical error outranks the others, wherever it stands.
  if (outcome != Parser::Accepted) scan.skip_rest();
  builder.report_unannotated_parameters();
  if (outcome == Parser::StackFull) builder.report_too_deep(builder.stop());

  ParsedFile parsed = outcome == Parser::Accepted ? builder.result() : ParsedFile{};
  if (outcome == Parser::SyntaxError) {
    job.tree.forget_nodes_from(first_node);
    job.tree.forget_symbols_from(first_symbol);
    parsed = recover(job, importer, builder.checkpoints.before_error(), scan.lexer());
  }
  if (const std::vector<uint32_t>& guesses = scan.lexer().guesses(); !guesses.empty()) {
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
