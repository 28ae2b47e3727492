#pragma once

#include "harness/grade/marks.hpp"

namespace tigc::grading {

/// Cuts a program down while tigc's answer, and the way in which the student's differs, stay the same.
/// It stops early when the student's budget is spent, or after so many runs of that compiler.
Evidence smallest_like(const Evidence& original, const Course& course, const Student& student,
                       size_t most_attempts = SIZE_MAX);

}  // namespace tigc::grading
