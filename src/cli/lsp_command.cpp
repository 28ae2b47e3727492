#include "cli/commands.hpp"
#include "cli/shared_options.hpp"
#include "harness/test/file_test.hpp"
#include "lsp/server.hpp"

namespace tigc {
namespace {

/// A file's own comment comes before the dialect file, and that before the server's options.
Options options_for_editor(Settings settings, const std::string& path, std::string_view text,
                           const std::string& dialect_file) {
  if (!dialect_file.empty()) settings.dialect = dialect_file;
  settings = settings_of_file(path, text, {settings, apply_file_options});
  Options options;
  options.dialect = settings.dialect;
  if (settings.inference) options.inference = inferences.name_of(*settings.inference);
  options.preludes = settings.preludes;
  options.import_folders = settings.import_folders;
  return options;
}

}  // namespace

int lsp_command(const Arguments& arguments) {
  Settings settings;
  bool uses_standard_streams = true;
  CommandLine line("tigc lsp",
                   "Serves an editor, by the Language Server Protocol, on standard input and output.");
  add_source_options(line, settings);
  line.flag("--stdio", uses_standard_streams, "Changes nothing; some editors pass it");
  line.footer(
      "A file's own `tigc options:` comment, or else the nearest tigc.toml above it, overrides --dialect.\n"
      "Exit status: 0 if the editor asked it to shut down, and otherwise 1.");
  if (!line.parse(arguments)) return 0;
  // A wrong option is refused now, and not at each file.
  const Compiler defaults(settings);

  lsp::Server server(
      [&](const std::string& path, std::string_view text, const std::string& dialect_file) {
        return options_for_editor(defaults.settings(), path, text, dialect_file);
      },
      print_out);
  for (std::string bytes; !server.has_ended() && !(bytes = read_input()).empty();) server.receive(bytes);
  return server.status();
}

}  // namespace tigc
