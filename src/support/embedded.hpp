#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

// The build copies into the library every file under src/ that is not C++, and the pages of `tigc explain`.
namespace tigc {

struct EmbeddedFile {
  std::string_view path;  ///< In the checkout.
  std::string_view contents;
};

/// In the order of their paths. cmake/Embed.cmake defines this.
std::span<const EmbeddedFile> embedded_files();

/// Throws std::logic_error if there is none.
std::string_view embedded_file(std::string_view path);

/// The files whose paths start with this, such as "src/dialect/builtin/".
std::vector<EmbeddedFile> embedded_files_in(std::string_view folder);

}  // namespace tigc
