#include "helpers/harness.hpp"

#include <cstdlib>
#include <filesystem>

#include "cli/shared_options.hpp"
#include "driver/output.hpp"
#include "harness/grade/process.hpp"
#include "support/files.hpp"
#include "support/format.hpp"
#include "support/text.hpp"

namespace tigc::testing {
namespace {

/// RapidCheck reads its seed from the environment. Set RC_PARAMS to try another.
[[maybe_unused]] const bool properties_are_seeded = setenv("RC_PARAMS", "seed=20240229", 0) == 0;

}  // namespace

std::string source_path(const std::string& relative) { return path_in(TIGC_SOURCE_FOLDER, relative); }

Settings settings_for(const std::string& options) {
  Settings settings;
  if (!options.empty()) apply_file_options(split_command(options), settings);
  return settings;
}

std::unique_ptr<Compilation> compile(std::string_view source, const std::string& options) {
  return Compiler(settings_for(options)).compile_text("in.tig", source);
}

std::string emit(std::string_view source, const std::string& options) {
  const auto program = compile(source, options);
  const Settings settings = settings_for(options);
  return has_output(*program, settings) ? output_text(*program, settings)
                                        : render(program->diagnostics, program->sources, {});
}

std::string emit_flat(std::string_view source, const std::string& options) {
  const std::string text = emit(source, options);
  std::string_view rest = text;
  std::vector<std::string> words;
  while (!trimmed(rest).empty()) words.emplace_back(take_word(rest));
  return join(words, " ");
}

std::string diagnostics_of(std::string_view source, const std::string& options) {
  const auto program = compile(source, options);
  return render(program->diagnostics, program->sources, {});
}

std::string verdict(std::string_view source, const std::string& options) {
  const auto program = compile(source, options);
  std::vector<std::string> parts;
  if (program->is_accepted()) parts.emplace_back(trimmed(output_text(*program, settings_for("--emit type"))));
  for (const Diagnostic& each : program->diagnostics.all()) {
    parts.push_back(format("{}@{}", name_of(each.code), program->sources.position(each.span.begin).line));
  }
  return join(parts, " ");
}

std::string repeated(std::string_view text, size_t count) {
  std::string all;
  for (size_t i = 0; i < count; ++i) all += text;
  return all;
}

Scratch::Scratch() : folder_(std::filesystem::temp_directory_path() / "tigc-test-XXXXXX") {
  if (mkdtemp(folder_.data()) == nullptr) throw std::runtime_error("cannot make a scratch folder");
}

Scratch::~Scratch() {
  std::error_code ignored;
  std::filesystem::remove_all(folder_, ignored);
}

std::string Scratch::write(const std::string& name, std::string_view contents) const {
  make_folders(folder_of(path(name)));
  write_file(path(name), contents);
  return path(name);
}

std::string Scratch::read(const std::string& name) const { return read_file(path(name)); }

ShellResult Scratch::shell(const std::string& script) const {
  ProcessRequest request;
  request.words = {"bash", "-c",    "cd \"$1\"; PATH=$2:$PATH; shift 2; unset NO_COLOR; " + script,
                   "bash", folder_, TIGC_BINARY_FOLDER};
  request.timeout_seconds = 500;
  request.most_output = size_t{256} << 20;
  ProcessResult result = run_process(request);
  EXPECT_EQ(result.end, ProcessResult::End::Exited) << script;
  return {result.status, std::move(result.out), std::move(result.err)};
}

}  // namespace tigc::testing
