#include "dialect/describe.hpp"
#include "dialect/library.hpp"
#include "harness/gen/generator.hpp"
#include "harness/gen/random.hpp"
#include "harness/programs.hpp"
#include "helpers/properties.hpp"
#include "helpers/runs.hpp"
#include "support/text.hpp"

namespace tigc::testing {
namespace {

/// Generated programs may throw a comparison away, which is legal and earns a warning.
std::vector<Diagnostic> complaints(const Compilation& program) {
  std::vector<Diagnostic> all = program.diagnostics.all();
  std::erase_if(all, [](const Diagnostic& each) { return each.code == Code::DiscardedComparison; });
  return all;
}

/// Has each switch away from the book's value one time in three.
Dialect random_dialect(uint64_t seed) {
  gen::Random random(seed, 0);
  Dialect dialect;
  do {
    dialect = {};
    dialect.library = random.pick(library_names(Language::Tiger));
    for (const Switch& each : switches()) {
      if (random.one_in(3)) {
        each.set(dialect,
                 (each.get(dialect) + random.between(1, each.values.size() - 1)) % each.values.size());
      }
    }
  } while (!conflict_in(dialect).empty());
  return dialect;
}

/// The parameter is options, or the seed of a random dialect.
class GeneratedPrograms : public ::testing::TestWithParam<std::string> {
 protected:
  Settings settings() const {
    Settings settings;
    if (GetParam().starts_with("--")) {
      settings = settings_for(replaced(GetParam(), "samples", source_path("samples")));
    } else {
      settings.dialect =
          scratch_.write("random.toml", complete_dialect_file(random_dialect(std::stoul(GetParam()))));
    }
    settings.suggests_options = false;
    return settings;
  }

  /// Writes the files, since some programs import others.
  std::vector<std::string> write(uint64_t count) const {
    gen::write_suite(recipe_, count, scratch_.path("suite"), std::nullopt);
    return find_programs({scratch_.path("suite")}, {".tig"});
  }

  Scratch scratch_;
  Compiler compiler_{settings()};
  gen::Recipe recipe_{compiler_.dialect_for(""), 0, 20, gen::FeatureSet::Full, gen::Annotating::Some, ""};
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
    RC_ASSERT(run(*assert_survives_printing(compiler_, *program), always_collecting()) == execution.printed);
  }));
}

TEST_P(GeneratedPrograms, EachFaultIsFoundAloneOnItsLine) {
  recipe_.fault = "any";
  const std::vector<std::string> files = write(2 * gen::fault_kinds(recipe_).size());
  ASSERT_GT(files.size(), 160);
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

INSTANTIATE_TEST_SUITE_P(Courses, GeneratedPrograms,
                         ::testing::Values("--dialect aarhus", "--dialect havana", "--dialect sjtu",
                                           "--dialect rosario", "--dialect telecom", "--dialect nancy",
                                           "--dialect epita-objects", "--dialect epita-overloads",
                                           "--dialect mini-float", "--dialect mini-float --inference poly",
                                           "--dialect samples/dialects/tens.toml"));

INSTANTIATE_TEST_SUITE_P(RandomDialects, GeneratedPrograms,
                         ::testing::Values("1", "2", "3", "4", "5", "6", "7", "8"));

}  // namespace
}  // namespace tigc::testing
