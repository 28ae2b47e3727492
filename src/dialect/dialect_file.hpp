#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "dialect/dialect.hpp"

// Reads dialect files. The built-in dialects are the files in builtin/.
namespace tigc {

/// A built-in dialect, or the one that a TOML file describes. Throws UsageError or FileError.
Dialect load_dialect(const std::string& name_or_path);

/// In alphabetical order.
std::vector<std::string> builtin_dialect_names();
/// Those of Tiger: the three general ones, then those of single courses. They are read once.
const std::vector<Dialect>& builtin_tiger_dialects();
bool is_builtin_dialect(std::string_view name);
/// The first sentence of a built-in dialect's file.
std::string_view summary_of_dialect(std::string_view name);

}  // namespace tigc
