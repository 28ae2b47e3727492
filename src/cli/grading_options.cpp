#include "cli/grading_options.hpp"

#include <atomic>
#include <csignal>

#include "support/errors.hpp"
#include "support/text.hpp"

namespace tigc {

void add_compiler_options(CommandLine& line, grading::Assignment& assignment) {
  constexpr uint64_t most_slack = 1'000'000;
  line.text({"--compiler", "'CMD {}'", "The student's command; {} stands for the program", true},
            assignment.command);
  line.choice({"--level", "LEVEL", "What is compared"}, assignment.level, grading::levels);
  line.text({"--run", "CMD", "Runs what the compiler made, for --level output"}, assignment.run_command);
  line.text({"--rejects-if", "REGEX", "A program is rejected if a message matches, whatever the status"},
            assignment.rejects_if);
  line.text({"--crashes-if", "REGEX", "Messages that show a crash (uncaught exceptions)"},
            assignment.crashes_if);
  line.text({"--line-pattern", "REGEX", "Finds the line in the compiler's messages, as its first group"},
            assignment.line_pattern);
  line.number({"--line-slack", "N", "How many lines a message may be off (0)"}, assignment.line_slack, 0,
              most_slack);
  line.flag("--in-place", assignment.runs_in_place, "Run in the student's folder, not in an empty one");
  line.seconds({"--timeout", "SECONDS", "The time for one program (10)"}, assignment.timeout_seconds);
  line.seconds({"--budget", "SECONDS", "The time for all the work on one compiler"},
               assignment.budget_seconds);
}

void SelectionOptions::add_to(CommandLine& line) {
  line.texts({"--phase", "PHASE", "Only the rules of this phase; may be repeated: lex, parse, bind, type"},
             phase_names);
  line.texts({"--include", "RULE", "Also this rule, or those that fit a pattern; may be repeated"},
             patterns.included);
  line.texts({"--exclude", "RULE", "Not this rule, or those that fit a pattern; may be repeated"},
             patterns.excluded);
}

suite::Selection SelectionOptions::selection() const {
  suite::Selection selection = patterns;
  for (const std::string& name : phase_names) {
    const std::optional<suite::RulePhase> phase = suite::rule_phases.find(name);
    if (!phase) throw UsageError(no_such_choice(name, "--phase", suite::rule_phases.all()));
    selection.phases.push_back(*phase);
  }
  return selection;
}

void stop_gently_on(int signal, grading::Assignment& assignment) {
  static std::atomic<bool> is_asked = false;
  std::signal(signal, [](int) { is_asked = true; });
  assignment.is_interrupted = [] { return is_asked.load(); };
}

}  // namespace tigc
