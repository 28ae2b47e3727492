#include "syntax/parse.hpp"

#include "syntax/grammar.hpp"
#include "syntax/lexical/lexer.hpp"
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
  const Lexer& lexer() const { return lexer_; }

  Token next() {
    SemanticValue ignored{};
    Token token{};
    token.kind = scanner_.next(&ignored, &token.span, handle_);
    return token;
  }

 private:
  const Scanner& scanner_;
  Lexer lexer_;
  void* handle_;
};

/// All the tokens as the parser sees them, from the one that selects the kind of file to the end.
std::vector<Token> parser_input(const ParseJob& job) {
  Scan scan(job);
  std::vector<Token> tokens{scan.next()};
  while (tokens.back().kind != end_of_file) tokens.push_back(scan.next());
  return tokens;
}

}  // namespace

ParsedFile parse(const ParseJob& job, const Importer& importer) {
  Scan scan(job);
  TreeBuilder builder(job, importer);
  const int outcome = parser_of(job.dialect.language).parse(scan.handle(), builder);
  // A lexical error outranks the others, wherever it stands.
  while (outcome != Parser::Accepted && scan.next().kind != end_of_file) continue;
  builder.report_unannotated_parameters();
  if (outcome == Parser::Accepted) return scan.lexer().guesses().empty() ? builder.result() : ParsedFile{};

  if (outcome == Parser::StackFull) {
    builder.report_too_deep(builder.stop());
  } else {
    Diagnostics already_reported;
    const ParseJob again{job.file, job.role, job.dialect, job.tree, already_reported};
    report_syntax_errors(job, parser_input(again), scan.lexer());
  }
  return {};
}

std::vector<Token> tokenize(const ParseJob& job) {
  std::vector<Token> tokens = parser_input(job);
  tokens.pop_back();
  tokens.erase(tokens.begin());
  return tokens;
}

std::string_view token_name(Language language, int kind) {
  // A remark in parentheses tells apart the tokens that switches make of one spelling.
  const std::string_view name = parser_of(language).token_name(kind);
  return name.substr(0, name.find(" ("));
}

}  // namespace tigc
