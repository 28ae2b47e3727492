#pragma once

#include <string>
#include <vector>

#include "sema/compilation.hpp"

namespace tigc {

/// Names `--encoding` in each lexical error that comes of how its file was decoded, and in no other.
/// `misread` lists the files that the given `encoding` seems not to fit.
void explain_encodings(Compilation& compilation, const std::string& encoding,
                       const std::vector<std::string>& misread);

}  // namespace tigc
