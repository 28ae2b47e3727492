#pragma once

#include <optional>
#include <string_view>

namespace tigc {

/// A character that word processors and input methods put in place of an ASCII one.
struct Lookalike {
  std::string_view description;
  char twin;
};

std::optional<Lookalike> lookalike_of(char32_t code);

}  // namespace tigc
