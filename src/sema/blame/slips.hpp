#pragma once

#include <optional>
#include <string>
#include <vector>

#include "sema/blame/laboratory.hpp"

namespace tigc::blame {

/// A common mistake that explains a conflict: the checker accepts the expression once it is undone.
struct Slip {
  std::string_view name;  ///< As a signal.
  std::string advice;
  std::vector<TextEdit> edits;  ///< None, if the author has to supply what is missing.
};

/// Brackets and conversions mend many a conflict that they do not explain.
inline bool is_catch_all(const Slip& slip) { return slip.name == "wrap" || slip.name == "conversion"; }

/// The likeliest slip at a place whose mending leaves no more than `faults_left` faults.
std::optional<Slip> find_slip(NodeId place, TypeKind own, TypeKind needed, size_t faults_left,
                              Laboratory& laboratory);

}  // namespace tigc::blame
