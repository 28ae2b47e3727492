#pragma once

#include "emit/emit.hpp"

namespace tigc {

/// The proof as nested boxes, which assets/page.css draws as trees.
void write_html_proof(const Compilation& compilation, RuleSystem rules, Output& out);

}  // namespace tigc
