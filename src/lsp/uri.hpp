#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace tigc::lsp {

/// Empty unless it names a file of this machine.
std::optional<std::string> path_of_uri(std::string_view uri);
std::string uri_of_path(std::string_view absolute);

}  // namespace tigc::lsp
