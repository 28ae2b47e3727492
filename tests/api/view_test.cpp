#include "tigc/view.hpp"

#include "dialect/dialect_file.hpp"
#include "harness/gen/generator.hpp"
#include "helpers/harness.hpp"
#include "support/format.hpp"

namespace tigc::testing {
namespace {

/// A program with a `$` where the cursor is.
struct Cursor {
  Cursor(const std::string& dialect, const std::string& marked)
      : offset(marked.find('$')), text(std::string(marked).erase(offset, 1)), program(text, {dialect}) {}

  size_t offset;
  std::string text;
  view::Program program;
};

std::string hover(const std::string& dialect, const std::string& marked) {
  const Cursor at(dialect, marked);
  const std::optional<view::Description> found = at.program.describe(at.offset);
  return found ? found->code + "; " + join(found->notes, "; ") : "nothing";
}

/// The program's own names that are offered.
std::string offered(const std::string& dialect, const std::string& marked, size_t most = 100) {
  const Cursor at(dialect, marked);
  std::vector<std::string> names;
  for (const auto& candidate : at.program.complete(at.offset).candidates) {
    if (names.size() < most) names.push_back(candidate.name + ":" + candidate.type);
  }
  return join(names, " ");
}

std::string signature(const std::string& dialect, const std::string& marked) {
  const Cursor at(dialect, marked);
  std::optional<view::Call> call = at.program.call_at(at.offset);
  if (!call || call->argument >= call->parameters.size()) return "nothing";
  const auto [begin, end] = call->parameters[call->argument];
  return call->signature.insert(end, "]").insert(begin, "[");
}

std::string renamed(const std::string& dialect, const std::string& marked, const std::string& name) {
  const Cursor at(dialect, marked);
  const view::Renaming renaming = at.program.rename(at.offset, name);
  std::string text = at.text;
  for (auto edit = renaming.edits.rbegin(); edit != renaming.edits.rend(); ++edit) {
    text.replace(edit->range.begin, edit->range.end - edit->range.begin, edit->text);
  }
  return renaming.refusal.empty() ? text : renaming.refusal;
}

std::string with_hints(const std::string& dialect, std::string text) {
  const std::vector<view::Remark> hints = view::Program(text, {dialect}).inferred_types(0, text.size());
  for (auto hint = hints.rbegin(); hint != hints.rend(); ++hint) {
    text.insert(hint->range.begin, "<" + hint->text + ">");
  }
  return text;
}

std::string codes(const std::string& dialect, const std::string& text) {
  std::vector<std::string> all;
  for (const view::Diagnostic& each : view::Program(text, {dialect}).diagnostics()) all.push_back(each.code);
  return join(all, " ");
}

TEST(View, NodesHaveKindsTypesAndRelatives) {
  const view::Program program("let var x := 1 in x < 2 end", {"appel"});
  const view::Node use = program.node_at(18).value();
  EXPECT_EQ(use.kind, "variable");
  EXPECT_EQ(use.type, "int");
  EXPECT_EQ(program.symbol(use.symbol.value()).unique_name, "x_1");
  EXPECT_EQ(program.symbol(*use.symbol).name_range.begin, 8);
  const view::Node comparison = program.node(use.parent.value());
  EXPECT_EQ(comparison.kind, "binary");
  EXPECT_THAT(comparison.children, ElementsAre(use.id, program.node_at(22)->id));
  EXPECT_EQ(program.root()->kind, "program");
  EXPECT_FALSE(program.node_at(999));
  EXPECT_THROW(program.node(99999), std::out_of_range);
  EXPECT_THROW(program.symbol(99999), std::out_of_range);
}

TEST(View, ABadOptionIsAComplaint) {
  const view::Program program("1", {"no-such-dialect"});
  EXPECT_EQ(program.status(), 64);
  EXPECT_THAT(program.complaint(), HasSubstr("no-such-dialect"));
  EXPECT_FALSE(program.root());
  EXPECT_THAT(program.lexemes(), IsEmpty());
  EXPECT_THAT(program.complete(0).candidates, IsEmpty());
}

TEST(View, DescribesNamesAndOperators) {
  EXPECT_EQ(hover("appel", "let var x := 1 var x := \"s\" in $x end"), "x_2 : string; the variable `x`");
  EXPECT_EQ(hover("appel", "\"a\" $< \"b\""), "int; resolved as `<[string]`");
  EXPECT_EQ(hover("mini", "$print(1)"),
            "print : Show 'a => ('a) -> unit; the predefined function `print`; resolved as `print[int]`; "
            "here it returns `unit`");
  EXPECT_EQ(hover("appel", "let type p = {x: int} var a := p {x = 1} in a.$x end"), "x : int; the field `x`");
  EXPECT_EQ(hover("appel", "let type p = {x: int} in $p {x = 1} end"), "p_1 = {x: int}; the type `p`");
  EXPECT_EQ(hover("ml", "let k x y = $y"), "y_1 : 'b; the parameter `y`");
  EXPECT_EQ(hover("ocaml", "let id x = x;; $id 1"),
            "id_1 : 'a -> 'a; the function `id`; here it is `int -> int`");
}

TEST(View, CompletesWhatIsInScope) {
  EXPECT_EQ(offered("appel", "let var a := 1 function f(b: string) = $ var c := 2 in end", 3),
            "b:string f:(string) -> unit a:int");
  EXPECT_EQ(offered("appel", "let type p = {x: int} function f(b: $", 1), "p:{x: int}");
  EXPECT_EQ(offered("ml", "let f x = x + 1 in fun y -> not y && f$", 2), "y:bool f:int -> int");
  EXPECT_THAT(offered("ocaml", "List.le$"), HasSubstr("List.length:'a list -> int"));
  EXPECT_EQ(offered("appel", "let var a := 1 in \"a$\" /* */ end"), "");
}

TEST(View, CompletesMembers) {
  const std::string start = "let type p = {x: int, y: string} var a := p {x = 1, y = \"\"} ";
  for (const char* rest :
       {"in a.$", "in a.$ end", "in print(a.y$); 1 end", "function f() = if a.$ function g() = () in end",
        "in p {x = 1, $} end", "in a.$\n a.x := 2 end"}) {
    EXPECT_EQ(offered("appel", start + rest), "x:int y:string") << rest;
  }
  EXPECT_EQ(offered("epita-objects",
                    "let class A { var n := 1 method m() = () } class B extends A { method m() = () } var b "
                    ":= new B in b.$"),
            "m:() -> unit n:int");
}

TEST(View, FindsTheCallBeingWritten) {
  const std::string start = "let function f(a: int, b: string): int = a in ";
  EXPECT_EQ(signature("appel", start + "f($"), "f([a: int], b: string): int");
  EXPECT_EQ(signature("appel", start + "f(f(1, \"\"), $) end"), "f(a: int, [b: string]): int");
  EXPECT_EQ(signature("appel", start + "f(1, \"\")$ end"), "nothing");
  EXPECT_EQ(signature("ocaml", "List.map (fun x -> x) $"), "List.map : ('a -> 'b) -> ['a list] -> 'b list");
  EXPECT_EQ(signature("ml", "let add a b = a + b in add 1 $"), "add : int -> [int] -> int");
}

TEST(View, ShowsTheTypesThatAreLeftOut) {
  EXPECT_EQ(with_hints("appel", "let type p = {} var a := p {} var b: int := 1 function f() = () in end"),
            "let type p = {} var a<p> := p {} var b: int := 1 function f() = () in end");
  EXPECT_EQ(with_hints("mini", "let fun f(x) = x + 1 in f(1) end"),
            "let fun f(x<int>)<int> = x + 1 in f(1) end");
  EXPECT_EQ(with_hints("ml", "let k = fun x y -> x"), "let k<'a -> 'b -> 'a> = fun x<'a> y<'b> -> x");
}

TEST(View, RenamesEveryMentionAndNoOther) {
  EXPECT_EQ(renamed("appel", "let var $x := 1 in x + let var x := x in x end end", "y"),
            "let var y := 1 in y + let var x := y in x end end");
  EXPECT_EQ(renamed("appel", "let type p = {x: int} type q = {x: int} var a := p {x = 1} in a.$x end", "y"),
            "let type p = {y: int} type q = {x: int} var a := p {y = 1} in a.y end");
  EXPECT_EQ(renamed("epita-objects",
                    "let class A { method m() = () } class B extends A { method $m() = () } var a := new A "
                    "in a./*m*/m() end",
                    "k"),
            "let class A { method k() = () } class B extends A { method k() = () } var a := new A in "
            "a./*m*/k() end");
  EXPECT_EQ(renamed("ocaml", "function [x] | [_; x] -> $x | _ -> 0", "y"),
            "function [y] | [_; y] -> y | _ -> 0");
}

TEST(View, RefusesARenamingThatChangesTheMeaning) {
  EXPECT_THAT(renamed("appel", "let var y := 1 var $x := 2 in\nx + y end", "y"),
              HasSubstr("it would capture the `y` on line 2"));
  EXPECT_THAT(renamed("appel", "let var $x := 1 var y := 2 in\nx + y end", "y"),
              HasSubstr("its use on line 2 would be captured"));
  EXPECT_THAT(renamed("appel", "let function f($a: int, b: int) = () in end", "b"),
              HasSubstr("`b` is declared twice"));
  EXPECT_THAT(renamed("appel", "let function $f() = () in print(\"\") end", "print"), HasSubstr("capture"));
  EXPECT_THAT(renamed("epita-objects",
                      "let class A { method m() = () } class B extends A { method $k() = () } in end", "m"),
              HasSubstr("cannot rename"));
  EXPECT_EQ(renamed("appel", "$print(\"\")", "say"), "`print` is predefined");
  for (const char* name : {"while", "a b", "", "1", "x/**/", "é"}) {
    EXPECT_THAT(renamed("appel", "let var $x := 1 in x end", name), HasSubstr("cannot be a name")) << name;
  }
  EXPECT_THAT(renamed("ocaml", "let $x = 1", "X"), HasSubstr("cannot be a name"));
}

TEST(Mending, WhatARepairPutsInIsAnErrorNode) {
  const view::Program program("let var x := 1 in x +", {"appel"});
  EXPECT_EQ(program.status(), 3);
  const view::Node sum = program.node(program.node_at(18)->parent.value());
  EXPECT_EQ(program.node(sum.children.back()).kind, "error");
  EXPECT_EQ(program.node(sum.children.front()).type, "int");
}

TEST(Mending, NamesSurviveEachKindOfFault) {
  for (const char* middle :
       {"var y := ", "var y = 2", "function f() = if x > ", "function f() = (x; ", "var y := 1 # 2", "] ] ]",
        "function f(a) = a", "var s := f(1, , 2", "type t = {a: ", "var y := x x x x"}) {
    EXPECT_EQ(hover("appel", format("let var x := 1 {} function g(): int = $x in end", middle)),
              "x_1 : int; the variable `x`")
        << middle;
  }
  EXPECT_EQ(hover("appel", "var x := 1 var y := $x"), "x_1 : int; the variable `x`");
  EXPECT_EQ(hover("epita", "let import \"none.tih\" var x := 1 in $x end"), "x_1 : int; the variable `x`");
  EXPECT_EQ(hover("ml", "let x = 1 in if $x > 0 then"), "x_1 : int; the variable `x`");
  EXPECT_EQ(hover("ocaml", "let f l = match l with [] -> 0 | x :: _ when $x > 0"),
            "x_1 : int; the parameter `x`");
}

TEST(Mending, AnEarlierErrorStaysAndNoneFollows) {
  EXPECT_EQ(codes("appel", "let var a: int := \"s\" var b := 1 in b +"), "type-mismatch unexpected-token");
  EXPECT_EQ(codes("appel", "let function f() = g(1, 2) function g(a: int,"), "unexpected-token");
  EXPECT_EQ(codes("appel", "let function f() = h() function g() = ("), "missing-token");
  EXPECT_EQ(codes("appel", "/"), "unexpected-token");
  EXPECT_EQ(codes("ocaml", "let f x = let y = x + 1 let z = y in z;;"), "missing-token");
  EXPECT_EQ(codes("ocaml", "let f e = e with A -> 1 + \"\" | B -> 2"), "missing-token");
  EXPECT_EQ(codes("appel", "let var a := \"s\" in 1 < 2 < a end"), "chained-comparison");
}

/// A valid program that is cut off, or lacks a sign, has the command's errors and no others, and has a tree.
TEST(Mending, BrokenProgramsGetNoFollowOnErrors) {
  for (const char* dialect : {"appel", "mini", "epita-objects"}) {
    gen::Recipe recipe;
    recipe.dialect = load_dialect(dialect);
    recipe.dialect.imports = false;
    recipe.size = 4;
    const std::string text = gen::generate(recipe, 0).text;
    const std::vector<view::Lexeme> lexemes = view::Program(text, {dialect}).lexemes();
    for (size_t index = 0; index < lexemes.size(); index += 1 + lexemes.size() / 60) {
      const view::Range token = lexemes[index].range;
      for (const std::string& broken :
           {text.substr(0, token.end),
            std::string(text).replace(token.begin, token.end - token.begin, " ")}) {
        const view::Program program(broken, {dialect}, "a.tig", {{}, false});
        if (program.status() != 3) continue;
        EXPECT_TRUE(program.root()) << broken;
        for (const view::Diagnostic& each : program.diagnostics()) {
          EXPECT_TRUE(!each.is_error || phase_of(*find_code(each.code)) == Phase::Syntax)
              << each.message << "\n"
              << broken;
        }
      }
    }
  }
}

/// Far into a file, recovery takes over from the parser's own stack.
TEST(Mending, ALateErrorIsReportedAsAnEarlyOneIs) {
  for (const char* ending :
       {"in (x; ) end", "var y = 2 in f(1 2) end", "in x end +", "in if x else 2 end", "in (x"}) {
    const auto messages = [&](size_t declarations) {
      std::vector<std::string> all;
      const std::string text = "let " + repeated("var x := (1; 2)\n", declarations) + ending;
      for (const Message& each : check(text, {"appel"}).messages) {
        all.push_back(format("{} {}", each.column, each.text));
      }
      return all;
    };
    ASSERT_THAT(messages(1), Not(IsEmpty()));
    for (size_t count = 508; count < 520; ++count) EXPECT_EQ(messages(count), messages(1)) << ending;
  }
}

}  // namespace
}  // namespace tigc::testing
