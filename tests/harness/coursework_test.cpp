// tigc test, gen and diff.

#include "harness/diff/diff.hpp"
#include "harness/test/expectations.hpp"
#include "helpers/harness.hpp"

namespace tigc::testing {
namespace {

using namespace std::string_literals;

class Coursework : public ::testing::Test, protected Scratch {};

TEST_F(Coursework, TestSaysWhatDiffers) {
  write("a.tig", "zz\n/* tigc error: type-mismatch */");
  write("b.tig", "print(1) /* tigc type: int */ /* tigc prints:\n| 2\n*/");
  write("c.ml", "1 (* tigc tpye: int *)");
  write("d.tig", "1 /* tigc type: int */");
  const ShellResult result = shell("tigc test .");
  EXPECT_EQ(result.status, 1);
  EXPECT_THAT(
      result.out,
      HasSubstr("line 1: unexpected error `undefined-variable`\n  line 2: missing error `type-mismatch`"));
  EXPECT_THAT(result.out, HasSubstr("the type is `unit`, but should be `int`"));
  EXPECT_THAT(result.out, HasSubstr("line 1 is `1` with no line end, but should be `2`"));
  EXPECT_THAT(result.out, HasSubstr("`tpye` on line 1 is unknown"));
  EXPECT_THAT(result.out, HasSubstr("1 passed, 3 failed"));
  EXPECT_EQ(shell("mkdir empty; tigc test empty").status, 1);
}

TEST_F(Coursework, UpdateRewritesAndKeepsLineEnds) {
  write("a.tig", "\xEF\xBB\xBF/* tigc output: */\r\nprint(\"/*\") /* tigc type: ? */\r\n");
  write("b.tig", "/* tigc error: ? */ (zz();\nsize(1))\n");
  write("c.tig", "(zz(); /* a comment\nthat goes on */ 1) /* tigc error: ? */\n");
  EXPECT_EQ(shell("tigc test --update . && tigc test .").status, 0);
  EXPECT_EQ(read("a.tig"),
            "\xEF\xBB\xBF/* tigc output:\r\n| print[string](\"/%{2A}\")\r\n*/\r\nprint(\"/*\") /* tigc type: "
            "unit */\r\n");
  EXPECT_EQ(read("b.tig"),
            " (zz(); /* tigc error: undefined-function */\nsize(1)) /* tigc error: type-mismatch */\n");
}

TEST_F(Coursework, UpdateNeverFlipsAVerdict) {
  const std::vector<std::string> files = {"zz", "1 /* tigc error: type-mismatch */",
                                          "print(1 / 0) /* tigc prints: */",
                                          "1 /* tigc error: nil-access */"};
  for (const std::string& text : files) {
    write("a.tig", text);
    const ShellResult result = shell("tigc test --update a.tig");
    EXPECT_EQ(result.status, 1) << text;
    EXPECT_THAT(result.out, HasSubstr("the verdict would change"));
    EXPECT_EQ(read("a.tig"), text);
  }
}

TEST_F(Coursework, UpdateTouchesNeitherStringsNorTestsThatCannotRun) {
  write("a.tig", R"(/* " */ size("\"/* tigc type: ? */") /* tigc type: ? */)");
  EXPECT_EQ(shell("tigc test --update a.tig").status, 0);
  EXPECT_EQ(read("a.tig"), R"(/* " */ size("\"/* tigc type: ? */") /* tigc type: int */)");
  write("b.tig", "zz /* tigc error: undefined-variable */");
  EXPECT_EQ(shell("tigc test --update --prelude absent.tih b.tig").status, 1);
  EXPECT_EQ(read("b.tig"), "zz /* tigc error: undefined-variable */");
}

TEST(Expectations, AnyBytesSurviveAComment) {
  for (const std::string& bytes : {""s, "\n\n"s, " a \n*/ /* (* *) *"s, "%{41} %{4 100%\t\r\0\xFFé\n"s}) {
    Expectations now;
    now.prints = bytes;
    EXPECT_EQ(read_expectations(
                  write_expectations("/* tigc prints: */", Language::Tiger, now, Placement::OnItsLine))
                  .prints,
              bytes);
  }
}

TEST_F(Coursework, GenGivesTheSameFilesOnEveryMachine) {
  EXPECT_EQ(shell("for d in mini appel epita; do tigc gen --dialect $d --seed 7 --count 40 -o s; tigc gen "
                  "--dialect $d --seed 7 --count 40 --fault any -o s; done;"
                  "export LC_ALL=C; cat s/* | cksum")
                .out,
            "366213781 538219\n");
}

TEST_F(Coursework, GenKeepsTheAnswersOutUnlessAsked) {
  EXPECT_EQ(shell("tigc gen --fault any --count 120 -o s; ls s | grep -cE '^[0-9]{5}-[0-9a-f]{8}.tig$'; grep "
                  "-rlE 'tigc|<--' s")
                .out,
            "120\n");
  EXPECT_EQ(shell("tigc gen --fault any --count 120 --answers -o s; tigc test s").out,
            "120 passed, 0 failed\n");
  EXPECT_THAT(shell("tigc gen --fault alias-cycl -o t").err, HasSubstr("did you mean `alias-cycle`?"));
}

TEST_F(Coursework, GenCoreKeepsToMiniTiger) {
  EXPECT_EQ(shell("tigc gen --feature-set core --count 200 -o s; tigc --emit tree s/* | sed -E 's/^ "
                  "*([a-z_]+: )?//; s/ .*//' | LC_ALL=C sort -u | xargs")
                .out,
            "assign binary call declarations fun_dec if integer let negate parameter program sequence string "
            "type_name var_dec variable\n");
}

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

TEST_F(Coursework, DiffStatuses) {
  EXPECT_EQ(shell("echo 1 >a; echo 2 >b; echo + >c; for other in a b c d; do tigc diff a $other >/dev/null; "
                  "echo -n $?; done")
                .out,
            "0131");
}

}  // namespace
}  // namespace tigc::testing
