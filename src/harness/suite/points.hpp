#pragma once

#include <vector>

#include "harness/suite/rule_book.hpp"

namespace tigc::suite {

/// What each rule is worth, out of 100 in all. Each phase has its share, which its rules part by weight.
/// No rule gets more than 2, unless there are too few rules for that.
std::vector<double> share_points(const std::vector<Rule>& rules);

}  // namespace tigc::suite
