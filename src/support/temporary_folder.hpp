#pragma once

#include <string>
#include <string_view>

namespace tigc {

/// A fresh folder that only its owner can enter. It is removed afterwards, with all that it then holds.
class TemporaryFolder {
 public:
  /// In `parent`, or else in the system's folder for such things. Throws FileError.
  explicit TemporaryFolder(const std::string& parent = "");
  TemporaryFolder(const TemporaryFolder&) = delete;
  TemporaryFolder& operator=(const TemporaryFolder&) = delete;
  ~TemporaryFolder();

  /// Absolute, and with no link in it.
  const std::string& path() const { return path_; }
  std::string path_of(std::string_view name) const { return (path_ + '/').append(name); }

  /// Makes a file, and the folders on the way to it. Throws FileError.
  void write(const std::string& name, std::string_view contents) const;

 private:
  std::string path_;
};

}  // namespace tigc
