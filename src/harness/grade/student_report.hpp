#pragma once

#include "harness/grade/marks.hpp"
#include "harness/grade/results.hpp"

namespace tigc::grading {

/// What a student reads. Each rule is a test.
Grades grades_of(const AnswerKey& key, const Marks& marks);

/// To two decimals, without needless zeros.
std::string points_text(double points);

}  // namespace tigc::grading
