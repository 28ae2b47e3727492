/* The grammar of the OCaml that beginners write. */

%require "3.6"
%expect 0
%define api.prefix {ocaml_}
%define api.pure full
%define api.token.raw
%define api.token.prefix {OCAML_}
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
#define OCAML_STYPE_IS_TRIVIAL 1
#define OCAML_LTYPE_IS_TRIVIAL 1
#include "parser_setup.inc"
#include "syntax/ocaml_builder.hpp"

#define INFIX(span, left, sign_span, sign, right) build.add(span, Infix{left, build.leaf(sign_span, Variable{sign}), right})
}

%token <name> NAME "name"  QUALIFIED_NAME "qualified name"  CONSTRUCTOR "constructor"  TYPE_VARIABLE "type variable"
%token <name> UNDERSCORE "_"  EQUAL "="  MINUS "-"  MINUS_FLOAT "-."  TIMES "*"  DIVIDE "/"  ASSIGN ":="
  DISJUNCTION "operator (or)"  CONJUNCTION "operator (and)"  COMPARISON "operator (comparison)"
  CONCATENATION "operator (concatenation)"  SUM "operator (sum)"  PRODUCT "operator (product)"
  POWER "operator (power)"  PREFIX "operator (prefix)"
%token <integer> CHARACTER "character"
%token <string> STRING "string"
%token
  INTEGER "integer"  FLOAT "float"
  AND "and"  AS "as"  BEGIN "begin"  ELSE "else"  END "end"  FALSE "false"  FUN "fun"  FUNCTION "function"
  IF "if"  IN "in"  LET "let"  MATCH "match"  OF "of"  REC "rec"  THEN "then"  TRUE "true"  TYPE "type"
  VAL "val"  WHEN "when"  WITH "with"
  OPEN_PAREN "("  CLOSE_PAREN ")"  OPEN_BRACKET "["  OPEN_INDEX ".["  CLOSE_BRACKET "]"
  COMMA ","  COLON ":"  CONS "::"  SEMICOLON ";"  BREAK ";;"  ARROW "->"  BAR "|"
  BEYOND "beyond the subset"

/* One of these comes first, and says what kind of file follows. */
%token START_PROGRAM START_LIBRARY

%type <node> declaration definition binding defined_function defined_value
%type <node> type_group variant constructor_dec library_entry
%type <node> sequence expression abstraction application atom indexed primary constant number case guard
%type <node> pattern simple_pattern name_pattern
%type <node> type tuple_type applied_type type_name type_variable
%type <list> items type_parameters constructors
%type <open_list> after_break after_item library bindings variants type_variables constructor_list
%type <open_list> statements arguments components elements cases patterns pattern_elements factors types
%type <symbol> declared_type declared_constructor declared_in_library
%type <name> operator library_name
%type <flag> recursive

/* Loosest first. "let", "fun", "function" and "match" run as far right as they can. */
%precedence END_OF_SEQUENCE
%precedence ";"
%precedence "let"
%precedence END_OF_CASES
%precedence "then"
%precedence "else"
%right ":="
%precedence "as"
%left "|"
%precedence END_OF_TUPLE
%left ","
%right DISJUNCTION
%right CONJUNCTION
%left "=" COMPARISON
%right CONCATENATION
%right "::"
%left "-" "-." SUM
%left "*" "/" PRODUCT
%right POWER
%precedence TIGHTEST

%%

file: items                                      { build.finish(@$, $1); }

items:
  START_PROGRAM after_break                      { $$ = build.close($2); }
| START_PROGRAM after_item                       { $$ = build.close($2); }
| START_LIBRARY library                          { $$ = build.close($2); }

/* An expression can be an item only at the start, or after ";;". */
after_break:
  %empty                                         { $$ = build.open(); }
| after_break ";;"
| after_item ";;"

after_item:
  after_break sequence                           { $$ = build.append($1, $2); }
| after_break declaration                        { $$ = build.append($1, $2); }
| after_item declaration                         { $$ = build.append($1, $2); }

declaration: definition | type_group

library:
  %empty                                         { $$ = build.open(); }
| library library_entry                          { $$ = build.append($1, $2); }

library_entry:
  type_group
| "val" declared_in_library ":" type             { $$ = build.add(@$, Signature{$2, $4}); }

declared_in_library: library_name                { $$ = build.declare(@1, $1); }

library_name: NAME | QUALIFIED_NAME
| "(" operator ")"                               { $$ = $2; }

/* Definitions */

definition: "let" recursive bindings             { $$ = build.add(@$, Bindings{$2, build.close($3)}); }

recursive:
  %empty                                         { $$ = false; }
| "rec"                                          { $$ = true; }

bindings:
  binding                                        { $$ = build.open($1); }
| bindings "and" binding                         { $$ = build.append($1, $3); }

binding:
  pattern defined_value                          { $$ = build.add(@$, Binding{$1, $2}); }
| name_pattern defined_function                  { $$ = build.add(@$, Binding{$1, $2}); }

defined_function:
  simple_pattern defined_value                   { $$ = build.add(@$, Abstraction{$1, $2}); }
| simple_pattern defined_function                { $$ = build.add(@$, Abstraction{$1, $2}); }

defined_value:
  "=" sequence                                   { $$ = $2; }
| ":" type "=" sequence                          { $$ = build.add(@$, Declared{$2, $4}); }

/* Expressions */

sequence:
  statements %prec END_OF_SEQUENCE               { $$ = build.sequence(@$, $1); }
| statements ";"                                 { $$ = build.sequence(@1, $1); }

statements:
  expression %prec END_OF_SEQUENCE               { $$ = build.open($1); }
| statements ";" expression                      { $$ = build.append($1, $3); }

expression:
  application
| definition "in" sequence                       { $$ = build.add(@$, LetIn{$1, $3}); }
| "fun" simple_pattern abstraction               { $$ = build.add(@$, Abstraction{$2, $3}); }
| "function" cases %prec END_OF_CASES            { $$ = build.add(@$, CaseFunction{build.close($2)}); }
| "match" sequence "with" cases %prec END_OF_CASES
                                                 { $$ = build.add(@$, CaseMatch{$2, build.close($4)}); }
| "if" sequence "then" expression                { $$ = build.add(@$, If{$2, $4, NodeId::none}); }
| "if" sequence "then" expression "else" expression
                                                 { $$ = build.add(@$, If{$2, $4, $6}); }
| components %prec END_OF_TUPLE                  { $$ = build.add(@$, Tuple{build.close($1)}); }
| "-" expression %prec TIGHTEST                  { $$ = ocaml::negation(build, @$, false, $2); }
| "-." expression %prec TIGHTEST                 { $$ = ocaml::negation(build, @$, true, $2); }
| expression "::" expression                     { $$ = build.add(@$, Cons{$1, $3}); }
| expression ":=" expression                     { $$ = INFIX(@$, $1, @2, $2, $3); }
| expression DISJUNCTION expression              { $$ = INFIX(@$, $1, @2, $2, $3); }
| expression CONJUNCTION expression              { $$ = INFIX(@$, $1, @2, $2, $3); }
| expression "=" expression                      { $$ = INFIX(@$, $1, @2, $2, $3); }
| expression COMPARISON expression               { $$ = INFIX(@$, $1, @2, $2, $3); }
| expression CONCATENATION expression            { $$ = INFIX(@$, $1, @2, $2, $3); }
| expression "-" expression                      { $$ = INFIX(@$, $1, @2, $2, $3); }
| expression "-." expression                     { $$ = INFIX(@$, $1, @2, $2, $3); }
| expression SUM expression                      { $$ = INFIX(@$, $1, @2, $2, $3); }
| expression "*" expression                      { $$ = INFIX(@$, $1, @2, $2, $3); }
| expression "/" expression                      { $$ = INFIX(@$, $1, @2, $2, $3); }
| expression PRODUCT expression                  { $$ = INFIX(@$, $1, @2, $2, $3); }
| expression POWER expression                    { $$ = INFIX(@$, $1, @2, $2, $3); }

/* What follows a parameter of "fun". Each further parameter starts a function of its own. */
abstraction:
  "->" sequence                                  { $$ = $2; }
| simple_pattern abstraction                     { $$ = build.add(@$, Abstraction{$1, $2}); }

cases:
  case                                           { $$ = build.open($1); }
| "|" case                                       { $$ = build.open($2); }
| cases "|" case                                 { $$ = build.append($1, $3); }

case: pattern guard "->" sequence                { $$ = build.add(@$, Case{$1, $2, $4}); }

guard:
  %empty                                         { $$ = NodeId::none; }
| "when" sequence                                { $$ = $2; }

components:
  expression "," expression                      { $$ = build.append(build.open($1), $3); }
| components "," expression                      { $$ = build.append($1, $3); }

application:
  atom
| indexed arguments                              { $$ = build.add(@$, Application{$1, build.close($2)}); }
| CONSTRUCTOR atom                               { $$ = build.add(@$, Construct{$1, $2}); }

arguments:
  atom                                           { $$ = build.open($1); }
| arguments atom                                 { $$ = build.append($1, $2); }

atom:
  indexed
| CONSTRUCTOR                                    { $$ = build.leaf(@$, Construct{$1, NodeId::none}); }

indexed:
  primary
| indexed ".[" sequence "]"                      { $$ = build.add(@$, StringIndex{$1, $3}); }

primary:
  constant
| NAME                                           { $$ = build.leaf(@$, Variable{$1}); }
| QUALIFIED_NAME                                 { $$ = build.leaf(@$, Variable{$1}); }
| PREFIX primary                                 { $$ = build.add(@$, Prefix{build.leaf(@1, Variable{$1}), $2}); }
| "(" operator ")"                               { $$ = build.add(@$, Section{build.leaf(@2, Variable{$2})}); }
| "(" sequence ")"                               { $$ = $2; }
| "(" sequence ":" type ")"                      { $$ = build.add(@$, Ascription{$2, $4}); }
| "begin" sequence "end"                         { $$ = $2; }
| "begin" "end"                                  { $$ = build.leaf(@$, Unit{}); }
| "[" elements final_semicolon "]"               { $$ = build.add(@$, List{build.close($2)}); }

elements:
  expression                                     { $$ = build.open($1); }
| elements ";" expression                        { $$ = build.append($1, $3); }

final_semicolon: %empty | ";"

operator:
  ":=" | DISJUNCTION | CONJUNCTION | "=" | COMPARISON | CONCATENATION | "-" | "-." | SUM | "*" | "/" | PRODUCT
| POWER | PREFIX

constant:
  number
| CHARACTER                                      { $$ = build.leaf(@$, Char{$1}); }
| STRING                                         { $$ = build.leaf(@$, String{$1}); }
| "true"                                         { $$ = build.leaf(@$, Boolean{true}); }
| "false"                                        { $$ = build.leaf(@$, Boolean{false}); }
| "(" ")"                                        { $$ = build.leaf(@$, Unit{}); }
| "[" "]"                                        { $$ = build.leaf(@$, List{NodeList::none}); }

number:
  INTEGER                                        { $$ = ocaml::number(build, @$); }
| FLOAT                                          { $$ = ocaml::number(build, @$); }

/* Patterns. Those that look like an expression are the same kind of node. */

pattern:
  simple_pattern
| CONSTRUCTOR pattern %prec TIGHTEST             { $$ = build.add(@$, Construct{$1, $2}); }
| pattern "::" pattern                           { $$ = build.add(@$, Cons{$1, $3}); }
| patterns %prec END_OF_TUPLE                    { $$ = build.add(@$, Tuple{build.close($1)}); }
| pattern "|" pattern                            { $$ = build.add(@$, Alternative{$1, $3}); }
| pattern "as" name_pattern                      { $$ = build.add(@$, Alias{$1, $3}); }

patterns:
  pattern "," pattern                            { $$ = build.append(build.open($1), $3); }
| patterns "," pattern                           { $$ = build.append($1, $3); }

simple_pattern:
  name_pattern
| constant
| "_"                                            { $$ = build.leaf(@$, Wildcard{}); }
| "-" number                                     { $$ = ocaml::negation(build, @$, false, $2); }
| CONSTRUCTOR                                    { $$ = build.leaf(@$, Construct{$1, NodeId::none}); }
| "(" pattern ")"                                { $$ = $2; }
| "(" pattern ":" type ")"                       { $$ = build.add(@$, Ascription{$2, $4}); }
| "[" pattern_elements final_semicolon "]"       { $$ = build.add(@$, List{build.close($2)}); }

pattern_elements:
  pattern                                        { $$ = build.open($1); }
| pattern_elements ";" pattern                   { $$ = build.append($1, $3); }

name_pattern: NAME                               { $$ = build.leaf(@$, NamePattern{build.declare(@1, $1)}); }

/* Types */

type_group: "type" variants                      { $$ = build.add(@$, TypeGroup{build.close($2)}); }

variants:
  variant                                        { $$ = build.open($1); }
| variants "and" variant                         { $$ = build.append($1, $3); }

variant: type_parameters declared_type constructors
                                                 { $$ = build.add($1 == NodeList::none ? Span{@2.begin, @3.end} : @$, VariantDec{$1, $2, $3}); }

declared_type: NAME                              { $$ = build.declare(@1, $1); }

type_parameters:
  %empty                                         { $$ = NodeList::none; }
| type_variable                                  { $$ = build.close(build.open($1)); }
| "(" type_variables ")"                         { $$ = build.close($2); }

type_variables:
  type_variable                                  { $$ = build.open($1); }
| type_variables "," type_variable               { $$ = build.append($1, $3); }

constructors:
  %empty                                         { $$ = NodeList::none; }
| "=" constructor_list                           { $$ = build.close($2); }

constructor_list:
  constructor_dec                                { $$ = build.open($1); }
| "|" constructor_dec                            { $$ = build.open($2); }
| constructor_list "|" constructor_dec           { $$ = build.append($1, $3); }

constructor_dec:
  declared_constructor                           { $$ = build.leaf(@$, ConstructorDec{$1, NodeList::none}); }
| declared_constructor "of" factors              { $$ = build.add(@$, ConstructorDec{$1, build.close($3)}); }

declared_constructor: CONSTRUCTOR                { $$ = build.declare(@1, $1); }

type:
  tuple_type
| tuple_type "->" type                           { $$ = build.add(@$, TypeOperation{Operator::Arrow, $1, $3}); }

tuple_type:
  applied_type
| factors "*" applied_type                       { $$ = build.add(@$, TupleType{build.close(build.append($1, $3))}); }

factors:
  applied_type                                   { $$ = build.open($1); }
| factors "*" applied_type                       { $$ = build.append($1, $3); }

applied_type:
  type_name
| type_variable
| "(" type ")"                                   { $$ = $2; }
| applied_type type_name                         { $$ = build.add(@$, AppliedType{build.close(build.open($1)), $2}); }
| "(" types ")" type_name                        { $$ = build.add(@$, AppliedType{build.close($2), $4}); }

types:
  type "," type                                  { $$ = build.append(build.open($1), $3); }
| types "," type                                 { $$ = build.append($1, $3); }

type_name: NAME                                  { $$ = build.leaf(@$, TypeName{$1}); }

type_variable:
  TYPE_VARIABLE                                  { $$ = build.leaf(@$, TypeVariable{$1}); }
| "_"                                            { $$ = build.leaf(@$, TypeVariable{$1}); }

%%

#include "parser_tables.inc"

const Parser tigc::ocaml_parser = this_parser;
