#include <rapidcheck.h>

#include <set>

#include "driver/output.hpp"
#include "harness/diff/diff.hpp"
#include "harness/gen/generator.hpp"
#include "harness/programs.hpp"
#include "helpers/harness.hpp"
#include "support/text.hpp"
#include "types/oracle/textbook.hpp"

namespace tigc::testing {
namespace {

using oracle::Term;

size_t below(size_t bound) { return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange<size_t>(0, bound)); }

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

/// Checks the renamed program against the original. Returns it.
std::unique_ptr<Compilation> assert_survives_printing(const Compiler& compiler, const Compilation& program) {
  static const Settings as_source = settings_for("--emit tiger");
  static const Settings as_type = settings_for("--emit type");
  std::unique_ptr<Compilation> again =
      compiler.compile_text(program.main_file->name(), output_text(program, as_source));
  RC_ASSERT(again->is_accepted());
  RC_ASSERT(output_text(*again, as_type) == output_text(program, as_type));
  // The same tree, and every use still refers to its own declaration.
  RC_ASSERT(!compare_programs(program, *again));
  std::set<std::string> new_names;
  for (const SymbolId symbol : program.tree.symbols()) {
    if (program.annotations.symbols[symbol].number != 0) {
      RC_ASSERT(new_names.insert(program.new_name(symbol)).second);
    }
  }
  return again;
}

/// Generated programs may throw a comparison away, which is legal and earns a warning.
std::vector<Diagnostic> complaints(const Compilation& program) {
  std::vector<Diagnostic> all = program.diagnostics.all();
  std::erase_if(all, [](const Diagnostic& each) { return each.code == Code::DiscardedComparison; });
  return all;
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

class GeneratedPrograms : public ::testing::TestWithParam<const char*> {
 protected:
  static Settings settings() {
    Settings settings = settings_for(replaced(GetParam(), "samples", source_path("samples")));
    settings.suggests_options = false;
    return settings;
  }

  /// Writes the files, since some programs import others.
  std::vector<std::string> write(uint64_t count) const {
    gen::write_suite(recipe_, count, scratch_.path("suite"), std::nullopt);
    return find_programs({scratch_.path("suite")}, {".tig"});
  }

  Compiler compiler_{settings()};
  gen::Recipe recipe_{compiler_.dialect_for(""), 0, 20, gen::FeatureSet::Full, gen::Annotating::Some, ""};
  Scratch scratch_;
};

TEST_P(GeneratedPrograms, CheckRunAndSurvivePrinting) {
  write(1);
  EXPECT_TRUE(rc::check([&] {
    gen::Recipe recipe = recipe_;
    recipe.seed = below(1'000'000);
    recipe.features = below(5) == 0 ? gen::FeatureSet::Core : gen::FeatureSet::Full;
    recipe.annotating = static_cast<gen::Annotating>(below(3));
    const std::string text = gen::generate(recipe, 0).text;
    RC_LOG() << text;
    const auto program = compiler_.compile_text(scratch_.path("suite/good.tig"), text);
    RC_ASSERT(complaints(*program).empty());
    // Running verifies the type of every instruction first.
    const Execution execution = execute_captured(*program);
    RC_ASSERT(execution.outcome.status == 0);
    RC_ASSERT(execution.printed.ends_with('\n'));
    RC_ASSERT(execute_captured(*assert_survives_printing(compiler_, *program)).printed == execution.printed);
  }));
}

TEST_P(GeneratedPrograms, EachFaultIsFoundAloneOnItsLine) {
  recipe_.fault = "any";
  const std::vector<std::string> files = write(2 * gen::fault_kinds(recipe_).size());
  ASSERT_GT(files.size(), 200);
  for (size_t index = 0; index < files.size(); ++index) {
    const gen::Program intended = gen::generate(recipe_, index);
    const auto program = compiler_.compile_file(files[index]);
    ASSERT_EQ(complaints(*program).size(), 1) << intended.fault->name << '\n' << intended.text;
    const Diagnostic error = complaints(*program).front();
    EXPECT_EQ(name_of(error.code), name_of(intended.fault->code)) << intended.fault->name;
    EXPECT_EQ(program->sources.position(error.span.begin).line, intended.fault_line) << intended.fault->name;
  }
}

INSTANTIATE_TEST_SUITE_P(Tiger, GeneratedPrograms,
                         ::testing::Values("--dialect mini", "--dialect appel", "--dialect epita",
                                           "--inference poly", "--inference none",
                                           "--dialect appel --inference mono",
                                           "--dialect samples/dialects/lab.toml"));

}  // namespace
}  // namespace tigc::testing
