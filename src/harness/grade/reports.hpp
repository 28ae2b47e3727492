#pragma once

#include <string>

#include "harness/grade/results.hpp"
#include "support/choices.hpp"

namespace tigc::grading {

enum class Report : uint8_t { Text, Gradescope, Autolab, Junit, Tap };
constexpr Choices<Report, 5> reports{{"text", "gradescope", "autolab", "junit", "tap"}};

/// `assignment` is Autolab's problem, and JUnit's suite.
std::string write_report(const Grades& grades, Report report, const std::string& assignment);

}  // namespace tigc::grading
