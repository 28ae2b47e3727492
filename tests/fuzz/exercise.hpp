#pragma once

#include <string_view>

#include "dialect/dialect.hpp"

namespace tigc::fuzz {

/// Takes any bytes through the checker and every emitter, in a dialect that their length picks.
/// Throws std::logic_error if an accepted program does not survive `--emit tiger`, or its IR is unsound.
void exercise(Language language, std::string_view bytes);

}  // namespace tigc::fuzz
