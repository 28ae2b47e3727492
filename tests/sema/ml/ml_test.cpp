#include "helpers/cases.hpp"
#include "support/format.hpp"

namespace tigc::testing {
namespace {

const std::string ml = "--dialect ml";
const std::string classes =
    "class 'a : Eq where eq : 'a -> 'a -> bool; class 'a : Ord <= Eq where le : 'a -> 'a -> bool;"
    "inst int : Eq where eq = eq_int; inst list : (Eq) Eq where eq a b = eq (head a) (head b);\n";

std::string doubling(char name, int count) {
  std::string text;
  for (int i = 0; i < count; ++i) text += format("let {0}{2} = ({0}{1}, {0}{1}) in ", name, i, i + 1);
  return text;
}

TEST(Ml, Notation) {
  expect_verdicts(
      ml, {
              {"λf x'. \\_. (f x' : 'a × int → bool)",
               "('a -> 'b * int -> bool) -> 'a -> 'c -> 'b * int -> bool"},
              {"1 + 2 :: [3] = [] && 1 ≤ 2 || \"a\" ^ \"b\" <> \"\"", "bool"},
              {"fun f -> - f 1 * 2", "(int -> int) -> int"},
              {"fun s -> match s with fun a -> match a with succ | succ | succ", "(int + int) + int -> int"},
              {"(* a (* nested *) comment *) let a = 1;;", "unit"},
              {"(((1, 2), (3, 4)), inj1 (inj2 [succ]))",
               "((int * int) * (int * int)) * (('a + (int -> int) list) + 'b)"},
              {"(1 : list)", "undefined-type@1"},
              {"([] : int int)", "undefined-type@1"},
              {"1 2", "not-a-function@1"},
          });
}

TEST(Ml, WrittenTypeVariablesBelongToTheirTopLevelItem) {
  expect_verdicts(ml, {
                          {"fun a b -> ((a : 'x), (b : 'x))", "'a -> 'a -> 'a * 'a"},
                          {"(1 : 'a)", "int"},
                          {"let f a = (a : 'a) in (f 1, f true)", "type-mismatch@1"},
                          {"let f a = (a : 'a);; (f 1, f (true : 'a))", "int * bool"},
                      });
}

TEST(Ml, Classes) {
  expect_verdicts(
      ml,
      {
          {classes + "fun a -> le a a && eq [a] []", "Ord 'a => 'a -> bool"},
          {classes + "eq [] []", "ambiguous-type@2"},
          {classes + "eq true false", "missing-instance@2"},
          {classes + "eq (zz []) []", "undefined-variable@2"},
          {classes + "inst bool : (Eq) Eq where eq a b = a", "bad-instance@2"},
          {classes + "inst bool : Eq where eq a b = a and eq a b = b", "bad-instance@2"},
          {classes + "inst real : Eq where eq a b = true", "undefined-type@2"},
          {classes + "inst pair : (Nope, {}) Eq where eq a b = eq (fst a) (fst b)", "undefined-class@2"},
          {classes + "class 'a : Eq where same : 'a -> bool; same 1", "duplicate-name@2"},
          {classes + "class 'a : Two where a : 'a and b : 'a; inst int : Two where a = 1", "bad-instance@2"},
          {classes + "inst fun : ({}, Eq) Eq where eq f g = true; eq succ succ", "bool"},
      });
  expect_verdicts(ml + " --inference mono",
                  {
                      {classes + "let e = eq in e 1 1 && e [1] [1]", "type-mismatch@2"},
                      {classes + "eq 1 1 && eq [1] [1]", "bool"},
                      {classes + "let f a = a; inst pair : Eq where eq a b = f a = b", "bad-instance@2"},
                  });
}

TEST(Ml, Printing) {
  expect_outputs(
      ml, {
              {classes + "let rec all a = eq a a && all a; all [1]", "all_1['a] a_2;; all_1[int list] [1]"},
              {"let f a = let g b = (a, b) in g;; let h c = c",
               "let g_1 : 'c -> 'a * 'c = fun (b_1 : 'c) -> (a_1, b_1) in g_1;; let h_1 : 'a -> 'a"},
          });
  expect_outputs(ml + " --emit tiger",
                 {
                     {"((fun a -> a) (-1) + (if true then 1 else 2)) :: ((1 :: []) )",
                      "(fun a_1 -> a_1) (-1) + (if true then 1 else 2) :: 1 :: []"},
                     {"(([1] :: []) : ((int list) list))", "([1] :: [] : int list list)"},
                 });
}

TEST(Ml, MismatchesNameBothOrigins) {
  EXPECT_THAT(diagnostics_of("fun a ->\n(a + 1,\na ^ \"\")", ml),
              HasSubstr(" 2 | (a + 1,\n   |  - `int` because of this\n 3 | a ^ \"\")\n   | ^ this is `int`"));
  expect_messages(ml, {{"let f a = f a", "only after `let rec`"},
                       {classes + "let f a = eq a a in f true", "`Eq` is needed because of this"}});
}

TEST(Ml, SharedTypesAreNeverUnfolded) {
  const std::string both =
      classes + "inst pair : (Eq, Eq) Eq where eq a b = true; let g a0 b0 = " + doubling('a', 200) +
      doubling('b', 200);
  for (const std::string_view name : formats.names) {
    if (name == "ir" || name == "none") continue;
    EXPECT_THAT(emit(both + "eq a200 b200 in g 1 2", ml + " --emit " + std::string(name)),
                Not(HasSubstr("error:")))
        << name;
  }
  EXPECT_THAT(emit("fun a0 -> " + doubling('a', 200) + "a200", ml + " --emit type"), HasSubstr("..."));
}

TEST(Ml, DeepTypesNeedNoStack) {
  EXPECT_EQ(verdict("let f = fun " + repeated("a ", 300'000) + "-> 1 in f = f", ml), "bool");
  EXPECT_EQ(verdict("fun a -> fst (1, " + repeated("inj1 (", 50'000) + "a" + repeated(")", 50'001), ml),
            "'a -> int");
}

}  // namespace
}  // namespace tigc::testing
