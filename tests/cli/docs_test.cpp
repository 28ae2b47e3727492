// Keeps the manual true. With TIGC_UPDATE_DOCS set, the outputs in its console blocks are rewritten instead.

#include <cstdlib>

#include "diag/explain.hpp"
#include "harness/programs.hpp"
#include "helpers/harness.hpp"
#include "support/files.hpp"
#include "support/format.hpp"
#include "support/text.hpp"

namespace tigc::testing {
namespace {

ShellResult try_example(const Explanation& explanation, std::string_view role) {
  const Scratch scratch;
  std::string script = "false";
  for (const Example& example : explanation.examples) {
    if (example.role != "wrong" && example.role != "mended") scratch.write(example.role, example.text);
    if (example.role != role) continue;
    if (example.language != "sh") scratch.write("program.tig", example.text);
    script = format("{}tigc {} program.tig >/dev/null", example.language == "sh" ? example.text : "",
                    example.options);
  }
  return scratch.shell(script);
}

TEST(Docs, EveryCodeHasAWrongAndAMendedExample) {
  for (const CodeEntry& entry : catalogue) {
    const Explanation explanation = explanation_of(entry.code);
    const ShellResult wrong = try_example(explanation, "wrong");
    EXPECT_THAT(wrong.err, HasSubstr(format("[{}]", entry.name)));
    EXPECT_EQ(wrong.status == 0, entry.phase == Phase::Warning) << entry.name;
    const ShellResult mended = try_example(explanation, "mended");
    EXPECT_EQ(std::pair(mended.status, mended.err), std::pair(0, std::string())) << entry.name;
  }
}

/// The page with what each `$ command` in a console block really prints. They run in one folder, beside
/// samples/.
std::string with_real_outputs(const std::string& page) {
  const Scratch scratch;
  scratch.shell(format("cp -r '{}' samples", source_path("samples")));
  std::string result;
  bool is_in_console = false;
  for (const std::string_view line : split(page, '\n')) {
    if (line.starts_with("```")) is_in_console = line == "```console";
    const bool is_command = is_in_console && line.starts_with("$ ");
    if (!is_in_console || is_command || line.starts_with("```")) result.append(line).append("\n");
    if (!is_command) continue;
    result += scratch.shell(format("exec 2>&1; {}", line.substr(2))).out;
    if (!result.ends_with('\n')) result += '\n';
  }
  return result;
}

TEST(Docs, ShowRealOutput) {
  for (const std::string& path : find_programs({source_path("README.md"), source_path("docs")}, {".md"})) {
    const std::string page = read_file(path);
    const std::string real = with_real_outputs(page);
    if (std::getenv("TIGC_UPDATE_DOCS") != nullptr && real != page) write_file(path, real);
    EXPECT_TRUE(page == real) << path << ": " << first_difference(page, real);
  }
}

}  // namespace
}  // namespace tigc::testing
