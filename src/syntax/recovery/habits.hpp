#pragma once

#include <string_view>

#include "syntax/recovery/token_text.hpp"

namespace tigc {

/// Advice for a syntax error that looks like a habit from another language; otherwise "".
std::string_view advice_on_habit(const TokenText& tokens, size_t at);

}  // namespace tigc
