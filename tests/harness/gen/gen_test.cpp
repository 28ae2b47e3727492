#include "helpers/harness.hpp"

namespace tigc::testing {
namespace {

class Gen : public ::testing::Test, protected Scratch {};

TEST_F(Gen, GivesTheSameFilesOnEveryMachine) {
  EXPECT_EQ(shell("for d in mini appel epita; do tigc gen --dialect $d --seed 7 --count 40 -o s; tigc gen "
                  "--dialect $d --seed 7 --count 40 --fault any -o s; done;"
                  "export LC_ALL=C; cat s/* | cksum")
                .out,
            "366213781 538219\n");
}

TEST_F(Gen, KeepsTheAnswersOutUnlessAsked) {
  EXPECT_EQ(shell("tigc gen --fault any --count 120 -o s; ls s | grep -cE '^[0-9]{5}-[0-9a-f]{8}.tig$'; grep "
                  "-rlE 'tigc|<--' s")
                .out,
            "120\n");
  EXPECT_EQ(shell("tigc gen --fault any --count 120 --answers -o s; tigc test s").out,
            "120 passed, 0 failed\n");
  EXPECT_THAT(shell("tigc gen --fault alias-cycl -o t").err, HasSubstr("did you mean `alias-cycle`?"));
}

TEST_F(Gen, CoreKeepsToMiniTiger) {
  EXPECT_EQ(shell("tigc gen --feature-set core --count 200 -o s; tigc --emit tree s/* | sed -E 's/^ "
                  "*([a-z_]+: )?//; s/ .*//' | LC_ALL=C sort -u | xargs")
                .out,
            "assign binary call declarations fun_dec if integer let negate parameter program sequence string "
            "type_name var_dec variable\n");
}

TEST_F(Gen, UsesWhatTheDialectAdds) {
  const std::vector<std::pair<std::string, std::string>> marks = {{"aarhus", " ^ "},
                                                                  {"sjtu", "printi("},
                                                                  {"epita-objects", " extends "},
                                                                  {"epita-objects", "self."},
                                                                  {"epita-overloads", "unused: string"},
                                                                  {"mini-float", ": float"}};
  for (const auto& [dialect, mark] : marks) {
    EXPECT_THAT(shell("rm -rf s; tigc gen --count 40 -o s --dialect " + dialect + "; cat s/*").out,
                HasSubstr(mark))
        << dialect;
  }
}

TEST_F(Gen, CallsThePreludeAndKeepsClearOfItsNames) {
  write("it's.tih",
        "primitive draw(shape: string): int var level := 3 type row = {} function check(n: int) = check(n) "
        "function size(n: int): string = \"\" primitive print(number: int) var concat := 1 type unit = int");
  const std::string gen = "tigc gen --dialect appel --prelude \"it's.tih\" --answers ";
  EXPECT_EQ(shell(gen + "--count 20 -o good; " + gen +
                  "--fault any --count 130 --size 3 -o bad; tigc test good bad")
                .out,
            "150 passed, 0 failed\n");
  EXPECT_THAT(shell("cat good/*").out, HasSubstr("draw("));
  EXPECT_EQ(
      shell("set -e; for file in good/*; do tigc run --dialect appel --prelude \"it's.tih\" $file; done")
          .status,
      0);
}

TEST_F(Gen, RefusesAPreludeThatItCannotFollow) {
  write("wrong.tih", "var a := zz");
  write("hiding.tih", "type int = string");
  EXPECT_THAT(shell("tigc gen --prelude wrong.tih -o s").err, HasSubstr("wrong.tih:1:10"));
  EXPECT_THAT(shell("tigc gen --prelude hiding.tih -o s").err, HasSubstr("hides the type `int`"));
  EXPECT_EQ(shell("tigc gen --prelude absent.tih -o s").status, 1);
  EXPECT_EQ(shell("test -e s").status, 1);
}

}  // namespace
}  // namespace tigc::testing
