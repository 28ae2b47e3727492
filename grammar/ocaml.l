/* The tokens of OCaml. Every prefix of a rule matches some rule, so the scanner never
   backs up; the build checks that. Line ends are already LF. */

%option prefix="ocaml_" reentrant extra-type="tigc::Lexer*"
%option 8bit nodefault noinput nounput noyywrap never-interactive warn

%{
#include "scanner_setup.inc"
#include "ocaml.parser.hpp"
#include "syntax/lexical/ocaml_literals.hpp"

#define NAMED(kind) value->name = lexer.name(TEXT); TOKEN(kind)
%}

%x COMMENT STRING CURLY_STRING BINARY

LOWER      [a-z_][A-Za-z0-9_']*
UPPER      [A-Z][A-Za-z0-9_']*
SIGN       [!$%&*+\-./:<=>?@^|~]
NON_ASCII  [\x80-\xFF][\x80-\xBF]*

%%

  Lexer& lexer = *yyextra;
  if (lexer.held) [[unlikely]] return release_held_token(lexer, value, span);
  SKIP_BLANKS;

[ \t\n\f]+    ;

"and"         TOKEN(OCAML_AND);
"as"          TOKEN(OCAML_AS);
"begin"       TOKEN(OCAML_BEGIN);
"else"        TOKEN(OCAML_ELSE);
"end"         TOKEN(OCAML_END);
"false"       TOKEN(OCAML_FALSE);
"fun"         TOKEN(OCAML_FUN);
"function"    TOKEN(OCAML_FUNCTION);
"if"          TOKEN(OCAML_IF);
"in"          TOKEN(OCAML_IN);
"let"         TOKEN(OCAML_LET);
"match"       TOKEN(OCAML_MATCH);
"of"          TOKEN(OCAML_OF);
"rec"         TOKEN(OCAML_REC);
"then"        TOKEN(OCAML_THEN);
"true"        TOKEN(OCAML_TRUE);
"type"        TOKEN(OCAML_TYPE);
"val"         TOKEN(OCAML_VAL);
"when"        TOKEN(OCAML_WHEN);
"with"        TOKEN(OCAML_WITH);
"_"           NAMED(OCAML_UNDERSCORE);

  /* No rule of the grammar takes these. recovery/ocaml_errors.cpp names the feature of each. */
assert|class|constraint|do|done|downto|exception|external|for|functor|include|inherit|initializer |
lazy|method|module|mutable|new|nonrec|object|open|private|sig|struct|to|try|virtual|while |
[{}#`.]|"[|"|"|]"|"[@"|"[%"|".("|".."|"<-"|":>"|[~?]{SIGN}*|{UPPER}"."  TOKEN(OCAML_BEYOND);

"("           TOKEN(OCAML_OPEN_PAREN);
")"           TOKEN(OCAML_CLOSE_PAREN);
"["           TOKEN(OCAML_OPEN_BRACKET);
".["          TOKEN(OCAML_OPEN_INDEX);
"]"           TOKEN(OCAML_CLOSE_BRACKET);
","           TOKEN(OCAML_COMMA);
":"           TOKEN(OCAML_COLON);
"::"          TOKEN(OCAML_CONS);
";"           TOKEN(OCAML_SEMICOLON);
";;"          TOKEN(OCAML_BREAK);
"->"          TOKEN(OCAML_ARROW);
"|"           TOKEN(OCAML_BAR);

  /* An operator is any run of signs, and its first ones give it its precedence. */
"="                       NAMED(OCAML_EQUAL);
"-"                       NAMED(OCAML_MINUS);
"-."                      NAMED(OCAML_MINUS_FLOAT);
"*"                       NAMED(OCAML_TIMES);
"/"                       NAMED(OCAML_DIVIDE);
":="                      NAMED(OCAML_ASSIGN);
"||"|"or"                 NAMED(OCAML_DISJUNCTION);
"&&"|"&"                  NAMED(OCAML_CONJUNCTION);
[=<>|&$]{SIGN}*|"!="      NAMED(OCAML_COMPARISON);
[@^]{SIGN}*               NAMED(OCAML_CONCATENATION);
[-+]{SIGN}*               NAMED(OCAML_SUM);
"**"{SIGN}*|lsl|lsr|asr   NAMED(OCAML_POWER);
[*/%]{SIGN}*|mod|land|lor|lxor  NAMED(OCAML_PRODUCT);
"!"{SIGN}*                NAMED(OCAML_PREFIX);

{LOWER}             NAMED(OCAML_NAME);
{UPPER}             NAMED(OCAML_CONSTRUCTOR);
{UPPER}"."{LOWER}   NAMED(OCAML_QUALIFIED_NAME);

[0-9]         { const std::string_view number = ocaml::read_number(lexer, yytext);
                EXTEND_TO(number);
                TOKEN(ocaml::is_float(number) ? OCAML_FLOAT : OCAML_INTEGER); }
"'"           { const std::string_view character = ocaml::character_at(yytext);
                const std::string_view word = character.empty() ? Lexer::with_primes(TEXT) : character;
                EXTEND_TO(word);
                if (character.empty() && ocaml::check_type_variable(lexer, word)) { NAMED(OCAML_TYPE_VARIABLE); }
                value->integer = ocaml::character_value(lexer, character);
                TOKEN(OCAML_CHARACTER); }

"(*"          lexer.open_comment(TEXT); BEGIN(COMMENT);
\"            lexer.open_string(TEXT); BEGIN(STRING);
\xE2\x80\x9C  lexer.stray(TEXT); BEGIN(CURLY_STRING);
{NON_ASCII}|. if (lexer.stray(TEXT)) BEGIN(BINARY);
<INITIAL><<EOF>>  END_OF_FILE;

  /* Flex reads a token again at each zero byte, so those stay out of the long rules. */
<COMMENT>{
  "(*"        lexer.open_comment(TEXT);
  "*)"        if (lexer.close_comment(TEXT)) BEGIN(INITIAL);
  ["']        { const std::string_view literal = ocaml::literal_in_comment(lexer, yytext); EXTEND_TO(literal); }
  [^(*"'\0]+|.  ;
  <<EOF>>     lexer.unclosed_comment(); BEGIN(INITIAL); END_OF_FILE;
}

<STRING>{
  [^"\\\0]+|\0  lexer.string_text(TEXT);
  \\\n[ \t]*    ;
  \\([0-9]{1,3}|x[[:xdigit:]]{0,2}|o[0-7]{0,3}|u(\{[[:xdigit:]]*\}?)?|{NON_ASCII}|.)?  ocaml::escape(lexer, TEXT);
  \"            BEGIN(INITIAL); value->string = lexer.close_string(TEXT, *span); return OCAML_STRING;
  <<EOF>>       BEGIN(INITIAL); value->string = lexer.unclosed_string(AT_END, *span); return OCAML_STRING;
}

  /* Read as the string that was meant, so that its words bring no more errors. */
<CURLY_STRING>{
  \xE2\x80\x9D|\"|\n  BEGIN(INITIAL); value->string = StringId::none; TOKEN(OCAML_STRING);
  {NON_ASCII}|.       ;
  <<EOF>>             BEGIN(INITIAL); END_OF_FILE;
}

<BINARY>{
  [^\0]+|\0   ;
  <<EOF>>     BEGIN(INITIAL); END_OF_FILE;
}

%%

static int start_token(const Lexer& lexer) {
  return lexer.role() == FileRole::Library ? OCAML_START_LIBRARY : OCAML_START_PROGRAM;
}

#include "scanner_open.inc"

const Scanner tigc::ocaml_scanner = this_scanner;
