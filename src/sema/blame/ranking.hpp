#pragma once

#include "sema/blame/inquiry.hpp"

namespace tigc::blame {

/// Puts the likeliest suspect first, by the table in weights.txt.
void rank(std::vector<Suspect>& suspects);

}  // namespace tigc::blame
