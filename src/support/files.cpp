#include "support/files.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <charconv>
#include <filesystem>

#include "support/errors.hpp"
#include "support/format.hpp"
#include "support/utf8.hpp"

namespace tigc {
namespace {

std::error_code last_error() { return {errno, std::generic_category()}; }

[[noreturn]] void cannot(std::string_view verb, std::string_view name, std::error_code error) {
  throw FileError(format("cannot {} {}: {}", verb, printable(name), error.message()));
}

/// The open descriptor that a path such as /dev/stdout stands for.
std::optional<int> descriptor_named(std::string_view path) {
  if (path == "/dev/stdout") return STDOUT_FILENO;
  if (path == "/dev/stderr") return STDERR_FILENO;
  const std::string folder = folder_of(path);
  int number = 0;
  const bool is_number = std::from_chars(path.begin() + folder.size(), path.end(), number).ec == std::errc{};
  return is_number && (folder == "/dev/fd/" || folder == "/proc/self/fd/") ? std::optional(number)
                                                                           : std::nullopt;
}

std::error_code read_descriptor(int descriptor, size_t limit, Bytes& bytes) {
  // Spare room lets one read find the end, and lets the caller pad the text without moving it.
  constexpr size_t spare = 256;
  const std::error_code too_large = std::make_error_code(std::errc::file_too_large);
  struct stat facts {};
  if (fstat(descriptor, &facts) != 0) return last_error();
  const size_t expected = S_ISREG(facts.st_mode) ? static_cast<size_t>(facts.st_size) : 0;
  if (expected > limit) return too_large;

  bytes.resize(expected + spare);
  size_t size = 0;
  while (true) {
    if (size == bytes.size()) bytes.resize(std::min(2 * size, limit + spare));
    const ssize_t count = read(descriptor, bytes.data() + size, bytes.size() - size);
    if (count == 0) break;
    if (count < 0 && errno != EINTR) return last_error();
    if (count > 0) size += static_cast<size_t>(count);
    if (size > limit) return too_large;
  }
  bytes.resize(size);
  return {};
}

}  // namespace

std::error_code read_bytes(const std::string& path, size_t limit, Bytes& bytes) {
  if (path == "-") return read_descriptor(STDIN_FILENO, limit, bytes);
  const int descriptor = open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor < 0) return last_error();
  const std::error_code error = read_descriptor(descriptor, limit, bytes);
  close(descriptor);
  return error;
}

std::string read_file(const std::string& path) {
  constexpr size_t largest = size_t{512} << 20;
  Bytes bytes;
  if (const std::error_code error = read_bytes(path, largest, bytes)) cannot("read", path, error);
  return {bytes.begin(), bytes.end()};
}

void write_all(int descriptor, std::string_view bytes, std::string_view name) {
  while (!bytes.empty()) {
    const ssize_t count = ::write(descriptor, bytes.data(), bytes.size());
    if (count < 0 && errno != EINTR) cannot("write", name, last_error());
    if (count > 0) bytes.remove_prefix(static_cast<size_t>(count));
  }
}

std::optional<FileIdentity> identify_file(const std::string& path) {
  struct stat facts {};
  const int failed = path == "-" ? fstat(STDIN_FILENO, &facts) : stat(path.c_str(), &facts);
  if (failed != 0 || !S_ISREG(facts.st_mode)) return std::nullopt;
  return FileIdentity{facts.st_dev, facts.st_ino};
}

bool path_exists(const std::string& path) { return access(path.c_str(), F_OK) == 0; }

bool is_folder(const std::string& path) {
  std::error_code ignored;
  return std::filesystem::is_directory(path, ignored);
}

void make_folders(const std::string& path) {
  std::error_code error;
  std::filesystem::create_directories(path, error);
  if (error) cannot("make the folder", path, error);
}

std::string folder_of(std::string_view path) { return std::string(path.substr(0, path.rfind('/') + 1)); }

std::string stem_of(std::string_view path) { return std::filesystem::path(path).stem(); }

std::string extension_of(std::string_view path) {
  std::string extension = std::filesystem::path(path).extension();
  for (char& letter : extension) letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
  return extension;
}

std::string path_in(std::string_view folder, std::string_view path) {
  return std::filesystem::path(folder) / path;
}

std::string relative_path(const std::string& path, const std::string& folder) {
  return std::filesystem::proximate(std::filesystem::absolute(path), std::filesystem::absolute(folder));
}

std::string absolute_path(const std::string& path) {
  std::error_code error;
  const std::filesystem::path resolved =
      std::filesystem::weakly_canonical(std::filesystem::absolute(path), error);
  return error ? std::filesystem::absolute(path) : resolved;
}

AtomicFile::AtomicFile(std::string path) : path_(std::move(path)) {
  struct stat old {};
  const bool exists = stat(path_.c_str(), &old) == 0;
  if (const std::optional<int> inherited = descriptor_named(path_)) {
    descriptor_ = fcntl(*inherited, F_DUPFD_CLOEXEC, 0);
  } else if (exists && !S_ISREG(old.st_mode)) {
    descriptor_ = open(path_.c_str(), O_WRONLY | O_CLOEXEC);
  } else if (!exists || access(path_.c_str(), W_OK) == 0) {
    open_draft();
  }
  if (descriptor_ < 0) cannot("write", path_, last_error());
  if (exists && !draft_.empty()) fchmod(descriptor_, old.st_mode & ALLPERMS);
}

void AtomicFile::open_draft() {
  std::error_code unresolved;
  target_ = std::filesystem::canonical(path_, unresolved);
  if (unresolved) target_ = path_;
  for (unsigned attempt = 0;; ++attempt) {
    draft_ = format("{}.tigc-{}-{}.tmp", folder_of(target_), getpid(), attempt);
    descriptor_ = open(draft_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, DEFFILEMODE);
    if (descriptor_ >= 0 || errno != EEXIST) return;
  }
}

AtomicFile::~AtomicFile() {
  if (descriptor_ >= 0) close(descriptor_);
  if (!draft_.empty()) unlink(draft_.c_str());
}

void AtomicFile::write(std::string_view bytes) { write_all(descriptor_, bytes, path_); }

void AtomicFile::commit() {
  if (close(std::exchange(descriptor_, -1)) != 0) cannot("write", path_, last_error());
  if (!draft_.empty() && rename(draft_.c_str(), target_.c_str()) != 0) cannot("write", path_, last_error());
  draft_.clear();
}

void write_file(const std::string& path, std::string_view contents) {
  AtomicFile file(path);
  file.write(contents);
  file.commit();
}

}  // namespace tigc
