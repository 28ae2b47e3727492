/* The tokens of every Tiger dialect. Every prefix of a rule matches some rule, so the scanner never
   backs up; the build checks that. Line ends are already LF. */

%option prefix="tiger_" reentrant extra-type="tigc::Lexer*"
%option 8bit nodefault noinput nounput noyywrap never-interactive warn

%{
#include "scanner_setup.inc"
#include "syntax/lexical/escapes.hpp"
#include "syntax/lexical/numbers.hpp"
#include "tiger.parser.hpp"

/* A word that is a keyword in some dialects, and a name in the others. */
#define KEYWORD_IF(condition, kind) if (condition) TOKEN(kind); NAME_TOKEN
#define NAME_TOKEN value->name = lexer.name(TEXT); TOKEN(TOKEN_NAME)
#define OBJECT_WORD(kind) if (dialect.objects) TOKEN(kind); KEYWORD_IF(dialect.reserved_object_words, TOKEN_RESERVED)

static int semicolon(Lexer& lexer, yyscan_t scanner);
%}

%x COMMENT FLAT_COMMENT STRING CURLY_STRING BINARY

SPACE      [ \t\n\f]
NON_ASCII  [\x80-\xFF][\x80-\xBF]*

%%

  Lexer& lexer = *yyextra;
  const Dialect& dialect = lexer.dialect();
  if (lexer.held) [[unlikely]] return release_held_token(lexer, value, span);
  SKIP_BLANKS;

{SPACE}+      ;

"break"       TOKEN(TOKEN_BREAK);
"do"          TOKEN(TOKEN_DO);
"else"        TOKEN(TOKEN_ELSE);
"end"         TOKEN(TOKEN_END);
"for"         TOKEN(TOKEN_FOR);
"if"          TOKEN(TOKEN_IF);
"in"          TOKEN(TOKEN_IN);
"then"        TOKEN(TOKEN_THEN);
"to"          TOKEN(TOKEN_TO);
"while"       TOKEN(TOKEN_WHILE);

"array"       KEYWORD_IF(!dialect.scalars_only, TOKEN_ARRAY);
"nil"         KEYWORD_IF(!dialect.scalars_only, TOKEN_NIL);
"of"          KEYWORD_IF(!dialect.scalars_only, TOKEN_OF);
"type"        KEYWORD_IF(!dialect.scalars_only || lexer.role() == FileRole::Library, TOKEN_TYPE);
"function"    TOKEN(dialect.either_sign ? TOKEN_LOOSE_FUNCTION : TOKEN_FUNCTION);
"let"         TOKEN(dialect.optional_end ? TOKEN_LOOSE_LET : TOKEN_LET);
"var"         TOKEN(dialect.either_sign ? TOKEN_LOOSE_VAR : TOKEN_VAR);
"fun"         KEYWORD_IF(dialect.fun_keyword, dialect.either_sign ? TOKEN_LOOSE_FUN : TOKEN_FUN);
"import"      KEYWORD_IF(dialect.imports, TOKEN_IMPORT);
"primitive"   KEYWORD_IF(dialect.primitives || lexer.reads_declarations(), TOKEN_PRIMITIVE);
"class"       OBJECT_WORD(TOKEN_CLASS);
"extends"     OBJECT_WORD(TOKEN_EXTENDS);
"method"      OBJECT_WORD(TOKEN_METHOD);
"new"         OBJECT_WORD(TOKEN_NEW);

[A-Za-z][A-Za-z0-9_]* {
  if (NEXT_BYTE == '\'' && dialect.primed_names) [[unlikely]] EXTEND_TO(lexer.with_primes(TEXT));
  NAME_TOKEN;
}

[0-9]+ {
  if (NEXT_BYTE == '.' && dialect.floats) [[unlikely]] EXTEND_TO(with_fraction(TEXT));
  TOKEN(lexer.number(TEXT, value->integer) ? TOKEN_INTEGER : is_float_literal(TEXT) ? TOKEN_FLOAT : TOKEN_ODD_INTEGER);
}

_[A-Za-z0-9_]* {
  if (!dialect.main_name || TEXT != "_main") lexer.leading_underscore(TEXT);
  NAME_TOKEN;
}

"+"           TOKEN(TOKEN_PLUS);
"-"           if (NEXT_BYTE == '>' && lexer.is_judgement()) LONGER_TOKEN(TOKEN_ARROW); TOKEN(TOKEN_MINUS);
"*"           TOKEN(TOKEN_TIMES);
"/"           TOKEN(TOKEN_DIVIDE);
"&"           TOKEN(TOKEN_AND);
"|"           if (NEXT_BYTE == '-' && lexer.takes_turnstile()) LONGER_TOKEN(TOKEN_TURNSTILE); TOKEN(TOKEN_OR);
":="          TOKEN(TOKEN_ASSIGN);
"="           TOKEN(TOKEN_EQUAL);
"<>"          TOKEN(TOKEN_NOT_EQUAL);
"!="          lexer.foreign_operator(TEXT, "<>"); TOKEN(TOKEN_NOT_EQUAL);
"<"           TOKEN(TOKEN_LESS);
"<="          TOKEN(TOKEN_LESS_EQUAL);
">"           TOKEN(TOKEN_GREATER);
">="          TOKEN(TOKEN_GREATER_EQUAL);
"("           TOKEN(TOKEN_OPEN_PAREN);
")"           TOKEN(TOKEN_CLOSE_PAREN);
"}"           TOKEN(TOKEN_CLOSE_BRACE);
","           TOKEN(TOKEN_COMMA);
":"           TOKEN(TOKEN_COLON);

"⊢"           SIGN_IF(lexer.takes_turnstile(), TOKEN_TURNSTILE);
"→"           SIGN_IF(lexer.is_judgement(), TOKEN_ARROW);
"^"           SIGN_IF(dialect.power_operator, TOKEN_POWER);
"%"           SIGN_IF(dialect.remainder_operator, TOKEN_REMAINDER);
"."           SIGN_IF(!dialect.scalars_only, dialect.postfix_anywhere ? TOKEN_LOOSE_DOT : dialect.objects ? TOKEN_MEMBER_DOT : TOKEN_DOT);
"["           SIGN_IF(!dialect.scalars_only, dialect.postfix_anywhere ? TOKEN_LOOSE_BRACKET : TOKEN_OPEN_BRACKET);
"]"           SIGN_IF(!dialect.scalars_only, TOKEN_CLOSE_BRACKET);
"{"           TOKEN(dialect.scalars_only ? TOKEN_IDLE_BRACE : TOKEN_OPEN_BRACE);
";"           TOKEN(dialect.top_level_items || dialect.trailing_semicolon ? semicolon(lexer, yyscanner) : TOKEN_SEMICOLON);

"/*"          lexer.open_comment(TEXT); BEGIN(dialect.nested_comments ? COMMENT : FLAT_COMMENT);
\"            lexer.open_string(TEXT); BEGIN(STRING);
\xE2\x80\x9C  lexer.stray(TEXT); BEGIN(CURLY_STRING);
{NON_ASCII}|. if (lexer.stray(TEXT)) BEGIN(BINARY);
<INITIAL><<EOF>>  END_OF_FILE;

  /* Flex reads a token again at each zero byte, so those stay out of the long rules. */
<COMMENT>"/*" lexer.open_comment(TEXT);
<COMMENT,FLAT_COMMENT>{
  "*/"        if (lexer.close_comment(TEXT)) BEGIN(INITIAL);
  [^*/\0]+|.  ;
  <<EOF>>     lexer.unclosed_comment(); BEGIN(INITIAL); END_OF_FILE;
}

<STRING>{
  [^"\\\n\0]+|\0  lexer.string_text(TEXT);
  \\{SPACE}+\\    if (!has_gap_escape(dialect)) lexer.escape(TEXT);
  \\([0-9]{1,3}|x[[:xdigit:]]{0,2}|\^[^"\n]?|{SPACE}+|{NON_ASCII}|.)?  lexer.escape(TEXT);
  \"              BEGIN(INITIAL); value->string = lexer.close_string(TEXT, *span); return TOKEN_STRING;
  <<EOF>>         BEGIN(INITIAL); value->string = lexer.unclosed_string(AT_END, *span); return TOKEN_STRING;
  \n {
    if (!dialect.multiline_strings) {
      BEGIN(INITIAL);
      value->string = lexer.unclosed_string(TEXT, *span);
      return TOKEN_STRING;
    }
    lexer.string_text(TEXT);
  }
}

  /* Read as the string that was meant, so that its words bring no more errors. */
<CURLY_STRING>{
  \xE2\x80\x9D|\"|\n  BEGIN(INITIAL); value->string = StringId::none; TOKEN(TOKEN_STRING);
  {NON_ASCII}|.       ;
  <<EOF>>             BEGIN(INITIAL); END_OF_FILE;
}

<BINARY>{
  [^\0]+|\0   ;
  <<EOF>>     BEGIN(INITIAL); END_OF_FILE;
}

%%

/* Reads one token ahead, to tell ITEM_END and TRAILING_SEMICOLON from a plain ";". */
static int semicolon(Lexer& lexer, yyscan_t scanner) {
  if (lexer.is_reading_ahead) return TOKEN_SEMICOLON;
  ScannedToken next{};
  lexer.is_reading_ahead = true;
  scan({&next, 1}, scanner);
  lexer.is_reading_ahead = false;
  lexer.held = next;
  switch (next.kind) {
    case end_of_file: case TOKEN_VAR: case TOKEN_LOOSE_VAR: case TOKEN_FUNCTION: case TOKEN_LOOSE_FUNCTION:
    case TOKEN_FUN: case TOKEN_LOOSE_FUN: case TOKEN_TYPE: case TOKEN_PRIMITIVE: case TOKEN_IMPORT:
    case TOKEN_CLASS:
      return lexer.dialect().top_level_items ? TOKEN_ITEM_END : TOKEN_SEMICOLON;
    case TOKEN_CLOSE_PAREN: case TOKEN_END:
      return lexer.dialect().trailing_semicolon ? TOKEN_TRAILING_SEMICOLON : TOKEN_SEMICOLON;
    default: return TOKEN_SEMICOLON;
  }
}

static int start_token(const Lexer& lexer) {
  if (lexer.role() == FileRole::Library) return TOKEN_START_LIBRARY;
  if (lexer.is_judgement()) return TOKEN_START_JUDGEMENT;
  if (lexer.reads_declarations()) return TOKEN_START_DECLARATIONS;
  if (lexer.dialect().top_level_items) return TOKEN_START_ITEMS;
  return lexer.dialect().declaration_programs ? TOKEN_START_ITEM : TOKEN_START_EXPRESSION;
}

#include "scanner_open.inc"

const Scanner tigc::tiger_scanner = this_scanner;
