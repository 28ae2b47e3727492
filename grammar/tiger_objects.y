/* What objects add to tiger.y. The scanner gives these tokens only under that switch. */

%token CLASS "class"  EXTENDS "extends"  METHOD "method"  NEW "new"  MEMBER_DOT ". (objects)";
%type <node> class_body parent member receiver;
%type <open_list> members;

declaration: "class" declared class_body         { $$ = build.add(@$, TypeDec{$2, $3}); }

type_definition: "class" class_body              { $$ = $2; }

class_body: parent "{" members "}"               { $$ = build.add({$1 == NodeId::none ? @2.begin : @1.begin, @$.end}, ClassType{$1, build.close($3)}); }

parent:
  %empty                                         { $$ = NodeId::none; }
| "extends" type_name                            { $$ = $2; }

members:
  %empty                                         { $$ = build.open(); }
| members member                                 { $$ = build.append($1, $2); }

member:
  "var" declared annotation ":=" expression      { $$ = build.add(@$, Attribute{$2, $3, $5}); }
| LOOSE_VAR declared annotation is expression    { $$ = build.add(@$, Attribute{$2, $3, $5}); }
| receiver declared "(" parameters ")" annotation "=" expression
                                                 { $$ = build.add(@$, MethodDec{$1, $2, $4, $6, $8}); }

receiver: "method"                               { $$ = build.receiver(@$); }

expression:
  "new" type_name                                { $$ = build.add(@$, NewObject{$2}); }
| lvalue MEMBER_DOT NAME "(" arguments ")"       { $$ = build.add(@$, MethodCall{$1, $3, $5}); }

selection: lvalue MEMBER_DOT NAME                { $$ = build.add(@$, Field{$1, $3}); }
