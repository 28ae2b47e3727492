#include <algorithm>

#include "cli/commands.hpp"
#include "cli/shared_options.hpp"
#include "driver/batch.hpp"
#include "driver/output.hpp"
#include "support/format.hpp"
#include "tigc/tigc.hpp"

namespace tigc {

int check_command(const Arguments& arguments) {
  Settings settings;
  fit_to_terminal(settings.proof);
  DiagnosticOptions diagnostics;
  JobsOption jobs;
  Batch batch;

  CommandLine line(
      "tigc",
      "Checks Tiger and ML programs, and prints them with unique names, types and resolved operators.");
  line.operands("FILE", batch.inputs, "The programs; - is standard input");
  line.version(std::string("tigc ").append(version()));
  add_language_options(line, settings);
  add_output_options(line, settings);
  line.text({"-o", "PATH", "Where to print: a file, or a folder for several inputs"}, batch.output_path);
  diagnostics.add_to(line);
  jobs.add_to(line);
  line.footer(
      "Other commands, each with its own --help:\n"
      "  tigc run FILE             Check, then execute\n"
      "  tigc judge FILE           Decide a judgement, such as x:int |- x + 1 : int, and print its proof\n"
      "  tigc test PATH...         Check files against the expectations in their comments\n"
      "  tigc grade ... PATH...    Score somebody's compiler against tigc\n"
      "  tigc suite ...            Write a suite for grading, rule by rule\n"
      "  tigc shrink ... FILE      Cut down a program that a compiler gets wrong\n"
      "  tigc gen ...              Write random programs with known answers\n"
      "  tigc diff A B             Are two programs the same up to renaming?\n"
      "  tigc dialect [NAME]       Print a dialect as a dialect file, or list them\n"
      "  tigc lsp                  Serve an editor: errors, types and names as one types\n"
      "  tigc explain [CODE]       What an error means, with a wrong and a mended example\n\n"
      "Exit status: 0 accepted; 1 a file cannot be read or written; 2, 3, 4, 5 a lexical, syntax,\n"
      "binding or type error; 6 past a limit; 64 bad usage; 70 an internal fault.");
  if (!line.parse(arguments)) return 0;

  const bool asks_for_format = std::any_of(
      arguments.begin(), arguments.end(), [](const std::string& word) { return word.starts_with("--emit"); });
  // No error, since harnesses rely on the status; and not among diagnostics that a program reads.
  if (asks_for_format && !is_ready_by(settings.format, settings.stop_after) &&
      diagnostics.format != DiagnosticFormat::Json) {
    print_err(
        format("tigc: warning: `--emit {}` prints nothing with `--stop-after {}`, which can serve only {}\n",
               formats.name_of(settings.format), early_stages.name_of(settings.stop_after),
               settings.stop_after == Stage::Lex ? "`tokens`" : "`tokens` and `tree`"));
  }
  batch.style = diagnostics.style();
  batch.jobs = jobs.count();
  return run_batch(Compiler(diagnostics.applied_to(settings)), batch, {print_out, print_err});
}

}  // namespace tigc
