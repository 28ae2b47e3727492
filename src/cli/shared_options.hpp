#pragma once

#include "cli/command_line.hpp"
#include "cli/console.hpp"
#include "diag/render.hpp"
#include "driver/compiler.hpp"

// Options that several commands have.
namespace tigc {

/// `--dialect` and `--inference`.
void add_dialect_options(CommandLine& line, Settings& settings);

/// Those, with `--prelude` and `-I`.
void add_source_options(CommandLine& line, Settings& settings);

/// Those, with `--encoding`: all that says how a program is read.
void add_language_options(CommandLine& line, Settings& settings);

/// `--rules`, `--width` and `--ascii`.
void add_proof_options(CommandLine& line, ProofStyle& style);
/// Gives a proof the width of the terminal, if output goes to one.
void fit_to_terminal(ProofStyle& style);

/// What is printed for it: `--emit`, `--stop-after`, and the options of proofs.
void add_output_options(CommandLine& line, Settings& settings);

/// Reads the options that a test file gives in a comment. Throws UsageError.
void apply_file_options(const Arguments& words, Settings& settings);

struct DiagnosticOptions {
  DiagnosticFormat format = DiagnosticFormat::Text;
  ColorChoice color = ColorChoice::Auto;
  uint64_t max_errors = Diagnostics::default_max_errors;

  void add_to(CommandLine& line);
  Settings applied_to(Settings settings) const;
  DiagnosticStyle style() const { return {format, wants_color(color)}; }
};

struct JobsOption {
  uint64_t jobs = 0;

  void add_to(CommandLine& line);
  unsigned count() const;
};

}  // namespace tigc
