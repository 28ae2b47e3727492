#include "cli/commands.hpp"
#include "cli/shared_options.hpp"
#include "driver/output.hpp"
#include "support/errors.hpp"

namespace tigc {
namespace {

constexpr Choices<size_t, 7> judge_format_names{
    {"proof", "type", "none", "derivation", "latex", "constraints", "html"}};

}  // namespace

int judge_command(const Arguments& arguments) {
  Settings settings;
  settings.is_judgement = true;
  fit_to_terminal(settings.proof);
  DiagnosticOptions diagnostics;
  Arguments files;
  Arguments texts;
  size_t chosen_format = 0;

  CommandLine line("tigc judge",
                   "Decides one judgement, and prints its proof or the place where that fails.");
  line.optional_operands("FILE", files, "The judgement; - is standard input");
  line.texts({"-e", "TEXT", "The judgement itself, in place of a file"}, texts);
  add_language_options(line, settings);
  line.choice({"--emit", "FORMAT", "What to print"}, chosen_format, judge_format_names);
  add_proof_options(line, settings.proof);
  diagnostics.add_to(line);
  line.footer(
      "Judgements, in which |- is the turnstile, and what follows the last colon may be left out:\n"
      "  x:int, f:(int)->int |- f(x) : int          An expression has a type\n"
      "  x:int |- (var y := x) : (y:int)            A declaration gives bindings\n"
      "With --dialect ml, also:\n"
      "  id : forall 'a. 'a -> 'a |- id 1 : int     Schemes\n"
      "  'a -> int = bool -> 'b                     The most general unifier\n"
      "  forall 'a. 'a -> 'a >= int -> int          The second scheme is an instance of the first\n"
      "  'a : Eq |- 'a list : Eq                    A type has a sort, by the classes of a --prelude\n\n"
      "Exit status: 0 if it holds; otherwise as for checking.");
  if (!line.parse(arguments)) return 0;
  if (files.size() + texts.size() != 1) throw UsageError("give one judgement: a file, or `-e TEXT`");

  settings.format = *formats.find(judge_format_names.name_of(chosen_format));
  const Compiler compiler(diagnostics.applied_to(settings));
  const std::unique_ptr<Compilation> judged = files.empty()
                                                  ? compiler.compile_text("<judgement>", texts.front())
                                                  : compiler.compile_file(files.front());
  print_err(render(judged->diagnostics, judged->sources, diagnostics.style()));
  // With nothing to prove, the error says all.
  if (!judged->is_typed && settings.format == Format::Proof) return judged->status();
  Output out(print_out);
  write_output(*judged, settings, out);
  out.flush();
  return judged->status();
}

}  // namespace tigc
