#pragma once

#include <string>
#include <vector>

#include "harness/suite/rule_book.hpp"

namespace tigc::suite {

/// The programs of one check. They have the same size in bytes, so that size gives no verdict away.
struct Twins {
  std::string valid;
  std::string faulty;
  std::string imported_name;  ///< A file that both need beside them, if `imported` is not empty.
  std::string imported;
};

/// One check for each fork of a rule's templates, and at least two. The seed chooses the contexts, the
/// literals and the names, which are none of those that are `taken`. No other rule changes what it chooses.
std::vector<Twins> draw_twins(const Rule& rule, const std::vector<Template>& contexts,
                              const std::vector<std::string>& taken, uint64_t seed);

/// The same number for the same text, on every machine.
uint64_t fingerprint(std::string_view text);

}  // namespace tigc::suite
