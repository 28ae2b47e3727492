#include "harness/diff/diff.hpp"

#include "helpers/harness.hpp"

namespace tigc::testing {
namespace {

std::string difference(const std::string& a, const std::string& b, const std::string& options = "") {
  const auto left = compile(a, options);
  const auto right = compile(b, options);
  const std::optional<Difference> found = compare_programs(*left, *right);
  EXPECT_EQ(found.has_value(), compare_programs(*right, *left).has_value());
  return found ? to_text(*found, *left, *right) : "";
}

TEST(Diff, IgnoresNamesAndLayout) {
  EXPECT_EQ(difference("let fun f(a) := g(a) fun g(a) := a in f((1)) end",
                       "let function g(b: int): int = f(b) /* */ fun f(c) := c in g(1)"),
            "");
  EXPECT_EQ(difference("print(\"A\"); 1", "(print(\"\\065\"); 1)"), "");
  EXPECT_EQ(difference("var a := 1 + \"s\"", "var b := 1 + \"s\""), "");
  EXPECT_EQ(difference("fun a -> (a : 'x)", "fun b -> (b : 'y)", "--dialect ml"), "");
}

TEST(Diff, KnowsWhatChangesTheMeaning) {
  EXPECT_EQ(difference("flush(); flush(); 3", "((flush(); (flush(); 3)))"), "");
  EXPECT_THAT(difference("fun f() := 1", "function f() = 1"), HasSubstr("ill-typed"));
  EXPECT_NE(difference("function _main() = ()", "function main_1() = ()", "--dialect epita"), "");
}

TEST(Diff, OcamlFunctionsOfAGroupMayCallLaterOnes) {
  const std::string group = "let rec f a = g a and g a = f a";
  EXPECT_EQ(difference(group, "let rec p b = q b and q b = p b", "--dialect ocaml"), "");
  EXPECT_NE(difference(group, "let rec p b = p b and q b = p b", "--dialect ocaml"), "");
}

TEST(Diff, GivesBothPlaces) {
  EXPECT_EQ(difference("1 + 2", "1 +\n3"), "in.tig:1:5: `2`\nin.tig:2:1: `3`\n");
  EXPECT_THAT(difference("var a := 1 var a := 2; a", "var b := 1 var c := 2; b"),
              HasSubstr("`b`, which refers to the declaration at in.tig:1:5"));
  EXPECT_THAT(difference("size(\"\")", "ord(\"\")"), HasSubstr("a name of the library"));
  EXPECT_THAT(difference("flush(); flush()", "flush()"), HasSubstr("nothing for it in"));
  EXPECT_NE(difference("type t = {a: int}", "type t = {b: int}"), "");
  EXPECT_NE(difference("fun f(a) := 1", "fun f(a: string) := 1"), "");
  EXPECT_NE(difference("fun a b -> ((a : 'x), (b : 'x))", "fun a b -> ((a : 'x), (b : 'y))", "--dialect ml"),
            "");
}

TEST(Diff, Statuses) {
  EXPECT_EQ(
      Scratch()
          .shell("echo 1 >a; echo 2 >b; echo + >c; for other in a b c d; do tigc diff a $other >/dev/null; "
                 "echo -n $?; done")
          .out,
      "0131");
}

TEST(Diff, AnMlAnnotationCountsOnlyIfItChangesAType) {
  const std::string ml = "--dialect ml";
  EXPECT_EQ(difference("(1 : int)", "1", ml), "");
  EXPECT_EQ(difference("((1 : int) : int)", "(1 : int)", ml), "");
  EXPECT_EQ(difference("fun a -> (a : int) + 1", "fun b -> (b + 1 : int)", ml), "");
  EXPECT_EQ(difference("(fun a -> [a] : 'x -> 'x list)", "fun b -> [b]", ml), "");
  EXPECT_EQ(difference("fun a -> (a : int)", "fun a -> a", ml),
            "in.tig:1:10: `(a : int)`\nin.tig:1:10: `a`\n");
  EXPECT_NE(difference("fun a b -> ((a : 'x), (b : 'x))", "fun a b -> (a, b)", ml), "");
  EXPECT_NE(difference("fun a b -> ((a : 'x), (b : 'x))", "fun a b -> ((a : 'x), b)", ml), "");
  EXPECT_NE(difference("(1 : bool)", "1", ml), "");
  EXPECT_NE(difference("(1 : int)", "2", ml), "");
}

TEST(Diff, KnowsObjects) {
  const std::string objects = "--dialect epita-objects";
  EXPECT_EQ(difference("class A { var n := 1 method m(k: int): int = self.n + k }",
                       "type B = class extends Object { var n: int := 1 method m(j: int): int = self.n + j }",
                       objects),
            "");
  EXPECT_NE(difference("class A { method m() = () }", "class A { method k() = () }", objects), "");
  EXPECT_NE(difference("class Object {} class A {}", "class Object {} class A extends Object {}", objects),
            "");
  EXPECT_NE(difference("class A {} class B extends A {} var b := new B",
                       "class A {} class B extends A {} var b: A := new B", objects),
            "");
}

TEST(Diff, FollowsACallToItsOverload) {
  const std::string overloaded = "let function f(a: int) = () function f(a: string) = () in f(1) end";
  const std::string apart = "let function g(a: int) = () function h(a: string) = () in ";
  EXPECT_EQ(difference(overloaded, apart + "g(1) end", "--dialect epita-overloads"), "");
  EXPECT_THAT(difference(overloaded, apart + "h(1) end", "--dialect epita-overloads"),
              HasSubstr("refers to"));
}

TEST(Diff, KnowsTheNumbersAndOperatorsOfCourses) {
  EXPECT_EQ(difference("1.50 * 2", "15.0e-1 * int2float(2)", "--dialect mini-float"), "");
  EXPECT_NE(difference("1.5 * 2", "1.5 * 2.0", "--dialect mini-float"), "");
  EXPECT_NE(difference("2", "int2float(2)", "--dialect mini-float"), "");
  EXPECT_EQ(difference("-2^3^4", "-(2^(3^4))", "--dialect aarhus"), "");
  EXPECT_NE(difference("-2^3", "(-2)^3", "--dialect aarhus"), "");
  EXPECT_NE(difference("4294967297", "1", "--dialect aarhus"), "");
}

}  // namespace
}  // namespace tigc::testing
