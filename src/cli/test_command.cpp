#include "cli/commands.hpp"
#include "cli/shared_options.hpp"
#include "harness/programs.hpp"
#include "harness/test/file_test.hpp"
#include "support/errors.hpp"
#include "support/format.hpp"
#include "support/parallel.hpp"
#include "support/utf8.hpp"

namespace tigc {

int test_command(const Arguments& arguments) {
  TestSetup setup{{}, apply_file_options};
  JobsOption jobs;
  Arguments paths;

  CommandLine line("tigc test", "Checks .tig and .ml files against the expectations in their own comments.");
  line.operands("PATH", paths, "Files, and folders to search");
  line.flag("--update", setup.updates,
            "Rewrite the expectations to match, unless that would change a verdict");
  add_language_options(line, setup.defaults);
  jobs.add_to(line);
  line.footer(
      "Expectations:\n"
      "  /* tigc options: --dialect appel */\n"
      "  /* tigc type: int */\n"
      "  /* tigc error: CODE */ or /* tigc warning: CODE */, on the line of the diagnostic\n"
      "  /* tigc output: ... */ for what tigc prints, /* tigc prints: ... */ for what the program prints;\n"
      "  each line of these starts with \"| \"\n\n"
      "Exit status: 0 all pass; 1 some fail.");
  if (!line.parse(arguments)) return 0;
  const Compiler refuses_bad_defaults(setup.defaults);

  const std::vector<std::string> files = find_programs(paths, {".tig", ".ml"});
  std::vector<TestResult> results(files.size());
  size_t failed = 0;
  const auto show = [&](size_t index) {
    if (results[index].was_updated) print_out(format("UPDATED {}\n", printable(files[index])));
    if (results[index].problems.empty()) return;
    ++failed;
    print_out(format("FAIL {}\n  {}\n", printable(files[index]), join(results[index].problems, "\n  ")));
  };
  for_each_in_order(
      files.size(), jobs.count(), [&](size_t index) { results[index] = run_file_test(files[index], setup); },
      show);
  print_out(format("{} passed, {} failed\n", files.size() - failed, failed));
  return failed == 0 ? status::success : status::failure;
}

}  // namespace tigc
