/* The grammar of every Tiger dialect. The scanner chooses the dialect, by the tokens that it gives.
   The build adds the rules of the files tiger_*.y after these. */

%require "3.6"
%expect 0
%define api.prefix {tiger_}
%define api.pure full
%define api.token.raw
%define api.token.prefix {TOKEN_}
%define api.value.type {tigc::SemanticValue}
%define api.location.type {tigc::Location}
%define parse.error custom
%locations
%param {tigc::TokenFeed& tokens}
%parse-param {tigc::TreeBuilder& build}

%code requires {
#include "syntax/grammar.hpp"
}
%code {
// With these, Bison's C skeleton lets its stacks grow in C++ too.
#define TIGER_STYPE_IS_TRIVIAL 1
#define TIGER_LTYPE_IS_TRIVIAL 1
#include "parser_setup.inc"
}

%token <name> NAME "name"
%token <integer> INTEGER "integer"
%token <string> STRING "string"
%token
  ARRAY "array"  BREAK "break"  DO "do"  ELSE "else"  END "end"  FOR "for"  FUNCTION "function"  IF "if"
  IN "in"  LET "let"  NIL "nil"  OF "of"  THEN "then"  TO "to"  TYPE "type"  VAR "var"  WHILE "while"
  FUN "fun"  IMPORT "import"  PRIMITIVE "primitive"  RESERVED "reserved word"
  PLUS "+"  MINUS "-"  TIMES "*"  DIVIDE "/"  REMAINDER "%"  POWER "^"  AND "&"  OR "|"  ASSIGN ":="
  EQUAL "="  NOT_EQUAL "<>"  LESS "<"  LESS_EQUAL "<="  GREATER ">"  GREATER_EQUAL ">="
  OPEN_PAREN "("  CLOSE_PAREN ")"  OPEN_BRACKET "["  CLOSE_BRACKET "]"  OPEN_BRACE "{"  CLOSE_BRACE "}"
  COMMA ","  COLON ":"  SEMICOLON ";"  DOT "."

/* Under some switches these take the place of the plain tokens, and allow more spellings.
   ITEM_END is a ";" before a declaration or the end of the file: no "let" body can run on past it. */
%token LOOSE_FUNCTION "function (loose)"  LOOSE_FUN "fun (loose)"  LOOSE_LET "let (loose)"  LOOSE_VAR "var (loose)"
%token ITEM_END "; (loose)"  TRAILING_SEMICOLON "; (trailing)"

/* One of these comes first, and says what kind of file follows. */
%token START_EXPRESSION START_ITEM START_ITEMS START_DECLARATIONS START_LIBRARY

%type <node> expression lvalue selection field_value let_body item declaration_run declaration primitive
%type <node> parameter annotation type_name type_definition field_declaration library_entry
%type <list> items arguments field_values declarations parameters field_declarations
%type <open_list> item_list runs library sequence argument_list field_value_list declaration_list
%type <open_list> parameter_list field_declaration_list
%type <symbol> declared
%type <flag> function loose_function

/* Loosest first. The body of a "let" with no "end" runs as far as it can. */
%precedence ENDLESS_LET
%precedence "end" ";" TRAILING_SEMICOLON ":"
%precedence "then" "do" "of" ":="
%precedence "else"
%left "|"
%left "&"
%nonassoc "=" "<>" "<" "<=" ">" ">="
%left "+" "-"
%left "*" "/" "%"
%precedence NEGATION
%right "^"

%%

file: items                                      { build.finish(@$, $1); }

items:
  START_EXPRESSION expression                         { $$ = build.close(build.open($2)); }
| START_ITEM item                                { $$ = build.close(build.open($2)); }
| START_ITEMS item_list final_semicolon          { $$ = build.close($2); }
| START_DECLARATIONS runs final_semicolon        { $$ = build.close($2); }
| START_LIBRARY library                          { $$ = build.close($2); }
| start_of_empty_file                            { $$ = NodeList::none; }

start_of_empty_file: START_ITEM | START_ITEMS | START_DECLARATIONS

final_semicolon: %empty | ITEM_END

item: expression | declaration_run

item_list:
  item                                           { $$ = build.open($1); }
| item_list ";" item                            { $$ = build.append($1, $3); }
| item_list ITEM_END declaration_run            { $$ = build.append($1, $3); }

runs:
  declaration_run                                { $$ = build.open($1); }
| runs ITEM_END declaration_run                  { $$ = build.append($1, $3); }

declaration_run: declaration_list                { $$ = build.add(@$, Declarations{build.close($1)}); }

library:
  library_entry                                  { $$ = build.open($1); }
| library library_entry                          { $$ = build.append($1, $2); }

library_entry:
  primitive
| "primitive" "type" declared                    { $$ = build.leaf(@$, BuiltinType{$3}); }

expression:
  INTEGER                                        { $$ = build.leaf(@$, Integer{$1}); }
| STRING                                         { $$ = build.leaf(@$, String{$1}); }
| "nil"                                          { $$ = build.leaf(@$, Nil{}); }
| "break"                                        { $$ = build.leaf(@$, Break{}); }
| "(" ")"                                        { $$ = build.leaf(@$, Unit{}); }
| "(" sequence ")"                               { $$ = build.sequence(@$, $2); }
| lvalue
| lvalue ":=" expression                         { $$ = build.add(@$, Assign{$1, $3}); }
| NAME "(" arguments ")"                         { $$ = build.add(@$, Call{$1, $3}); }
| type_name "{" field_values "}"                 { $$ = build.add(@$, NewRecord{$1, $3}); }
| NAME "[" expression "]" "of" expression        { $$ = build.add(@$, NewArray{build.leaf(@1, TypeName{$1}), $3, $6}); }
| "-" expression %prec NEGATION                  { $$ = build.add(@$, Negate{$2}); }
| expression "+" expression                      { $$ = build.add(@$, Binary{Operator::Add, $1, $3}); }
| expression "-" expression                      { $$ = build.add(@$, Binary{Operator::Subtract, $1, $3}); }
| expression "*" expression                      { $$ = build.add(@$, Binary{Operator::Multiply, $1, $3}); }
| expression "/" expression                      { $$ = build.add(@$, Binary{Operator::Divide, $1, $3}); }
| expression "=" expression                      { $$ = build.add(@$, Binary{Operator::Equal, $1, $3}); }
| expression "<>" expression                     { $$ = build.add(@$, Binary{Operator::NotEqual, $1, $3}); }
| expression "<" expression                      { $$ = build.add(@$, Binary{Operator::Less, $1, $3}); }
| expression "<=" expression                     { $$ = build.add(@$, Binary{Operator::LessEqual, $1, $3}); }
| expression ">" expression                      { $$ = build.add(@$, Binary{Operator::Greater, $1, $3}); }
| expression ">=" expression                     { $$ = build.add(@$, Binary{Operator::GreaterEqual, $1, $3}); }
| expression "&" expression                      { $$ = build.add(@$, Binary{Operator::And, $1, $3}); }
| expression "|" expression                      { $$ = build.add(@$, Binary{Operator::Or, $1, $3}); }
| "if" expression "then" expression              { $$ = build.add(@$, If{$2, $4, NodeId::none}); }
| "if" expression "then" expression "else" expression
                                                 { $$ = build.add(@$, If{$2, $4, $6}); }
| "while" expression "do" expression             { $$ = build.add(@$, While{$2, $4}); }
| "for" declared ":=" expression "to" expression "do" expression
                                                 { $$ = build.add(@$, For{$2, $4, $6, $8}); }
| "let" declarations "in" let_body "end"         { $$ = build.add(@$, Let{$2, $4}); }
| LOOSE_LET declarations "in" "end"               { $$ = build.add(@$, Let{$2, build.leaf(@4, Unit{})}); }
| LOOSE_LET declarations "in" sequence "end"      { $$ = build.add(@$, Let{$2, build.sequence(@4, $4)}); }
| LOOSE_LET declarations "in" sequence %prec ENDLESS_LET
                                                 { $$ = build.add(@$, Let{$2, build.sequence(@4, $4)}); }

let_body:
  %empty                                         { $$ = build.leaf(@$, Unit{}); }
| sequence                                       { $$ = build.sequence(@$, $1); }

sequence:
  expression %prec ENDLESS_LET                   { $$ = build.open($1); }
| sequence ";" expression                        { $$ = build.append($1, $3); }

lvalue:
  NAME                                           { $$ = build.leaf(@$, Variable{$1}); }
| selection

/* Only an "of" tells a[i] from an array being made, so here the name waits until after the "]". */
selection:
  NAME "[" expression "]"                        { $$ = build.add(@$, Index{build.leaf(@1, Variable{$1}), $3}); }
| selection "[" expression "]"                   { $$ = build.add(@$, Index{$1, $3}); }
| lvalue "." NAME                                { $$ = build.add(@$, Field{$1, $3}); }

arguments:
  %empty                                         { $$ = NodeList::none; }
| argument_list                                  { $$ = build.close($1); }

argument_list:
  expression                                     { $$ = build.open($1); }
| argument_list "," expression                   { $$ = build.append($1, $3); }

field_values:
  %empty                                         { $$ = NodeList::none; }
| field_value_list                               { $$ = build.close($1); }

field_value_list:
  field_value                                    { $$ = build.open($1); }
| field_value_list "," field_value               { $$ = build.append($1, $3); }

field_value: NAME "=" expression                 { $$ = build.add(@$, FieldValue{$1, $3}); }

declarations:
  %empty                                         { $$ = NodeList::none; }
| declaration_list                               { $$ = build.close($1); }

declaration_list:
  declaration                                    { $$ = build.open($1); }
| declaration_list declaration                   { $$ = build.append($1, $2); }

declaration:
  "type" declared "=" type_definition            { $$ = build.add(@$, TypeDec{$2, $4}); }
| "var" declared annotation ":=" expression      { $$ = build.add(@$, VarDec{$2, $3, $5}); }
| LOOSE_VAR declared annotation is expression     { $$ = build.add(@$, VarDec{$2, $3, $5}); }
| function declared "(" parameters ")" annotation "=" expression
                                                 { $$ = build.add(@$, FunDec{$2, $4, $6, $8, $1}); }
| loose_function declared "(" parameters ")" annotation is expression
                                                 { $$ = build.add(@$, FunDec{$2, $4, $6, $8, $1}); }
| "import" STRING                                { $$ = build.import(@$, $2); }
| primitive

primitive: "primitive" declared "(" parameters ")" annotation
                                                 { $$ = build.add(@$, FunDec{$2, $4, $6, NodeId::none, false}); }

/* The flag says that it is spelled "fun". */
function: "function" { $$ = false; } | "fun" { $$ = true; }
loose_function: LOOSE_FUNCTION { $$ = false; } | LOOSE_FUN { $$ = true; }

is: "=" | ":="

declared: NAME                                   { $$ = build.declare(@1, $1); }

parameters:
  %empty                                         { $$ = NodeList::none; }
| parameter_list                                 { $$ = build.close($1); }

parameter_list:
  parameter                                      { $$ = build.open($1); }
| parameter_list "," parameter                   { $$ = build.append($1, $3); }

parameter:
  declared ":" type_name                         { $$ = build.add(@$, Parameter{$1, $3}); }
| declared                                       { $$ = build.unannotated_parameter(@$, $1); }

annotation:
  %empty %prec ENDLESS_LET                       { $$ = NodeId::none; }
| ":" type_name                                  { $$ = $2; }

type_name: NAME                                  { $$ = build.leaf(@$, TypeName{$1}); }

type_definition:
  type_name
| "{" field_declarations "}"                     { $$ = build.add(@$, RecordType{$2}); }
| "array" "of" type_name                         { $$ = build.add(@$, ArrayType{$3}); }

field_declarations:
  %empty                                         { $$ = NodeList::none; }
| field_declaration_list                         { $$ = build.close($1); }

field_declaration_list:
  field_declaration                              { $$ = build.open($1); }
| field_declaration_list "," field_declaration   { $$ = build.append($1, $3); }

field_declaration: NAME ":" type_name            { $$ = build.add(@$, FieldDec{$1, $3}); }

%%

#include "parser_tables.inc"

const Parser tigc::tiger_parser = this_parser;
