#pragma once

#include <string>

#include "driver/compiler.hpp"

namespace tigc {

/// Whether the phases up to `stage` find all that a format shows.
bool is_ready_by(Format kind, Stage stage);

/// False where nothing is printed: for a rejected program in most formats, and after an early stop.
bool has_output(const Compilation& compilation, const Settings& settings);

/// Writes the program in the settings' format, if it has output.
void write_output(const Compilation& compilation, const Settings& settings, Output& out);
std::string output_text(const Compilation& compilation, const Settings& settings);

/// The ending of an output file's name, such as ".annotated".
std::string extension_for(Format kind, Language language);

}  // namespace tigc
