/* What some courses add to tiger.y. The scanner gives these tokens only under their switches. */

%token ODD_INTEGER "integer (odd)"  FLOAT "float"  LOOSE_DOT ". (loose)"  LOOSE_BRACKET "[ (loose)";
%type <node> selectable;

/* Under scalars-only, no rule takes a brace. */
%token IDLE_BRACE "{ (idle)";

expression:
  ODD_INTEGER                                    { $$ = build.odd_integer(@$); }
| FLOAT                                          { $$ = build.floating(@$); }
| expression "%" expression                      { $$ = build.add(@$, Binary{Operator::Remainder, $1, $3}); }
| expression "^" expression                      { $$ = build.add(@$, Binary{Operator::Power, $1, $3}); }

sequence: sequence TRAILING_SEMICOLON

/* Under postfix-anywhere, "." and "[" are the loose tokens, which may follow more. */
expression: NAME LOOSE_BRACKET expression "]" "of" expression
                                                 { $$ = build.add(@$, NewArray{build.leaf(@1, TypeName{$1}), $3, $6}); }

selection:
  NAME LOOSE_BRACKET expression "]"              { $$ = build.add(@$, Index{build.leaf(@1, Variable{$1}), $3}); }
| selection LOOSE_BRACKET expression "]"         { $$ = build.add(@$, Index{$1, $3}); }
| selectable LOOSE_BRACKET expression "]"        { $$ = build.add(@$, Index{$1, $3}); }
| lvalue LOOSE_DOT NAME                          { $$ = build.add(@$, Field{$1, $3}); }
| selectable LOOSE_DOT NAME                      { $$ = build.add(@$, Field{$1, $3}); }

selectable:
  "(" ")"                                        { $$ = build.leaf(@$, Unit{}); }
| "(" sequence ")"                               { $$ = build.sequence(@$, $2); }
| NAME "(" arguments ")"                         { $$ = build.add(@$, Call{$1, $3}); }
| type_name "{" field_values "}"                 { $$ = build.add(@$, NewRecord{$1, $3}); }
