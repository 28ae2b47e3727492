#include "types/oracle/textbook.hpp"

#include "helpers/properties.hpp"

namespace tigc::testing {
namespace {

using oracle::Term;

std::string one_of(const std::vector<std::string>& names) { return names[below(names.size())]; }

/// Leans on variables, since terms made mostly of constants are nearly all ill typed.
Term random_term(size_t depth, std::vector<std::string> scope) {
  using Kind = Term::Kind;
  const size_t choice = below(scope.empty() ? 2 : 16);
  if (depth == 0 || choice >= 13) {
    const bool is_constant = scope.empty() || below(3) == 0;
    return {Kind::Name,
            one_of(is_constant ? std::vector<std::string>{"1", "true", "()", "[]", "zero", "zero", "eq", "le"}
                               : scope),
            {}};
  }
  const auto part = [&] { return random_term(depth - 1, scope); };
  const auto small_part = [&] { return random_term(depth / 3, scope); };
  const std::string name = one_of({"x", "y", "f", "g"});
  if (choice == 4 || choice == 5) return {Kind::Apply, "", {small_part(), part()}};
  if (choice == 6 || choice == 7) {
    return {Kind::Apply,
            "",
            {{Kind::Name, one_of({"succ", "head", "fst", "inj1", "inj2", "eq", "le"}), {}}, part()}};
  }
  if (choice == 8 || choice == 9) return {Kind::Pair, "", {part(), part()}};
  if (choice == 10) return {Kind::If, "", {small_part(), part(), small_part()}};
  if (choice == 11) return {Kind::Match, "", {small_part(), part(), small_part()}};
  if (choice == 12) return {Kind::Operation, one_of({"+", "=", "::"}), {part(), small_part()}};
  const Term before = choice == 2 ? part() : Term{};
  scope.push_back(name);
  if (choice == 2) return {Kind::Let, name, {before, part()}};
  return choice == 3 ? Term{Kind::LetRec, name, {part(), part()}} : Term{Kind::Lambda, name, {part()}};
}

class AgainstTheTextbook : public ::testing::TestWithParam<const char*> {};

TEST_P(AgainstTheTextbook, SameVerdictAndPrincipalType) {
  constexpr int terms_per_case = 30;  // RapidCheck runs 100 cases.
  const Compiler compiler(settings_for(std::string("--dialect ml --emit type --inference ") + GetParam()));
  size_t accepted = 0;
  size_t overloaded = 0;
  size_t rejected = 0;
  EXPECT_TRUE(rc::check([&] {
    for (int i = 0; i < terms_per_case; ++i) {
      const Term term = random_term(3 + below(4), {});
      const std::optional<std::string> expected =
          oracle::principal_type(term, GetParam() == std::string("poly"));
      const auto program =
          compiler.compile_text("term", oracle::class_declarations + oracle::to_source(term));
      RC_LOG() << oracle::to_source(term) << '\n';
      RC_ASSERT(program->status() == (expected ? 0 : 5));
      ++(expected ? accepted : rejected);
      if (!expected) continue;
      RC_ASSERT(output_text(*program, compiler.settings()) == *expected + "\n");
      if (expected->find("=>") != std::string::npos) ++overloaded;
      assert_survives_printing(compiler, *program);
    }
  }));
  // Agreement says little unless all three kinds of answer are common.
  EXPECT_GT(accepted, 1000);
  EXPECT_GT(overloaded, 300);
  EXPECT_GT(rejected, 500);
}

INSTANTIATE_TEST_SUITE_P(Ml, AgainstTheTextbook, ::testing::Values("poly", "mono"));

}  // namespace
}  // namespace tigc::testing
