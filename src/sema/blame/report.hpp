#pragma once

#include "sema/blame/inquiry.hpp"

namespace tigc::blame {

/// Puts the best of an inquiry's ranked suspects into its error.
void report(Inquiry& inquiry, Laboratory& laboratory);

}  // namespace tigc::blame
