#pragma once

#include "syntax/recovery/token_text.hpp"

namespace tigc {

/// Adds to the syntax error at a token what a habit from another language would explain, and the edits that
/// would undo it. Where the habit is plain, it rewords the error too.
void explain_by_habit(Diagnostic& error, const TokenText& tokens, size_t at);

}  // namespace tigc
