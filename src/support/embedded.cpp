#include "support/embedded.hpp"

#include <stdexcept>

namespace tigc {

std::string_view embedded_file(std::string_view path) {
  for (const EmbeddedFile& file : embedded_files()) {
    if (file.path == path) return file.contents;
  }
  throw std::logic_error("no embedded file " + std::string(path));
}

std::vector<EmbeddedFile> embedded_files_in(std::string_view folder) {
  std::vector<EmbeddedFile> files;
  for (const EmbeddedFile& file : embedded_files()) {
    if (file.path.starts_with(folder)) files.push_back(file);
  }
  return files;
}

}  // namespace tigc
