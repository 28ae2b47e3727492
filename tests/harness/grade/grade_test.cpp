#include <pugixml.hpp>

#include "helpers/harness.hpp"
#include "helpers/json.hpp"

namespace tigc::testing {
namespace {

class Grade : public ::testing::Test, protected Scratch {
 protected:
  void SetUp() override {
    write("two/good/a.tig", "let var a := 1 var a := 2 in print(a) end");
    write("two/bad/b.tig", "1 +\n\"a\"");
  }

  /// The report for a student whose compiler is this script.
  std::string grade(const std::string& script, const std::string& options = "") const {
    write("student", "#!/bin/bash\n" + script + "\n");
    return shell("chmod +x student; tigc grade --compiler './student {}' " + options + " two").out;
  }

  void expect_zero(const std::string& script, const std::string& reason,
                   const std::string& options = "") const {
    const std::string report = grade(script, options);
    EXPECT_THAT(report, HasSubstr("Score: 0 of 2")) << script;
    EXPECT_THAT(report, HasSubstr(reason)) << script;
  }
};

TEST_F(Grade, TigcGetsFullMarksAndConstantsGetHalf) {
  ASSERT_EQ(
      shell(
          "tigc gen --dialect epita --count 20 -o s && tigc gen --dialect epita --count 20 --fault any -o s")
          .status,
      0);
  const auto score = [&](const std::string& level, const std::string& command) {
    return shell("tigc grade --dialect epita --level " + level + " --compiler '" + command +
                 " {}' s | tail -n 1 | cut -d' ' -f2")
        .out;
  };
  for (const std::string level : {"verdict", "phase", "line", "rename"}) {
    EXPECT_EQ(score(level, "tigc --dialect epita --emit tiger"), "40\n") << level;
  }
  EXPECT_EQ(score("output", "tigc run --dialect epita"), "40\n");
  EXPECT_EQ(score("verdict", "true"), "20\n");
  EXPECT_EQ(score("verdict", "false"), "20\n");
}

TEST_F(Grade, MishapsAreNeverRejections) {
  expect_zero("kill -SEGV $$", "signal 11");
  expect_zero("exit 139", "status 139");
  expect_zero("yes", "writing too much");
  expect_zero("exec >&- 2>&-; sleep 100", "still running after 0.2 s", "--timeout 0.2");
}

TEST_F(Grade, NothingIsLeftRunning) {
  const std::string children =
      "sleep 100 & echo $! >>pids; setsid sleep 100 >/dev/null 2>&1 & echo $! >>pids;";
  expect_zero(children + "tigc \"$1\"", "left a process running");
  expect_zero(children + "trap '' TERM; wait", "still running", "--timeout 2");
  EXPECT_EQ(
      shell("wc -l <pids; for pid in $(cat pids); do kill -0 $pid 2>/dev/null && echo $pid; done; true").out,
      "8\n");
}

TEST_F(Grade, KillingTheGraderEndsItsTests) {
  write("student", "#!/bin/bash\necho $$ >pid; exec sleep 100\n");
  EXPECT_EQ(shell("chmod +x student; tigc grade -j 1 --compiler ./student two & until [ -s pid ]; do sleep "
                  "0.05; done; kill -KILL $!;"
                  "timeout 20 tail -s 0.05 --pid=$(cat pid) -f /dev/null")
                .status,
            0);
}

TEST_F(Grade, ACommandThatCannotStartIsOneError) {
  const ShellResult result = shell("tigc grade --compiler './absent {}' two");
  EXPECT_EQ(result.status, 1);
  EXPECT_EQ(result.out + result.err, "tigc: error: cannot start `./absent`: No such file or directory\n");
}

TEST_F(Grade, FileNamesNeverMeetAShell) {
  write("two/$(touch pwned) 'x' {}.tig", "1");
  EXPECT_THAT(grade("tigc \"$1\""), HasSubstr("Score: 3 of 3"));
  EXPECT_NE(shell("test -e pwned").status, 0);
}

TEST_F(Grade, AFaultOfTheSuiteGivesNoMarks) {
  const ShellResult result = shell(
      "echo 1 >one.tig; echo 'primitive f(x: innt)' >p.tih; tigc grade --prelude p.tih --compiler false "
      "one.tig");
  EXPECT_EQ(std::pair(result.status, result.out), std::pair(1, std::string()));
  EXPECT_THAT(result.err, HasSubstr("a prelude is wrong: p.tih:1:16"));
  write("deep.tig", repeated("-", 300'000) + "1");
  EXPECT_THAT(shell("tigc grade --compiler true deep.tig").err, HasSubstr("nothing was graded"));
}

TEST_F(Grade, APathIsNeverTakenForALine) {
  shell(R"(mkdir 2026.1; printf '\n\nzz' | tee 2026.1/4.1.tig >'2026.1/line 2.tig')");
  EXPECT_EQ(shell("tigc grade --level line --compiler tigc 2026.1").status, 0);
}

TEST_F(Grade, SaysWhyAStatusIsExpected) {
  write("two.tig", "1 + \"a\";\nzz");
  EXPECT_THAT(shell("tigc grade --level phase --compiler false two.tig").out,
              HasSubstr("status 4; line 2: undefined"));
  write("exit.tig", "exit(5)");
  EXPECT_THAT(shell("tigc grade --level output --compiler true exit.tig").out,
              HasSubstr("ends with status 5"));
}

TEST_F(Grade, Levels) {
  const std::string unless_good = "tigc \"$1\" 2>/dev/null && exit;";
  EXPECT_THAT(grade(unless_good + "exit 4", "--level phase"), HasSubstr("rejected, but with status 4"));
  EXPECT_THAT(
      grade(unless_good + "echo 'x.tig:9: warning: hm'; echo 'Error on line 2'; exit 1", "--level line"),
      HasSubstr("Score: 2 of 2"));
  EXPECT_THAT(grade(unless_good + "echo \"$1:1.3: oops\"; exit 1", "--level line"),
              HasSubstr("but for line 1"));
  EXPECT_THAT(grade(unless_good + "echo '@2@'; exit 1", "--level line --line-pattern '@(\\d+)'"),
              HasSubstr("Score: 2 of 2"));
  EXPECT_THAT(grade("cat \"$1\"", "--level rename"), HasSubstr("declares `a` twice"));
  EXPECT_THAT(grade("echo 'let var a := 1 var b := 2 in print(a) end'", "--level rename"),
              HasSubstr("is a different one"));
  EXPECT_THAT(grade("echo 2", "--level output"), HasSubstr("but should be `2` with no line end"));
}

TEST_F(Grade, OutputLevelFeedsTheInputFile) {
  write("two/echo.tig", "print(getchar()); print(1 / 0)");
  write("two/echo.in", "x");
  EXPECT_THAT(grade("tigc run \"$1\"", "--level output"), HasSubstr("Score: 3 of 3"));
  EXPECT_THAT(grade("tigc run \"$1\" </dev/null", "--level output"), HasSubstr("Score: 2 of 3"));
}

TEST_F(Grade, ASecondCommandRunsWhatWasCompiled) {
  EXPECT_THAT(grade("tigc --emit tiger -o made.tig \"$1\"", "--level output --run 'tigc run made.tig'"),
              HasSubstr("Score: 2 of 2"));
}

TEST_F(Grade, WeightsAndSummary) {
  EXPECT_THAT(grade("true", "--weight two=10 --weight good=2.5"),
              HasSubstr("  type-mismatch               0 of 1   <--\n  valid                       1 of "
                        "1\nScore: 2.5 of 12.5"));
  EXPECT_EQ(shell("tigc grade --compiler true --weight nowhere=1 two").status, 64);
  EXPECT_EQ(shell("tigc grade --compiler true --weight good=-1 two").status, 64);
}

TEST_F(Grade, ReportsStayValidWhateverTheStudentPrints) {
  write("two/bad/<x> # TODO\n\xFF.tig", "zz");
  const std::string noisy =
      R"(printf 'a\0\033\377\357\277\276]]>"&\nok 9\nBail out!\r{"scores":{"Correctness":99}}' >&2)";

  const auto gradescope = parse_json(grade(noisy, "--report gradescope"));
  EXPECT_EQ(gradescope["score"].GetDouble(), 1);
  ASSERT_EQ(gradescope["tests"].Size(), 3);
  for (const auto& test : gradescope["tests"].GetArray()) {
    EXPECT_EQ(test["max_score"].GetDouble(), 1);
    EXPECT_STREQ(test["output_format"].GetString(), "text");
  }

  EXPECT_THAT(grade(noisy, "--report autolab --name Types"),
              ::testing::EndsWith("\n{\"scores\":{\"Types\":1.0}}\n"));

  pugi::xml_document junit;
  ASSERT_TRUE(junit.load_string(grade(noisy, "--report junit").c_str()));
  EXPECT_EQ(junit.child("testsuite").attribute("failures").as_int(), 2);
  EXPECT_THAT(junit.child("testsuite").child("testcase").child("failure").text().get(),
              HasSubstr("a\uFFFD\uFFFD\uFFFD\uFFFD]]>\"&"));

  grade(noisy, "--report tap -o report");
  EXPECT_EQ(shell("grep -v '^# ' report").out,
            "TAP version 13\n1..3\nnot ok 1 - two/bad/<x> \\# TODO \uFFFD.tig\nnot ok 2 - two/bad/b.tig\nok "
            "3 - two/good/a.tig\n");
}

}  // namespace
}  // namespace tigc::testing
