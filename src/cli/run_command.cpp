#include <cstdlib>

#include "cli/commands.hpp"
#include "cli/shared_options.hpp"
#include "run/interpreter.hpp"

namespace tigc {

int run_command(const Arguments& arguments) {
  Settings settings;
  settings.format = Format::Ir;
  DiagnosticOptions diagnostics;
  Arguments files;
  ir::Environment environment{read_input, print_out, print_err};
  environment.collects_always = std::getenv("TIGC_COLLECT_ALWAYS") != nullptr;

  CommandLine line("tigc run", "Checks a Tiger program, then executes it.");
  line.operands("FILE", files, "The program; - is standard input", 1);
  add_language_options(line, settings);
  diagnostics.add_to(line);
  line.number({"--max-steps", "N", "Stop with an error after N instructions"}, environment.max_steps, 1);
  line.footer(
      "Exit status: 0, or the argument of exit; 120 for a run-time error; otherwise as for checking.");
  if (!line.parse(arguments)) return 0;

  const std::unique_ptr<Compilation> program =
      Compiler(diagnostics.applied_to(settings)).compile_file(files.front());
  print_err(render(program->diagnostics, program->sources, diagnostics.style()));
  if (!program->is_accepted()) return program->status();

  const ir::Outcome outcome = ir::execute(ir::lower_verified(*program), environment);
  if (outcome.error) print_err(render(*outcome.error, program->sources, diagnostics.style()));
  return outcome.status;
}

}  // namespace tigc
