#pragma once

// Debian has toml++ only as headers and as a shared library, so toml.cpp compiles it, once.
#undef TOML_HEADER_ONLY
#define TOML_HEADER_ONLY 0
#define TOML_ENABLE_FORMATTERS 0
#include <toml++/toml.h>

#include <string>
#include <string_view>

namespace tigc {

/// `path` names the text in messages. Throws UsageError.
toml::table parse_toml(std::string_view text, const std::string& path);

/// Throws a UsageError that starts "PATH:LINE:COLUMN: ".
[[noreturn]] void refuse_toml(const std::string& path, const toml::source_region& place,
                              std::string_view message);

}  // namespace tigc
