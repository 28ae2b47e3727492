#pragma once

#include "driver/helps/trials.hpp"

// A help is shown only if it was tried, and worked.
namespace tigc {

/// Leaves each diagnostic at most one help with edits, and gives the first error the option that would
/// have the program accepted, if there is one.
void offer_helps(Compilation& compilation, const Settings& settings);

/// Keeps the best of a diagnostic's helps, if any removes it. True if that mends the whole program.
bool keep_best_edit(const Compilation& compilation, Diagnostic& fault, Trials& trials);

/// The switch, the library or the inference that accepts the whole program, as a help's text; or "".
std::string accepting_option(const Compilation& compilation, const Diagnostic& first, Trials& trials);

}  // namespace tigc
