// Compilers as students write them, graded on a suite.

#include <unistd.h>

#include "harness/grade/small_suite.hpp"
#include "helpers/json.hpp"
#include "support/text.hpp"

namespace tigc::testing {
namespace {

using ::testing::EndsWith;
using ::testing::StartsWith;

class Students : public SmallSuite {
 protected:
  static auto full_marks() { return HasSubstr("Score: 10 of 10"); }
  static auto no_marks() { return HasSubstr("Score: 0 of 10"); }
};

TEST_F(Students, AnyStatusOfTheCompilersOwnRejects) {
  for (const std::string status : {"1", "125", "254", "255"}) {
    EXPECT_THAT(report_for("valid || exit " + status), full_marks());
  }
  for (const std::string status : {"127", "139"}) {
    EXPECT_THAT(report_for("valid || exit " + status), no_marks());
  }
}

TEST_F(Students, AMessageMayDecide) {
  const std::string coloured = R"(valid || printf '\033[1;31mType\033[0m error\r\n')";
  EXPECT_THAT(report_for(coloured, "--rejects-if '^Type error$'"), full_marks());
  EXPECT_THAT(report_for(coloured + " >&2; exit 3", "--rejects-if 'Type error'"), full_marks());
  EXPECT_THAT(report_for(coloured), StartsWith("The compiler accepted every program that it was given.\nFor "
                                               "one of them it wrote:\n  > Type error"));
  EXPECT_THAT(report_for("valid || { echo error; kill -SEGV $$; }", "--rejects-if error"), no_marks());
  EXPECT_THAT(report_for("valid || printf '%5000s error'", "--rejects-if '^(.|x)*error'"), full_marks());
  EXPECT_THAT(report_for("true", "--rejects-if '('"), HasSubstr("is no regular expression"));
}

TEST_F(Students, AnUncaughtExceptionIsACrash) {
  for (const std::string message : {
           "Traceback (most recent call last):\n  File \"tc.py\", line 1, in <module>\nKeyError: 1",
           "Exception in thread \"main\" java.lang.NullPointerException",
           "Fatal error: exception Not_found",
           "\nuncaught exception Match [nonexhaustive match failure]",
           "unhandled exception: Fail: oops",
           "tc: Prelude.head: empty list",
           "tc: oops\nCallStack (from HasCallStack):",
           "thread 'main' panicked at src/main.rs:2:5:",
           "panic: runtime error\n\ngoroutine 1 [running]:",
           "Unhandled exception. System.NullReferenceException",
           "TypeError: x\n    at Module._compile (node:internal/modules/cjs/loader:1256:14)",
       }) {
    write("message", message);
    EXPECT_THAT(report_for("valid || { cat " + path("message") + " >&2; exit 1; }"),
                HasSubstr("crashed: an uncaught exception"))
        << message;
  }
  const std::string throws = "valid || { echo 'Fatal error: exception Type_error' >&2; exit 2; }";
  EXPECT_THAT(report_for(throws, "--rejects-if Type_error"), full_marks());
  EXPECT_THAT(report_for(throws, "--crashes-if BUG"), full_marks());
  EXPECT_THAT(report_for("echo BUG; valid", "--crashes-if BUG"),
              StartsWith("The compiler crashed on every program"));
  EXPECT_THAT(report_for("valid || { echo Type_error; kill -ABRT $$; }", "--rejects-if Type_error"),
              full_marks());
}

TEST_F(Students, EachTestHasAnEmptyFolder) {
  EXPECT_THAT(report_for("[ \"$(ls -A)\" = program.tig ] && touch a.out \"$1.s\" && valid"), full_marks());
  EXPECT_EQ(shell("ls . s | grep -E 'a.out|\\.s$'").out, "");
  EXPECT_THAT(report_for("[ -e tc ] && valid", "--in-place"), full_marks());
  EXPECT_THAT(report_for("echo \"$1: no\"; false"), HasSubstr("> program.tig: no"));
}

TEST_F(Students, OneTestDoesNotSpoilTheNext) {
  for (const std::string signal : {"KILL", "STOP"}) {
    EXPECT_THAT(report_for("grep -q 'in a' $1 && kill -" + signal + " $PPID; valid", "-j 1 --timeout 2"),
                HasSubstr("Score: 6 of 10"))
        << signal;
  }
}

TEST_F(Students, TheCommandsFilesAreFoundFromAnywhere) {
  write_student("tc", "[ $2 = appel -a -d ${4%%:*} -a -f ${5#*=} -a $7 = a.out ] && valid");
  EXPECT_THAT(shell("mkdir appel lib; touch a.out; tigc grade --compiler 'bash tc {} appel -cp lib:x "
                    "--data=tc -o a.out' s")
                  .out,
              full_marks());
}

TEST_F(Students, ASecondCommandRunsWhatWasCompiled) {
  const std::string compiles =
      "valid || exit 1; echo compiled; { echo '#!/bin/sh'; grep -q print $1 && echo \"printf '$WORD'\"; echo "
      "exit 3; } >a.out; chmod +x a.out";
  const std::string options = "--level output --run ./a.out";
  EXPECT_THAT(report_for("WORD='hi\\n';" + compiles, options), full_marks());
  EXPECT_THAT(report_for("WORD='\\033[1mhi \\r\\n';" + compiles, options),
              HasSubstr("is `<ESC>[1mhi<SPACE><CR>`, but should be `hi`"));
  EXPECT_THAT(report_for("valid", options), HasSubstr("accepted, but then: cannot start `./a.out`"));
  for (const std::string command : {"./tc {} && ./a.out", "./tc {} | spim", "./tc {} >a.s"}) {
    const ShellResult result = shell("tigc grade --compiler '" + command + "' s");
    EXPECT_EQ(result.status, 64);
    EXPECT_THAT(result.err, HasSubstr("--run CMD"));
  }
  EXPECT_THAT(shell(R"(tigc grade --compiler "sh -c 'true && $PWD/tc \$0' {}" s)").out, full_marks());
}

TEST_F(Students, AnyLineOfTheConstructIsRight) {
  const auto on_line = [&](int line, const std::string& options = "") {
    return report_for("valid || { printf '\\033[1m%s:\\033[0m" + std::to_string(line) + ": no' $1; exit 1; }",
                      "--level line --phase type " + options);
  };
  for (const int line : {2, 3}) EXPECT_THAT(on_line(line), HasSubstr("Score: 6 of 6"));
  for (const int line : {1, 4}) EXPECT_THAT(on_line(line), HasSubstr("rejected, but for line"));
  EXPECT_THAT(on_line(4, "--line-slack 1"), HasSubstr("Score: 6 of 6"));
}

TEST_F(Students, WhatSpoilsEverythingComesFirst) {
  EXPECT_THAT(shell("tigc grade --compiler ./absent s").out,
              StartsWith("The compiler never started: cannot start `./absent`: No such file"));
  EXPECT_THAT(
      report_for("echo usage: tc -f FILE; exit 2"),
      StartsWith(
          "The compiler rejected every program that it was given.\nFor one of them it wrote:\n  > usage"));
  const std::string unbuilt = report_for("valid", "--build 'echo oops >&2 && false'");
  EXPECT_THAT(unbuilt, StartsWith("The build failed: it ended with status 1.\n  > oops\n"));
  EXPECT_THAT(unbuilt, no_marks());
  EXPECT_THAT(report_for("valid", "--build 'sleep 100' --build-timeout 0.1"),
              HasSubstr("still running after 0.1 s"));
}

TEST_F(Students, TheReportShowsEachRuleOnce) {
  EXPECT_EQ(
      report_for("! grep -q 'in b' $1"),
      "bind     4.00 of 4.00\ntype     0.00 of 6.00\n\n"
      "== 6 lost in 1 rule: a faulty program is accepted [type-mismatch]\n\n"
      "FAIL sums (0 of 1 check passed)\n  Of sums.\n    1 | (print(\"hi\\n\");\n    2 | 1 +\n    3 | \"a\"\n "
      "   4 | )\n"
      "  expected: rejected; line 3: an operand of `+` should be `int`, but is `string` [type-mismatch]\n"
      "  happened: accepted\n\nScore: 4 of 10 (1 of 2 rules right)\n");
  EXPECT_THAT(report_for("valid || { echo Error $RANDOM; kill -SEGV $$; }"),
              HasSubstr("== 10 lost in 2 rules: the compiler crashes"));
}

TEST_F(Students, AWholeProgramIsShrunk) {
  write("s/manifest.toml", read("s/manifest.toml") + "whole-program = true\n");
  EXPECT_THAT(report_for("! grep -q + $1 && valid"),
              ::testing::ContainsRegex("cut down[^|]*1 \\| 1 \\+ 2\n  expected"));
}

TEST_F(Students, HiddenThingsStayHidden) {
  for (const std::string report : {"text", "autolab", "junit", "tap", "gradescope"}) {
    EXPECT_THAT(report_for("cat $1", "--hide programs --report " + report), Not(HasSubstr("let var")))
        << report;
    if (report == "gradescope") continue;
    const std::string text = report_for("cat $1", "--hide 'na*' --report " + report);
    EXPECT_THAT(text, ::testing::AllOf(Not(HasSubstr("let var")), Not(HasSubstr("names")),
                                       HasSubstr("hidden rule"), HasSubstr("Of sums.")))
        << report;
  }
  const auto results = parse_json(report_for("cat $1", "--hide names --report gradescope"));
  EXPECT_STREQ(results["tests"][0]["visibility"].GetString(), "hidden");
  EXPECT_FALSE(results["tests"][1].HasMember("visibility"));
  EXPECT_THAT(results["output"].GetString(), Not(HasSubstr("let var")));
}

TEST_F(Students, WhatTheBudgetLeavesOutEarnsNothing) {
  const std::string report = report_for("sleep 100", "--budget 0.3 --timeout 200");
  EXPECT_THAT(report, HasSubstr("No points for 2 checks, not run: the time for grading ran out."));
  EXPECT_THAT(report, no_marks());
}

TEST_F(Students, OneWhoAlwaysHangsIsGivenUpOn) {
  const std::string report = shell(
                                 "tigc suite --phase lex -o big; tigc grade -j 12 --timeout 0.05 --compiler "
                                 "'sh -c \"sleep 100\"' big")
                                 .out;
  EXPECT_THAT(report, StartsWith("The compiler ran out of time on every program"));
  EXPECT_THAT(report, HasSubstr("not run: the compiler ended on none of the first programs"));
}

TEST_F(Students, SigtermStillWritesTheReport) {
  write_student("tc", "touch " + path("started") + "; sleep 100");
  shell(
      "tigc grade --timeout 200 --report gradescope -o results.json --compiler ./tc s & until [ -e started "
      "]; do sleep 0.02; done; kill $!; wait");
  EXPECT_THAT(parse_json(read("results.json"))["output"].GetString(),
              HasSubstr("not run: the grader was stopped"));
}

TEST_F(Students, AutolabsLastLineSurvivesAColon) {
  EXPECT_THAT(report_for("valid", "--report autolab --name 'Lab 4: types'"),
              EndsWith("\n{\"scores\":{\"Lab 4\\u003a types\":10.0}}\n"));
}

TEST_F(Students, AnotherUserIsKeptFromTheAnswers) {
  if (geteuid() != 0) GTEST_SKIP() << "only root can change users";
  shell("chmod 755 . s; chmod 644 s/*; mkdir -m 777 open");
  EXPECT_THAT(report_for("valid", "--user nobody"), HasSubstr("`nobody` can read s/manifest.toml"));
  shell("chmod go= s/manifest.toml");
  EXPECT_THAT(report_for("valid", "--user nobody -o open/report"),
              HasSubstr("can write or replace open/report"));
  EXPECT_THAT(report_for("[ $(id -un) = nobody -a $HOME = $PWD ] && touch a.out && valid",
                         "--user nobody --build 'test ! -e s && touch built'"),
              full_marks());
  EXPECT_EQ(shell("test -e built").status, 1) << "the build must have run in a copy";
  EXPECT_THAT(report_for("valid", "--user root"), HasSubstr("other than root"));
}

}  // namespace
}  // namespace tigc::testing
