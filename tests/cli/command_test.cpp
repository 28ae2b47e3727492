// The built command, as a shell sees it.

#include <thread>

#include "helpers/harness.hpp"
#include "helpers/json.hpp"
#include "tigc/tigc.hpp"

namespace tigc::testing {
namespace {

class Command : public ::testing::Test, protected Scratch {
 protected:
  void SetUp() override {
    write("good.tig", "1 + 2");
    write("bad.tig", "1 + \"a\"");
  }

  void expect(const std::string& script, int status, const std::string& error) const {
    const ShellResult result = shell(script);
    EXPECT_EQ(result.status, status) << script;
    EXPECT_THAT(result.err, HasSubstr(error)) << script;
  }
};

TEST_F(Command, BadUsageIsNamed) {
  expect("tigc", 64, "FILE is required");
  expect("tigc --emitt type good.tig", 64, "`--emitt`");
  expect("tigc --emit jsno good.tig", 64, "did you mean `json`?");
  expect("tigc --dialect apel good.tig", 64, "did you mean `appel`?");
  expect("tigc --encoding klingon good.tig", 64, "`klingon`");
  expect("tigc -j 0 good.tig", 64, "whole number");
  expect("tigc --max-errors -1 good.tig", 64, "");
  expect("tigc - - </dev/null", 64, "only once");
  expect("tigc run --dialect ml good.tig", 64, "only Tiger");
  expect("tigc --emit ir --dialect ml good.tig", 64, "only Tiger");
  expect("tigc run good.tig good.tig", 64, "unexpected argument");
  expect("tigc explain type-mismach", 64, "did you mean `type-mismatch`?");
}

TEST_F(Command, TroubleWithFilesEndsCleanly) {
  expect("tigc .", 1, "Is a directory");
  expect("tigc absent.tig", 1, "[unreadable-file]");
  expect("tigc --prelude absent.tih good.tig", 1, "absent.tih");
  expect("tigc - <&-", 1, "<stdin>");
  expect("tigc good.tig >/dev/full", 1, "No space left");
  expect("tigc good.tig -o /dev/full", 1, "No space left");
  expect("tigc good.tig >&-", 1, "cannot write");
  expect("tigc good.tig -o absent/out", 1, "cannot write");
  expect("tigc bad.tig 2>&-", 5, "");
  expect("set -o pipefail; echo 'while 1 do print(1)' | tigc run - | head -c 1", 1, "Broken pipe");
}

TEST_F(Command, ReadsPipesAndOddNames) {
  EXPECT_EQ(
      shell(
          "cp good.tig '[a,b]'; cp good.tig ./-x; tigc --emit type '[a,b]' <(echo '\"a\"') - -- -x <good.tig")
          .out,
      "int\nstring\nint\nint\n");
}

TEST_F(Command, AnExtensionMayBeInCapitals) {
  EXPECT_EQ(shell("mkdir s; cd s; echo true >A.ML; echo 1 >B.TIG; tigc --emit type A.ML; tigc test .").out,
            "bool\n2 passed, 0 failed\n");
}

TEST_F(Command, OutputToAnOpenDescriptorKeepsWhatIsThere) {
  shell("echo old >log; { echo 1 | tigc -o /dev/stdout -; echo 2 | tigc -o /dev/fd/1 -; echo new; } >>log");
  EXPECT_EQ(read("log"), "old\n1\n2\nnew\n");
}

TEST_F(Command, OutputReplacesAtomically) {
  write("out", "old");
  expect("tigc bad.tig -o out", 5, "");
  expect("seq -s + 9000 >long.tig; ulimit -f 4; tigc long.tig -o out", 1, "File too large");
  EXPECT_EQ(read("out"), "old");
  EXPECT_EQ(shell("chmod 640 out; ln -s out link; tigc good.tig -o link; stat -c %a out; ls -A").out,
            "640\nbad.tig\ngood.tig\nlink\nlong.tig\nout\n");
  EXPECT_EQ(read("out"), "1 +[int] 2\n");
}

TEST_F(Command, OutputNeverOverwritesAnInput) {
  write("lib.tih", "var a := 1");
  write("main.tig", "import \"lib.tih\"");
  expect("ln good.tig twin; tigc good.tig -o twin", 64, "overwrite");
  expect("tigc --prelude lib.tih good.tig -o lib.tih", 64, "overwrite");
  expect("tigc --dialect epita main.tig -o lib.tih", 64, "overwrite");
  expect("mkdir sub; cp good.tig sub; tigc good.tig sub/good.tig -o out", 64, "both");
  EXPECT_EQ(read("good.tig") + read("lib.tih"), "1 + 2var a := 1");
}

TEST_F(Command, ManyFilesKeepTheirOrderAndTheLowestStatus) {
  EXPECT_EQ(shell("for n in $(seq 200); do echo $n >n$n.tig; done; tigc -j 4 $(seq -f n%.0f.tig 200) | cmp - "
                  "<(seq 200)")
                .status,
            0);
  expect("echo zz >unbound.tig; tigc bad.tig good.tig unbound.tig -o out --emit type", 4, "bad.tig");
  EXPECT_EQ(shell("ls out").out, "good.type\n");
}

TEST_F(Command, DiagnosticStyles) {
  write("many.tig", repeated("zz();\n", 150));
  EXPECT_EQ(shell("tigc --diagnostics short many.tig 2>&1 | wc -l").out, "100\n");
  EXPECT_EQ(shell("tigc --diagnostics short --max-errors 0 many.tig 2>&1 | wc -l").out, "150\n");
  expect("tigc --max-errors 2 many.tig", 4, "148 more errors not shown");
  expect("tigc --color always bad.tig", 5, "\x1B[1;31merror:");
  EXPECT_THAT(shell("tigc bad.tig").err, Not(HasSubstr("\x1B")));

  const auto error =
      parse_json(shell("cp bad.tig $'\"\\xff.tig'; tigc --diagnostics json $'\"\\xff.tig'").err);
  EXPECT_STREQ(error["code"].GetString(), "type-mismatch");
  EXPECT_STREQ(error["file"].GetString(), "\"\uFFFD.tig");
  EXPECT_EQ(error["column"].GetInt(), 5);
}

TEST_F(Command, DialectFilesNameWhatIsWrong) {
  const auto refuse = [&](const std::string& toml, const std::string& error) {
    write("course.toml", toml);
    expect("tigc --dialect course.toml good.tig", 64, error);
  };
  refuse("\nnil-is-unti = true", "course.toml:2:15: unknown key `nil-is-unti`; did you mean `nil-is-unit`?");
  refuse("mini-syntax = 1", "`mini-syntax` must be true or false");
  refuse("inference = \"full\"", "`full` is no value for `inference`");
  refuse("exit-codes = { typ = 3 }", "`typ`");
  refuse("exit-codes = { type = 0 }", "from 1 to 255");
  refuse("prelude = \"a.tih\"", "list of paths");
  refuse("base = ", "course.toml:1:");
  expect("tigc --dialect '" + source_path("samples/dialects/tens.toml") + "' bad.tig", 30, "");
}

TEST_F(Command, ImportsAreSoughtInOrderAndWrittenOut) {
  write(
      "src/main.tig",
      "let import \"a.tih\" import \"b.tih\" import \"c.tih\" import \"c.tih\" in print_int(a + b + c) end");
  write("src/a.tih", "var a := 1");
  write("a.tih", "var a := 2");
  write("b.tih", "var b := 10");
  write("inc/b.tih", "var b := 20");
  write("inc/c.tih", "primitive ord(s: string): int var c := 100 primitive ord(s: string): int");
  EXPECT_EQ(shell("tigc run --dialect epita -I inc src/main.tig").out, "111");
  EXPECT_EQ(shell("tigc --dialect epita -I inc --emit tiger src/main.tig | tigc run --dialect epita -").out,
            "111");
}

TEST_F(Command, TheShellsStackLimitDoesNotMatter) {
  write("deep.tig", repeated("let var a := 1 in ", 30'000) + "a");
  EXPECT_EQ(shell("ulimit -s 256; tigc --emit type deep.tig").out, "int\n");
}

TEST(Library, GivesWhatTheCommandWould) {
  EXPECT_EQ(check("fun a -> a", {.emit = "type"}, "a.ml").output, "'a -> 'a\n");
  EXPECT_EQ(check("1", {.emit = "pdf"}).status, 64);
  EXPECT_EQ(check_file("absent.tig").status, 1);
  const Result rejected = check("\n zz");
  ASSERT_EQ(rejected.messages.size(), 1);
  EXPECT_EQ(rejected.messages[0].code, "undefined-variable");
  EXPECT_EQ(std::pair(rejected.messages[0].line, rejected.messages[0].end_column), std::pair(2U, 4U));
}

TEST(Library, DrawsProofsByTheChosenRules) {
  const std::string program = "let var x := 1 in x + 2 end";
  EXPECT_EQ(check(program, {.emit = "proof", .rules = "translate", .width = 40}).output,
            Scratch().shell("echo '" + program + "' | tigc --emit proof --rules translate --width 40 -").out);
  EXPECT_EQ(check(program, {.rules = "mine"}).status, 64);
  EXPECT_EQ(check(program, {.width = 0}).status, 64);
}

TEST(Library, RunsPrograms) {
  EXPECT_EQ(run("(print(getchar()); print(getchar()))", {}, {.input = "a"}).output, "a");
  EXPECT_EQ(run("exit(7)").status, 7);
  EXPECT_EQ(run("1 + nil").status, 5);
  EXPECT_EQ(run("1", {}, {}, "a.ml").status, 64);

  std::string streamed;
  const Result endless = run(
      "(print(1); print(2); while 1 do ())", {},
      {.max_steps = 1000, .on_output = [&](std::string_view text) { streamed.append(text).append("|"); }});
  EXPECT_EQ(std::tuple(endless.status, endless.output, streamed), std::tuple(120, "", "1|2|"));
  ASSERT_EQ(endless.messages.size(), 1);
  EXPECT_THAT(endless.diagnostics, ::testing::HasSubstr(endless.messages[0].text));
}

TEST(Library, ListsDialectsAndExplainsCodes) {
  std::string names;
  for (const DialectSummary& dialect : dialects()) {
    names += dialect.name + "\n";
    EXPECT_EQ(dialect.language == "tiger", dialect.name != "ml" && dialect.name != "ocaml");
  }
  EXPECT_EQ(names, Scratch().shell("tigc dialect | cut -d ' ' -f 1").out);
  EXPECT_EQ(explain("type-mismatch").output, Scratch().shell("tigc explain type-mismatch").out);
  EXPECT_EQ(explain("no-such-code").status, 64);
}

TEST(Library, ServesManyThreads) {
  std::vector<std::string> outputs(8);
  std::vector<std::thread> threads;
  threads.reserve(outputs.size());
  for (std::string& output : outputs) {
    threads.emplace_back([&output] { output = check(repeated("var a := 1 ", 2000)).output; });
  }
  for (std::thread& thread : threads) thread.join();
  EXPECT_THAT(outputs, ::testing::Each(::testing::EndsWith("var a_2000: int := 1\n")));
}

}  // namespace
}  // namespace tigc::testing
