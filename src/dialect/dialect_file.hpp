#pragma once

#include <string>

#include "dialect/dialect.hpp"

namespace tigc {

/// A built-in dialect by its name, or a dialect file by its path. Throws UsageError or FileError.
Dialect load_dialect(const std::string& name_or_path);

}  // namespace tigc
