#pragma once

#include <optional>
#include <string>

#include "sema/compilation.hpp"

namespace tigc {

/// Where two programs first differ, and what each has there.
struct Difference {
  Span left;
  Span right;
  std::string left_has;
  std::string right_has;
};

/// Whether a program's names are all bound, which is all that comparing needs.
bool can_compare(const Compilation& program);

/// Compares up to renaming, layout, comments and needless parentheses. If both programs are well typed,
/// an annotation that only one has is no difference as long as the other infers the same type.
std::optional<Difference> compare_programs(const Compilation& left, const Compilation& right);

/// Both places, a line each.
std::string to_text(const Difference& difference, const Compilation& left, const Compilation& right);

/// Two declarations of the program that have one name in one name space, if renaming should have parted them.
std::optional<std::pair<SymbolId, SymbolId>> find_namesakes(const Compilation& program);

}  // namespace tigc
