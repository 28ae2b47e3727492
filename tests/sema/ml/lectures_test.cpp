#include "helpers/cases.hpp"

namespace tigc::testing {
namespace {

TEST(Lectures, Spellings) {
  expect_verdicts("--dialect ml", {{"fun x y = (y, x)", "'a -> 'b -> 'b * 'a"},
                                   {"(fun x -> x : α → α1)", "'a -> 'a"},
                                   {"λx:int. x", "int -> int"},
                                   {"fun (x : 'a) (y : 'a) -> x", "'a -> 'a -> 'a"},
                                   {"let type forall = forall;; type 1", "int"},
                                   {"let type a b = b;; let tree = 0;; type tree 1", "int"}});
}

TEST(Lectures, Schemes) {
  expect_verdicts(
      "--dialect ml",
      {{"let bar [∀α.∀β.α->(β->α)] = λx. let foo [∀β.β->α] = λy.x in foo in bar", "'a -> 'b -> 'a"},
       {"let f : forall 'a 'b. 'a -> 'b -> 'a = fun x y -> (x : 'a) in (f 1, f true)",
        "('a -> int) * ('b -> bool)"},
       {"let f : int -> int = λx.x in f", "int -> int"},
       {"let rec f : ∀α. α -> int = λx. f x in f", "'a -> int"},
       {"let f [∀α.∀β.α->β] = λx.x in f", "type-mismatch@1"},
       {"let f [∀α.α->α] = λx.x + 1 in f", "type-mismatch@1"},
       {"λx. let g [∀β.β->β] = λy.x in g", "type-mismatch@1"}});
  EXPECT_EQ(verdict("let f [∀α.α->α] = λx.x in (f 1, f true)", "--dialect ml --inference mono"),
            "int * bool");
  expect_messages("--dialect ml",
                  {{"let f [∀α.∀β.α->β] = λx.x in f", "should be `α -> β`, but is `α -> α`"}});
}

TEST(Lectures, ClassesAndConstructors) {
  const std::string eq = "class α : Eq; inst int : Eq; ";
  expect_verdicts(
      "--dialect ml",
      {{eq + "let f : ∀α:Eq. α -> α = λx.x in f", "Eq 'a => 'a -> 'a"},
       {eq + "let f : ∀α:Eq. α -> α = λx.x in f true", "missing-instance@1"},
       {eq + "let f : ∀α:Eq. int = 1 in f", "ambiguous-type@1"},
       {eq + "class α : Key where k : ∀β:Eq. β -> α; inst int : Key where k b = 1; (k 1 : int)", "int"},
       {"type map 2; fun (m : (int, 'a) map) -> m", "(int, 'a) map -> (int, 'a) map"},
       {"type a 0 type b 0;; fun (x : a) -> (x : b)", "type-mismatch@1"},
       {"type map 2; fun (m : int map) -> m", "undefined-type@1"},
       {"type list 1", "duplicate-name@1"},
       {"type t 999", "integer-too-large@1"}});
}

TEST(Lectures, SurvivePrinting) {
  const std::string source =
      "type tree 1; class α : Eq; inst tree : (Eq) Eq; let f [∀α:Eq β. α tree -> β -> β] = fun (t : α tree) "
      "x = x;"
      "((fun x -> x), f)";
  const std::string printed = emit(source, "--dialect ml --emit tiger");
  EXPECT_EQ(verdict(printed, "--dialect ml"), "Eq 'b => ('a -> 'a) * ('b tree -> 'c -> 'c)") << printed;
}

TEST(MlAsOcaml, OpenFormsReachOverAComma) {
  expect_verdicts("--dialect ml", {{"(fun x -> x, 1)", "'a -> 'a * int"},
                                   {"((fun x -> x), 1)", "('a -> 'a) * int"},
                                   {"let x = \"s\" in (let x = 1 in x, x)", "int * int"},
                                   {"(if true then (1, 2) else 3, 4)", "int * int"},
                                   {"(1, fun x -> x, true)", "int * ('a -> 'a * bool)"},
                                   {"(1 + 2, 1 < 2 || true)", "int * bool"}});
}

TEST(MlAsOcaml, StringsInComments) {
  expect_verdicts("--dialect ml", {{R"ml((* "*)" *) 1)ml", "int"},
                                   {"(* (* \"(*\n\\\"\" *) *) 1", "int"},
                                   {R"ml((* '"' *) "a")ml", "string"},
                                   {R"ml((* a 5" disk *) "a")ml", "string"}});
}

TEST(MlAsOcaml, DefinitionsNeedNoSeparator) {
  expect_verdicts("--dialect ml", {{"let a = 1\nlet b = a\n;; b", "int"}, {"let a = 1 let b = 2", "unit"}});
}

TEST(MlAsOcaml, ARecursiveCallIsBlamedWhereItStands) {
  expect_verdicts("--dialect ml",
                  {{"let rec f n =\nif n = 0 then 0\nelse 1 + f \"one\"\nin f", "type-mismatch@3"},
                   {"let rec f = fun a ->\nfun n -> n +\nf a true +\nf a 1 in f", "type-mismatch@3"},
                   {"let rec f n =\nif n = 0 then 0 else\nf 1 + f true in f", "type-mismatch@3"}});
}

}  // namespace
}  // namespace tigc::testing
