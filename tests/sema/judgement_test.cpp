#include "driver/output.hpp"
#include "helpers/cases.hpp"
#include "support/text.hpp"

namespace tigc::testing {
namespace {

/// Each judgement has this answer, or fails with this code. Its proof can be drawn either way.
void expect_answers(const std::string& options, std::initializer_list<Case> cases) {
  Settings settings = settings_for(options + " --emit type");
  settings.is_judgement = true;
  for (const Case& each : cases) {
    const auto judged = Compiler(settings).compile_text("j", each.source);
    const Diagnostic* error = judged->diagnostics.first_error();
    EXPECT_EQ(error != nullptr ? name_of(error->code) : trimmed(output_text(*judged, settings)),
              each.expected)
        << each.source;
    for (const char* format : {"proof", "proof --rules constraints", "proof --rules translate", "derivation",
                               "constraints", "latex", "html"}) {
      Settings drawing = settings_for(options + " --emit " + format);
      drawing.is_judgement = true;
      const std::string text = output_text(*Compiler(drawing).compile_text("j", each.source), drawing);
      EXPECT_EQ(text.find("error:") != std::string::npos, error != nullptr) << each.source << '\n' << format;
    }
  }
}

TEST(Judgement, OfATigerExpression) {
  expect_answers("", {{"x:int, f:(int)->int ⊢ f(x) : int", "int"},
                      {"x:string |- x < \"b\"", "int"},
                      {"|- 1 |-1", "int"},
                      {"g : () → unit ⊢ g()", "unit"},
                      {"f:(int, int)->string ⊢ size(f(1, 2))", "int"},
                      {"x:string, x:int ⊢ x", "int"},
                      {"print:int ⊢ print", "int"},
                      {"p:list, type list = {next: list} ⊢ p.next : list", "list"},
                      {"type r = {} ⊢ nil : r", "r"},
                      {"x:int ⊢ x : string", "type-mismatch"},
                      {"x:int ⊢ y", "undefined-variable"},
                      {"x:real ⊢ 1", "undefined-type"},
                      {"x:int x", "unexpected-token"}});
  expect_answers("--dialect appel", {{"⊢ flush() : unit", "unit"}});
  expect_answers("--dialect rosario", {{"⊢ \"a\"", "string"}});
}

TEST(Judgement, OfTigerDeclarations) {
  expect_answers("", {{"x:int ⊢ (var y:int := x+1) : (y:int)", "y : int"},
                      {"⊢ var y := 1 fun f(n) := n + y", "y : int, f : (int) -> int"},
                      {"⊢ var y := 1 var y := \"a\" : y:string", "y : string"},
                      {"⊢ type r = {a: int} type s = r", "type r = {a : int}, type s = r"},
                      {"⊢ fun f() := 1 : (f:()->int)", "f : () -> int"},
                      {"⊢ fun f() := 1 : (f:(int)->int)", "type-mismatch"},
                      {"⊢ fun f() := 1 : (f:int)", "type-mismatch"},
                      {"⊢ var y := 1 : (y:string)", "type-mismatch"},
                      {"⊢ var y := 1 : (y:int, z:int)", "type-mismatch"},
                      {"⊢ var y := 1 : ()", "type-mismatch"}});
  expect_answers("--inference poly",
                 {{"⊢ fun id(x) := x : (id:(string)->string)", "id : (string) -> string"}});
}

TEST(Judgement, OfAnMlExpression) {
  expect_answers("--dialect ml", {{"id : ∀α.α->α ⊢ (id 1, id true)", "int * bool"},
                                  {"id : α->α ⊢ id 1", "type-mismatch"},
                                  {"x : β ⊢ (x, 1)", "β * int"},
                                  {"x : 'a ⊢ fun y -> (y, x)", "'b -> 'b * 'a"},
                                  {"⊢ λx.x", "'a -> 'a"},
                                  {"⊢ λx.x : ∀α.α->α", "α -> α"},
                                  {"⊢ λx.x + 1 : α -> α", "type-mismatch"},
                                  {"x : α ⊢ λy.x : ∀α.α->α", "type-mismatch"},
                                  {"⊢ let id = λx.x", "id : 'a -> 'a"},
                                  {"⊢ (let id = λx.x) : (id : int -> int)", "id : int -> int"},
                                  {"⊢ let n = 1 : n : ∀α.α", "type-mismatch"}});
}

TEST(Judgement, OfTypes) {
  expect_answers("--dialect ml", {{"α -> int = bool -> β", "α := bool, β := int"},
                                  {"α = β list, β = int", "α := int list, β := int"},
                                  {"α = β", "α := β"},
                                  {"α = α", "{}"},
                                  {"α = α -> β", "infinite-type"},
                                  {"α * α = int * bool", "type-mismatch"},
                                  {"∀α β. α -> β ⊑ β -> int", "α := β, β := int"},
                                  {"forall 'a. 'a >= 'a list", "'a := 'a list"},
                                  {"∀α.α->α ⪰ ∀α.∀β.α->β", "type-mismatch"},
                                  {"α->α ⊑ ∀β.β->β", "type-mismatch"}});
}

TEST(Judgement, OfSorts) {
  const Scratch scratch;
  const std::string prelude =
      scratch.write("c.ml",
                    "class α : Eq where eq : α -> α -> bool; class α : Ord ≤ Eq; type map 2;"
                    "inst int : Eq where eq = eq_int; inst map : (Ord, {}) Eq where eq a b = true");
  expect_answers("--dialect ml --prelude " + prelude,
                 {{"α:Ord ⊢ (α, bool) map : Eq", "Eq"},
                  {"α:Ord |- α : {Eq, Ord}", "{Eq, Ord}"},
                  {"⊢ bool : {}", "{}"},
                  {"α:Eq ⊢ (α, int) map : Eq", "missing-instance"},
                  {"⊢ int : Show", "undefined-class"},
                  {"x:α, α:Eq ⊢ eq x", "α -> bool"},
                  {"x:α ⊢ eq x", "missing-instance"},
                  {"⊢ eq : ∀α:Ord. α -> α -> bool", "Ord α => α -> α -> bool"},
                  {"∀α:Eq. α ⊑ int", "α := int"},
                  {"∀α:Eq. α ⊑ ∀β. β", "missing-instance"}});
}

TEST(Judgement, HasItsOwnCommand) {
  const Scratch scratch;
  EXPECT_THAT(scratch.shell("tigc judge -e 'x:int |- x'").out, HasSubstr("x : int ⊢ x : int"));
  EXPECT_EQ(scratch.shell("echo 'x:int |- x : string' | tigc judge -").status, 5);
  EXPECT_EQ(scratch.shell("tigc judge").status, 64);
  EXPECT_EQ(scratch.shell("tigc judge --emit ir -e '|- 1'").status, 64);
  EXPECT_EQ(verdict("1 ⊢ 2"), "stray-character@1");
}

}  // namespace
}  // namespace tigc::testing
