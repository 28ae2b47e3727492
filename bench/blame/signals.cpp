// tigc_signals FILE...: for the first type error of each OCaml program, its suspects and their signals.
// fit.py reads them, a suspect a line: the file, the offsets of its start and its end, and the signals.

#include <iostream>

#include "driver/compiler.hpp"
#include "sema/blame/blame.hpp"

int main(int count, char** arguments) {
  using namespace tigc;
  Settings settings;
  settings.dialect = "ocaml";
  settings.suggests_options = false;
  settings.ranks_blame = false;
  const Compiler compiler(settings);
  for (const char* path : std::span(arguments, static_cast<size_t>(count)).subspan(1)) {
    const std::unique_ptr<Compilation> program = compiler.compile_file(path);
    if (!program->is_typed) continue;
    const Diagnostic* first = program->diagnostics.first_error();
    const uint32_t base = program->main_file->span().begin;
    blame::for_each_inquiry(*program, [&](blame::Inquiry& inquiry, blame::Laboratory& /*laboratory*/) {
      if (&inquiry.error != first) return;
      for (const blame::Suspect& suspect : inquiry.suspects) {
        const Span span = program->tree.span(suspect.node);
        std::cout << path << ' ' << span.begin - base << ' ' << span.end - base;
        for (const std::string& signal : suspect.signals) std::cout << ' ' << signal;
        std::cout << '\n';
      }
    });
  }
}
