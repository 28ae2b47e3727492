#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <system_error>
#include <utility>

#include "support/pages.hpp"

namespace tigc {

/// Reads a file, a pipe, or standard input for "-". More than `limit` bytes is `file_too_large`.
std::error_code read_bytes(const std::string& path, size_t limit, Bytes& bytes);

/// The contents of a file of moderate size. Throws FileError.
std::string read_file(const std::string& path);

/// Writes all the bytes to a descriptor. Throws a FileError that mentions `name`.
void write_all(int descriptor, std::string_view bytes, std::string_view name);

/// What tells files apart, whatever path or link leads to them.
using FileIdentity = std::pair<unsigned long, unsigned long>;
std::optional<FileIdentity> identify_file(const std::string& path);

bool path_exists(const std::string& path);
bool is_folder(const std::string& path);
/// Makes a folder and its parents. Throws FileError.
void make_folders(const std::string& path);
/// "a/b/" for "a/b/c.tig", and "" for "c.tig".
std::string folder_of(std::string_view path);
/// "c" for "a/b/c.tig".
std::string stem_of(std::string_view path);
/// ".tig" for "a/b/c.tig", and for "C.TIG".
std::string extension_of(std::string_view path);
/// `path` as seen from `folder`; an absolute path stays as it is.
std::string path_in(std::string_view folder, std::string_view path);

/// With its symbolic links followed, as far as it exists.
std::string absolute_path(const std::string& path);
/// The way to `path` from `folder`.
std::string relative_path(const std::string& path, const std::string& folder);

/// Replaces a file in one step, on `commit`. Until then, and on any failure, the old file stays as it was.
/// A device, a pipe or an open descriptor is written directly. Throws FileError.
class AtomicFile {
 public:
  explicit AtomicFile(std::string path);
  AtomicFile(const AtomicFile&) = delete;
  AtomicFile& operator=(const AtomicFile&) = delete;
  ~AtomicFile();

  void write(std::string_view bytes);
  void commit();

 private:
  void open_draft();

  std::string path_;
  std::string target_;  ///< The path with its symbolic links followed.
  std::string draft_;   ///< Empty when writing directly.
  int descriptor_ = -1;
};

/// Replaces a file's contents atomically. Throws FileError.
void write_file(const std::string& path, std::string_view contents);

}  // namespace tigc
