#pragma once

#include <string>
#include <vector>

namespace tigc::grading {

/// What each program is worth: the points of the innermost FOLDER=POINTS that it is under, or 1.
/// A folder is given by its path, or by the end of it. Throws UsageError, also for one that holds no program.
std::vector<double> weigh(const std::vector<std::string>& programs, const std::vector<std::string>& weights);

}  // namespace tigc::grading
