#include "dialect/switches.hpp"

#include <set>

#include "helpers/runs.hpp"
#include "support/format.hpp"

namespace tigc::testing {
namespace {

/// A program that tells one setting from the book's. Each outcome is the diagnostics, or else the run.
struct Contrast {
  std::string setting;
  std::string source;
  std::string in_the_book;
  std::string with_the_setting;
};

const std::vector<Contrast> contrasts = {
    {R"(escapes = "epita")", R"(print("\101"))", "e", "A"},
    {R"(escapes = "caret")", R"(print("\^i"))", "bad-escape@1", "\t"},
    {R"(escapes = "c")", R"(print("\T"))", "bad-escape@1", "\t"},
    {R"(escapes = "c")", R"(print("\065"))", "A", "bad-escape@1"},
    {"multiline-strings = true", "print(\"a\nb\")", "unclosed-string@1", "a\nb"},
    {"lf-cr-line-end = true", "\n\rzz", "undefined-variable@3", "undefined-variable@2"},
    {"main-name = true", "let var _main := 1 in end", "stray-character@1", ""},
    {"reserved-object-words = true", "let var new := 1 in end", "", "reserved-word@1"},
    {"primed-names = true", "let var a' := 1 in end", "stray-character@1", ""},
    {"ascii-strings = true", "/* é */ print(\"é\")", "é", "unescaped-byte@1"},
    {"nested-comments = false", "/* /* */ 1", "unclosed-comment@1", ""},
    {"strict-numbers = true", "if 1then print(\"a\")", "a", "malformed-number@1"},
    {"wide-integers = true", "if 2147483647 + 1 > 0 then print(\"wide\")", "", "wide"},
    {"wide-integers = true", "4611686018427387903", "integer-too-large@1", ""},
    {"wide-integers = true", "4611686018427387904", "integer-too-large@1", "integer-too-large@1"},
    {"fun-keyword = true", "let var fun := 1 in end", "", "reserved-word@1"},
    {"either-sign = true", "let var a = 1 in end", "wrong-operator@1", ""},
    {"optional-end = true", "let in print(\"a\")", "missing-token@1", "a"},
    {"top-level-items = true", "print(\"a\"); print(\"b\")", "unexpected-token@1", "ab"},
    {"declaration-programs = true", "var a := 1", "unexpected-token@1", ""},
    {"primitives = true", "let primitive printi(n: int) in printi(7) end", "unexpected-token@1", "7"},
    {"imports = true", "let var import := 1 in end", "", "reserved-word@1"},
    {"leading-zeros = false", "(0; 07)", "", "leading-zero@1"},
    {"power-operator = true", "exit(-2^2 + 2^3^2 / 64 + 5^0)", "stray-character@1", "!5"},
    {"power-operator = true", "2^-1", "stray-character@1", "!negative-exponent"},
    {"remainder-operator = true", "exit(10 + -7 % 4 * 2)", "stray-character@1", "!4"},
    {"remainder-operator = true", "1 % 0", "stray-character@1", "!division-by-zero"},
    {"trailing-semicolon = true", "exit(let in 3; end)", "extra-separator@1", "!3"},
    {"postfix-anywhere = true",
     "let type r = {a: int} var v := r {a = 1} function f(): r = v in\nf().a := 2; exit(v.a) end",
     "unexpected-token@2", "!2"},
    {"scalars-only = true", "let var nil := 2 in end", "reserved-word@1", ""},
    {"unit-type = true", "let var a: unit := () in end", "undefined-type@1", ""},
    {"function-namespace = true", "let var print := \"a\" in print(print) end", "not-a-function@1", "a"},
    {"redeclare-in-let = false", "let var a := 1\nvar a := 2 in let var a := 3 in end end", "",
     "duplicate-name@2"},
    {"reserved-library = true", "let var size := 1\nfunction ord() = ()\ntype int = {} in end", "",
     "reserved-name@2 reserved-name@3"},
    {"break-in-declarations = false",
     "while 1 do let var a := (while 1 do break; 1)\nvar b := (break; 1) in end", "", "break-outside-loop@2"},
    {R"(inference = "mono")", "let function f(a) = a in exit(f(2)) end", "missing-annotation@1", "!2"},
    {R"(inference = "poly")", "let function f(a) = a in f(2); print(f(\"a\")) end", "missing-annotation@1",
     "a"},
    {"discard-values = false", "(1; ())", "", "discarded-value@1"},
    {"nil-is-unit = true", "if 1 then nil", "missing-else@1", ""},
    {"nil-references = true", "let var s: string := nil in if s <> \"\" then print(s) end", "type-mismatch@1",
     "!nil-access"},
    {"nil-references = true", "let type v = array of int var a: v := nil in a[0] end", "type-mismatch@1",
     "!nil-access"},
    {"nil-references = true", "\"a\" < nil", "type-mismatch@1", "missing-instance@1"},
    {"typed-nil = true", "(nil;\nif 1 then nil else nil)", "", "untyped-nil@1 untyped-nil@2"},
    {"array-cycles = false", "let type r = {a: v} type v = array of r\ntype w = array of x type x = w in end",
     "", "array-cycle@2"},
    {"unit-variables = false", "let var a := () in end", "", "unit-variable@1"},
    {"unit-equality = false", "() <> ()", "", "missing-instance@1"},
    {"break-voids-sequence = true", "while 1 do (if 1 then break; 2)", "loop-returns-value@1", ""},
    {"break-voids-sequence = true", "while 1 do let in break; 2 end", "loop-returns-value@1", ""},
    {"break-voids-sequence = true", "exit((while 1 do break; 2))", "!2", "!2"},
    {"break-voids-sequence = true", "while 1 do exit((break = ()))", "", ""},
    {"types-escape = false", "let type r = {} in let type s = r in s {} end;\nr {} end", "",
     "escaping-type@2"},
    {"int-program = true", "\"a\"", "", "type-mismatch@1"},
    {"warnings = false", "let var a := 1 in a = 2; () end", "discarded-comparison@1", ""},
    {"boolean-results = true", "exit(2 & 3)", "!3", "!1"},
    {"initialise-each = true", R"(let type v = array of int in v [(print("n"); 3)] of (print("e"); 0) end)",
     "ne", "neee"},
    {"exit-with-value = true", "259", "", "!3"},
    {"objects = true", "let var a: Object := nil in end", "undefined-type@1", ""},
    {"overloads = true", "let function f() = () function f(a: int) = () in end", "duplicate-name@1", ""},
    {"floats = true", "let var a: float := 1 in end", "undefined-type@1", ""},
};

std::string outcome_under(const std::string& settings, const std::string& source) {
  const Scratch scratch;
  const std::string options = "--dialect " + scratch.write("course.toml", "base = \"appel\"\n" + settings);
  const auto program = compile(source, options);
  std::set<std::string> faults;
  for (const Diagnostic& each : program->diagnostics.all()) {
    faults.insert(format("{}@{}", name_of(each.code), program->sources.position(each.span.begin).line));
  }
  return faults.empty() ? run(source, options) : join({faults.begin(), faults.end()}, " ");
}

TEST(Switches, EachChangesItsOwnRule) {
  for (const auto& [setting, source, in_the_book, with_the_setting] : contrasts) {
    EXPECT_EQ(outcome_under("", source), in_the_book) << source;
    EXPECT_EQ(outcome_under(setting, source), with_the_setting) << setting << ": " << source;
  }
}

TEST(Switches, EveryValueHasAContrast) {
  for (const Switch& each : switches()) {
    for (size_t value = 0; value < each.values.size(); ++value) {
      Dialect dialect;
      each.set(dialect, value);
      const bool is_told_apart = std::ranges::any_of(contrasts, [&](const Contrast& contrast) {
        return contrast.setting == each.setting_in(dialect) &&
               contrast.in_the_book != contrast.with_the_setting;
      });
      EXPECT_EQ(is_told_apart, dialect != Dialect{}) << each.setting_in(dialect);
    }
  }
}

TEST(Switches, AConflictNamesBoth) {
  const std::vector<std::pair<std::string, std::string>> conflicts = {
      {"objects = true", R"(inference = "mono")"},
      {"objects = true", "postfix-anywhere = true"},
      {"overloads = true", R"(inference = "poly")"},
      {"overloads = true", "redeclare-in-let = false"},
      {"overloads = true", "floats = true"},
      {"scalars-only = true", "objects = true"},
      {"scalars-only = true", "postfix-anywhere = true"},
      {"scalars-only = true", "nil-references = true"},
      {"scalars-only = true", "nil-is-unit = true"},
      {"nil-is-unit = true", "nil-references = true"},
      {"nil-is-unit = true", "typed-nil = true"},
      {"ascii-strings = true", "multiline-strings = true"}};
  const Scratch scratch;
  for (const auto& [first, second] : conflicts) {
    scratch.write("course.toml", format("base = \"appel\"\n{}\n{}\n", first, second));
    const ShellResult result = scratch.shell("echo 1 | tigc --dialect course.toml -");
    EXPECT_EQ(result.status, 64) << first;
    EXPECT_THAT(result.err, HasSubstr(format("course.toml: `{}` does not go with `{}`: ", first, second)));
  }
  EXPECT_THAT(scratch.shell("echo 1 | tigc --dialect epita-objects --inference mono -").err,
              HasSubstr("`objects = true` does not go"));
}

}  // namespace
}  // namespace tigc::testing
