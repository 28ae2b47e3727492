#pragma once

#include <vector>

#include "syntax/recovery/recognizer.hpp"
#include "syntax/recovery/token_text.hpp"

namespace tigc {

/// The edits, in order, after which the tokens parse; none if there is no way. They are the repairs that
/// the errors report. Where such a repair gives up what was read, the open phrases are finished instead.
std::vector<Edit> find_mending(const Parser& parser, const TokenText& tokens, const Checkpoint& start);

}  // namespace tigc
