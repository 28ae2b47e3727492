#include "helpers/runs.hpp"

namespace tigc::testing {
namespace {

const std::string with_floats = "--dialect mini-float";

TEST(Floats, AnIntIsConvertedBesideAFloatOrWhereOneIsDeclared) {
  expect_outputs(with_floats,
                 {
                     {"var y := 2.0; 1.2 + y * 60", "1.2 +[float] y_1 *[float] int2float(60)"},
                     {"1 + 2 < 0.5", "int2float(1 +[int] 2) <[float] 0.5"},
                     {"var a: float := 1; a := 2", "float := int2float(1); a_1 := int2float(2)"},
                     {"function f(a: float): float = 1; f(2)", "= int2float(1); f_1(int2float(2))"},
                     {"type r = {a: float}; r {a = 1}", "{a = int2float(1)}"},
                 });
  expect_outputs(with_floats + " --emit ir",
                 {{"0.5 * 60", "%3: float = int2float(%2) %4: float = mul.float %1, %3"}});
}

TEST(Floats, NothingElseConverts) {
  expect_verdicts(with_floats, {
                                   {"var a: int := 1.0", "type-mismatch@1"},
                                   {"if 1 then 1 else 2.0", "branch-mismatch@1"},
                                   {"1.0 & 1", "type-mismatch@1"},
                                   {R"("a" + "b")", "missing-instance@1"},
                                   {"fun twice(a) := a + a; twice(1.5)", "float"},
                                   {"1.0e999", "malformed-number@1"},
                               });
  expect_outputs(with_floats, {{"fun twice(a) := a + a", "twice_1(a_1: int): int"}});
  expect_messages(with_floats, {{"print(1.)", "a float needs a digit after its `.`"}});
  EXPECT_EQ(compile("1.5")->status(), 3);
}

TEST(Floats, Run) {
  expect_runs(with_floats,
              {
                  {"print(0.1 + 0.2)", "0.30000000000000004"},
                  {"print(7 / 2 * 1.0)", "3.0"},
                  {"print(-1.2e-3)", "-0.0012"},
                  {"print(1.0e22)", "1.0e+22"},
                  {"print(1 / 0.0)", "inf"},
                  {"var n := 0.0 / 0; print(n = n); print(0.0 = -0.0); print(-1.0 < -0.5)", "011"},
                  {"print(float2int(-2.9))", "-2"},
                  {"print(float2int(3.0e9))", "!bad-argument"},
              });
  expect_runs(with_floats + " --inference poly",
              {{"fun half(a, b) := -a / b; print(half(1, 2)); print(half(1.0, 2.0))", "0-0.5"}});
}

}  // namespace
}  // namespace tigc::testing
