/* What the lectures add to ml.y: written schemes, and new type constructors. */

%token FORALL "forall"  TYPE "type (declaration)";
%type <node> quantifier type_arguments annotated_parameter;
%type <open_list> quantifiers open_quantifiers type_list;

scheme:
  type
| quantifiers type                               { $$ = build.add(@$, Scheme{build.close($1), $2}); }

quantifiers: open_quantifiers "."

open_quantifiers:
  "forall" quantifier                            { $$ = build.open($2); }
| open_quantifiers quantifier                    { $$ = build.append($1, $2); }
| quantifiers "forall" quantifier                { $$ = build.append($1, $3); }

quantifier:
  TYPE_VARIABLE                                  { $$ = build.leaf(@$, Quantifier{$1, NodeId::none}); }
| TYPE_VARIABLE ":" sort                         { $$ = build.add(@$, Quantifier{$1, $3}); }

definition:
  "let" recursive declared ":" scheme "=" expression
                                                 { $$ = build.add(@$, Definition{$3, $2, NodeList::none, $7, $5}); }
| "let" recursive declared "[" scheme "]" "=" expression
                                                 { $$ = build.add(@$, Definition{$3, $2, NodeList::none, $8, $5}); }

expression: "lambda" annotated_parameter "." expression
                                                 { $$ = build.add(@$, Lambda{build.close(build.open($2)), $4}); }

annotated_parameter: declared ":" type           { $$ = build.add(@$, Parameter{$1, $3}); }

declaration: TYPE declared INTEGER               { $$ = build.constructor(@$, $2, $3); }

type: type_arguments type_name                   { $$ = build.add(@$, TypeApply{$1, $2}); }

type_arguments: "(" type_list ")"                { $$ = build.add(@$, TypeArguments{build.close($2)}); }

type_list:
  type "," type                                  { $$ = build.append(build.open($1), $3); }
| type_list "," type                             { $$ = build.append($1, $3); }
