#include "fuzz/exercise.hpp"

#include <stdexcept>

#include "diag/render.hpp"
#include "driver/output.hpp"
#include "run/interpreter.hpp"

namespace tigc::fuzz {
namespace {

/// Any byte may be part of the program, so the choice is not taken from one.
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

void run_briefly(const Compilation& program) {
  constexpr uint64_t steps = 5000;
  constexpr size_t memory = 1 << 20;
  const auto discard = [](std::string_view) {};
  ir::execute(ir::lower_verified(program), {[] { return std::string(); }, discard, discard, steps, memory});
}

}  // namespace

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
