#pragma once

#include "driver/compiler.hpp"
#include "tigc/tigc.hpp"

namespace tigc {

/// Throws UsageError.
Settings settings_from(const Options& options);

}  // namespace tigc
