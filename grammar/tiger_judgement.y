/* What `tigc judge` reads in Tiger. A function in an environment is a primitive, whose parameters
   are named after their types. */

%token START_JUDGEMENT  TURNSTILE "|-"  ARROW "->";
%type <node> judgement assumption binding nameless_parameter claimed_type declared_subject claimed_bindings;
%type <list> assumptions nameless_parameters;
%type <open_list> assumption_list bindings nameless_parameter_list;

items: START_JUDGEMENT judgement                 { $$ = build.close(build.open($2)); }

judgement:
  assumptions "|-" expression claimed_type       { $$ = build.add(@$, Judgement{$1, $3, $4}); }
| assumptions "|-" declared_subject claimed_bindings
                                                 { $$ = build.add(@$, Judgement{$1, $3, $4}); }

assumptions:
  %empty                                         { $$ = NodeList::none; }
| assumption_list                                { $$ = build.close($1); }

assumption_list:
  assumption                                     { $$ = build.open($1); }
| assumption_list "," assumption                 { $$ = build.append($1, $3); }

assumption:
  binding
| "type" declared "=" type_definition            { $$ = build.add(@$, TypeDec{$2, $4}); }

binding:
  declared ":" type_name                         { $$ = build.add(@$, Parameter{$1, $3}); }
| declared ":" "(" nameless_parameters ")" "->" type_name
                                                 { $$ = build.add(@$, FunDec{$1, $4, $7, NodeId::none, false}); }

nameless_parameters:
  %empty                                         { $$ = NodeList::none; }
| nameless_parameter_list                        { $$ = build.close($1); }

nameless_parameter_list:
  nameless_parameter                             { $$ = build.open($1); }
| nameless_parameter_list "," nameless_parameter { $$ = build.append($1, $3); }

nameless_parameter: NAME                         { $$ = build.add(@$, Parameter{build.declare(@1, $1), build.leaf(@1, TypeName{$1})}); }

claimed_type:
  %empty                                         { $$ = NodeId::none; }
| ":" type_name                                  { $$ = $2; }

declared_subject:
  declaration_run
| "(" declaration_run ")"                        { $$ = $2; }

claimed_bindings:
  %empty                                         { $$ = NodeId::none; }
| ":" bindings                                   { $$ = build.add(@2, Claims{build.close($2)}); }
| ":" "(" bindings ")"                           { $$ = build.add(@3, Claims{build.close($3)}); }
| ":" "(" ")"                                    { $$ = build.leaf(@$, Claims{NodeList::none}); }

bindings:
  binding                                        { $$ = build.open($1); }
| bindings "," binding                           { $$ = build.append($1, $3); }
