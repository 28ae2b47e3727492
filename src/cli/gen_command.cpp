#include "cli/commands.hpp"
#include "cli/shared_options.hpp"
#include "dialect/dialect_file.hpp"
#include "harness/gen/generator.hpp"
#include "support/errors.hpp"
#include "support/files.hpp"
#include "support/format.hpp"
#include "support/text.hpp"

namespace tigc {
namespace {

/// The options with which `tigc test`, which reads paths from the test file's folder, finds the same dialect.
std::string options_for_test(const Settings& settings, const std::string& folder) {
  const auto from_folder = [&](const std::string& path) {
    return format("'./{}'", replaced(relative_path(path, folder), "'", "'\\''"));
  };
  std::vector<std::string> options;
  if (is_builtin_dialect(settings.dialect)) {
    options.push_back("--dialect " + settings.dialect);
  } else if (!settings.dialect.empty()) {
    options.push_back("--dialect " + from_folder(settings.dialect));
  }
  for (const std::string& prelude : settings.preludes) options.push_back("--prelude " + from_folder(prelude));
  if (settings.inference) {
    options.push_back(format("--inference {}", inferences.name_of(*settings.inference)));
  }
  return join(options, " ");
}

}  // namespace

int gen_command(const Arguments& arguments) {
  constexpr uint64_t largest_size = 10'000'000;
  Settings settings;
  gen::Recipe recipe;
  uint64_t count = 1;
  std::string folder;
  bool writes_answers = false;
  bool lists_faults = false;

  CommandLine line("tigc gen", "Writes random Tiger programs whose answers are known.");
  line.text({"-o", "DIR", "The folder to write to"}, folder);
  line.number({"--seed", "N", "The same seed gives the same files (0)"}, recipe.seed);
  line.number({"--count", "N", "How many programs (1)"}, count, 1);
  line.number({"--size", "N", "About how many statements each has (20)"}, recipe.size, 1, largest_size);
  add_dialect_options(line, settings);
  line.texts({"--prelude", "FILE", "More declarations before each program; may be repeated"},
             settings.preludes);
  line.choice({"--feature-set", "SET", "All of the dialect, or only mini-Tiger"}, recipe.features,
              gen::feature_sets);
  line.choice({"--annotations", "AMOUNT", "How many inferable types are written"}, recipe.annotating,
              gen::annotatings);
  line.text({"--fault", "KIND|any", "Plant one fault in each program; any takes the kinds in turn"},
            recipe.fault);
  line.flag("--answers", writes_answers, "Write each answer into its file, for tigc test");
  line.flag("--list-faults", lists_faults, "List the kinds of fault and their codes, and exit");
  if (!line.parse(arguments)) return 0;

  recipe.dialect = Compiler(settings).dialect_for("");
  if (recipe.dialect.language != Language::Tiger) throw UsageError("only Tiger programs can be generated");
  if (lists_faults) {
    for (const gen::FaultKind& kind : gen::fault_kinds(recipe)) {
      print_out(format("{:<32} {}\n", kind.name, name_of(kind.code)));
    }
    return 0;
  }
  if (folder.empty()) throw UsageError("-o is required; see `tigc gen --help`");
  gen::write_suite(recipe, count, folder,
                   writes_answers ? std::optional(options_for_test(settings, folder)) : std::nullopt);
  return 0;
}

}  // namespace tigc
