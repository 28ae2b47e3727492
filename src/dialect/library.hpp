#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "dialect/dialect.hpp"

// A library is a file in libraries/: the predefined names, as source text that is read before every program.
namespace tigc {

std::vector<std::string> library_names(Language language);

std::string library_source(const Dialect& dialect);

/// Whether a Tiger dialect's library has a function of this name.
bool has_library_function(const Dialect& dialect, std::string_view name);

}  // namespace tigc
