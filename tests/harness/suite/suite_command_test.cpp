// `tigc suite`, and its manifest as teachers edit it.

#include "helpers/harness.hpp"
#include "support/text.hpp"

namespace tigc::testing {
namespace {

class SuiteCommand : public ::testing::Test, protected Scratch {
 protected:
  /// What `tigc grade` says of a manifest with this in place of that. No student's code may run.
  std::string refusal_of(const std::string& part, const std::string& replacement) const {
    write("s/good.tig", "1");
    write("s/bad.tig", "zz");
    write("s/manifest.toml",
          replaced(
              "version = 1\ndialect = 'appel'\n[[rule]]\nname = 'own'\nphase = 'bind'\nsentence = 'Mine.'\n"
              "points = 2\nchecks = [{ valid = 'good.tig', faulty = 'bad.tig' }]\n",
              part, replacement));
    const ShellResult result = shell("tigc grade --build 'touch ran' --compiler true s");
    EXPECT_EQ(result.status, 64) << replacement;
    EXPECT_EQ(shell("test -e ran").status, 1) << replacement;
    return result.err;
  }
};

TEST_F(SuiteCommand, TheSeedDecidesTheFiles) {
  EXPECT_EQ(
      shell("tigc suite --phase lex --seed 1 -o a; tigc suite --phase lex --seed 1 -o b; diff -r a b").status,
      0);
  EXPECT_EQ(shell("tigc suite --phase lex --seed 2 -o b; diff -r a b").status, 1);
  EXPECT_EQ(shell("ls a/programs | wc -l").out, shell("ls b/programs | wc -l").out)
      << "the earlier suite must be replaced whole";
  EXPECT_EQ(shell("stat -c %a a/manifest.toml; ls -A a").out, "600\nmanifest.toml\nprograms\n");
}

TEST_F(SuiteCommand, NeverReplacesWhatItDidNotWrite) {
  write("mine/notes.txt", "keep");
  EXPECT_THAT(shell("tigc suite -o mine").err, HasSubstr("holds `notes.txt`"));
  EXPECT_THAT(shell("tigc suite --phase lex -o s; echo 1 >s/programs/own.tig; tigc suite -o s").err,
              HasSubstr("holds `programs/own.tig`"));
  EXPECT_EQ(read("mine/notes.txt") + read("s/programs/own.tig"), "keep1\n");
}

TEST_F(SuiteCommand, ChoosesRules) {
  const auto listed = [&](const std::string& options) {
    return shell("tigc suite --dialect appel --list-rules " + options).out;
  };
  EXPECT_THAT(listed("--phase lex"), ::testing::ContainsRegex("integer-limit +lex +open"));
  EXPECT_THAT(listed("--phase lex --include integer-limit"),
              ::testing::ContainsRegex("integer-limit +lex +[0-9]"));
  EXPECT_THAT(listed("--phase lex"), Not(HasSubstr(" type ")));
  EXPECT_THAT(listed("--phase type --exclude 'library-*'"), Not(HasSubstr("library-not")));
  EXPECT_THAT(shell("tigc suite --exclude library-nott -o s").err, HasSubstr("did you mean `library-not`?"));
  EXPECT_EQ(shell("tigc suite --exclude '*' -o s").status, 64);
  EXPECT_THAT(shell("tigc suite --dialect ocaml -o s").err, HasSubstr("there are no rules for `ocaml`"));
}

TEST_F(SuiteCommand, CarriesItsDialectAndPreludes) {
  write("course/lab.toml", "base = 'appel'\nimports = true\nprelude = ['lab.tih']\n");
  write("course/lab.tih", "import \"more.tih\" type point = {x: int} primitive plot(p: point): int");
  write("course/more.tih", "var width := 80");
  const ShellResult made = shell("tigc suite --dialect course/lab.toml -o s && mv course moved");
  ASSERT_EQ(std::pair(made.status, made.err), std::pair(0, std::string()));
  const std::string grade = "tigc grade --exclude '[!l]*' --exclude 'l[!i]*' s --compiler ";
  EXPECT_EQ(shell(grade + "'tigc --dialect moved/lab.toml'").status, 0);
  EXPECT_EQ(shell(grade + "'tigc --dialect appel' | grep ^FAIL | cut -d' ' -f2 | sort | xargs").out,
            "library-plot library-type-point library-width\n");
  EXPECT_THAT(shell(grade + "true --dialect epita").err, HasSubstr("ask for another"));
}

TEST_F(SuiteCommand, ADamagedManifestIsRefusedWithItsLine) {
  EXPECT_THAT(refusal_of("version = 1", "version = 2"), HasSubstr("manifest.toml:1:"));
  EXPECT_THAT(refusal_of("'appel'", "'apel'"), HasSubstr("manifest.toml:2:"));
  EXPECT_THAT(refusal_of("[[rule]]", "[[rule]"), HasSubstr("manifest.toml:3:"));
  EXPECT_THAT(refusal_of("'bind'", "'binding'"), HasSubstr("manifest.toml:5:"));
  EXPECT_THAT(refusal_of("points = 2", "points = nan"), HasSubstr("manifest.toml:7:"));
  EXPECT_THAT(refusal_of("points = 2", "pints = 2"), HasSubstr("did you mean `points`?"));
  EXPECT_THAT(refusal_of("bad.tig", "gone.tig"),
              ::testing::ContainsRegex("manifest.toml:8:.*no file `gone.tig`"));
  EXPECT_THAT(refusal_of("bad.tig", "good.tig"),
              HasSubstr("manifest.toml:8: `good.tig` is given as faulty, but is valid"));
}

TEST_F(SuiteCommand, AStoredManifestStillOpens) {
  EXPECT_THAT(shell("tigc grade --compiler 'tigc --dialect appel' '" +
                    source_path("tests/stored/version_1_suite") + "'")
                  .out,
              HasSubstr("Score: 3.5 of 3.5"));
}

}  // namespace
}  // namespace tigc::testing
