#pragma once

#include "syntax/lexical/lexer.hpp"
#include "syntax/recovery/checkpoints.hpp"
#include "syntax/recovery/token_text.hpp"

namespace tigc {

/// Reports each independent syntax error among the tokens of a file that did not parse.
/// `lexer` has read the whole file, and knows where a lexical error explains the trouble.
void report_syntax_errors(const ParseJob& job, const TokenText& tokens, const Checkpoint& start,
                          const Lexer& lexer);

}  // namespace tigc
