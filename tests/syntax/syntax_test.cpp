#include "helpers/cases.hpp"
#include "source/limits.hpp"

namespace tigc::testing {
namespace {

using namespace std::string_literals;

TEST(Syntax, MiniSpellings) {
  expect_verdicts(
      "", {
              {"let var a = 1 fun f(n: int): int = n function g(): int := 2 in f(a) + g() end", "int"},
              {"let var a := 1 in print(a); a", "int"},
              {"let var a := 1 in print(a);", "unit"},
              {"let var a := 1 in print(a); var b := \"s\"; b", "string"},
              {"let var a := 1 in print(a); var b := a", "undefined-variable@1"},
              {"let var a := 1 in let var b := 2 in print(b) end; print(b) end", "undefined-variable@1"},
              {"fun f() := g(); fun g() := 1", "undefined-function@1"},
              {"var a := 1", "unit"},
              {"/* nothing */", "unit"},
              {"let in end", "unit"},
              {";", "unexpected-token@1"},
              {"1;; 2", "unexpected-token@1"},
          });
}

TEST(Syntax, EachDialectHasItsOwnKeywords) {
  expect_verdicts("--dialect appel",
                  {{"let var fun := 1 var primitive := 2 var import := 3 var class := 4 in class end", "int"},
                   {"", "unexpected-token@1"},
                   {"_main", "stray-character@1"}});
  expect_verdicts("--dialect epita", {{"", "unit"},
                                      {"function _main() = ()", "unit"},
                                      {"let var new := 1 in 0 end", "reserved-word@1"},
                                      {"\"a\nb\"", "string"}});
}

TEST(Syntax, Escapes) {
  expect_outputs("--emit tiger --dialect appel",
                 {{R"("\065\^A\^?\255\   \z")", R"("A\001\127\255z")"}, {"\"é\t\"", R"("é\t")"}});
  expect_outputs("--emit tiger --dialect epita", {{R"("\101\x41\a\377")", R"("AA\a\377")"}});
  expect_verdicts("--dialect appel", {{R"("\256")", "bad-escape@1"},
                                      {R"("\^a")", "bad-escape@1"},
                                      {R"("\r")", "bad-escape@1"},
                                      {R"("\ x")", "bad-escape@1"}});
  expect_verdicts("--dialect epita", {{R"("\400")", "bad-escape@1"},
                                      {R"("\089")", "bad-escape@1"},
                                      {R"("\x4")", "bad-escape@1"},
                                      {R"("\ \")", "bad-escape@1"}});
}

TEST(Syntax, OneMessageForOneLexicalMistake) {
  expect_verdicts("", {
                          {"print('a')", "stray-character@1"},
                          {"# it's a note\n1", "stray-character@1"},
                          {"let var año := 1 in 0", "stray-character@1"},
                          {"print(“it's so”);\nprint(1)", "lookalike-character@1"},
                          {"print(\"one\ntwo\");\nprint(1)", "unclosed-string@1"},
                          {"print(\"one\n\\two\")", "unclosed-string@1"},
                          {"(1 + /* 2", "unclosed-comment@1"},
                          {"_name", "stray-character@1"},
                          {"\177ELF\2\1\0\0\x90\x90#\n$"s, "binary-file@1"},
                          {"1 != \"a\"", "stray-character@1 type-mismatch@1"},
                      });
}

TEST(Syntax, OnlyAFileThatIsNotUtf8IsToldOfEncodings) {
  EXPECT_THAT(diagnostics_of("1 + имя"), Not(HasSubstr("--encoding")));
  EXPECT_THAT(diagnostics_of("\"\\qé\""), Not(HasSubstr("--encoding")));
  for (const std::string options : {"", "--stop-after lex"}) {
    EXPECT_THAT(diagnostics_of("1 \xE9 2", options), HasSubstr("may need `--encoding`"));
  }
}

TEST(Recovery, FindsEachIndependentError) {
  expect_verdicts(
      "--dialect appel",
      {
          {"let\nvar a := 1 +\nvar b: int = 2\nc := 3\nin\nif a print(\"x\");\nend",
           "unexpected-token@3 wrong-operator@3 missing-token@4 missing-token@6 extra-separator@6"},
          {"(f(1 2 3 4 5);\nprint(\"a\")\nprint(\"b\"))", "unexpected-token@1 missing-token@3"},
          {"let function f() =\nflush();\nflush();\nflush()\nin f() end", "unexpected-token@2"},
          {"(flush();\n// one\n// two\nflush())", "wrong-operator@2"},
          {"var a := 1\nvar b := 2", "unexpected-token@1"},
          {"let var a := 1 in\na\n\n\n", "missing-token@2"},
          {"let function f(a int) = () in end", "missing-token@1"},
          {"let function f(a,\nb int) = () in end", "missing-annotation@1 missing-token@2"},
          {"(a[1 := 2; a[2] := 3)", "missing-token@1"},
          {"(a 1] := 2; a[2] := 3)", "missing-token@1"},
          {"let function f() = 1 < 2 then f()\nelse f()\nin end", "missing-token@1"},
          {"(i := 1 to 2\ndo f())", "missing-token@1"},
          {"if 1 then f() elif 2 then f()\nelse f()", "unexpected-token@1"},
          {"let function f() = f(); f())\nin end", "unexpected-token@1"},
          {"while (1) { f();\nf() }", "unexpected-token@1"},
          {"1 2\n$", "unexpected-token@1 stray-character@2"},
      });
}

TEST(Recovery, NamesTheMistake) {
  expect_messages(
      "--dialect appel",
      {
          {"if 1 print(\"a\")", "missing `then` before `print`"},
          {"let a := 1 in a end", "missing `var` before `a`"},
          {"let var a := 1 in a", "missing `end` before the end of the file"},
          {"let in flush(); end", "extra `;` before `end`"},
          {"(if 1 then flush(); else flush())", "extra `;` before `else`"},
          {"1 && 2", "write `&`"},
          {"let var x: int in x end", "expected `:=`, found `in`"},
          {"let function f(): int = return 1 in end", "there is no `return`"},
          {"if 1 and 2 then f()", "write `&`"},
          {"let in var a := 1 end", "stands only between `let` and `in`"},
          {"let function f() = f(); f(); f() in end", "a sequence of expressions needs parentheses"},
          {"let var a := 1; a end", "expected `in`, found `;`"},
          {"let function f(int a) = () in end", "a name comes before its type"},
          {"if 1 then f() else 2 then f()", "this `then` has no `if` before it"},
          {"if 1 then f() elseif 2 then f()", "did you mean `else if`?"},
          {"if f().x then g()", "only a variable, a field or an element can stand before `.`"},
          {"(a)[0]", "only a variable, a field or an element can stand before `[`"},
          {"print(1.5)", "a number cannot have a fraction"},
          {"1 || 2", "write `|`"},
          {"1 != 2", "write `<>`"},
          {"let var a := 1 in a += 1 end", "write `a := a + ...`"},
          {"whlie 1 do flush()", "did you mean `while`?"},
          {"let fucntion f() = () in f() end", "did you mean `function`?"},
          {"f(1) := 2", "only a variable, a field or an element"},
          {"let primitive f() in f() end", "as in `--dialect epita`"},
          {"1　+ 1", "U+3000 is an ideographic space, not a plain space"},
          {"f（1)", "U+FF08 is a full-width sign, not `(`"},
      });
  expect_messages("--dialect ml", {{"let a = 1 if a then 1 else 2", "missing `;` before `if`"},
                                   {"if true then 1", "expected"},
                                   {"1 == 2", "write `=`"}});
}

TEST(Recovery, NamesTheMistakeInMl) {
  expect_messages("--dialect ml", {{"succ 1;; succ 2", "only the last item"},

                                   {"[1, 2]", "expected `;`, found `,`"},
                                   {"(1, 2, 3)", "a triple `(a, (b, c))`"},
                                   {"if true then 1", "expected `else`"}});
}

TEST(Recovery, HopelessInputEnds) {
  EXPECT_EQ(compile(repeated("let var a := 1 in ", 50'000) + repeated(") ", 50'000))->status(), 3);
  EXPECT_EQ(compile(repeated("end if ] of ", 100'000))->status(), 3);
}

TEST(Limits, DepthIsLimitedExactly) {
  const auto nested = [](size_t depth) { return repeated("-", depth - 1) + "1"; };
  EXPECT_EQ(verdict(nested(limits::tree_depth)), "int");
  EXPECT_EQ(verdict(nested(limits::tree_depth + 1)), "nesting-too-deep@1");
  EXPECT_EQ(verdict(repeated("(", 3'000'000)), "nesting-too-deep@1");
  EXPECT_EQ(compile(repeated("(", 3'000'000) + "#")->status(), 2);
}

TEST(Limits, ListsAddNoDepth) { EXPECT_EQ(verdict(repeated("flush();", 250'000) + "1"), "int"); }

TEST(Limits, EveryFormatTakesADeepProgram) {
  const std::string deep = repeated("if 1 then 1 else ", 20'000) + "0";
  for (const std::string_view name : formats.names) {
    if (name == "none") continue;
    EXPECT_GT(emit(deep, "--emit " + std::string(name)).size(), 3) << name;
  }
}

}  // namespace
}  // namespace tigc::testing
