#include "helpers/cases.hpp"

namespace tigc::testing {
namespace {

const std::string box = "let type box = {n: int} type row = array of int ";

TEST(Tiger, Nil) {
  expect_verdicts("--dialect appel", {
                                         {"nil", "nil"},
                                         {"(nil; 1)", "int"},
                                         {box + "in if 1 then nil else box {n = 1} end", "box_1"},
                                         {box + "var b := if 1 then nil else nil in 0 end", "untyped-nil@1"},
                                         {box + "var b := nil in b := box {n = 1} end", "untyped-nil@1"},
                                         {"(if 1 then nil else nil) <> nil", "untyped-nil@1"},
                                         {"nil < nil", "missing-instance@1"},
                                         {box + "in row [1] of 0 = nil end", "type-mismatch@1"},
                                         {"let function f() = nil in f() end", "procedure-returns-value@1"},
                                     });
}

TEST(Tiger, Scopes) {
  expect_verdicts("--dialect appel",
                  {
                      {"while 1 do (for i := (break; 1) to 2 do ())", "unit"},
                      {"let type int = string var s: int := \"a\" in s end", "string"},
                      {"let var size := 1 in size(\"a\") end", "not-a-function@1"},
                      {"let type a = b type b = array of a in 0 end", "int"},
                      {"let type a = b\ntype b = c\ntype c = b var v: a := 1 in v + \"s\" end",
                       "alias-cycle@2 type-mismatch@3"},
                  });
  expect_verdicts("--dialect epita", {{"let var size := 1 in size(\"a\") + size end", "int"},
                                      {"print", "undefined-variable@1"}});
}

TEST(Tiger, OneMessageForOneMistake) {
  expect_verdicts(
      "--dialect appel",
      {
          {"let var s: string := \"a\" + \"b\" in 0 end", "type-mismatch@1"},
          {"let var a := f(1) in a.x[2] := a + 1 end", "undefined-function@1"},
          {"let function f(n: int) = n in f(1) + 1 end", "procedure-returns-value@1"},
          {"let function f(n: int) = if n then n * f(n - 1) else 1 in f(1) + 1 end", "type-mismatch@1"},
          {"let function f(): int = 1\nfunction f(): string = \"\" in f() + 1 end", "duplicate-name@2"},
          {"let var v: t := nil in v = nil end", "undefined-type@1"},
          {"while break do ()", "break-outside-loop@1"},
          {box + "in box {m = 1} end", "unknown-field@1"},
      });
  expect_verdicts("", {{"let fun f(p) := p.x in g(1)", "needs-annotation@1 undefined-function@1"},
                       {"let fun f(p) := p.x in f(zz)", "undefined-variable@1"}});
}

TEST(Inference, Mono) {
  expect_verdicts(
      "",
      {
          {box + "var b := nil in b := box {n = 1}; b", "box_1"},
          {"type t = {next: t, n: string} fun f(p) := p.next.next.n; f(t {next = nil, n = \"\"})", "string"},
          {"type t = {n: int} fun f(p) := p.n fun g(q) := f(q) + q.m; g(t {n = 1})", "unknown-field@1"},
          {"fun f(p) := p = nil & p = nil; type t = {}; f(t {})", "int"},
          {"fun f(p) := p < nil", "missing-instance@1"},
          {"fun f() := nil", "untyped-nil@1"},
          {"fun f(a) := a", "unit defaulted-type@1"},
          {"function f(a: int) = a", "procedure-returns-value@1"},
          {"fun f(a: int) := a; f(1)", "int"},
      });
  expect_verdicts("--inference none", {{"fun f(a: int) := a", "procedure-returns-value@1"}});
}

TEST(Inference, ADefaultIsToldWhereAnAnnotationWouldHelp) {
  expect_messages("", {{"fun f(x) := print(x)", "1:7: warning: nothing settles the type of `x`"},
                       {"fun f() := f()", "1:5: warning: nothing settles the result type of `f`"}});
}

TEST(Inference, Poly) {
  expect_verdicts(
      "--inference poly",
      {
          {"fun use() := (print(same(1)); same(\"s\")) fun same(a) := a; use()", "string"},
          {"fun f(a) := g(a) fun g(a) := (print(f(1)); a); g(\"s\")", "type-mismatch@1"},
          {"fun eq(a, b) := a = b; eq(nil, nil)", "untyped-nil@1"},
          {"fun less(a, b) := a < b; less(nil, nil)", "missing-instance@1"},
          {"fun same(a) := a; same(nil)", "nil"},
          {"type t = {} type u = {} fun none() := nil var a: t := none() var b: u := none()",
           "type-mismatch@1"},
          {"type t = {n: int} fun get(p) := p.n; get(t {n = 1})", "needs-annotation@1"},
          {"type t = {n: t, s: string} var v := nil fun f() := let fun g() := let fun h() := v.n.s in h() "
           "end in g() end;"
           "v := t {n = nil, s = \"\"}; f()",
           "string"},
          {"type t = {n: int} fun f(p) := let fun g() := let fun h() := p.n in 1 in 1", "needs-annotation@1"},
          {"type t = {n: t} fun f(p) := p := p.n; f(t {n = nil})", "needs-annotation@1"},
          // The inner function cannot be generalised over a field of the outer one's parameter.
          {"type t = {n: int} fun f(p) := let fun g() := p.n in print(p = t {n = 1}); size(g()) end",
           "type-mismatch@1"},
          {"type t = {n: int} fun f(p) := let fun g() := p.n in print(p = t {n = 1}); g() end; f(nil)",
           "int"},
      });
}

TEST(Inference, LongChainsDoNotRecurse) {
  std::string chain;
  for (int i = 0; i < 30'000; ++i) {
    chain += "fun f" + std::to_string(i) + "(a) := f" + std::to_string(i + 1) + "(a) ";
  }
  EXPECT_EQ(verdict(chain + "fun f30000(a) := a; f0(\"s\")", "--inference poly"), "string");
  EXPECT_EQ(verdict("type t = {n: t} fun f(p) := p" + repeated(".n", 30'000) + "; f(t {n = nil})"), "t_1");
}

TEST(Renaming, NumbersFollowTheSource) {
  expect_outputs("--emit tiger", {
                                     {"fun a(a: int): int := b(a) fun b(a: int): int := a",
                                      "function a_1(a_2: int): int = b_1(a_2) function b_1(a_3: int)"},
                                     {"type a = int var a: a := 1", "type a_1 = int var a_2: a_1 := 1"},
                                 });
  expect_outputs("--emit tiger --dialect epita",
                 {
                     {"var x := 1 primitive x_1() primitive x_02() var x := 2",
                      "var x_2: int := 1 primitive x_1() primitive x_02() var x_3: int"},
                     {"function _main() = ()", "function _main() = ()"},
                 });
}

TEST(Printing, OnlyNeededParentheses) {
  expect_outputs(
      "--emit tiger",
      {
          {"((1 + 2)) * -(3 - 4) - (5 * 6)", "(1 + 2) * -(3 - 4) - 5 * 6"},
          {"(1 < 2) = (3 < 4)", "(1 < 2) = (3 < 4)"},
          {"(if 1 then 2 else 3) + (if 4 then 5 else 6)", "(if 1 then 2 else 3) + if 4 then 5 else 6"},
          {"(1 + (if 4 then 5 else 6)) + 7", "1 + (if 4 then 5 else 6) + 7"},
          {"if 1 then (while 2 do if 3 then ()) else ()", "while 2 do (if 3 then ()) else"},
          {"var a := 1; (a := 1) = (a := 2)", "(a_1 := 1) = (a_1 := 2)"},
      });
}

TEST(Printing, PlainSourceNamesOnlyWhatItCan) {
  expect_outputs("--emit tiger",
                 {
                     {"var a := let type t = {} in t {} end", "var a_1 := let"},
                     {"fun f(p) := p.n type t = {n: int}; f(t {n = 1})", "function f_1(p_1): int ="},
                     {"fun f(n) := let type t = {} in t {} end; f(1)", "fun f_1(n_1: int) ="},
                 });
  expect_outputs(
      "--emit tiger --dialect appel --inference mono",
      {
          {"let function f(n) = let type t = {} in t {} end var u := () in f(1) end", "function f_1(n_1) ="},
          {"let var u := () in u end", "var u_1 := ()"},
      });
}

TEST(Messages, ShowBothSidesAndHelp) {
  expect_messages("",
                  {
                      {"fun f(a) := a + 1;\nf(\"s\")",
                       "- `int` because of this\n 2 | f(\"s\")\n   |   ^^^ `string` because of this"},
                      {"type t = {} var a := t {} type t = {}; a := t {}", "another type of the same name"},
                      {box + "var b := box {n = 1} in b.N", "did you mean `n`?"},
                      {"fun f() := g() var a := 1 fun g() := 1", "this ends the group of functions"},
                      {"var a := b var b := 1", "declared later, here"},
                      {"var a := a", "not visible until its declaration ends"},
                      {"(let var a := 1 in a end) + a", "its scope does not reach this use"},
                      {"var a := 1; a = 2; a", "to assign, write `:=`"},
                      {"1; 2", "`discard-values = true`"},
                      {"fun f(a) := a; f(1) + size(f(\"s\"))", "accepted with `--inference poly`"},
                      {"if true then ()", "write `1`"},
                  });
  expect_messages("--dialect appel", {{"printi(1)", "`printi` is in the library of `--dialect "},
                                      {"let var a = 1 in a", "as in `--dialect mini`"}});
}

TEST(Messages, CaretsLineUp) {
  EXPECT_EQ(diagnostics_of("\t/* 型é */\tzz"),
            "in.tig:1:11: error: undefined variable `zz` [undefined-variable]\n"
            " 1 |     /* 型é */   zz\n"
            "   |                 ^^\n");
  const std::string windowed = diagnostics_of(repeated("1 + ", 5000) + "zz" + repeated(" + 1", 5000));
  EXPECT_THAT(windowed, HasSubstr(" 1 | ..." + repeated("1 + ", 10) + "zz + 1"));
  EXPECT_THAT(windowed, HasSubstr("...\n   | " + std::string(43, ' ') + "^^\n"));
}

}  // namespace
}  // namespace tigc::testing
