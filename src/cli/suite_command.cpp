#include "cli/commands.hpp"
#include "cli/grading_options.hpp"
#include "cli/shared_options.hpp"
#include "harness/suite/suite.hpp"
#include "support/errors.hpp"
#include "support/format.hpp"

namespace tigc {

int suite_command(const Arguments& arguments) {
  suite::Recipe recipe;
  SelectionOptions rules;
  std::string folder;
  bool lists_rules = false;

  CommandLine line(
      "tigc suite",
      "Writes a suite for tigc grade: for each rule of the language, valid programs and their faulty twins.");
  line.text({"-o", "DIR", "The folder to write; an earlier suite in it is replaced"}, folder);
  line.number({"--seed", "N", "The same seed gives the same files (0)"}, recipe.seed);
  rules.add_to(line);
  line.flag("--list-rules", lists_rules, "List the rules and the open points, and exit");
  add_language_options(line, recipe.settings);
  if (!line.parse(arguments)) return 0;

  recipe.selection = rules.selection();
  if (lists_rules) {
    print_out(suite::list_rules(recipe));
    return 0;
  }
  if (folder.empty()) throw UsageError("-o is required; see `tigc suite --help`");
  const suite::Draft draft = suite::draw_suite(recipe);
  suite::write_suite(draft, folder);
  for (const std::string& doubt : draft.doubts) print_err(format("tigc: warning: {}\n", doubt));
  return 0;
}

}  // namespace tigc
