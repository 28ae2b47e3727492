#include "types/oracle/textbook.hpp"

#include "helpers/properties.hpp"
#include "types/oracle/random_term.hpp"

namespace tigc::testing {
namespace {

using oracle::Term;

class AgainstTheTextbook : public ::testing::TestWithParam<const char*> {};

TEST_P(AgainstTheTextbook, SameVerdictAndPrincipalType) {
  constexpr int terms_per_case = 30;  // RapidCheck runs 100 cases.
  const Compiler compiler(settings_for(std::string("--dialect ml --emit type --inference ") + GetParam()));
  size_t accepted = 0;
  size_t overloaded = 0;
  size_t rejected = 0;
  EXPECT_TRUE(rc::check([&] {
    for (int i = 0; i < terms_per_case; ++i) {
      const Term term = oracle::random_term(below, 3 + below(4));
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
