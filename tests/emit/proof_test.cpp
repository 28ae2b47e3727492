#include <cstdlib>
#include <random>

#include "driver/output.hpp"
#include "emit/proof/layout.hpp"
#include "emit/referee/referee.hpp"
#include "harness/gen/generator.hpp"
#include "helpers/cases.hpp"
#include "support/format.hpp"
#include "support/text.hpp"
#include "support/utf8.hpp"
#include "types/oracle/random_term.hpp"
#include "types/oracle/textbook.hpp"

namespace tigc::testing {
namespace {

/// Generated programs, each with the referee's opinion of its proof, in one system of rules.
class Proofs : public ::testing::TestWithParam<const char*> {
 protected:
  /// TIGC_PROOFS=10000 makes a long run of it.
  static size_t program_count(size_t usual) {
    const char* asked = std::getenv("TIGC_PROOFS");
    return asked == nullptr ? usual : std::stoul(asked);
  }

  static Compiler compiler_for(const std::string& options) {
    Settings settings = settings_for(options + " --emit proof --rules " + GetParam());
    settings.suggests_options = false;
    return Compiler(settings);
  }

  /// The proof is accepted, and is refused once any one thing in one of its lines is changed.
  void examine(const Compilation& program, RuleSystem rules) {
    const auto objection = [&](const Proof& proof) {
      return referee::objection_to(proof, rules, program.tree, program.sources, program.dialect);
    };
    Proof proof = prove(program, {rules, Notation::Board, 0, 0});
    ASSERT_EQ(objection(proof), "") << program.main_file->text();
    ProofLine& line = proof.lines[below(proof.lines.size())];
    const ProofLine before = line;
    const std::string change = alter(line, rules);
    ASSERT_NE(objection(proof), "") << change << " of [" << before.rule << "] " << before.subject << "\nin "
                                    << program.main_file->text();
  }

  std::string alter(ProofLine& line, RuleSystem rules) {
    const auto other_type = [](const std::string& text) {
      return text.find("int") == std::string::npos ? "int" : replaced(text, "int", "string");
    };
    const size_t choice = below(6);
    if (line.form == ProofLine::Form::Statement) {
      line.subject = "zz" + line.subject.substr(std::min(line.subject.find(' '), line.subject.size()));
      return "the statement";
    }
    if (choice == 0) return line.rule = line.rule == "Op" ? "App" : "Op", "the rule";
    if (choice == 1) return line.context = line.context.empty() ? "zz : int" : "", "the environment";
    if (choice == 2 && !line.premises.empty()) return line.premises.pop_back(), "the premises";
    if (choice == 3) return line.subject += "1", "the subject";
    if (choice == 4 && rules == RuleSystem::Translate) return line.term = "zz", "the translation";
    if (choice == 4 && rules == RuleSystem::Constraints) {
      return line.constraints = line.constraints == "∅" ? "{int = bool}" : "∅", "the constraints";
    }
    line.outcome = other_type(line.outcome);
    return "the outcome";
  }

  size_t below(size_t bound) { return random_() % bound; }

 private:
  std::mt19937 random_{13};  // NOLINT(cert-msc32-c, cert-msc51-cpp): the same programs in every run.
};

TEST_P(Proofs, OfMlProgramsFollowTheirRules) {
  const Scratch scratch;
  const std::string prelude = " --prelude " + scratch.write("classes.ml", oracle::class_declarations);
  const std::vector<Compiler> compilers = {compiler_for("--dialect ml"),
                                           compiler_for("--dialect ml" + prelude),
                                           compiler_for("--dialect ml --inference mono" + prelude)};
  const oracle::Dice dice = [&](size_t bound) { return below(bound); };
  for (size_t accepted = 0; accepted < program_count(200) && !HasFailure();) {
    const Compiler& compiler = compilers[accepted % 20 == 0 ? 0 : accepted % 5 == 0 ? 2 : 1];
    const std::string term = oracle::to_source(oracle::random_term(dice, 3 + below(4)));
    if (term.size() < 30) continue;
    const auto program = compiler.compile_text(
        "a.ml", (&compiler == compilers.data() ? oracle::class_declarations : "") + term);
    if (!program->is_accepted()) continue;
    ++accepted;
    examine(*program, compiler.settings().proof.rules);
  }
}

TEST_P(Proofs, OfTigerProgramsFollowTheirRules) {
  const std::vector<Compiler> compilers = {compiler_for("--dialect mini"), compiler_for("--dialect appel"),
                                           compiler_for("--inference poly"),
                                           compiler_for("--dialect mini-float")};
  for (size_t index = 0; index < program_count(24) && !HasFailure(); ++index) {
    const Compiler& compiler = compilers[index % compilers.size()];
    const gen::Recipe recipe{compiler.dialect_for(""),
                             3,
                             1 + index % 3,
                             gen::FeatureSet::Full,
                             static_cast<gen::Annotating>(below(3)),
                             ""};
    const auto program = compiler.compile_text("a.tig", gen::generate(recipe, index).text);
    ASSERT_TRUE(program->is_accepted());
    examine(*program, compiler.settings().proof.rules);
  }
}

TEST_P(Proofs, FitTheirWidth) {
  const gen::Recipe recipe{
      compiler_for("").dialect_for(""), 1, 6, gen::FeatureSet::Full, gen::Annotating::Some, ""};
  const std::string wide =
      "var s := \"" + repeated("漢", 90) + "\"; " + repeated("print(s); ", 30) + repeated("x", 200);
  for (const std::string& source : {gen::generate(recipe, 0).text, wide}) {
    for (const size_t width : {30U, 47U, 80U}) {
      const std::string text = emit(source, format("--emit proof --rules {} --width {}", GetParam(), width));
      ASSERT_THAT(text, HasSubstr("─"));
      for (const std::string_view line : split(text, '\n')) ASSERT_LE(cells_of(line), width) << line;
    }
  }
}

INSTANTIATE_TEST_SUITE_P(Rules, Proofs,
                         ::testing::Values("check", "translate", "constraints", "declarative"));

TEST(Proof, IsDrawnAsATree) {
  EXPECT_EQ(emit("1 + 2", "--emit proof"),
            "───────── Int   ───────── Int\n"
            "⊢ 1 : int       ⊢ 2 : int\n"
            "───────────────────────── Op\n"
            "      ⊢ 1 + 2 : int\n");
}

TEST(Proof, InAsciiSpellsOutItsSignsButNotTheProgramsStrings) {
  const std::string text = emit("let f [∀α. α -> α] = λx. x in f 1", "--dialect ml --emit proof --ascii");
  EXPECT_TRUE(is_ascii(text)) << text;
  EXPECT_THAT(text, HasSubstr("forall 'alpha. 'alpha -> 'alpha >= int -> int"));
  EXPECT_THAT(emit("\"∀α\"", "--emit proof --ascii"), HasSubstr("|- \"∀α\" : string"));
}

TEST(Proof, ConcludesAFunctionInTheEnvironmentBeforeIt) {
  expect_outputs("--emit derivation", {{"let fun f(n: int): int := n in 1", "[FunDec] G0 |- fun f"},
                                       {"let fun f(n: int): int := n in 1", "[Var] G2 |- n : int"}});
}

TEST(Proof, WithConstraintsRequiresThatWhatIsConvertedIsAnInt) {
  expect_outputs("--dialect mini-float --emit proof --rules constraints --width 200",
                 {{"var n := 5; n + 0.5", "n : float, {t1 = int}"}});
}

TEST(Proof, StopsWhereItFails) {
  expect_outputs("--emit proof", {{"1 + \"a\"", "Op fails"}, {"1 +", "no proof: in.tig:1:4: error"}});
}

}  // namespace
}  // namespace tigc::testing
