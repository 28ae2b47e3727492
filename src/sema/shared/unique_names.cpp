#include "sema/shared/unique_names.hpp"

#include <charconv>

namespace tigc {

void NameNumbers::reserve(std::string_view name) {
  const size_t bar = name.rfind('_');
  if (bar == std::string_view::npos || name.substr(bar).starts_with("_0")) return;
  uint32_t number = 0;
  const auto [end, error] = std::from_chars(name.data() + bar + 1, name.data() + name.size(), number);
  if (error != std::errc{} || end != name.data() + name.size()) return;
  taken_.insert(pair_key(names_.find(name.substr(0, bar)), number));
}

}  // namespace tigc
