#include <filesystem>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "dialect/describe.hpp"
#include "dialect/dialect_file.hpp"
#include "support/errors.hpp"

namespace tigc {

int dialect_command(const Arguments& arguments) {
  Arguments names;
  bool prints_table = false;
  CommandLine line("tigc dialect",
                   "Prints a dialect as a complete dialect file. With no name, lists the built-in dialects.");
  line.optional_operands("NAME", names, "A built-in dialect, or a .toml file");
  line.flag("--table", prints_table, "Print every switch and its values, in Markdown");
  if (!line.parse(arguments)) return 0;

  if (names.size() > 1 || (prints_table && !names.empty())) {
    throw UsageError("give one dialect, or `--table`; see `tigc dialect --help`");
  }
  if (names.empty()) {
    print_out(prints_table ? table_of_switches() : list_of_dialects());
    return 0;
  }
  Dialect dialect = load_dialect(names.front());
  // So that the file works wherever it is saved.
  for (std::string& path : dialect.preludes) path = std::filesystem::absolute(path).lexically_normal();
  print_out(complete_dialect_file(dialect));
  return 0;
}

}  // namespace tigc
