#include "helpers/harness.hpp"
#include "support/format.hpp"

namespace tigc::testing {
namespace {

class Guess : public ::testing::Test, protected Scratch {
 protected:
  /// The dialect file, without its comments. What is said of it goes to the file `report`.
  std::string guess(const std::vector<std::string>& valid, const std::vector<std::string>& invalid = {},
                    const std::string& options = "") const {
    shell("rm -rf good");
    for (size_t i = 0; i < valid.size(); ++i) write(format("good/{}.tig", i), valid[i]);
    for (size_t i = 0; i < invalid.size(); ++i) write(format("good/bad/{}.tig", i), invalid[i]);
    return shell(format("tigc dialect --guess good {} {} 2>report | sed -E '/^#/d; s/ +#.*//'",
                        invalid.empty() ? "" : "--invalid good/bad/*", options))
        .out;
  }
};

TEST_F(Guess, ChangesOnlyWhatTheProgramsNeed) {
  EXPECT_EQ(guess({"print(\"a\")"}, {"zz"}), "base = \"appel\"\n");
  EXPECT_EQ(guess({"(7 % 2;)", "let type r = {} in r {}; 1 end"},
                  {"let type r = {} in r {}; () end; 1", "(let type r = {} in r {} end; 1)"}),
            "base = \"appel\"\nremainder-operator = true\ntrailing-semicolon = true\ntypes-escape = false\n");
  EXPECT_EQ(read("report"), "the dialect explains 4 of 4 programs\n");
}

TEST_F(Guess, FindsTheNearestBaseUnlessItIsLeftOut) {
  const std::vector<std::string> valid = {"2 ^ 4294967296"};
  const std::vector<std::string> invalid = {"nil", "() = ()"};
  EXPECT_EQ(guess(valid, invalid), "base = \"aarhus\"\n");
  EXPECT_THAT(guess(valid, invalid, "--without aarhus"),
              HasSubstr("wide-integers = true\npower-operator = true\n"));
  EXPECT_EQ(read("report"), "the dialect explains 3 of 3 programs\n");
  EXPECT_EQ(guess({"class A {} function _main() = print_err(\"\")"}), "base = \"epita-objects\"\n");
  EXPECT_THAT(guess({"printline(\"\")"}, {}, "--without havana"),
              HasSubstr("primitive printline(a: string)"));
}

TEST_F(Guess, InfersAPreludeFromCalls) {
  EXPECT_EQ(
      guess(
          {"show(read_int() + 1, \"a\")", "if 1 then show(2, name(read_int()))", "size(name(1))", "print(1)"},
          {"show(1)", "print(\"\")"}),
      "base = \"appel\"\nprelude-text = \"\"\"\nprimitive name(a: int): string\nprimitive print(a: int)\n"
      "primitive read_int(): int\nprimitive show(a: int, b: string)\n\"\"\"\n");
}

TEST_F(Guess, PrefersTheMilderRejection) {
  EXPECT_EQ(guess({"()"}, {"let type r = {} in r {} end"}), "base = \"appel\"\ntypes-escape = false\n");
}

TEST_F(Guess, SeesThroughARejectionForTheWrongReason) {
  guess({"beep(1)"}, {"beep(() = ())", "beep(() <> ())"});
  EXPECT_EQ(read("report"), "the dialect explains 3 of 3 programs\n");
}

TEST_F(Guess, ListsWhatItCannotExplain) {
  EXPECT_EQ(guess({"1", "(let function f() = () in end;\nf())"}, {"1"}), "base = \"appel\"\n");
  EXPECT_EQ(read("report"),
            "good/bad/0.tig is accepted, but was given as invalid\n"
            "good/1.tig is rejected: good/1.tig:2:1: error: undefined function `f` [undefined-function]\n"
            "the dialect explains 1 of 3 programs\n");
}

TEST_F(Guess, RecoversADialectFromItsGeneratedPrograms) {
  const ShellResult result = shell(
      "g() { tigc gen --dialect telecom --size 2 \"$@\"; }; g --count 15 -o good; g --count 95 --fault any "
      "-o bad;"
      "tigc dialect --guess good --invalid bad --without telecom -o course.toml;"
      "g --seed 1 --count 15 -o more; tigc --dialect course.toml --emit none more/*");
  EXPECT_EQ(result.status, 0);
  EXPECT_THAT(result.err, HasSubstr("explains 110 of 110"));
}

TEST_F(Guess, RefusesBadRequestsAndKeepsItsInputs) {
  write("good/a.tig", "1");
  EXPECT_EQ(shell("tigc dialect --guess good -o good/a.tig").status, 64);
  EXPECT_EQ(read("good/a.tig"), "1");
  EXPECT_THAT(shell("tigc dialect --guess good --without arhus").err, HasSubstr("did you mean `aarhus`?"));
  EXPECT_EQ(shell("tigc dialect --guess absent").status, 1);
  EXPECT_EQ(shell("mkdir empty; tigc dialect --guess empty").status, 1);
}

}  // namespace
}  // namespace tigc::testing
