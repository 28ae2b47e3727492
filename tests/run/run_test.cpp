#include "harness/programs.hpp"
#include "helpers/runs.hpp"

namespace tigc::testing {
namespace {

TEST(Run, Arithmetic) {
  expect_runs("", {
                      {"print(65536 * 65536 + 2147483647 + 2)", "-2147483647"},
                      {"var least := -2147483647 - 1; print(-least); print(least / -1); print(7 / -2)",
                       "-2147483648-2147483648-3"},
                      {"print(2 & 3); print(2 | 3); print(0 | 3); print(0 & 1 / 0)", "3130"},
                      {"print(\"\\200\" > \"z\"); print(\"a\" < \"ab\"); print(() = ())", "111"},
                  });
  expect_runs(
      "--dialect epita",
      {{"(print_int(2 & 3); print_int(0 | 3); print_int(strcmp(\"b\", \"a\")); print_int(streq(\"\", \"\")))",
        "1111"}});
}

TEST(Run, OrderOfEvaluation) {
  const std::string noisy =
      "type row = array of int type box = {a: int, b: int} fun say(n) := (print(n); n) var r := row [say(2)] "
      "of say(3);";
  expect_runs("", {
                      {noisy + "r[say(1)] := say(5); var b := box {a = say(6), b = say(7)}", "231567"},
                      {noisy + "r[2] := say(5)", "23!index-out-of-range"},
                      {noisy + "var old := r; r[0] := (r := row [1] of 0; 9); print(old[0])", "239"},
                      {"var last := 3; for i := 1 to last do (last := 9; print(i))", "123"},
                      {"for i := 1 to 3 do print(i + (if i = 2 then break; 0))", "1"},
                  });
}

TEST(Run, EachCallHasItsOwnCapturedVariables) {
  expect_runs(
      "",
      {{"fun outer(n) := let fun inner() := (if n > 0 then outer(n - 1); print(n)) in inner() end; outer(2)",
        "012"}});
}

TEST(Run, DictionariesReachNestedAndMutualFunctions) {
  expect_runs(
      "--inference poly",
      {
          {"fun twice(a) := let fun once() := print(a) in once(); once() end; twice(1); twice(\"s\")",
           "11ss"},
          {"fun f(a, n) := if n then g(a, n - 1) fun g(a, n) := (print(a); f(a, n)); f(\"s\", 2); f(1, 1)",
           "ss1"},
          {"type t = {} fun same(a, b) := a = b var r := t {}; print(same(r, r)); print(same(r, t {})); "
           "print(same((), ())); print(same(concat(\"a\", \"b\"), \"ab\"))",
           "1011"},
          {"fun same(a) := a; same(print(1)); print(same(2))", "12"},
      });
}

TEST(Run, Library) {
  expect_runs("", {
                      {"print(ord(\"\")); print(ord(chr(255))); print(getchar() = \"\"); print(not(5)); "
                       "print(substring(\"abc\", 3, 0))",
                       "-125510"},
                      {"print(1); exit(259); print(2)", "1!3"},
                      {"print(chr(256))", "!bad-argument"},
                      {"print(substring(\"abc\", 1, 2147483647))", "!bad-argument"},
                  });
  expect_runs("--dialect epita", {{"primitive printi(n: int) function _main() = printi(4)", "4"},
                                  {"let primitive size(n: int): int in size(1) end", "!unknown-primitive"}});
}

TEST(Run, StringsShareBytesButNeverChange) {
  expect_runs(
      "",
      {
          {R"(var s := ""; for i := 1 to 100000 do s := concat(s, "x"); print(size(s)))", "100000"},
          {R"(var a := "ab" var b := concat(a, "c") var c := concat(a, "d"); print(a); print(b); print(c))",
           "ababcabd"},
          {R"(var a := "abcd" var b := substring(a, 2, 2); print(concat(b, b)); print(concat(chr(33), a)))",
           "cdcd!abcd"},
      });
}

TEST(Verifier, RefusesEachKindOfDamage) {
  const auto program = compile(
      "type t = {n: int} var s := \"a\" var r := t {n = 1} fun f(a) := s < \"b\" & a = a; if f(r.n) then "
      "print(1)",
      "--inference poly");
  using ir::Instruction;
  using ir::Opcode;
  const std::vector<std::pair<Opcode, std::function<void(Instruction&)>>> damages = {
      {Opcode::String, [](Instruction& each) { each.opcode = Opcode::Integer; }},
      {Opcode::Compare, [](Instruction& each) { each.representation = ir::Representation::Int; }},
      {Opcode::Compare, [](Instruction& each) { each.a = each.result; }},
      {Opcode::Dictionary, [](Instruction& each) { each.representation = ir::Representation::String; }},
      {Opcode::GetField, [](Instruction& each) { each.n = 1; }},
      {Opcode::NewRecord, [](Instruction& each) { each.list = ir::SlotList::none; }},
      {Opcode::Call, [](Instruction& each) { each.list = ir::SlotList::none; }},
      {Opcode::Load, [](Instruction& each) { each.n = 7; }},
      {Opcode::JumpIfZero, [](Instruction& each) { each.n = 99; }},
      {Opcode::Return, [](Instruction& each) { each.a = ir::Slot::none; }},
  };
  EXPECT_EQ(ir::verify(ir::lower(*program)), "");
  for (const auto& [opcode, damage] : damages) {
    ir::Module module = ir::lower(*program);
    for (const ir::FunctionId id : module.functions.ids()) {
      for (Instruction& instruction : module.functions[id].code) {
        if (instruction.opcode == opcode) damage(instruction);
      }
    }
    EXPECT_NE(ir::verify(module), "") << static_cast<int>(opcode);
  }
}

}  // namespace
}  // namespace tigc::testing
