// What the translation to bytecode could get wrong without any type noticing.

#include "helpers/runs.hpp"

namespace tigc::testing {
namespace {

TEST(Bytecode, AnOperandKeepsTheValueThatItHadWhenRead) {
  expect_runs(
      "", {
              {"var a := 1; print(a + (a := 10; a) + a)", "21"},
              {"var a := 1 fun bump() := (a := a + 1; 0); print(a * 10 + bump() + a)", "12"},
              {"var a := 1; print(a + (for i := 1 to 3 do a := a + 1; a))", "5"},
              {"var a := 3; for i := a to a + 1 do (a := 0; print(i))", "34"},
              {"var a := 1 var b := 2; a := if b then a + b else 0; b := a - b; print(a); print(b)", "31"},
          });
}

TEST(Bytecode, RegistersLastAsLongAsTheirLoops) {
  expect_runs(
      "",
      {
          {"var a := 5; for i := 1 to 2 do (print(a); let var b := i * 100 in print(b + 1) end)", "51015201"},
          {"fun f(a, b) := a * 10 + b; print(f(1, let var x := 2 in if x > 5 then 0 else x end))", "12"},
          {"for i := 2147483646 to 2147483647 do print(i - 2147483640)", "67"},
      });
}

TEST(Bytecode, ConditionsAgreeWithTheirValues) {
  for (const std::string condition :
       {"a < b", "a <= 1", "1 > b", "a >= b", "a = b", "a <> 1", "not(a)", "a & b", "a | b",
        "not(a < b | b) & a", "(if a then b else b > 1) | a = 2", "chr(a) < chr(b)", "chr(a) <> chr(b)"}) {
    const auto for_each_pair = [](const std::string& body) {
      return run("fun id(n) := n; for a := 0 to 2 do for b := 0 to 2 do (" + body + ")", "");
    };
    const std::string values = for_each_pair("print(id(" + condition + ") <> 0)");
    EXPECT_THAT(values, ::testing::MatchesRegex("[01]{9}"));
    EXPECT_EQ(for_each_pair("if " + condition + " then print(1) else print(0)"), values) << condition;
    EXPECT_EQ(for_each_pair("let var n := 0 in while " + condition + " do (n := 1; break); print(n) end"),
              values);
  }
}

TEST(Bytecode, NotANumberIsInNoOrder) {
  expect_runs("--dialect mini-float",
              {{"var x := 0.0 / 0.0; print(x < x); print(x = x); print(x <> x); if x >= x then print(1) else "
                "print(0); "
                "if x < x | x > x then print(1) else print(0); while x <= x do print(9)",
                "00100"}});
}

TEST(Bytecode, CallsNestExactlyToTheLimit) {
  expect_runs("", {{"fun f(n): int := if n = 1 then 1 else 1 + f(n - 1); print(f(1000000)); f(1000001)",
                    "1000000!calls-too-deep"}});
}

/// With no jump or call, a run goes through the listing, and its last instruction but one fails.
TEST(Steps, RunOutAtTheVeryInstruction) {
  const auto program =
      compile("type t = {n: int} var r := t {n = 1}; print(r.n + 2); r.n := 3; r := nil; r.n");
  const ir::Module module = ir::lower_verified(*program);
  const std::vector<ir::Instruction>& code = module.functions[ir::Module::main].code;
  bool has_printed = false;
  for (size_t steps = 0; steps + 1 < code.size(); ++steps) {
    std::string printed;
    ir::Environment environment = counting(steps);
    environment.out = [&](std::string_view bytes) { printed += bytes; };
    const ir::Outcome outcome = ir::execute(module, environment);
    ASSERT_TRUE(outcome.error);
    EXPECT_EQ(outcome.error->code, Code::TooManySteps);
    EXPECT_EQ(program->sources.text(outcome.error->span),
              program->sources.text(program->tree.span(code[steps].origin)));
    EXPECT_EQ(printed, has_printed ? "3" : "");
    has_printed |= code[steps].opcode == ir::Opcode::Print;
  }
  EXPECT_EQ(run(*program, counting(code.size() - 1)), "3!nil-access");
}

/// A label counts only when it is not jumped to. The figure was counted in the listing of `--emit ir`.
TEST(Steps, CountJumpsAndCalls) {
  const auto program = compile("fun f(n) := if n > 1 then n else 0; for i := 1 to 2 do print(f(i))");
  EXPECT_EQ(run(*program, counting(39)), "02");
  EXPECT_EQ(run(*program, counting(38)), "02!too-many-steps");
}

}  // namespace
}  // namespace tigc::testing
