#include "helpers/runs.hpp"

namespace tigc::testing {
namespace {

const std::string with_objects = "--dialect epita-objects";

/// B and C extend A, and D extends B.
std::string in_family(const std::string& declarations, const std::string& body = "") {
  return "let class A { var n := 1 method m(k: int): int = k } class B extends A {} class C extends A {} "
         "class D extends B { var own := \"\" } " +
         declarations + " in " + body + " end";
}

TEST(Objects, OnlyTheGrammarsFormsParse) {
  for (const char* source :
       {"class A { function f() = () }", "class A { type t = int }", "class A { var a := 1, var b := 2 }",
        "new A()", "new A.a", "o.m().a", "o.m().n()", "class A extends {}"}) {
    EXPECT_EQ(compile(source, with_objects)->status(), 3) << source;
  }
  EXPECT_EQ(compile("class A {}", "--dialect epita")->status(), 3);
}

TEST(Objects, Scopes) {
  expect_verdicts(
      with_objects,
      {
          {"class A { var n := 1 method m(): int = n }", "undefined-variable@1"},
          {"var n := \"\" class A { var n := 1 method m(): string = n }", "unit"},
          {"class A { method m() = m() }", "undefined-function@1"},
          {"class A { var me := self }", "undefined-variable@1"},
          {"class A { method m() = let function f(): A = self in end }", "undefined-variable@1"},
          {"class A { method m() = let class B { var a := self } in end }", "undefined-variable@1"},
          {"var self := 1 class A { method m(): A = let function f(): int = self in self end }", "unit"},
          {"class A { method m(self: int) = self := 2 }", "unit"},
          {"while 1 do let class A { var a := (break; 1)\nmethod m() = break } in end",
           "break-outside-loop@1 break-outside-loop@2"},
          {"class A {} type A = int", "duplicate-name@1"},
          {"class A extends B {} var apart := 0 class B {}", "undefined-type@1"},
      });
}

TEST(Objects, Classes) {
  expect_verdicts(
      with_objects,
      {
          {"class A extends T {} type T = B class B {}", "unit"},
          {"class A extends int {}", "not-a-class@1"},
          {"class A extends B {} class B extends A {} var a := new A var b := a.n", "inheritance-cycle@1"},
          {in_family("class E extends D { var n := 1 }"), "duplicate-member@1"},
          {"class A { method m() = () var m := 1 method m() = () }", "duplicate-member@1"},
          {in_family("type i = int class E extends D { method m(j: i): i = 0 }"), "unit"},
          {in_family("class E extends D { method m(k: int) = () }"), "bad-override@1"},
          {"class A { method m(): A = nil } class B extends A { method m(): B = nil }", "bad-override@1"},
          {"class A { method m() = self := nil }", "assigned-self@1"},
          {"class A { var a := nil }", "untyped-nil@1"},
      });
}

TEST(Objects, AMemberIsUsableFromItsOwnRunOn) {
  expect_verdicts(
      with_objects,
      {
          {"class A { method m() = self.k() method k() = self.m() }", "unit"},
          {"class A { method m() = self.k() var apart := 0 method k() = () }", "unknown-member@1"},
          {"class A { method m(b: B): int = b.n } class B { var n := 1 }", "unknown-member@1"},
          {"class A { method m() = () } class B extends A { method k() = self.m() var apart := 0 method m() "
           "= () }",
           "unit"},
      });
}

TEST(Objects, Subtyping) {
  expect_verdicts(
      with_objects,
      {
          {in_family("type r = {a: A} type v = array of A function f(o: Object): A = new D",
                     "r {a = new D}; v [1] of new B; f(new C)"),
           "A_1"},
          {in_family("", "if 1 then new D else new C"), "A_1"},
          {in_family("", "if 1 then new D else new B"), "B_1"},
          {in_family("", "if 1 then nil else new B"), "B_1"},
          {in_family("class E {}", "if 1 then new E else new B"), "Object"},
          {in_family("var b: B := new A"), "type-mismatch@1"},
          {in_family("var b: B := new D", "b.own"), "unknown-member@1"},
          {in_family("", "new A = new B"), "type-mismatch@1"},
          {in_family("", "new A <> nil"), "int"},
          {in_family("", "new A < new A"), "missing-instance@1"},
          {in_family("type v = array of A type w = array of B var a: v := w [1] of nil"), "type-mismatch@1"},
      });
}

TEST(Objects, AMisspeltMemberGetsAHint) {
  const std::string counter =
      "let class A { var count := 1 method reset() = () } class B extends A {} var b := new B in ";
  expect_messages(with_objects, {{counter + "b.cuont end", "did you mean `count`?"},
                                 {counter + "b . resett() end", "did you mean `reset`?"},
                                 {counter + "b.reset end", "it has this method of that name"}});
}

TEST(Objects, MembersAndSelfKeepTheirNames) {
  expect_outputs(with_objects,
                 {{"var n := 0 class A { var n := n method m(n: int): int = self.n + n }",
                   "type A_1 = class { var n: int := n_1 method m(n_2: int): int = self.n +[int] n_2 }"}});
}

TEST(Objects, Run) {
  const std::string noisy = "function say(s: string): int = (print(s); 0) ";
  expect_runs(with_objects,
              {
                  {"let " + noisy +
                       "class B extends A { var c := say(\"c\") } "
                       "class A { var a := say(\"a\") var b := say(\"b\") } in new B; new A end",
                   "abcab"},
                  {in_family("class E extends D { method m(k: int): int = k + self.n } class F extends E {} "
                             "var a: A := new F",
                             "print_int(a.m(5)); a := new D; print_int(a.m(5))"),
                   "65"},
                  {in_family("var a := new A var b := a var c := new A",
                             "b.n := 7; print_int(a.n); print_int(c.n); print_int(a = b); print_int(a = c)"),
                   "7110"},
                  {in_family("var a := new A", "print_int(a.m((a := nil; 3)))"), "3"},
                  {in_family("var a: A := nil", "a.m((print(\"first\"); 1))"), "first!nil-access"},
                  {in_family("var a: A := nil", "a.n := 1"), "!nil-access"},
              });
}

TEST(Objects, KeepTheVariablesAroundTheirClass) {
  const std::string counter = "let class C { method next(): int = 0 } ";
  expect_runs(with_objects,
              {
                  {counter + "function from(n: int): C = let class K extends C { method next(): int = (n := "
                             "n + 1; n) } in new K end "
                             "var a := from(10) var b := from(20) in print_int(a.next()); "
                             "print_int(b.next()); print_int(a.next()) end",
                   "112112"},
                  {counter + "type v = array of C var all := v [3] of nil in for i := 0 to 2 do "
                             "let var tens := i * 10 function sum(): int = tens + i class K extends C { "
                             "method next(): int = sum() } in all[i] := new K end; "
                             "for i := 0 to 2 do print_int(all[i].next()) end",
                   "01122"},
                  {counter + "var k := 0 var first: C := nil in while 1 do (k := k + 1; "
                             "let var own := k class K extends C { method next(): int = own * 10 + k } in if "
                             "k = 1 then first := new K; if k = 3 then break end); "
                             "print_int(first.next()) end",
                   "13"},
                  {"for i := 1 to 2 do (while (if i = 2 then break; 1) do let class K {} in print_int(i); "
                   "break end; print(\".\"))",
                   "1."},
              });
}

}  // namespace
}  // namespace tigc::testing
