#pragma once

#include "syntax/recovery/token_text.hpp"

namespace tigc {

/// Reports the faulty token `at` if it belongs to OCaml beyond the subset, or to a slip that no single edit
/// repairs. Nothing after such a token can be trusted, so it is the file's last syntax error.
bool report_ocaml_construct(const TokenText& tokens, size_t at, Diagnostics& diagnostics);

}  // namespace tigc
