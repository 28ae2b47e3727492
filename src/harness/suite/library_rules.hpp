#pragma once

#include <string>
#include <vector>

#include "harness/suite/rule_book.hpp"
#include "sema/compilation.hpp"

// The rules for what a program finds declared before it starts. They are made from the real library and
// preludes, as they stand in a checked program.
namespace tigc::suite {

/// A rule for each name that the library or a prelude declares, but for the basic types.
std::vector<Rule> library_rules(const Compilation& program);

/// The names of the preludes' declarations.
std::vector<std::string> prelude_names(const Compilation& program);

}  // namespace tigc::suite
