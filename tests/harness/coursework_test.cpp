// tigc test.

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
                  write_expectations("/* tigc prints: */", Dialect{}, now, Placement::OnItsLine), Dialect{})
                  .prints,
              bytes);
  }
}

}  // namespace
}  // namespace tigc::testing
