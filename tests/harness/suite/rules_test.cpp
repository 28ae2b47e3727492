// The rules: their answers hold in every dialect, and each catches a student who gets it wrong.

#include <regex.h>

#include <set>

#include "dialect/describe.hpp"
#include "dialect/dialect_file.hpp"
#include "harness/grade/student_report.hpp"
#include "harness/suite/suite.hpp"
#include "helpers/harness.hpp"
#include "support/embedded.hpp"
#include "support/files.hpp"
#include "support/format.hpp"
#include "support/text.hpp"

namespace tigc::testing {
namespace {

using grading::Answer;
using grading::Attempt;

/// A suite and its answers, for students who are functions.
class Exam {
 public:
  Exam(const Dialect& dialect, uint64_t seed, bool has_open_points) {
    suite::Recipe recipe;
    recipe.settings.dialect = scratch_.write("dialect.toml", complete_dialect_file(dialect));
    recipe.seed = seed;
    if (has_open_points) recipe.selection.included = {"*"};
    const suite::Draft draft = suite::draw_suite(recipe);
    EXPECT_THAT(draft.doubts, IsEmpty()) << dialect.name;
    suite::write_suite(draft, scratch_.path("suite"));
    const suite::Manifest manifest = suite::read_manifest(scratch_.path("suite/manifest.toml"));
    grading::Assignment assignment;
    assignment.settings = grading::settings_for_suite(manifest, {});
    key = make_answer_key(manifest, assignment, {}, {});
  }

  grading::Grades grades_if(const std::function<bool(size_t program)>& is_wrong) const {
    std::vector<Attempt> attempts(key.answers.size());
    for (size_t i = 0; i < attempts.size(); ++i) {
      if (is_wrong(i)) {
        attempts[i].outcome =
            key.answers[i].is_valid() ? Attempt::Outcome::Rejected : Attempt::Outcome::Accepted;
      }
    }
    return grades_of(key, marks_for(key, attempts));
  }

  /// Of tigc itself, set to another dialect.
  grading::Grades grades_in(const Dialect& dialect) const {
    Settings settings = settings_for("--emit none");
    settings.dialect = scratch_.write("student.toml", complete_dialect_file(dialect));
    settings.suggests_options = false;
    const Compiler student(settings);
    return grades_if([&](size_t i) {
      return student.compile_text(key.answers[i].path, key.answers[i].text)->is_accepted() !=
             key.answers[i].is_valid();
    });
  }

  grading::AnswerKey key;

 private:
  Scratch scratch_;
};

Dialect dialect_with(const std::string& base, const std::string& conditions) {
  Dialect dialect = load_dialect(base);
  apply({"", conditions}, true, dialect);
  return dialect;
}

/// Between them they have every rule.
std::vector<Dialect> varied_dialects(Language language) {
  if (language == Language::Ml) return {load_dialect("ml"), dialect_with("ml", "inference=mono")};
  std::vector<Dialect> dialects = builtin_tiger_dialects();
  std::stable_partition(dialects.begin(), dialects.end(),
                        [](const Dialect& dialect) { return dialect.name == "appel"; });
  dialects.push_back(dialect_with(
      "appel", "inference=poly remainder-operator trailing-semicolon !types-escape nil-is-unit"));
  return dialects;
}

/// A line of a file in stand_ins/.
class StandIn {
 public:
  explicit StandIn(std::string_view line) : rejects_(take_word(line) == "rejects") {
    const std::string expression =
        replaced(replaced(replaced(trimmed(line), "$n", "[0-9]+"), "$s", "\"[^\"]*\""), "$w", "[A-Za-z]+");
    if (regcomp(&pattern_, expression.c_str(), REG_EXTENDED) != 0) throw std::logic_error(expression);
  }
  StandIn(const StandIn&) = delete;
  StandIn& operator=(const StandIn&) = delete;
  ~StandIn() { regfree(&pattern_); }

  bool is_wrong_on(const Answer& answer, const std::string& view, suite::RulePhase phase) const {
    constexpr std::array faults = {Phase::Lexical, Phase::Syntax, Phase::Binding, Phase::Type};
    const bool applies =
        answer.fault ? !rejects_ && phase_of(*answer.fault) == faults[static_cast<size_t>(phase)] : rejects_;
    return applies && regexec(&pattern_, view.c_str(), 0, nullptr, 0) == 0;
  }

  static std::string view_of(const Answer& answer) {
    std::string view = format("{} ", answer.fault ? name_of(*answer.fault) : "valid");
    for (const char byte : trimmed(answer.text)) {
      const bool is_blank = byte == ' ' || byte == '\n';
      if (!is_blank || view.back() != ' ') view += is_blank ? ' ' : byte;
    }
    return view;
  }

 private:
  bool rejects_;
  regex_t pattern_{};
};

std::map<std::string, std::string> stand_ins_for(Language language) {
  std::map<std::string, std::string> lines;
  const std::string file =
      read_file(source_path(format("tests/harness/suite/stand_ins/{}.txt", languages.name_of(language))));
  for (std::string_view line : split(file, '\n')) {
    if (line.empty() || line.starts_with('#')) continue;
    const std::string_view rule = take_word(line);
    lines.emplace(rule, line);
  }
  return lines;
}

std::set<std::string> written_rules(Language language) {
  std::set<std::string> names;
  for (const EmbeddedFile& file :
       embedded_files_in(format("src/harness/suite/rules/{}/", languages.name_of(language)))) {
    for (std::string_view line : split(file.contents, '\n')) {
      if (take_word(line) == "==" && !file.path.ends_with("contexts.txt")) names.emplace(take_word(line));
    }
  }
  return names;
}

class Rules : public ::testing::TestWithParam<Language> {};

TEST_P(Rules, EachCatchesItsStandInAndCostsLittle) {
  const std::map<std::string, std::string> stand_ins = stand_ins_for(GetParam());
  std::set<std::string> tried;
  for (const Dialect& dialect : varied_dialects(GetParam())) {
    const Exam exam(dialect, 7, true);
    std::vector<std::string> views;
    for (const Answer& answer : exam.key.answers) views.push_back(StandIn::view_of(answer));
    for (const grading::AnswerKey::Rule& rule : exam.key.rules) {
      if (!tried.insert(rule.name).second) continue;
      const bool is_library = rule.name.starts_with("library-") && !stand_ins.contains(rule.name);
      ASSERT_TRUE(is_library || stand_ins.contains(rule.name)) << rule.name << " has no stand-in";
      // Most whole programs print, so the student who gets `print` wrong lets it take anything.
      const std::string name = rule.name.substr(rule.name.find('-') + 1);
      const StandIn student(!is_library       ? stand_ins.at(rule.name)
                            : name == "print" ? "accepts print\\($n\\)"
                                              : format("rejects [ (]{}[ (]", name));
      const grading::Grades grades = exam.grades_if(
          [&](size_t i) { return student.is_wrong_on(exam.key.answers[i], views[i], rule.phase); });
      EXPECT_TRUE(grades.text.find(format("\nFAIL {} (", rule.name)) != std::string::npos) << rule.name;
      EXPECT_LT(grades.score(), 100) << rule.name;
      EXPECT_GE(grades.score(), 96) << rule.name;
    }
  }
  for (const std::string& name : written_rules(GetParam())) EXPECT_TRUE(tried.contains(name)) << name;
}

TEST_P(Rules, HaveFairWeightsAndTellNothingOfTheirVerdicts) {
  for (const Dialect& dialect : varied_dialects(GetParam())) {
    SCOPED_TRACE(dialect.name);
    const Exam exam(dialect, 8, false);
    std::array<double, 4> by_phase{};
    double whole = 0;
    for (const grading::AnswerKey::Rule& rule : exam.key.rules) {
      EXPECT_LE(rule.points, 2) << rule.name;
      EXPECT_GE(rule.checks.size(), 2) << rule.name;
      by_phase[static_cast<size_t>(rule.phase)] += rule.points;
      whole += rule.is_whole_program ? rule.points : 0;
      for (const std::vector<size_t>& check : rule.checks) {
        EXPECT_EQ(exam.key.answers[check[0]].text.size(), exam.key.answers[check[1]].text.size());
      }
    }
    EXPECT_NEAR(by_phase[0] + by_phase[1], 20, 2);
    EXPECT_NEAR(by_phase[2], 25, 3);
    EXPECT_LE(whole, 10);
    EXPECT_EQ(exam.grades_if([](size_t) { return false; }).score(), 100);
    EXPECT_EQ(exam.grades_if([&](size_t i) { return exam.key.answers[i].is_valid(); }).score(), 0);
  }
}

INSTANTIATE_TEST_SUITE_P(Suite, Rules, ::testing::Values(Language::Tiger, Language::Ml),
                         [](const auto& each) { return std::string(languages.name_of(each.param)); });

/// Each value of each switch makes a dialect. Its suite must be sound, and must tell it from the book's.
TEST(Suite, FollowsEverySwitch) {
  // These change only what is printed, where it is reported, or what a run does.
  const std::set<std::string_view> keep_verdicts = {"warnings", "lf-cr-line-end", "boolean-results",
                                                    "initialise-each", "exit-with-value"};
  const Dialect book = load_dialect("appel");
  for (const Switch& each : switches()) {
    for (size_t value = 0; value < each.values.size(); ++value) {
      if (value == each.get(book) || keep_verdicts.contains(each.key)) continue;
      Dialect dialect = book;
      each.set(dialect, value);
      SCOPED_TRACE(each.setting_in(dialect));
      EXPECT_LT(Exam(dialect, value, false).grades_in(book).score(), 100);
    }
  }
}

TEST(Suite, TheBooksOpenPointsCostNothing) {
  const Dialect other =
      dialect_with("appel", "wide-integers multiline-strings !unit-variables !unit-equality typed-nil");
  EXPECT_EQ(Exam(load_dialect("appel"), 9, false).grades_in(other).score(), 100);
  EXPECT_LT(Exam(load_dialect("appel"), 9, true).grades_in(other).score(), 100);
}

}  // namespace
}  // namespace tigc::testing
