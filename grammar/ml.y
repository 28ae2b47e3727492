/* The grammar of the ML notation. The build adds the rules of ml_schemes.y and ml_judgement.y after these. */

%require "3.6"
%expect 0
%define api.prefix {ml_}
%define api.pure full
%define api.token.raw
%define api.token.prefix {ML_}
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
#define ML_STYPE_IS_TRIVIAL 1
#define ML_LTYPE_IS_TRIVIAL 1
#include "parser_setup.inc"
}

%token <name> NAME "name"  TYPE_VARIABLE "type variable"  FUN "fun"
%token <integer> INTEGER "integer"
%token <string> STRING "string"
%token
  AND "and"  CLASS "class"  ELSE "else"  FALSE "false"  IF "if"  IN "in"  INST "inst"  LET "let"
  MATCH "match"  REC "rec"  THEN "then"  TRUE "true"  WHERE "where"  WITH "with"  LAMBDA "lambda"
  PLUS "+"  MINUS "-"  TIMES "*"  DIVIDE "/"  AND_ALSO "&&"  OR_ELSE "||"  CONCAT "^"  CONS "::"
  EQUAL "="  NOT_EQUAL "<>"  LESS "<"  LESS_EQUAL "<="  GREATER ">"  GREATER_EQUAL ">="
  OPEN_PAREN "("  CLOSE_PAREN ")"  OPEN_BRACKET "["  CLOSE_BRACKET "]"  OPEN_BRACE "{"  CLOSE_BRACE "}"
  COMMA ","  COLON ":"  SEMICOLON ";"  DOT "."  ARROW "->"  BAR "|"

/* A comma makes a pair only between parentheses. Elsewhere the scanner gives this one. */
%token BARE_COMMA ", (bare)"

/* One of these comes first, and says what kind of file follows. */
%token START_PROGRAM START_DECLARATIONS START_LIBRARY

%type <node> declaration definition signature method superclasses sort class_name library_entry
%type <node> scheme expression application atom parameter type type_name type_variable
%type <list> items parameters some_parameters signatures methods sorts
%type <open_list> declarations run library parameter_list signature_list method_list sort_list class_list elements
%type <symbol> declared
%type <name> constructor
%type <flag> recursive

/* Loosest first. "fun", "let", "if" and "match" run as far right as they can. */
%precedence "in" "else" "|" "."
%right "->"
%nonassoc ","
%right "||"
%right "&&"
%left "=" "<>" "<" "<=" ">" ">="
%right "^"
%right "::"
%left "+" "-"
%left "*" "/"
%precedence NEGATION
%precedence NAME

%%

file: items                                      { build.finish(@$, $1); }

items:
  START_PROGRAM declarations expression final_semicolon   { $$ = build.close(build.append($2, $3)); }
| START_PROGRAM run final_semicolon                       { $$ = build.close($2); }
| START_DECLARATIONS declarations                         { $$ = build.close($2); }
| START_DECLARATIONS run                                  { $$ = build.close($2); }
| START_LIBRARY library                                   { $$ = build.close($2); }

final_semicolon: %empty | ";"

declarations:
  %empty                                         { $$ = build.open(); }
| run ";"

/* Only an expression needs a ";" before it. */
run:
  declarations declaration                       { $$ = build.append($1, $2); }
| run declaration                                { $$ = build.append($1, $2); }

library:
  %empty                                         { $$ = build.open(); }
| library library_entry ";"                      { $$ = build.append($1, $2); }

library_entry:
  signature
| constructor                                    { $$ = build.leaf(@$, BuiltinType{build.declare(@1, $1)}); }

declaration:
  definition
| "class" type_variable ":" declared superclasses signatures
                                                 { $$ = build.add(@$, ClassDec{$2, $4, $5, $6}); }
| "inst" constructor ":" sorts class_name methods
                                                 { $$ = build.add(@$, InstanceDec{build.leaf(@2, TypeName{$2}), $4, $5, $6}); }

definition: "let" recursive declared parameters "=" expression
                                                 { $$ = build.add(@$, Definition{$3, $2, $4, $6, NodeId::none}); }

recursive:
  %empty                                         { $$ = false; }
| "rec"                                          { $$ = true; }

declared: NAME                                   { $$ = build.declare(@1, $1); }

parameters:
  %empty                                         { $$ = NodeList::none; }
| some_parameters

some_parameters: parameter_list                  { $$ = build.close($1); }

parameter_list:
  parameter                                      { $$ = build.open($1); }
| parameter_list parameter                       { $$ = build.append($1, $2); }

parameter:
  declared                                       { $$ = build.leaf(@$, Parameter{$1, NodeId::none}); }
| "(" declared ":" type ")"                      { $$ = build.add(@$, Parameter{$2, $4}); }

superclasses:
  %empty                                         { $$ = NodeId::none; }
| "<=" sort                                      { $$ = $2; }

signatures:
  %empty                                         { $$ = NodeList::none; }
| "where" signature_list                         { $$ = build.close($2); }

signature_list:
  signature                                      { $$ = build.open($1); }
| signature_list "and" signature                 { $$ = build.append($1, $3); }

signature: declared ":" scheme                   { $$ = build.add(@$, Signature{$1, $3}); }

methods:
  %empty                                         { $$ = NodeList::none; }
| "where" method_list                            { $$ = build.close($2); }

method_list:
  method                                         { $$ = build.open($1); }
| method_list "and" method                       { $$ = build.append($1, $3); }

method: NAME parameters "=" expression           { $$ = build.add(@$, Method{$1, $2, $4}); }

sorts:
  %empty                                         { $$ = NodeList::none; }
| "(" sort_list ")"                              { $$ = build.close($2); }

sort_list:
  sort                                           { $$ = build.open($1); }
| sort_list "," sort                             { $$ = build.append($1, $3); }

sort:
  class_name                                     { $$ = build.add(@$, Sort{build.close(build.open($1))}); }
| "{" "}"                                        { $$ = build.leaf(@$, Sort{NodeList::none}); }
| "{" class_list "}"                             { $$ = build.add(@$, Sort{build.close($2)}); }

class_list:
  class_name                                     { $$ = build.open($1); }
| class_list BARE_COMMA class_name               { $$ = build.append($1, $3); }

class_name: NAME                                 { $$ = build.leaf(@$, ClassName{$1}); }

constructor: NAME | "fun"

expression:
  application
| "fun" some_parameters "->" expression          { $$ = build.add(@$, Lambda{$2, $4}); }
| "fun" some_parameters "=" expression %prec "->"  { $$ = build.add(@$, Lambda{$2, $4}); }
| "lambda" some_parameters "." expression        { $$ = build.add(@$, Lambda{$2, $4}); }
| definition "in" expression                     { $$ = build.add(@$, LetIn{$1, $3}); }
| "if" expression "then" expression "else" expression
                                                 { $$ = build.add(@$, If{$2, $4, $6}); }
| "match" expression "with" expression "|" expression
                                                 { $$ = build.add(@$, Match{$2, $4, $6}); }
| expression "," expression                      { $$ = build.pair(@$, $1, $3); }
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
| expression "&&" expression                     { $$ = build.add(@$, Binary{Operator::AndAlso, $1, $3}); }
| expression "||" expression                     { $$ = build.add(@$, Binary{Operator::OrElse, $1, $3}); }
| expression "^" expression                      { $$ = build.add(@$, Binary{Operator::Concat, $1, $3}); }
| expression "::" expression                     { $$ = build.add(@$, Binary{Operator::Cons, $1, $3}); }

application:
  atom
| application atom                               { $$ = build.add(@$, Apply{$1, $2}); }

atom:
  INTEGER                                        { $$ = build.leaf(@$, Integer{$1}); }
| STRING                                         { $$ = build.leaf(@$, String{$1}); }
| NAME                                           { $$ = build.leaf(@$, Variable{$1}); }
| "true"                                         { $$ = build.leaf(@$, Boolean{true}); }
| "false"                                        { $$ = build.leaf(@$, Boolean{false}); }
| "(" ")"                                        { $$ = build.leaf(@$, Unit{}); }
| "(" expression ")"                             { $$ = build.parenthesised(@$, $2); }
| "(" expression ":" type ")"                    { $$ = build.add(@$, Ascription{$2, $4}); }
| "[" "]"                                        { $$ = build.leaf(@$, List{NodeList::none}); }
| "[" elements "]"                               { $$ = build.add(@$, List{build.close($2)}); }

elements:
  expression                                     { $$ = build.open($1); }
| elements ";" expression                        { $$ = build.append($1, $3); }

type:
  type_name
| type_variable
| "(" type ")"                                   { $$ = $2; }
| type type_name                                 { $$ = build.add(@$, TypeApply{$1, $2}); }
| type "*" type                                  { $$ = build.add(@$, TypeOperation{Operator::Multiply, $1, $3}); }
| type "+" type                                  { $$ = build.add(@$, TypeOperation{Operator::Add, $1, $3}); }
| type "->" type                                 { $$ = build.add(@$, TypeOperation{Operator::Arrow, $1, $3}); }

type_name: NAME                                  { $$ = build.leaf(@$, TypeName{$1}); }

type_variable: TYPE_VARIABLE                     { $$ = build.leaf(@$, TypeVariable{$1}); }

%%

#include "parser_tables.inc"

const Parser tigc::ml_parser = this_parser;
