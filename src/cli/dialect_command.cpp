#include <filesystem>
#include <set>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "dialect/describe.hpp"
#include "dialect/dialect_file.hpp"
#include "harness/guess/guess.hpp"
#include "harness/programs.hpp"
#include "support/errors.hpp"
#include "support/files.hpp"
#include "support/format.hpp"

namespace tigc {
namespace {

/// A program that is under both is invalid, since a folder of faulty programs often lies inside the other.
std::vector<guess::Sample> samples_in(const Arguments& valid, const Arguments& invalid,
                                      const std::string& output) {
  std::vector<guess::Sample> samples;
  std::set<std::optional<FileIdentity>> seen;
  const auto add = [&](const Arguments& paths, bool is_valid) {
    for (const std::string& path : find_programs(paths, {".tig"})) {
      if (seen.insert(identify_file(path)).second) samples.push_back({path, read_file(path), is_valid});
    }
  };
  if (!invalid.empty()) add(invalid, false);
  add(valid, true);
  if (seen.contains(identify_file(output))) {
    throw UsageError(format("-o would overwrite the input {}", quoted(output)));
  }
  return samples;
}

std::string described(const Arguments& names, bool prints_table) {
  if (names.size() > 1 || (prints_table && !names.empty())) {
    throw UsageError("give one dialect, `--table`, or `--guess` and programs; see `tigc dialect --help`");
  }
  if (names.empty()) return prints_table ? table_of_switches() : list_of_dialects();
  Dialect dialect = load_dialect(names.front());
  // So that the file works wherever it is saved.
  for (std::string& path : dialect.preludes) path = std::filesystem::absolute(path).lexically_normal();
  return complete_dialect_file(dialect);
}

std::string guessed(const guess::Request& request) {
  const guess::Guess found = guess::guess_dialect(request);
  const size_t count = request.samples.size();
  const std::string share =
      format("explains {} of {}", count - found.unexplained.size(), counted(count, "program"));
  for (const std::string& line : found.unexplained) print_err(line + "\n");
  print_err(format("the dialect {}\n", share));
  return format("# A guess that {}. They say nothing of exit codes, or of how a program runs.\n{}", share,
                dialect_file_on(found.base, found.dialect));
}

}  // namespace

int dialect_command(const Arguments& arguments) {
  Arguments operands;
  Arguments invalid;
  guess::Request request;
  std::string output;
  bool prints_table = false;
  bool guesses = false;
  CommandLine line("tigc dialect",
                   "Prints a dialect as a complete dialect file. With no name, lists the built-in dialects.");
  line.optional_operands(
      "NAME", operands, "A built-in dialect or a .toml file; for --guess, valid programs or folders of them");
  line.flag("--table", prints_table, "Print every switch and its values, in Markdown");
  line.flag("--guess", guesses, "Print the dialect file that explains the most of the programs");
  line.text_runs({"--invalid", "PATH", "For --guess: programs that must be rejected"}, invalid);
  line.texts({"--without", "NAME", "For --guess: a built-in dialect not to draw on; may be repeated"},
             request.without);
  line.texts({"-I", "DIR", "For --guess: a folder in which imports are sought; may be repeated"},
             request.settings.import_folders);
  line.text({"-o", "FILE", "The file to print to"}, output);
  if (!line.parse(arguments)) return 0;

  if (!guesses && !(invalid.empty() && request.without.empty() && request.settings.import_folders.empty())) {
    throw UsageError("`--invalid`, `--without` and `-I` need `--guess`");
  }
  if (guesses && (operands.empty() || prints_table)) {
    throw UsageError("`--guess` takes valid programs first, as in `tigc dialect --guess good --invalid bad`");
  }
  if (guesses) request.samples = samples_in(operands, invalid, output);
  const std::string text = guesses ? guessed(request) : described(operands, prints_table);
  if (output.empty() || output == "-") {
    print_out(text);
  } else {
    write_file(output, text);
  }
  return 0;
}

}  // namespace tigc
