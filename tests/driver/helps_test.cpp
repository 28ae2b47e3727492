#include <random>

#include "driver/helps/trials.hpp"
#include "harness/gen/generator.hpp"
#include "helpers/cases.hpp"

namespace tigc::testing {
namespace {

/// The helps that are shown for the first fault, with " / " between them.
std::string helps_for(std::string_view source, const std::string& options) {
  const auto program = compile(source, options);
  std::string texts;
  for (const Help& help : program->diagnostics.all().at(0).helps) {
    texts += (texts.empty() ? "" : " / ") + help.text;
  }
  return texts;
}

void expect_helps(const std::string& options, std::initializer_list<Case> cases) {
  for (const Case& each : cases) EXPECT_EQ(helps_for(each.source, options), each.expected) << each.source;
}

TEST(Helps, NameTheEditThatWorks) {
  expect_helps("--dialect appel",
               {{R"(concat("a"; "b"))", "write `,` here"},
                {R"("a" ++ "b")", R"(write `concat("a", "b")`)"},
                {"let var i := 0 in i++ end", "write `i := i + 1`"},
                {"let var i := 0 in i += 2 end", "write `i := i + ...`"},
                {"true and false", "conditions are ints: write `1 & 0`"},
                {"1 < 2 or 2 < 1", "write `|`"},
                {R"(let var b := "" in print b end)", "write `print(b)`"},
                {"print chr(65)", "write `print(chr(65))`"},
                {"1 < 2 + 3 < 9", "compare twice: write `& 2 + 3` before this"},
                {"let function f() = 1 in end", "to return the value, write `: int` after the parameters"},
                {"let var a := b var b := 1 in a end", "move its declaration before this use"},
                {"let var n := 0 in n = 1; n end", "`=` compares; to assign, write `:=`"},
                {"print(“a”)", "type `\"` instead"}});
  expect_helps("--dialect mini", {{"var x := 0; x = 1; x", "`=` compares; to assign, write `:=`"}});
  expect_helps("--dialect ml", {{"fn x => x", "write `fun x ->`"},
                                {"(1; 2)", "for a pair, write `,`"},

                                {"let f x = x in f end", "remove `end`"}});
}

TEST(Helps, AreLeftOutIfTheirEditFails) {
  expect_helps("--dialect appel", {{"let var a := b var b := a in a end", ""},
                                   {R"(let var count := "" in cont + 1 end)", ""},
                                   {R"("a" + 1)", ""},
                                   {"{a = 1}", ""}});
  EXPECT_THAT(diagnostics_of(R"(size("a//b") % 2)"), Not(HasSubstr("comments")));
  EXPECT_THAT(diagnostics_of("1 // it's one"), HasSubstr("comments are written"));
  EXPECT_THAT(diagnostics_of("print b"), Not(HasSubstr("`;`")));
  EXPECT_THAT(diagnostics_of("{a = 1}"), HasSubstr("lacks the name of its type"));
}

TEST(Helps, NameTheSwitchOrTheFunctionFirst) {
  expect_helps(
      "--dialect appel",
      {{"2 ^ 3",
        "this needs `power-operator = true`, as in `--dialect aarhus`, which accepts the whole program"},
       {"7 % 2", "with `remainder-operator = true` in a dialect file, the whole program is accepted"},
       {"printline(\"a\")",
        "`printline` is in the library of `--dialect havana`, which accepts the whole program"},
       {"let function f(a) = a in f(1) end", "the whole program is accepted with `--inference mono`"},
       {"2 ^ \"a\"", ""}});
  EXPECT_THAT(helps_for("1.2 + 1", ""), HasSubstr("`floats = true`, as in `--dialect mini-float`"));
  EXPECT_THAT(helps_for("let class C {} in end", "--dialect epita"), HasSubstr("`--dialect epita-objects`"));
}

TEST(Helps, ReachIntoImports) {
  const Scratch scratch;
  scratch.write("lib.tih", "var count := 1 var b := cont");
  const Compiler compiler(settings_for("--dialect epita"));
  const auto program =
      compiler.compile_file(scratch.write("a.tig", R"(import "lib.tih" import "./lib.tih")"));
  ASSERT_EQ(program->diagnostics.error_count(), 1);
  EXPECT_EQ(program->diagnostics.all().at(0).helps.at(0).text, "did you mean `count`?");
}

TEST(Helps, NameTheEncodingOnlyWhereItIsTheCause) {
  expect_messages("", {{"print(\"\x95\\\")", "may need `--encoding`"},
                       {"print(\"\x95\\q\")", "may need `--encoding`"},
                       {"var \xE9 := 1", "may need `--encoding`"}});
  for (const char* source :
       {"/* caf\xE9 */ 1 # 2", "/* caf\xE9 */ print(\"a\\q\")", "/* caf\xE9 */ print(\"a"}) {
    EXPECT_THAT(diagnostics_of(source), Not(HasSubstr("--encoding"))) << source;
  }
  EXPECT_THAT(diagnostics_of("1 + 22", "--encoding utf-16le"),
              HasSubstr("`--encoding utf-16le` is probably wrong"));
  EXPECT_THAT(diagnostics_of("λx. x", "--dialect ml --encoding latin1"), HasSubstr("is probably wrong"));
  EXPECT_THAT(diagnostics_of("var \xE9 := 1", "--encoding latin1"), Not(HasSubstr("--encoding")));
}

/// One token is dropped, doubled or replaced, or a name loses a letter.
std::string mutated(const std::string& text, const Compiler& scanner, std::mt19937& random) {
  const std::vector<std::string> slips = {";",    ",", "=", ":=", "==",  "and", "++",
                                          "true", "(", ")", "!=", "thn", "+="};
  const auto scanned = scanner.compile_text("a.tig", text);
  const Span span = scanned->tokens[random() % scanned->tokens.size()].span;
  const std::string token(scanned->main_file->text(span));
  const std::vector<std::string> changes = {"", token + " " + token, token.substr(1),
                                            slips[random() % slips.size()]};
  return edited_text(*scanned->main_file, {{span, changes[random() % changes.size()]}});
}

TEST(Helps, RemoveTheirErrorInMutatedPrograms) {
  const Compiler compiler(settings_for("--dialect appel"));
  const Compiler scanner(settings_for("--dialect appel --stop-after lex"));
  const gen::Recipe recipe{compiler.dialect_for(""), 5, 4, gen::FeatureSet::Full, gen::Annotating::Some, ""};
  std::mt19937 random(1);  // NOLINT(cert-msc32-c, cert-msc51-cpp): the same mutations in every run.
  size_t tried = 0;
  for (uint64_t index = 0; index < 400; ++index) {
    const auto program =
        compiler.compile_text("a.tig", mutated(gen::generate(recipe, index / 8).text, scanner, random));
    for (const Diagnostic& fault : program->diagnostics.all()) {
      for (const Help& help : fault.helps) {
        if (help.edits.empty()) continue;
        ++tried;
        const std::string mended = edited_text(*program->main_file, help.edits);
        const auto count_alike = [&](const Compilation& in) {
          return std::ranges::count(in.diagnostics.all(), fault.code, &Diagnostic::code);
        };
        EXPECT_LT(count_alike(*compiler.compile_text("a.tig", mended)), count_alike(*program))
            << help.text << '\n'
            << mended;
      }
    }
  }
  EXPECT_GT(tried, 100);
}

}  // namespace
}  // namespace tigc::testing
