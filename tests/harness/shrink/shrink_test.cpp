#include "harness/shrink/shrink.hpp"

#include "helpers/harness.hpp"
#include "support/text.hpp"

namespace tigc::testing {
namespace {

/// The smallest program with the same first error, or none, that still holds `part`.
std::string shrunk(const std::string& program, const std::string& part,
                   const std::string& options = "--dialect appel") {
  Settings settings = settings_for(options);
  settings.suggests_options = false;
  const Compiler compiler(settings);
  const auto fault_of = [](const Compilation& each) {
    return each.is_accepted() ? "" : name_of(each.diagnostics.first_error()->code);
  };
  const std::string_view fault = fault_of(*compiler.compile_text("in", program));
  const auto is_wanted = [&](const Compilation& each) {
    return fault_of(each) == fault && each.main_file->text().find(part) != std::string_view::npos;
  };
  return std::string(trimmed(shrink::shrink(compiler, "in", program, is_wanted, [] { return false; })));
}

TEST(Shrink, KeepsOnlyWhatMatters) {
  EXPECT_EQ(shrunk("let var a := 5 /* c */ function f(b: int): int = if b > a then (print(\"x\"); not(b + "
                   "1)) else 2 in f(a) end",
                   "not("),
            "not(0)");
  EXPECT_EQ(shrunk(R"(print(concat("some \^A text", "more")))", R"(\^A)"), R"("\^A")");
  EXPECT_EQ(shrunk("let f x = (x, succ 1) in let g = f true in fst g", "succ", "--dialect ml"), "succ");
}

TEST(Shrink, DropsAParameterWithItsArguments) {
  EXPECT_EQ(shrunk("let function f(a: int, b: string) = () in f(1, \"s\") end", "in f("),
            "let function f() = () in f() end");
}

TEST(Shrink, WorksOnProgramsThatDoNotParse) {
  EXPECT_EQ(
      shrunk("let var a := 1 in\n  if a then print(\"x\");\n  while 1 < 2 < 3 do (a := a + 1)\nend", "2 < 3"),
      "1 < 2 < 3");
}

TEST(ShrinkCommand, CutsAGeneratedProgramDown) {
  const Scratch scratch;
  scratch.write("tc", "grep -q while \"$1\" && { echo \"$1: no loops\"; exit 1; }; true");
  scratch.shell(
      "tigc gen --dialect appel --seed 5 --count 8 -o s; cp $(grep -l while s/* | head -n 1) big.tig");
  const ShellResult result = scratch.shell("tigc shrink --dialect appel --compiler 'sh tc' big.tig");
  EXPECT_THAT(result.out, ::testing::MatchesRegex("while [0-9] do \\(\\)\n"));
  EXPECT_THAT(result.err, HasSubstr("happened: rejected, with status 1\n  > program.tig: no loops"));

  const ShellResult agreed = scratch.shell("tigc shrink --dialect appel --compiler true big.tig");
  EXPECT_EQ(agreed.status, 1);
  EXPECT_THAT(agreed.err, HasSubstr("the compilers agree"));
  EXPECT_EQ(scratch.shell("tigc shrink --compiler false big.tig -o big.tig").status, 64);
}

TEST(ShrinkCommand, DoesNotSlipToAnotherFault) {
  const Scratch scratch;
  scratch.write("tc", "grep -q size \"$1\" && echo no size || echo something else; exit 1");
  scratch.write("a.tig", "(print(\"a\"); size(\"abc\") + 1)");
  EXPECT_EQ(scratch.shell("tigc shrink --dialect appel --compiler 'sh tc' a.tig").out, "size(\"\")\n");
}

}  // namespace
}  // namespace tigc::testing
