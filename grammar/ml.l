/* The tokens of the ML notation. Every prefix of a rule matches some rule, so the scanner never
   backs up; the build checks that. Line ends are already LF. */

%option prefix="ml_" reentrant extra-type="tigc::Lexer*"
%option 8bit nodefault noinput nounput noyywrap never-interactive warn

%{
#include "scanner_setup.inc"
#include "ml.parser.hpp"

#define NAME_TOKEN value->name = lexer.name(TEXT); TOKEN(ML_NAME)
#define TURNSTILE (ends_with_sort(lexer) ? ML_SORT_TURNSTILE : ML_TURNSTILE)

static bool ends_with_sort(const Lexer& lexer);
%}

%x COMMENT STRING CURLY_STRING BINARY

NAME       [A-Za-z_][A-Za-z0-9_']*
GREEK      \xCE[\xB1-\xBA\xBC-\xBF]|\xCF[\x80-\x89]
NON_ASCII  [\x80-\xFF][\x80-\xBF]*

%%

  Lexer& lexer = *yyextra;
  MlContext& context = lexer.ml;
  if (lexer.held) [[unlikely]] return release_held_token(lexer, value, span);
  SKIP_BLANKS;

[ \t\n\f]+    ;

"and"         TOKEN(ML_AND);
"class"       TOKEN(ML_CLASS);
"else"        TOKEN(ML_ELSE);
"false"       TOKEN(ML_FALSE);
"fun"         value->name = lexer.name(TEXT); TOKEN(ML_FUN);
"if"          TOKEN(ML_IF);
"in"          TOKEN(ML_IN);
"inst"        TOKEN(ML_INST);
"let"         TOKEN(ML_LET);
"match"       TOKEN(ML_MATCH);
"rec"         TOKEN(ML_REC);
"then"        TOKEN(ML_THEN);
"true"        TOKEN(ML_TRUE);
"where"       TOKEN(ML_WHERE);
"with"        TOKEN(ML_WITH);

  /* These two are names wherever a name could stand. */
"forall"      if (starts_type_variable(lexer.text_after(TEXT))) TOKEN(ML_FORALL); NAME_TOKEN;
"type"        if (context.starts_constructor(lexer.text_after(TEXT))) TOKEN(ML_TYPE); NAME_TOKEN;

{NAME}        NAME_TOKEN;
'{NAME}|{GREEK}[0-9']*  value->name = lexer.name(TEXT); TOKEN(ML_TYPE_VARIABLE);
[0-9]+        value->integer = lexer.integer(TEXT); TOKEN(ML_INTEGER);

"\\"|"λ"      TOKEN(ML_LAMBDA);
"->"|"→"      TOKEN(ML_ARROW);
"*"|"×"       TOKEN(ML_TIMES);
"<="|"≤"      TOKEN(ML_LESS_EQUAL);
";"|";;"      TOKEN(ML_SEMICOLON);
"∀"           TOKEN(ML_FORALL);
"⊢"           SIGN_IF(lexer.takes_turnstile(), TURNSTILE);
"⊑"|"⪰"       SIGN_IF(lexer.is_judgement(), ML_HAS_INSTANCE);
"+"           TOKEN(ML_PLUS);
"-"           TOKEN(ML_MINUS);
"/"           TOKEN(ML_DIVIDE);
"&&"          TOKEN(ML_AND_ALSO);
"||"          TOKEN(ML_OR_ELSE);
"^"           TOKEN(ML_CONCAT);
"::"          TOKEN(ML_CONS);
"="           TOKEN(ML_EQUAL);
"<>"          TOKEN(ML_NOT_EQUAL);
"!="          lexer.foreign_operator(TEXT, "<>"); TOKEN(ML_NOT_EQUAL);
"<"           TOKEN(ML_LESS);
">"           TOKEN(ML_GREATER);
">="          TOKEN(ML_GREATER_EQUAL);
"("           context.open(true); TOKEN(ML_OPEN_PAREN);
")"           context.close(); TOKEN(ML_CLOSE_PAREN);
"["           context.open(false); TOKEN(ML_OPEN_BRACKET);
"]"           context.close(); TOKEN(ML_CLOSE_BRACKET);
"{"           context.open(false); TOKEN(ML_OPEN_BRACE);
"}"           context.close(); TOKEN(ML_CLOSE_BRACE);
","           TOKEN(context.is_in_parentheses() ? ML_COMMA : ML_BARE_COMMA);
":"           TOKEN(ML_COLON);
"."           TOKEN(ML_DOT);
"|"           if (NEXT_BYTE == '-' && lexer.takes_turnstile()) LONGER_TOKEN(TURNSTILE); TOKEN(ML_BAR);

"(*"          lexer.open_comment(TEXT); BEGIN(COMMENT);
\"            lexer.open_string(TEXT); BEGIN(STRING);
\xE2\x80\x9C  lexer.stray(TEXT); BEGIN(CURLY_STRING);
{NON_ASCII}|. if (lexer.stray(TEXT)) BEGIN(BINARY);
<INITIAL><<EOF>>  END_OF_FILE;

  /* Flex reads a token again at each zero byte, so those stay out of the long rules. */
<COMMENT>{
  "(*"        lexer.open_comment(TEXT);
  "*)"        if (lexer.close_comment(TEXT)) BEGIN(INITIAL);
  \"          EXTEND_TO(lexer.string_in_comment(TEXT));
  [^"(*\0]+|. ;
  <<EOF>>     lexer.unclosed_comment(); BEGIN(INITIAL); END_OF_FILE;
}

<STRING>{
  [^"\\\0]+|\0  lexer.string_text(TEXT);
  \\([0-9]{1,3}|x[[:xdigit:]]{0,2}|{NON_ASCII}|.)?  lexer.escape(TEXT);
  \"            BEGIN(INITIAL); value->string = lexer.close_string(TEXT, *span); return ML_STRING;
  <<EOF>>       BEGIN(INITIAL); value->string = lexer.unclosed_string(AT_END, *span); return ML_STRING;
}

  /* Read as the string that was meant, so that its words bring no more errors. */
<CURLY_STRING>{
  \xE2\x80\x9D|\"|\n  BEGIN(INITIAL); value->string = StringId::none; TOKEN(ML_STRING);
  {NON_ASCII}|.       ;
  <<EOF>>             BEGIN(INITIAL); END_OF_FILE;
}

<BINARY>{
  [^\0]+|\0   ;
  <<EOF>>     BEGIN(INITIAL); END_OF_FILE;
}

%%

static int start_token(const Lexer& lexer) {
  if (lexer.role() == FileRole::Library) return ML_START_LIBRARY;
  if (lexer.is_judgement()) return ML_START_JUDGEMENT;
  return lexer.reads_declarations() ? ML_START_DECLARATIONS : ML_START_PROGRAM;
}

/* A sort is told from a type by its capital or its braces. */
static bool ends_with_sort(const Lexer& lexer) {
  const std::vector<Token> tokens = lexer.all_tokens();
  if (tokens.size() < 2) return false;
  const char first = lexer.file().text(tokens.back().span).front();
  return first == '}' || (first >= 'A' && first <= 'Z' && tokens[tokens.size() - 2].kind == ML_COLON);
}

#include "scanner_open.inc"

const Scanner tigc::ml_scanner = this_scanner;
