#include "harness/suite/suite.hpp"

#include <algorithm>

#include "dialect/describe.hpp"
#include "dialect/dialect_file.hpp"
#include "harness/programs.hpp"
#include "harness/suite/library_rules.hpp"
#include "harness/suite/points.hpp"
#include "harness/suite/twins.hpp"
#include "support/errors.hpp"
#include "support/files.hpp"
#include "support/format.hpp"
#include "support/text.hpp"

namespace tigc::suite {
namespace {

Settings quiet(Settings settings) {
  settings.suggests_options = false;
  settings.format = Format::None;
  return settings;
}

/// A prelude's text with each import replaced by what it stands for, so that a copy needs no other file.
std::string with_imports_inside(const Compilation& program, const SourceFile& file) {
  const Tree& tree = program.tree;
  std::string text;
  uint32_t copied = file.span().begin;
  for (const NodeId id : IdRange<NodeId>{NodeId{1}, tree.first_program_node}) {
    if (!tree.is<node::Import>(id) || !file.span().contains(tree.span(id))) continue;
    const NodeId contents = tree.get<node::Import>(id).contents;
    text += file.text({copied, tree.span(id).begin});
    if (!tree[tree.get<node::Program>(contents).items].empty()) {
      text += with_imports_inside(program, program.sources.file_at(tree.span(contents).begin));
    }
    copied = tree.span(id).end;
  }
  return text.append(file.text({copied, file.span().end}));
}

class Drafter {
 public:
  explicit Drafter(const Recipe& recipe)
      : recipe_(recipe),
        compiler_(quiet(recipe.settings)),
        surroundings_(compiler_.compile_text("program", "0")),
        dialect_(surroundings_->dialect) {
    require_sound_preludes(*surroundings_);
    taken_ = prelude_names(*surroundings_);
    book_ = read_rule_book(dialect_, taken_);
    if (book_.rules.empty()) {
      throw UsageError(
          format("there are no rules for {}; a suite can be made for any Tiger dialect, and for `ml`",
                 quoted(dialect_.name)));
    }
    for (Rule& rule : library_rules(*surroundings_)) book_.rules.push_back(std::move(rule));
    std::ranges::stable_sort(book_.rules, {},
                             [](const Rule& rule) { return std::pair(rule.phase, rule.is_whole_program); });

    std::vector<std::string> names;
    for (const Rule& rule : book_.rules) names.push_back(rule.name);
    require_matches(recipe.selection.included, names);
    require_matches(recipe.selection.excluded, names);
  }

  Draft draft() {
    draft_.manifest.dialect = keep_dialect();
    std::vector<Rule> kept;
    for (const Rule& rule : book_.rules) {
      if (is_taken(rule) && add_rule(rule)) kept.push_back(rule);
    }
    if (kept.empty()) throw UsageError("these options leave no rule in the suite");
    const std::vector<double> points = share_points(kept);
    for (size_t i = 0; i < kept.size(); ++i) draft_.manifest.rules[i].points = points[i];
    return std::move(draft_);
  }

  std::vector<Rule> open_points_left_out() const {
    std::vector<Rule> rules;
    for (const Rule& rule : book_.rules) {
      if (rule.is_open && !is_taken(rule) && recipe_.selection.takes(rule.name, rule.phase, false)) {
        rules.push_back(rule);
      }
    }
    return rules;
  }

 private:
  bool is_taken(const Rule& rule) const {
    return recipe_.selection.takes(rule.name, rule.phase, rule.is_open);
  }

  /// A suite carries its dialect and preludes, so that it can be moved, and means the same next year.
  std::string keep_dialect() {
    if (is_builtin_dialect(dialect_.name) && load_dialect(dialect_.name) == dialect_) return dialect_.name;
    Dialect copy = dialect_;
    for (size_t i = 0; i < copy.preludes.size(); ++i) {
      const auto& files = surroundings_->sources.files();
      const auto file = std::ranges::find(files, dialect_.preludes[i], &SourceFile::name);
      copy.preludes[i] = format("prelude{}{}", i + 1, dialect_.language != Language::Tiger ? ".ml" : ".tih");
      draft_.files["dialect/" + copy.preludes[i]] = with_imports_inside(*surroundings_, **file);
    }
    draft_.files["dialect/dialect.toml"] = complete_dialect_file(copy);
    return "dialect/dialect.toml";
  }

  bool add_rule(const Rule& rule) {
    Manifest::Rule entry{{rule.name, rule.phase, rule.sentence, 0, rule.is_whole_program}, {}};
    for (const Twins& twins : draw_twins(rule, book_.contexts, taken_, recipe_.seed)) {
      if (const std::string doubt = doubt_about(twins, rule.phase); !doubt.empty()) {
        draft_.doubts.push_back(format("a check of {} is left out: {}", quoted(rule.name), doubt));
        continue;
      }
      entry.checks.push_back({{add_program(twins.valid), true}, {add_program(twins.faulty), false}});
      if (!twins.imported.empty()) draft_.files["programs/" + twins.imported_name] = twins.imported;
    }
    if (entry.checks.empty()) return false;
    draft_.manifest.rules.push_back(std::move(entry));
    return true;
  }

  std::string add_program(const std::string& text) {
    const std::string_view ending = dialect_.language != Language::Tiger ? "ml" : "tig";
    for (size_t attempt = 0;; ++attempt) {
      const uint64_t tag = fingerprint(format("{} {} {}", text, attempt, recipe_.seed));
      std::string path = format("programs/{:08x}.{}", (tag ^ tag >> 32) & UINT32_MAX, ending);
      if (draft_.files.emplace(path, text).second) return path;
    }
  }

  /// The checker is asked only whether it objects. Checks that import are held to it when they are graded.
  std::string doubt_about(const Twins& twins, RulePhase phase) const {
    constexpr std::array faults = {Phase::Lexical, Phase::Syntax, Phase::Binding, Phase::Type};
    if (!twins.imported.empty()) return "";
    const auto valid = compiler_.compile_text("program", twins.valid);
    if (!valid->is_accepted()) {
      return format("{} in\n{}", valid->diagnostics.first_error()->message, trimmed(twins.valid));
    }
    const Phase planted = faults[static_cast<size_t>(phase)];
    if (compiler_.compile_text("program", twins.faulty)->diagnostics.failed_phase() == planted) return "";
    return format("the first fault is no {} error in\n{}", phases.name_of(planted), trimmed(twins.faulty));
  }

  const Recipe& recipe_;
  Compiler compiler_;
  std::unique_ptr<Compilation> surroundings_;  ///< The library and the preludes, around the least program.
  const Dialect& dialect_;
  std::vector<std::string> taken_;
  RuleBook book_;
  Draft draft_;
};

}  // namespace

Draft draw_suite(const Recipe& recipe) { return Drafter(recipe).draft(); }

std::string list_rules(const Recipe& recipe) {
  const auto line = [](const auto& rule, const std::string& worth) {
    return format("{:<38} {:<5} {:>6}  {}\n", rule.name, rule_phases.name_of(rule.phase), worth,
                  rule.sentence);
  };
  Drafter drafter(recipe);
  std::string text;
  for (const Manifest::Rule& rule : drafter.draft().manifest.rules) {
    text += line(rule, format("{:.3f}", rule.points));
  }
  for (const Rule& rule : drafter.open_points_left_out()) text += line(rule, "open");
  return text;
}

}  // namespace tigc::suite
