/* What `tigc judge` reads in ML. The scanner looks at the end of the file to choose the turnstile. */

%token START_JUDGEMENT  TURNSTILE "|-"  SORT_TURNSTILE "|- (sort)"  HAS_INSTANCE "has the instance";
%type <node> judgement assumption claimed_scheme defined claimed_bindings equation;
%type <list> assumptions;
%type <open_list> assumption_list equations claims parenthesised_claims;

items: START_JUDGEMENT judgement                 { $$ = build.close(build.open($2)); }

judgement:
  assumptions "|-" expression claimed_scheme     { $$ = build.add(@$, Judgement{$1, $3, $4}); }
| assumptions "|-" defined claimed_bindings      { $$ = build.add(@$, Judgement{$1, $3, $4}); }
| assumptions SORT_TURNSTILE type ":" sort       { $$ = build.add(@$, Membership{$1, $3, $5}); }
| equations                                      { $$ = build.add(@$, Unification{build.close($1)}); }
| scheme HAS_INSTANCE scheme                     { $$ = build.add(@$, Instantiation{$1, $3}); }
| scheme ">=" scheme                             { $$ = build.add(@$, Instantiation{$1, $3}); }

assumptions:
  %empty                                         { $$ = NodeList::none; }
| assumption_list                                { $$ = build.close($1); }

assumption_list:
  assumption                                     { $$ = build.open($1); }
| assumption_list BARE_COMMA assumption          { $$ = build.append($1, $3); }

assumption:
  signature
| TYPE_VARIABLE ":" sort                         { $$ = build.add(@$, Quantifier{$1, $3}); }

claimed_scheme:
  %empty                                         { $$ = NodeId::none; }
| ":" scheme                                     { $$ = $2; }

defined:
  definition
| "(" definition ")"                             { $$ = $2; }

claimed_bindings:
  %empty                                         { $$ = NodeId::none; }
| ":" claims                                     { $$ = build.add(@2, Claims{build.close($2)}); }
| ":" "(" parenthesised_claims ")"               { $$ = build.add(@3, Claims{build.close($3)}); }

claims:
  signature                                      { $$ = build.open($1); }
| claims BARE_COMMA signature                    { $$ = build.append($1, $3); }

parenthesised_claims:
  signature                                      { $$ = build.open($1); }
| parenthesised_claims "," signature             { $$ = build.append($1, $3); }

equations:
  equation                                       { $$ = build.open($1); }
| equations BARE_COMMA equation                  { $$ = build.append($1, $3); }

equation: type "=" type                          { $$ = build.add(@$, TypeEquation{$1, $3}); }
