#pragma once

#include <functional>
#include <string>
#include <vector>

#include "harness/grade/results.hpp"
#include "harness/grade/student.hpp"

namespace tigc::grading {

/// Grades programs that have no manifest: each is a test of its own. Each weight is FOLDER=POINTS.
/// `progress` is told how many are done.
/// Throws UsageError, or FileError if a program cannot be read or the command cannot start.
Grades grade_programs(const Course& course, const std::vector<std::string>& programs,
                      const std::vector<std::string>& weights, const std::function<void(size_t)>& progress);

}  // namespace tigc::grading
