// Each verdict and type here is that of `ocamlc -i`.

#include "helpers/cases.hpp"
#include "helpers/json.hpp"
#include "support/files.hpp"

namespace tigc::testing {
namespace {

void expect_in_ocaml(std::initializer_list<Case> cases) { expect_verdicts("--dialect ocaml", cases); }

TEST(Ocaml, ReadsLiteralsAndComments) {
  expect_in_ocaml({{"", "unit"},
                   {R"((0x1F, 1_000, 2., 1e-3, - 2., '\'', '\065', "\d\u{e9}"))",
                    "int * int * float * float * float * char * char * string"},
                   {"4611686018427387904", "int"},
                   {"4611686018427387905", "integer-too-large@1"},
                   {"2x", "malformed-number@1"},
                   {R"("\999")", "bad-escape@1"},
                   {"'ab'", "stray-character@1"},
                   {R"x((* "*)" '"' (* *) *) 1)x", "int"},
                   {"-. 1", "type-mismatch@1"}});
}

TEST(Ocaml, HasItsOwnPrecedence) {
  expect_in_ocaml({{"1, 2 :: [], 3", "int * int list * int"},
                   {"((1, 2), 3)", "(int * int) * int"},
                   {"[1, 2; 3, 4;]", "(int * int) list"},
                   {"if true then print_int 1; 2", "int"},
                   {"fun r -> if true then r := 1, 2", "(int * int) ref -> unit"},
                   {"fun x -> x; 1, 2", "'a -> int * int"},
                   {"fun s -> !s.[0]", "string ref -> char"},
                   {"List.fold_left ( *. ) 1.", "float list -> float"},
                   {"let x = 1 let y = x;; y", "int"}});
}

TEST(Ocaml, TypesPatterns) {
  expect_in_ocaml({{"function [x; _] | x :: _ when x -> 1 | _ -> -1", "bool list -> int"},
                   {"fun (a, b) () -> (b : 'x), (a : 'x)", "'a * 'a -> unit -> 'a * 'a"},
                   {"function ([] as l) -> l | _ -> [1]", "'a list -> int list"},
                   {"function (None as n) -> (n = Some 1, n = Some 'a')", "'a option -> bool * bool"},
                   {"fun (x, x) -> x", "duplicate-name@1"},
                   {"fun x x -> x", "'a -> 'b -> 'b"},
                   {"function Some x | None -> 1", "uneven-pattern@1"},
                   {"function (x, 1) | ('a', x) -> 1", "type-mismatch@1"}});
}

TEST(Ocaml, CountsAConstructorsArguments) {
  const std::string type = "type t = A | B of int * int | C of (int * int);; ";
  expect_in_ocaml({{type + "function A _ | B _ | C _ -> C (1, 2)", "t -> t"},
                   {type + "fun p -> C p", "int * int -> t"},
                   {type + "fun p -> B p", "argument-count@1"},
                   {type + "A 1", "argument-count@1"},
                   {type + "D", "undefined-constructor@1"}});
}

TEST(Ocaml, DeclaresTypes) {
  expect_in_ocaml({{"type ('a, 'b) e = L of 'a | R of 'b f and 'b f = F of ('b, int) e;; L 1", "(int, 'a) e"},
                   {"type a = X type b = X;; (X, (X : a))", "b * a"},
                   {"type a = X and b = X;; X", "a"},
                   {"type a = X type a = Y", "duplicate-name@1"},
                   {"type a = X of 'a", "undefined-type@1"},
                   {"type a = X of list", "argument-count@1"}});
}

TEST(Ocaml, RelaxesTheValueRestriction) {
  expect_in_ocaml({{"(ref [], List.rev [], List.map fst)",
                    "'_weak1 list ref * 'a list * (('_weak2 * '_weak3) list -> '_weak2 list)"},
                   {"let r = ref [];; r := [1];; r", "int list ref"},
                   {"let r = ref [] in r := [1]; r := ['a']", "type-mismatch@1"},
                   {"let f = if not true then fst else fst in (f (1, 2), f ('a', 2))", "int * char"},
                   {"match (fun x -> x) with f -> (f 1, f 'a')", "int * char"},
                   {"type 'a s = S of ('a -> int) | N and 'a w = W of 'a s;; fst (W N, 1)", "'_weak1 w"},
                   {"let r = ref [] type t = A;; r := [A]", "escaping-type@1"}});
}

TEST(Ocaml, RestrictsRecursion) {
  expect_in_ocaml({{"let rec l = let m = 1 :: l in m in l", "int list"},
                   {"let rec f = let n = 1 in fun x -> f n in f", "int -> 'a"},
                   {"let rec n = n + 1", "bad-recursion@1"},
                   {"let rec l = 1 :: List.rev l", "bad-recursion@1"},
                   {"let rec f = if true then fun x -> f x else fun x -> x", "bad-recursion@1"},
                   {"let rec (a, b) = (1, 2)", "bad-recursion@1"}});
}

TEST(Ocaml, NamesWhatIsBeyondTheSubset) {
  expect_messages("--dialect ocaml", {{"type p = {x : int}", "records are outside"},
                                      {"fun p -> p.x", "records are outside"},
                                      {"try 1 with _ -> 2", "exceptions are outside"},
                                      {"raise Not_found", "exceptions are outside"},
                                      {"while true do () done", "loops are outside"},
                                      {"[|1|]", "arrays are outside"},
                                      {"Array.make 1 2", "arrays are outside"},
                                      {"let f ~x = x", "labelled and optional arguments are outside"},
                                      {"open List", "modules are outside"},
                                      {"object end", "objects are outside"},
                                      {"type t = int * int", "type abbreviations are outside"},
                                      {"let (+++) a b = a", "definitions of operators are outside"}});
}

TEST(Ocaml, ExplainsBeginnersErrors) {
  expect_messages("--dialect ocaml", {{"let f n = f (n - 1)", "help: write `let rec`"},
                                      {"length [1]", "did you mean `List.length`?"},
                                      {"let x = 1 in x=-1", "put a blank before `-`"},
                                      {"7 % 2", "write `mod`"},
                                      {"Some 1 2", "one pair of parentheses"},
                                      {"let x = 1\nlet y = 2 in y", "top level"}});
  expect_messages("--dialect ml",
                  {{"let rec n l = match l with [] -> 0 | _ :: t -> 1 + n t", "`--dialect ocaml`"}});
}

TEST(Ocaml, PrintsAProgramThatChecksAgain) {
  const std::string valid =
      "type 'a t = A | B of 'a * ('a -> int);; let rec f (x : int) = function A -> (match x with 0 -> - 2. | "
      "_ -> -. 1.5) "
      "| B (y, g) as b when false -> 1. | _ -> (if x > 0 then print_int !(ref (x - (1 - 2)))); 0.;; f";
  const std::string plain = emit(valid, "--dialect ocaml --emit tiger");
  EXPECT_THAT(plain, HasSubstr("B_1 (y_1, g_1)"));
  EXPECT_EQ(verdict(plain, "--dialect ocaml"), "int -> 'a t -> float");
  EXPECT_EQ(schema_fault(read_file(source_path("docs/tigc.schema.json")),
                         emit(valid, "--dialect ocaml --emit json")),
            "");
  expect_outputs("--dialect ocaml", {{"function [x] | [_; x] -> x", "| [x_1] | [_; x_1] -> x_1"},
                                     {"let twice f x = f (f x)",
                                      "let twice_1 : ('a -> 'a) -> 'a -> 'a = fun (f_1 : 'a -> 'a)"}});
}

TEST(Ocaml, TakesLongAndDeepPrograms) {
  expect_in_ocaml({{repeated("1 :: ", 20'000) + "[]", "int list"},
                   {repeated("let x = ", 20'000) + "[]" + repeated(" in x", 20'000), "'a list"},
                   {repeated("(); ", 20'000) + "'a'", "char"}});
}

}  // namespace
}  // namespace tigc::testing
