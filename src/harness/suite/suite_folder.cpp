// Puts a suite on disk, without ever losing a file that `tigc suite` did not write.

#include <fnmatch.h>

#include <algorithm>
#include <filesystem>

#include "harness/suite/suite.hpp"
#include "support/errors.hpp"
#include "support/files.hpp"
#include "support/format.hpp"
#include "support/temporary_folder.hpp"
#include "support/utf8.hpp"

namespace tigc::suite {
namespace {

namespace fs = std::filesystem;

bool is_generated(const std::string& path) {
  constexpr std::array patterns = {
      "manifest.toml",
      "dialect",
      "dialect/dialect.toml",
      "dialect/prelude+([0-9]).@(tih|ml)",
      "programs",
      "programs/[0-9a-f][0-9a-f][0-9a-f][0-9a-f][0-9a-f][0-9a-f][0-9a-f][0-9a-f].@(tig|tih|ml)"};
  return std::ranges::any_of(
      patterns, [&](const char* pattern) { return fnmatch(pattern, path.c_str(), FNM_EXTMATCH) == 0; });
}

void require_only_a_suite(const fs::path& folder, const std::string& name) {
  const auto refuse = [&](const std::string& stranger) {
    throw FileError(
        format("{} holds {}, which `tigc suite` did not write; move that, or choose another folder",
               printable(name), quoted(stranger)));
  };
  if (!fs::is_directory(folder)) throw FileError(format("{} is no folder", printable(name)));
  const fs::path manifest = folder / manifest_name;
  const bool is_suite =
      fs::is_regular_file(manifest) && read_file(manifest).find("[[rule]]") != std::string::npos;
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder)) {
    const std::string path = entry.path().lexically_relative(folder);
    if (!is_suite || !is_generated(path)) refuse(path);
  }
}

}  // namespace

void write_suite(const Draft& draft, const std::string& folder) {
  try {
    const fs::path target = folder;
    if (fs::exists(target)) require_only_a_suite(target, folder);
    fs::create_directories(target);

    // All is written aside first, so that a full disk leaves the old suite whole.
    const TemporaryFolder fresh(target);
    const TemporaryFolder old(target);
    for (const auto& [path, text] : draft.files) fresh.write(path, text);
    fresh.write(std::string(manifest_name), manifest_text(draft.manifest));
    fs::permissions(fresh.path_of(manifest_name),
                    fs::perms::owner_read | fs::perms::owner_write);  // It holds the answers.
    for (const std::string_view part :
         {std::string_view("dialect"), std::string_view("programs"), manifest_name}) {
      if (fs::exists(target / part)) fs::rename(target / part, old.path_of(part));
      if (fs::exists(fresh.path_of(part))) fs::rename(fresh.path_of(part), target / part);
    }
  } catch (const fs::filesystem_error& error) {
    throw FileError(format("cannot write {}: {}", printable(folder), error.code().message()));
  }
}

}  // namespace tigc::suite
