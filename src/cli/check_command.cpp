#include "cli/commands.hpp"
#include "cli/shared_options.hpp"
#include "driver/batch.hpp"
#include "tigc/tigc.hpp"

namespace tigc {

int check_command(const Arguments& arguments) {
  Settings settings;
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
      "  tigc test PATH...         Check files against the expectations in their comments\n"
      "  tigc grade ... PATH...    Score somebody's compiler against tigc\n"
      "  tigc suite ...            Write a suite for grading, rule by rule\n"
      "  tigc shrink ... FILE      Cut down a program that a compiler gets wrong\n"
      "  tigc gen ...              Write random programs with known answers\n"
      "  tigc diff A B             Are two programs the same up to renaming?\n"
      "  tigc dialect [NAME]       Print a dialect as a dialect file, or list them\n"
      "  tigc explain [CODE]       What an error means, with a wrong and a mended example\n\n"
      "Exit status: 0 accepted; 1 a file cannot be read or written; 2, 3, 4, 5 a lexical, syntax,\n"
      "binding or type error; 6 past a limit; 64 bad usage; 70 an internal fault.");
  if (!line.parse(arguments)) return 0;

  batch.style = diagnostics.style();
  batch.jobs = jobs.count();
  return run_batch(Compiler(diagnostics.applied_to(settings)), batch, {print_out, print_err});
}

}  // namespace tigc
