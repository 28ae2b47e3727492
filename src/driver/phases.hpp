#pragma once

#include <string>

#include "driver/loader.hpp"

namespace tigc {

/// Takes a program's decoded text through the phases that the settings ask for.
void run_phases(Compilation& compilation, const Settings& settings, Loader& loader, const std::string& name,
                Bytes text);

}  // namespace tigc
