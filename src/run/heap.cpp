#include "run/heap.hpp"

#include <algorithm>

#include "support/format.hpp"

namespace tigc::ir {
namespace {

constexpr int byte_values = 256;
constexpr Value cells_per_short_string = 2;

}  // namespace

Heap::Heap(size_t byte_limit) : byte_limit_(byte_limit), bytes_left_(byte_limit), cells_(1, 0) {
  // `getchar` and `chr` in a loop should not use up memory, so the strings of one byte exist once.
  first_short_string_ = static_cast<Value>(cells_.size());
  for (int byte = 0; byte < byte_values; ++byte) {
    allocate(1, 1, byte);
    *add_bytes(1) = static_cast<char>(byte);
  }
}

void Heap::charge(size_t bytes) {
  if (bytes > bytes_left_) {
    throw Trap{Code::OutOfMemory, format("the program needs more than {} MiB of memory", byte_limit_ >> 20)};
  }
  bytes_left_ -= bytes;
}

Value Heap::allocate(size_t size, size_t cells, Value initial) {
  charge((std::min(cells, byte_limit_) + 1) * sizeof(Value));
  const size_t reference = cells_.size();
  cells_.resize(reference + 1 + cells, initial);
  cells_[reference] = static_cast<Value>(size);
  return static_cast<Value>(reference);
}

Value Heap::make_block(size_t size, Value initial) { return allocate(size, size, initial); }

Value Heap::make_view(size_t start, size_t size) {
  if (size == 1) {
    return first_short_string_ + cells_per_short_string * static_cast<unsigned char>(bytes_[start]);
  }
  return allocate(size, 1, static_cast<Value>(start));
}

char* Heap::add_bytes(size_t count) {
  charge(count);
  bytes_.resize(bytes_.size() + count);
  return bytes_.data() + bytes_.size() - count;
}

Value Heap::make_string(std::string_view text) {
  if (text.size() == 1) return make_view(static_cast<unsigned char>(text[0]), 1);
  const size_t start = bytes_.size();
  std::ranges::copy(text, add_bytes(text.size()));
  return make_view(start, text.size());
}

void Heap::append(Value text) {
  char* room = add_bytes(string(text).size());
  std::ranges::copy(string(text), room);
}

/// The latest string grows where it is, so building one piece by piece takes linear memory.
Value Heap::concatenate(Value left, Value right) {
  if (string(left).empty() || string(right).empty()) return string(left).empty() ? right : left;
  if (start_of(left) + string(left).size() != bytes_.size()) append(left);
  append(right);
  const size_t size = string(left).size() + string(right).size();
  return make_view(bytes_.size() - size, size);
}

}  // namespace tigc::ir
