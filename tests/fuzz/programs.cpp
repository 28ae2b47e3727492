// The targets whose input is a program.

#include <stdexcept>

#include "diag/render.hpp"
#include "dialect/dialect_file.hpp"
#include "driver/output.hpp"
#include "fuzz/targets.hpp"
#include "run/interpreter.hpp"

namespace tigc::fuzz {
namespace {

/// Reading a dialect takes longer than checking a small program, so each compiler is made once.
class Checkers {
 public:
  struct Choice {
    std::string dialect;
    std::optional<Inference> inference{};
  };

  explicit Checkers(const std::vector<Choice>& choices, bool takes_judgements = false) {
    for (const Choice& choice : choices) {
      Settings settings;
      settings.dialect = choice.dialect;
      settings.inference = choice.inference;
      settings.is_judgement = takes_judgements;
      settings.suggests_options = settings.ranks_blame = false;
      thorough_.emplace_back(settings);
      settings.recovers = false;
      quick_.emplace_back(settings);
    }
  }

  void check(std::string_view bytes) const {
    // Most inputs do not parse, and recovery takes many times as long as all the rest, so few get it.
    const std::vector<Compiler>& compilers =
        std::hash<std::string_view>()(bytes) % 32 == 0 ? thorough_ : quick_;
    const auto program = compilers[bytes.size() % compilers.size()].compile_text("fuzz", bytes);
    if (!program->is_accepted() && render(program->diagnostics, program->sources, {}).empty()) {
      throw std::logic_error("rejected without a word");
    }
  }

 private:
  std::vector<Compiler> quick_;
  std::vector<Compiler> thorough_;
};

std::vector<Checkers::Choice> tiger_without_objects() {
  std::vector<Checkers::Choice> choices{{"mini", Inference::Poly},
                                        {"mini", Inference::None},
                                        {"appel", Inference::Poly},
                                        {"mini-float", Inference::Poly}};
  for (const Dialect& dialect : builtin_tiger_dialects()) {
    if (!dialect.objects) choices.push_back({dialect.name});
  }
  return choices;
}

Settings settings_for(Language language, size_t choice) {
  Settings settings;
  // These have the checker keep all that any format shows.
  settings.format = Format::Proof;
  settings.proof.rules = RuleSystem::Constraints;
  settings.suggests_options = choice % 7 == 0;
  if (language != Language::Tiger) {
    settings.dialect = languages.name_of(language);
    settings.inference = choice % 4 == 0 ? Inference::Mono : Inference::Poly;
    return settings;
  }
  constexpr std::array courses = {"aarhus",        "havana",          "telecom",
                                  "epita-objects", "epita-overloads", "mini-float"};
  if (choice % 5 < 2) {
    settings.dialect = courses[choice / 5 % courses.size()];
    return settings;
  }
  constexpr std::array dialects = {"mini", "appel", "mini", "epita", "mini", "appel"};
  constexpr std::array kinds = {Inference::Mono, Inference::None, Inference::Poly,
                                Inference::None, Inference::None, Inference::Poly};
  settings.dialect = dialects[choice % dialects.size()];
  settings.inference = kinds[choice % kinds.size()];
  return settings;
}

/// If it ends soon, it must do the same with no steps counted, and a collection at every allocation.
void run_briefly(const Compilation& program) {
  const ir::Module module = ir::lower_verified(program);
  std::string printed;
  ir::Environment environment{[] { return std::string(); }, [&](std::string_view bytes) { printed += bytes; },
                              [](std::string_view) {}, 5000, 1 << 20};
  const ir::Outcome counted = ir::execute(module, environment);
  const auto meets_limit = [](const ir::Outcome& outcome) {
    return outcome.error &&
           (outcome.error->code == Code::TooManySteps || outcome.error->code == Code::OutOfMemory);
  };
  if (meets_limit(counted)) return;
  const std::string printed_first = std::exchange(printed, "");
  environment.max_steps = UINT64_MAX;
  environment.collects_always = true;
  const ir::Outcome free = ir::execute(module, environment);
  if (!meets_limit(free) && (free.status != counted.status || printed != printed_first)) {
    throw std::logic_error("the two runs differ");
  }
}

}  // namespace

void check_tiger(std::string_view bytes) {
  static const Checkers checkers(tiger_without_objects());
  checkers.check(bytes);
}

void check_objects(std::string_view bytes) {
  static const Checkers checkers({{"epita-objects"}});
  checkers.check(bytes);
}

void check_ml(std::string_view bytes) {
  static const Checkers checkers({{"ml"}, {"ml"}, {"ml", Inference::Mono}});
  checkers.check(bytes);
}

void check_ocaml(std::string_view bytes) {
  static const Checkers checkers({{"ocaml"}, {"ocaml"}, {"ocaml", Inference::Mono}});
  checkers.check(bytes);
}

void check_judgement(std::string_view bytes) {
  static const Checkers checkers({{"mini"}, {"ml"}, {"mini", Inference::Poly}, {"ml"}, {"epita-objects"}},
                                 true);
  checkers.check(bytes);
}

void exercise(Language language, std::string_view bytes) {
  Settings settings = settings_for(language, bytes.size());
  const Compiler compiler(settings);
  const std::unique_ptr<Compilation> program = compiler.compile_text("fuzz", bytes);
  for (const DiagnosticFormat format : {DiagnosticFormat::Text, DiagnosticFormat::Json}) {
    render(program->diagnostics, program->sources, {format, true});
  }
  for (const std::string_view name : formats.names) {
    settings.format = *formats.find(name);
    if (settings.format != Format::Ir || language == Language::Tiger) output_text(*program, settings);
  }
  settings.format = Format::Proof;
  settings.proof.rules = static_cast<RuleSystem>(bytes.size() % rule_systems.names.size());
  settings.is_judgement =
      language != Language::Ocaml && (bytes.find("|-") != std::string_view::npos || bytes.size() % 3 == 0);
  output_text(*Compiler(settings).compile_text("fuzz", bytes), settings);
  settings.is_judgement = false;
  settings.format = Format::Tokens;
  output_text(*Compiler(settings).compile_text("fuzz", bytes), settings);
  if (!program->is_accepted()) return;

  settings.format = Format::Tiger;
  const std::string plain = output_text(*program, settings);
  if (!compiler.compile_text("plain", plain)->is_accepted()) {
    throw std::logic_error("rejected after --emit tiger:\n" + plain);
  }
  if (language == Language::Tiger) run_briefly(*program);
}

}  // namespace tigc::fuzz
