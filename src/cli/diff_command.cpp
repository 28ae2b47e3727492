#include "cli/commands.hpp"
#include "cli/shared_options.hpp"
#include "harness/diff/diff.hpp"
#include "support/errors.hpp"

namespace tigc {

int diff_command(const Arguments& arguments) {
  Settings settings;
  DiagnosticOptions diagnostics;
  Arguments files;

  CommandLine line("tigc diff", "Says whether two programs are the same up to renaming and layout.");
  line.operands("FILE", files, "The two programs; - is standard input", 2);
  add_language_options(line, settings);
  diagnostics.add_to(line);
  line.footer(
      "Exit status: 0 the same; 1 different. A program that does not parse or bind has its usual status.");
  if (!line.parse(arguments)) return 0;
  if (files[0] == "-" && files[1] == "-") throw UsageError("standard input can be read only once");

  // Both are read in the dialect of the first, since the second may be a pipe with no telling name.
  if (settings.dialect.empty()) settings.dialect = Compiler(settings).dialect_for(files[0]).name;
  const Compiler compiler(diagnostics.applied_to(settings));
  const std::array programs = {compiler.compile_file(files[0]), compiler.compile_file(files[1])};
  for (const std::unique_ptr<Compilation>& program : programs) {
    if (can_compare(*program)) continue;
    print_err(render(program->diagnostics, program->sources, diagnostics.style()));
    return program->status();
  }
  const std::optional<Difference> difference = compare_programs(*programs[0], *programs[1]);
  if (!difference) return status::success;
  print_out("the programs differ\n" + to_text(*difference, *programs[0], *programs[1]));
  return status::failure;
}

}  // namespace tigc
