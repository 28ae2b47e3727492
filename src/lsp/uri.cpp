#include "lsp/uri.hpp"

#include <cctype>
#include <charconv>

#include "support/format.hpp"

namespace tigc::lsp {

std::optional<std::string> path_of_uri(std::string_view uri) {
  const std::string_view scheme = uri.starts_with("file://localhost/") ? "file://localhost"
                                  : uri.starts_with("file://")         ? "file://"
                                                                       : "file:";
  if (!uri.starts_with(scheme) || !uri.substr(scheme.size()).starts_with('/')) return std::nullopt;
  std::string path;
  for (uri.remove_prefix(scheme.size()); !uri.empty();) {
    unsigned char byte = 0;
    const bool is_escape = uri.size() >= 3 && uri[0] == '%' &&
                           std::from_chars(uri.data() + 1, uri.data() + 3, byte, 16).ptr == uri.data() + 3;
    path += is_escape ? static_cast<char>(byte) : uri[0];
    uri.remove_prefix(is_escape ? 3 : 1);
  }
  return path.find('\0') == std::string::npos ? std::optional(path) : std::nullopt;
}

std::string uri_of_path(std::string_view absolute) {
  std::string uri = "file://";
  for (const char byte : absolute) {
    const auto code = static_cast<unsigned char>(byte);
    const bool is_plain =
        std::isalnum(code) != 0 || std::string_view("/-._~").find(byte) != std::string_view::npos;
    uri += is_plain ? std::string(1, byte) : format("%{:02X}", code);
  }
  return uri;
}

}  // namespace tigc::lsp
