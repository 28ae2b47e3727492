#include "helpers/runs.hpp"

namespace tigc::testing {
namespace {

ir::Environment with_memory(size_t mebibytes) {
  ir::Environment environment;
  environment.max_memory = mebibytes << 20;
  return environment;
}

/// Each program allocates several times as much as it may hold.
void expect_to_fit(const std::string& options, std::initializer_list<Case> cases) {
  for (const Case& each : cases) {
    const auto program = compile(each.source, options);
    ASSERT_TRUE(program->is_accepted()) << diagnostics_of(each.source, options);
    EXPECT_EQ(run(*program, with_memory(1)), each.expected) << each.source;
  }
}

const std::string lists =
    "type list = {n: int, next: list} type row = array of int type table = array of row ";

TEST(Collector, FreesRecordsAndArrays) {
  expect_to_fit(
      "",
      {
          {lists + "var a := list {n = 0, next = nil}; for i := 1 to 200000 do (a := list {n = i, next = "
                   "nil}; a.next := a); print(a.next.n)",
           "200000"},
          // A queue, all of which its first cell would keep alive.
          {lists +
               "var head := list {n = 0, next = nil} var last := head; for i := 1 to 200000 do "
               "(last.next := list {n = i, next = nil}; last := last.next; head := head.next); print(head.n)",
           "200000"},
          // A survivor on every page.
          {lists +
               "var kept: list := nil var sum := 0; for i := 1 to 400000 do let var a := list {n = 1, "
               "next = kept} in if i / 100 * 100 = i then kept := a end; while kept <> nil do (sum := sum + "
               "kept.n; kept := kept.next); print(sum)",
           "4000"},
          // Every size, small and large, beside others that must stay intact.
          {lists +
               "var all := table [30] of row [0] of 0 var sum := 0; for i := 1 to 1499 do all[i - i / 30 * "
               "30] := row [i] of i; for i := 0 to 29 do for j := 0 to 1469 + i do sum := sum + (all[i][j] = "
               "1470 + i); print(sum)",
           "44535"},
      });
}

TEST(Collector, FreesStrings) {
  expect_to_fit(
      "",
      {
          {R"(var s := ""; for i := 1 to 100000 do s := concat(chr(97 + i / 50000), s); print(substring(s, 49999, 3)))",
           "bba"},
          {R"(var s := "x"; for i := 1 to 50000 do s := concat("<", concat(s, ">")); print(substring(s, 49999, 3)))",
           "<x>"},
          // A part does not keep the whole.
          {R"(type words = array of string var parts := words [100] of "" var s := "ab"; for i := 1 to 15 do
                  s := concat(s, s); for i := 0 to 99 do parts[i] := substring(concat(s, s), i, 200);
                  print(parts[1] = parts[99]); print(parts[1] = parts[98]))",
           "10"},
      });
}

TEST(Collector, FreesObjectsAndTheVariablesThatTheyKeep) {
  expect_to_fit(
      "--dialect epita-objects",
      {{"let class Getter { method get(): int = 0 } function make(n: int): Getter = let class Own extends "
        "Getter { method get(): int = n } in new Own end var first := make(7) var sum := 0 in for i := 1 to "
        "100000 do let var each := make(2) in sum := sum + each.get() end; print_int(sum + first.get()) end",
        "200007"}});
}

TEST(Collector, KeepsWhatOnlyARegisterOrAScopeHolds) {
  expect_runs(
      "--inference poly",
      {{lists + R"(fun second(a, b) := (print(concat("x", "y")); b); print(second(1, concat("a", "b")));
                           print(second("s", list {n = 3, next = list {n = 4, next = nil}}) <> nil))",
        "xyabxy1"}});
  expect_runs("--dialect epita-objects", {{R"(let class A { method get(): string = "" }
                       function outer(s: string): A =
                         let class B extends A { method get(): string = concat(s, "!") }
                             function inner(t: string): A =
                               let class C extends B { var own := concat(t, s) } in new C end
                         in inner(concat("c", "d")) end
                       var a := outer(concat("a", "b")) var b := outer(concat("e", "f"))
                   in print(a.get()); print(b.get()) end)",
                                           "ab!ef!"}});
}

TEST(Collector, MarksALongListWithoutRecursion) {
  const auto program =
      compile(lists +
              "var a: list := nil var sum := 0; for i := 1 to 500000 do a := list {n = 1, next "
              "= a}; while a <> nil do (sum := sum + a.n; a := a.next); print(sum)");
  EXPECT_EQ(run(*program), "500000");
}

TEST(Collector, WhatIsAliveIsLimited) {
  for (const Case& each : std::initializer_list<Case>{
           {"var s := \"ab\"; while 1 do s := concat(s, s)", "concat(s, s)"},
           {lists + "var a: list := nil; while 1 do a := list {n = 1, next = a}", "list {n = 1, next = a}"},
           {lists + "var a := row [2147483647] of 0", "row [2147483647] of 0"},
           {"fun f(a, b, c): int := a + f(a, b, c) + b + c; f(1, 2, 3)", "f(a, b, c)"},
       }) {
    const auto program = compile(each.source);
    ASSERT_TRUE(program->is_accepted()) << each.source;
    ir::Environment environment = with_memory(1);
    environment.out = [](std::string_view) {};
    const ir::Outcome outcome = ir::execute(ir::lower_verified(*program), environment);
    ASSERT_TRUE(outcome.error) << each.source;
    EXPECT_EQ(outcome.error->code, Code::OutOfMemory);
    EXPECT_EQ(program->sources.text(outcome.error->span), each.expected);
  }
}

}  // namespace
}  // namespace tigc::testing
