// What all scanners need before their rules.

#include <new>
#include <string_view>
#include <utility>

#include "syntax/lexical/lexer.hpp"

using namespace tigc;

// The scanner is compiled into the loop that fills a batch, which saves a call for each token.
#define YY_DECL [[gnu::always_inline]] static inline int next_token(SemanticValue* value, Span* span, yyscan_t yyscanner)
static size_t scan(std::span<ScannedToken> room, void* scanner);
#define YY_FATAL_ERROR(message) throw std::bad_alloc()

#define TEXT std::string_view(yytext, static_cast<size_t>(yyleng))
#define AT_END std::string_view(lexer.file().text().end(), size_t{0})
#define TOKEN(kind) return *span = lexer.span_of(TEXT), (kind)
#define END_OF_FILE return *span = lexer.span_of(AT_END), end_of_file

// Flex's own version also writes a zero after the token. Nothing needs that, and hashing a name would stall on it.
#undef YY_DO_BEFORE_ACTION
#define YY_DO_BEFORE_ACTION yytext = yy_bp, yyleng = static_cast<int>(yy_cp - yy_bp), RESUME_AT(yy_cp)
#define RESUME_AT(place) (yyg->yy_c_buf_p = (place), yyg->yy_hold_char = *yyg->yy_c_buf_p)

// For tokens that run on in some dialects. As rules, they would make the scanner back up in the others.
#define NEXT_BYTE yyg->yy_hold_char
#define EXTEND_TO(longer) (yyleng = static_cast<int>((longer).size()), RESUME_AT(yytext + yyleng))
#define LONGER_TOKEN(kind) return ++yyleng, RESUME_AT(yytext + yyleng), *span = lexer.span_of(TEXT), (kind)

// A sign that only some dialects, or only judgements, have.
#define SIGN_IF(condition, kind) if (condition) TOKEN(kind); if (lexer.stray(TEXT)) BEGIN(BINARY)

// A short cut for the rule that skips white space, which would otherwise be every third match.
#define SKIP_BLANKS RESUME_AT(after_blanks(yyg->yy_c_buf_p))
static inline char* after_blanks(char* text) {
  text += *text == ' ';
  while (*text == ' ' || *text == '\n') ++text;
  return text;
}

static int release_held_token(Lexer& lexer, SemanticValue* value, Span* span) {
  const ScannedToken token = *std::exchange(lexer.held, std::nullopt);
  *value = token.value;
  *span = token.span;
  return token.kind;
}
