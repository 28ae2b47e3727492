#pragma once

#include <vector>

#include "syntax/lexical/lexer.hpp"
#include "syntax/parse.hpp"

namespace tigc {

/// Reports each independent syntax error among the tokens of a file that did not parse.
/// `lexer` has read the whole file, and knows where a lexical error explains the trouble.
void report_syntax_errors(const ParseJob& job, std::vector<Token> tokens, const Lexer& lexer);

}  // namespace tigc
