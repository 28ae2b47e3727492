#include "tree/tree.hpp"

namespace tigc {

StringId Tree::add_string(std::string_view value) {
  const auto begin = static_cast<uint32_t>(string_bytes_.size());
  string_bytes_.insert(string_bytes_.end(), value.begin(), value.end());
  return strings_.add({begin, static_cast<uint32_t>(string_bytes_.size())});
}

void Tree::reserve_for(size_t source_bytes) {
  // Generous for ordinary code: room that is never touched costs only addresses.
  constexpr size_t library_nodes = 160;
  const size_t nodes = library_nodes + source_bytes / 4;
  kinds_.reserve(nodes);
  spans_.reserve(nodes);
  payloads_.reserve(nodes);
  spilled_.reserve(2 * nodes);
  lists_.reserve(nodes / 2);
  symbols_.reserve(nodes / 6);
}

}  // namespace tigc
