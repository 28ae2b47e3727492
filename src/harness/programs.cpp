#include "harness/programs.hpp"

#include <algorithm>
#include <filesystem>
#include <set>

#include "support/errors.hpp"
#include "support/files.hpp"
#include "support/format.hpp"
#include "support/text.hpp"
#include "support/utf8.hpp"

namespace tigc {
namespace {

namespace fs = std::filesystem;

std::vector<std::string> programs_under(const std::string& folder, const std::vector<std::string>& endings) {
  std::vector<std::string> found;
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder)) {
    const bool has_ending = std::ranges::count(endings, extension_of(entry.path().native())) > 0;
    if (has_ending && entry.is_regular_file()) found.push_back(entry.path());
  }
  std::sort(found.begin(), found.end());
  return found;
}

/// The line of a text that holds an offset, from a little before that offset.
std::string line_around(std::string_view text, size_t offset) {
  constexpr size_t lead = 20;
  if (offset == text.size() && (text.empty() || text.ends_with('\n'))) return "the end of the text";
  const size_t start = std::max(text.substr(0, offset).rfind('\n') + 1, std::max(offset, lead) - lead);
  const size_t end = text.find('\n', offset);
  return quoted(visible(text.substr(start, end - start))) +
         (end == std::string_view::npos ? " with no line end" : "");
}

}  // namespace

std::vector<std::string> find_programs(const std::vector<std::string>& paths,
                                       const std::vector<std::string>& endings) {
  std::vector<std::string> programs;
  std::set<std::string> seen;
  for (const std::string& path : paths) {
    try {
      if (!fs::is_directory(path) && !fs::is_regular_file(path)) {
        throw FileError(format("{} is neither a file nor a folder", printable(path)));
      }
      for (const std::string& program :
           fs::is_directory(path) ? programs_under(path, endings) : std::vector{path}) {
        if (seen.insert(fs::absolute(program).lexically_normal()).second) {
          programs.push_back(program == "-" ? "./-" : program);
        }
      }
    } catch (const fs::filesystem_error& error) {
      throw FileError(format("cannot read {}: {}", printable(path), error.code().message()));
    }
  }
  if (programs.empty()) {
    throw FileError(
        format("there is no {} file in {}", listed(endings, "or"), printable(listed(paths, "or"))));
  }
  return programs;
}

std::optional<std::string> input_file_of(const std::string& program) {
  const std::string path = folder_of(program) + stem_of(program) + ".in";
  return identify_file(path) ? std::optional(path) : std::nullopt;
}

void require_sound_preludes(const Compilation& program) {
  if (!program.fails_before_program()) return;
  const Diagnostic& error = *program.diagnostics.first_error();
  if (error.code == Code::UnreadableFile) throw FileError(error.message);
  throw FileError(
      format("a prelude is wrong: {}: {}", program.sources.place(error.span.begin), error.message));
}

Execution execute_captured(const Compilation& program, uint64_t most_steps) {
  constexpr size_t most_bytes = size_t{64} << 20;
  struct Flood {};

  const std::optional<std::string> input_file = input_file_of(program.main_file->name());
  std::string input = input_file ? read_file(*input_file) : "";
  Execution execution;
  const auto keep = [&](std::string_view bytes) {
    if (execution.printed.size() > most_bytes) throw Flood{};
    execution.printed += bytes;
  };
  try {
    execution.outcome = ir::execute(ir::lower_verified(program), {[&] { return std::exchange(input, ""); },
                                                                  keep, [](std::string_view) {}, most_steps});
    execution.was_cut_short = execution.outcome.error && execution.outcome.error->code == Code::TooManySteps;
  } catch (const Flood&) {
    execution.was_cut_short = true;
  }
  return execution;
}

std::string prefixed(std::string_view prefix, std::string_view lines) {
  std::string text;
  for (const std::string_view line : split(lines, '\n')) text += format("{}{}\n", prefix, line);
  return text;
}

std::string visible(std::string_view line) {
  const size_t trailing = line.find_last_not_of(" \r") + 1;
  std::string text;
  for (size_t at = 0, size = 0; at < line.size(); at += size) {
    const Character character = first_character(line.substr(at));
    size = character.size;
    switch (character.code) {
      case '\r': text += "<CR>"; break;
      case '\t': text += "<TAB>"; break;
      case '\x1B': text += "<ESC>"; break;
      case ' ': text += at < trailing ? " " : "<SPACE>"; break;
      default:
        text += is_printable(character) ? std::string(line.substr(at, size))
                                        : format("<{:02X}>", static_cast<uint32_t>(character.code));
    }
  }
  return text;
}

std::string first_difference(std::string_view found, std::string_view expected) {
  const auto offset = static_cast<size_t>(std::ranges::mismatch(found, expected).in1 - found.begin());
  return format("line {} is {}, but should be {}", std::ranges::count(found.substr(0, offset), '\n') + 1,
                line_around(found, offset), line_around(expected, offset));
}

}  // namespace tigc
