#include "cli/shared_options.hpp"

#include <algorithm>

#include "support/parallel.hpp"

namespace tigc {

void add_dialect_options(CommandLine& line, Settings& settings) {
  line.text({"--dialect", "NAME|FILE", "One that `tigc dialect` lists, or a .toml file (mini; ml for .ml)"},
            settings.dialect);
  line.choice({"--inference", "KIND", "Overrides the dialect's"}, settings.inference, inferences);
}

void add_source_options(CommandLine& line, Settings& settings) {
  add_dialect_options(line, settings);
  line.texts({"--prelude", "FILE", "More declarations before the program; may be repeated"},
             settings.preludes);
  line.texts({"-I", "DIR", "A folder in which imports are sought; may be repeated"}, settings.import_folders);
}

void add_language_options(CommandLine& line, Settings& settings) {
  add_source_options(line, settings);
  line.text({"--encoding", "NAME", "The encoding of the sources: any name that iconv knows"},
            settings.encoding);
}

void add_proof_options(CommandLine& line, ProofStyle& style) {
  constexpr uint64_t widest = 100'000;
  line.choice({"--rules", "SYSTEM", "The rules that proofs follow"}, style.rules, rule_systems);
  line.number({"--width", "N", "The width of `--emit proof` (the terminal's, or 100)"}, style.width,
              ProofStyle::least_width, widest);
  line.flag("--ascii", style.is_ascii, "Spell out the signs of `--emit proof`");
}

void fit_to_terminal(ProofStyle& style) {
  if (const size_t columns = terminal_width(); columns > 0) {
    style.width = std::max<uint64_t>(columns, ProofStyle::least_width);
  }
}

void add_output_options(CommandLine& line, Settings& settings) {
  line.choice({"--emit", "FORMAT", "What to print"}, settings.format, formats);
  line.choice({"--stop-after", "PHASE", "Report only the faults up to this phase"}, settings.stop_after,
              early_stages);
  add_proof_options(line, settings.proof);
}

void apply_file_options(const Arguments& words, Settings& settings) {
  CommandLine line("tigc", "The options of a test file.");
  add_language_options(line, settings);
  add_output_options(line, settings);
  line.parse(words);
}

void DiagnosticOptions::add_to(CommandLine& line) {
  line.choice({"--diagnostics", "STYLE", "How errors are written"}, format, diagnostic_formats);
  line.choice({"--color", "WHEN", "Colour in errors"}, color, color_choices);
  line.number({"--max-errors", "N", "Show at most N errors for a file (100); 0 shows all"}, max_errors);
}

Settings DiagnosticOptions::applied_to(Settings settings) const {
  settings.max_errors = max_errors;
  settings.suggests_options = format != DiagnosticFormat::Short;
  return settings;
}

void JobsOption::add_to(CommandLine& line) {
  constexpr uint64_t most_jobs = 4096;
  line.number({"-j,--jobs", "N", "How many files to work on at once (all cores)"}, jobs, 1, most_jobs);
}

unsigned JobsOption::count() const { return jobs == 0 ? available_cores() : static_cast<unsigned>(jobs); }

}  // namespace tigc
