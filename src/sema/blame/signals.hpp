#pragma once

#include "sema/blame/inquiry.hpp"

namespace tigc::blame {

/// Gives each suspect the names of the facts that hold of it. docs/blame.md lists them.
void gather_signals(Inquiry& inquiry, const Laboratory& laboratory);

}  // namespace tigc::blame
