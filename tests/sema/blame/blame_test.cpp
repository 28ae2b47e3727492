#include "helpers/cases.hpp"

namespace tigc::testing {
namespace {

/// The text of the first error's place, and then that of each suspect.
std::vector<std::string> places_blamed(std::string_view source, const std::string& options) {
  const auto program = compile(source, options);
  const Diagnostic& error = program->diagnostics.all().at(0);
  std::vector<std::string> places{std::string(program->sources.text(error.span))};
  for (const Label& suspect : error.suspects) places.emplace_back(program->sources.text(suspect.span));
  return places;
}

constexpr std::string_view wrong_start =
    "let total xs =\n  let step sum x = sum + x in\n  let start = [] in\n  List.fold_left step start xs";

TEST(Blame, MovesAnOcamlErrorToItsCause) {
  const std::vector<std::string> places = places_blamed(wrong_start, "--dialect ocaml");
  ASSERT_EQ(places.size(), 3);
  EXPECT_EQ(places[0], "[]");
  EXPECT_THAT(diagnostics_of(wrong_start, "--dialect ocaml"),
              HasSubstr("the value of `start` should be `int`, but is `'a list`"));
  const Scratch scratch;
  scratch.write("a.ml", wrong_start);
  EXPECT_THAT(scratch.shell("tigc --dialect ocaml --diagnostics json a.ml").err,
              HasSubstr(R"("suspects":[{"message":)"));
}

TEST(Blame, LeavesTheOtherLanguagesErrorsWhereTheyAre) {
  EXPECT_THAT(places_blamed(R"(let var n := "1" in n + 1 end)", "--dialect appel --inference mono"),
              ElementsAre("n", R"("1")"));
  EXPECT_THAT(places_blamed("let n = true in n + 1", "--dialect ml"), ElementsAre("n", "true"));
  EXPECT_THAT(places_blamed(R"(let var n := "1" in n + 1 end)", "--dialect appel"), ElementsAre("n"));
}

TEST(Blame, ShowsTheSlipThatMendsTheProgram) {
  expect_messages("--dialect ocaml",
                  {{"1.5 + 2.5", "write `+.` for `+`"},
                   {R"("a" & "b")", "write `^` for `&`"},
                   {"let f (xs : int list) (ys : int list) : int list = xs :: ys", "write `@` for `::`"},
                   {"let add a b = a + b;; add (1, 2)", "write `add 1 2`"},
                   {"let add (a, b) = a + b;; add 1 2", "write `add (1, 2)`"},
                   {"let add a b = a + b;; add 1 + 2", "it lacks an argument"},
                   {"let f n = print_int abs n", "write `print_int (abs n)`"},
                   {"sqrt 2", "write `2.0`"},
                   {"abs [1]", "write `1`"},
                   {"let r = ref 1;; r + 1", "write `!r`"},
                   {"let f n = if n > 0 then n", "needs an `else`"}});
  expect_messages("--dialect ml", {{"let add a b = a + b;; add (1, 2)", "write `add 1 2`"}});
}

TEST(Blame, TellsOneErrorForEachItem) {
  expect_verdicts("--dialect ocaml", {{"let a = (1 + true, 2 + true)\nlet b = a + 1\nlet c = not 1",
                                       "type-mismatch@1 type-mismatch@3"}});
  // Each help is tried beside the other item's error, which blame has moved.
  const std::string both = diagnostics_of("let a = 1.5 + 2.5\nlet b = 1.5 * 2.5", "--dialect ocaml");
  EXPECT_THAT(both, HasSubstr("`+.`"));
  EXPECT_THAT(both, HasSubstr("`*.`"));
}

TEST(Blame, FollowsAWeakVariableToAnItemThatIsNotNamed) {
  EXPECT_EQ(places_blamed("let r = ref [];; r := [1];; r := ['a']", "--dialect ocaml").size(), 3);
}

TEST(Blame, ChecksOnlyWhatTheFaultyItemUses) {
  const std::string source = repeated("let f x = (x + 1, [x])\n", 3000) + std::string(wrong_start);
  EXPECT_EQ(places_blamed(source, "--dialect ocaml"), places_blamed(wrong_start, "--dialect ocaml"));
}

TEST(Blame, GivesThePlainErrorPastItsBudget) {
  EXPECT_THAT(places_blamed("let n = true in [" + repeated("1; ", 3000) + "n]", "--dialect ocaml"),
              ElementsAre("n"));
}

TEST(Blame, LeavesTheTreeAndTheDerivationAsTheyWere) {
  Settings plain = settings_for("--dialect ocaml");
  plain.ranks_blame = false;
  const auto unblamed = Compiler(plain).compile_text("a.ml", "sqrt 2");
  const auto blamed = compile("sqrt 2", "--dialect ocaml");
  EXPECT_EQ(blamed->tree.next_node(), unblamed->tree.next_node());
  EXPECT_EQ(blamed->annotations.types.next_id(), unblamed->annotations.types.next_id());
}

}  // namespace
}  // namespace tigc::testing
