#pragma once

#include <array>
#include <string_view>

#include "run/heap.hpp"

// Strings never change, so long ones share their bytes. A `Text` holds its own. A `Slice` has two cells: the
// block that holds its bytes, and their address.
namespace tigc::ir {

[[noreturn]] void fail_on_nil_string();

inline std::string_view text_of(Value string) {
  if (string == 0) fail_on_nil_string();
  Block* block = address_in(string);
  return {block->kind == BlockKind::Text ? reinterpret_cast<char*>(block->cells())
                                         : address_in<char>(block->cells()[1]),
          block->size};
}

/// Most strings that differ do so in their size or their first byte, which saves a call of `memcmp`.
inline bool have_same_text(Value left, Value right) {
  const std::string_view a = text_of(left);
  const std::string_view b = text_of(right);
  return a.size() == b.size() && (a.empty() || (a.front() == b.front() && a == b));
}

/// Makes strings. Those that it is given must be reachable from the roots.
class Strings {
 public:
  explicit Strings(Heap& heap) : heap_(heap) {}

  Value make(std::string_view text);
  Value concatenate(Value left, Value right);
  Value substring(Value string, size_t first, size_t count);

  void mark_roots() { heap_.mark_from(shortest_); }

 private:
  Block* allocate_text(uint64_t size);
  Value make_slice(Value owner, const char* start, size_t size);
  Value join_in_new_buffer(std::string_view left, std::string_view right);

  Heap& heap_;
  /// Each string of one byte, and then the empty one, exists once.
  std::array<Value, UINT8_MAX + 2> shortest_{};
};

}  // namespace tigc::ir
