#include "helpers/runs.hpp"

namespace tigc::testing {
namespace {

const std::string with_overloads = "--dialect epita-overloads";

TEST(Overloads, ExactlyOneFunctionTakesTheArguments) {
  const std::string records =
      "let type r = {} type s = {} function f(a: r): int = 1 function f(a: string): string = a ";
  expect_verdicts(
      with_overloads,
      {
          {records + "in f(nil) end", "int"},
          {records + "in f(f(\"\")) end", "string"},
          {records + "function f(a: s) = () in f(nil) end", "ambiguous-call@1"},
          {records + "in f(1) end", "no-overload@1"},
          {records + "in f() end", "no-overload@1"},
          {records + "in f(zz) end", "undefined-variable@1"},
          {records + "type t = r function f(a: t) = () function f(b: r): int = 2 in end",
           "duplicate-overload@1"},
          {"(let function f() = () in end; f())", "undefined-function@1"},
          {"let function f(a: zz) = () function f(a: int) = () in f(\"\") end", "undefined-type@1"},
      });
}

TEST(Overloads, AFunctionHidesOnlyItsOwnParameters) {
  const std::string outer = R"(let function f(a: int) = print("i") function f(a: string) = print("s") )";
  expect_runs(
      with_overloads,
      {
          {outer + R"(in let function f(a: int) = print("I") in f(1); f("") end; f(1) end)", "Isi"},
          {outer + "var apart := 0 function f(a: int): int = 7 in print_int(f(1)); f(\"\") end", "7s"},
          {"let function print(a: int) = print_int(a) in print(1); print(\"a\") end", "1a"},
          {"let primitive print(a: int) in print(1); print(\"a\") end", "1a"},
          {"function _main() = _main(1) function _main(a: int) = print_int(a)", "1"},
      });
}

TEST(Overloads, TheOutputShowsTheChoice) {
  const std::string source =
      "let function f(a: int) = () function f(a: string, b: int) = () in f(1); f(\"\", 2) end";
  expect_outputs(with_overloads, {{source, "f_1[int](1); f_2[string, int](\"\", 2)"}});
  expect_outputs(with_overloads + " --emit tiger", {{source, "f_1(1); f_2(\"\", 2)"}});
  expect_outputs(with_overloads + " --emit ir", {{source, "call f_2("}});
  expect_messages(with_overloads, {{"let function print(a: int) = () in print() end",
                                    "the library's `print` has type `(string) -> unit`"}});
}

}  // namespace
}  // namespace tigc::testing
