#include "support/temporary_folder.hpp"

#include <dirent.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>

#include "support/descriptor.hpp"
#include "support/errors.hpp"
#include "support/files.hpp"
#include "support/format.hpp"
#include "support/utf8.hpp"

namespace tigc {
namespace {

const std::string& system_folder() {
  static const std::string folder = [] {
    const char* chosen = std::getenv("TMPDIR");
    return absolute_path(chosen != nullptr && is_folder(chosen) ? chosen : "/tmp");
  }();
  return folder;
}

/// It goes by descriptors and follows no link, since a student's program may have filled the folder.
void remove_tree(int parent, const char* name) {
  constexpr int flags = O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC;
  int folder = openat(parent, name, flags);
  if (folder < 0 && errno == EACCES && fchmodat(parent, name, S_IRWXU, 0) == 0) {
    folder = openat(parent, name, flags);
  }
  if (folder < 0) return;
  fchmod(folder, S_IRWXU);
  DIR* entries = fdopendir(folder);
  if (entries == nullptr) return void(close(folder));
  while (const dirent* entry = readdir(entries)) {
    const std::string_view entry_name = entry->d_name;
    if (entry_name == "." || entry_name == "..") continue;
    if (unlinkat(folder, entry->d_name, 0) != 0) remove_tree(folder, entry->d_name);
  }
  closedir(entries);
  unlinkat(parent, name, AT_REMOVEDIR);
}

[[noreturn]] void cannot_write_in(const std::string& folder) {
  throw FileError(
      format("cannot write in {}: {}", printable(folder), std::generic_category().message(errno)));
}

}  // namespace

TemporaryFolder::TemporaryFolder(const std::string& parent)
    : path_((parent.empty() ? system_folder() : absolute_path(parent)) + "/tigc-XXXXXX") {
  if (mkdtemp(path_.data()) == nullptr) cannot_write_in(folder_of(path_));
}

TemporaryFolder::~TemporaryFolder() { remove_tree(AT_FDCWD, path_.c_str()); }

void TemporaryFolder::write(const std::string& name, std::string_view contents) const {
  const std::string path = path_of(name);
  if (!folder_of(name).empty()) make_folders(folder_of(path));
  const int file = open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, DEFFILEMODE);
  if (file < 0) cannot_write_in(path_);
  const Descriptor closer(file);
  write_all(file, contents, path);
}

}  // namespace tigc
