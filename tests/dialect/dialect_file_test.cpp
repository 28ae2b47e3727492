#include "dialect/dialect_file.hpp"

#include "dialect/describe.hpp"
#include "helpers/runs.hpp"
#include "support/files.hpp"

namespace tigc::testing {
namespace {

class DialectFiles : public ::testing::Test, protected Scratch {
 protected:
  Dialect load(const std::string& text) const { return load_dialect(write("course.toml", text)); }
};

TEST_F(DialectFiles, APrintedDialectReadsBackEqual) {
  ASSERT_GE(builtin_dialect_names().size(), 13);
  for (const std::string& name : builtin_dialect_names()) {
    const std::string printed = shell("tigc dialect " + name).out;
    EXPECT_THAT(printed, Not(HasSubstr("base =")));
    EXPECT_TRUE(load_dialect(write(name + ".toml", printed)) == load_dialect(name)) << name;
  }
}

TEST_F(DialectFiles, APrintedFileKeepsItsPreludesWhereverItIsSaved) {
  write("a \"b\"/more.tih", "var two := size(text) - 1");
  const std::string original =
      write("a \"b\"/course.toml",
            "prelude = [\"more.tih\"]\nprelude-text = '''\nvar text := \"\\\"é\" /* \"\"\" */\n\n'''");
  EXPECT_EQ(shell("mkdir c; tigc dialect a*/course.toml -o c/course.toml; echo 'print(two)' | tigc run "
                  "--dialect c/course.toml -")
                .out,
            "2");
  EXPECT_TRUE(load_dialect(path("c/course.toml")) == load_dialect(original));
}

TEST_F(DialectFiles, AFileOnABaseReadsBackEqual) {
  for (Dialect dialect : builtin_tiger_dialects()) {
    dialect.name = "course";
    EXPECT_TRUE(load(dialect_file_on(load_dialect("havana"), dialect)) == dialect);
  }
}

TEST_F(DialectFiles, AShorthandComesBeforeTheSwitchesThatItStandsFor) {
  const Dialect dialect = load("base = \"appel\"\nfun-keyword = false\nmini-syntax = true");
  EXPECT_TRUE(dialect.optional_end);
  EXPECT_FALSE(dialect.fun_keyword);
  const Dialect plain = load("base = \"epita\"\nepita-syntax = false");
  EXPECT_TRUE(plain.warnings && !plain.imports && plain.escapes == EscapeSet::Appel &&
              plain.function_namespace);
}

TEST_F(DialectFiles, WhatIsWrongIsNamed) {
  const std::vector<Case> cases = {
      {"base = \"appel\"\nlanguage = \"tiger\"", "not both"},
      {"base = \"ml\"\nobjects = true", "`objects` applies only to Tiger"},
      {"base = \"ml\"\nmini-syntax = true", "`mini-syntax` applies only to Tiger"},
      {"library = \"havanna\"", "did you mean `havana`?"},
      {"é = 1", "course.toml:1:1: "},
      {"[[%]]", "course.toml:1:3: "},
      {"# .........\nbase = '.........'\n" + repeated("'='.", 100'000) + "a = 1",
       ":3:1: this key has too many parts"},
      {"prelude-text = [\"a\"]", "must be a string"},
      {R"(prelude-text = "\nvar a := zz")", "<prelude-text>:2:10"}};
  for (const auto& [text, complaint] : cases) {
    write("course.toml", text);
    EXPECT_THAT(shell("echo 1 | tigc --dialect course.toml -").err, HasSubstr(complaint));
  }
}

TEST_F(DialectFiles, TheCommandListsThemAndRefusesNonsense) {
  EXPECT_THAT(shell("tigc dialect").out, HasSubstr("\nnancy            The Tiger of TELECOM Nancy\n"));
  for (const std::string arguments :
       {"apel", "appel mini", "appel --table", "--invalid a", "--without mini", "--guess"}) {
    EXPECT_EQ(shell("tigc dialect " + arguments).status, 64) << arguments;
  }
}

TEST_F(DialectFiles, TheManualHasTheTableAndEveryDialect) {
  const std::string manual = read_file(source_path("docs/dialects.md"));
  EXPECT_NE(manual.find("\n\n" + shell("tigc dialect --table").out + "\n"), std::string::npos)
      << "paste in what `tigc dialect --table` prints";
  for (const Dialect& dialect : builtin_tiger_dialects()) {
    EXPECT_NE(manual.find("\n| `" + dialect.name + "` |"), std::string::npos) << dialect.name;
  }
}

TEST(Libraries, EachCourseRunsItsOwn) {
  expect_runs("--dialect nancy", {{"(print(1); print(\"a\"); printi(2))", "1\na2"}});
  expect_runs("--dialect rosario", {{"(printi(1); print_int(2); 300)", "12!44"}});
  expect_runs("--dialect telecom", {{R"(print_int(streq("a", "a") & 5))", "1"}});
  expect_verdicts("--dialect sjtu", {{"not(1)", "undefined-function@1"}});
  const Scratch scratch;
  scratch.write("a.tig", "for i := 1 to 3 do printline(concat(getline(), \".\"))");
  EXPECT_EQ(scratch.shell("printf 'a\\r\\nb' | tigc run --dialect havana a.tig").out, "a.\nb.\n.\n");
  EXPECT_EQ(
      scratch.shell("for p in '#' + zz '-\"\"'; do echo $p | tigc --dialect aarhus -; echo $?; done").out,
      "10\n20\n30\n30\n");
}

}  // namespace
}  // namespace tigc::testing
