#pragma once

#include "lsp/answer.hpp"

namespace tigc::lsp {

// Both read the `capabilities` of the request `initialize`.
Client client_with(const Json& capabilities);
/// The first that the client offers; UTF-16 if it offers none.
Unit unit_for(const Json& capabilities);

/// The answer to `initialize`.
void write_greeting(Writer& json, const Json& capabilities);

}  // namespace tigc::lsp
