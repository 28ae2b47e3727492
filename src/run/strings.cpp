#include "run/strings.hpp"

#include <algorithm>

namespace tigc::ir {
namespace {

/// Below this size, copying is cheaper than sharing.
constexpr size_t shortest_slice = 128;
constexpr uint64_t most_room_to_grow = uint64_t{16} << 20;

/// The start of a block of `Numbers` that `concat` made. Its bytes follow, with room at both ends, so that
/// building a string piece by piece takes linear time in either direction.
struct Buffer {
  char* first_used;
  char* after_used;
  char* end;

  char* start() { return reinterpret_cast<char*>(this + 1); }
};

uint64_t cells_for_bytes(uint64_t bytes) { return (bytes + sizeof(Value) - 1) / sizeof(Value); }

char* bytes_of(Block* text) { return reinterpret_cast<char*>(text->cells()); }

Value owner_of(Value string) {
  return address_in(string)->kind == BlockKind::Slice ? cells_of(string)[0] : string;
}

Buffer* buffer_of(Value string) {
  Block* owner = address_in(owner_of(string));
  return owner->kind == BlockKind::Numbers ? reinterpret_cast<Buffer*>(owner->cells()) : nullptr;
}

}  // namespace

void fail_on_nil_string() { throw Trap{Code::NilAccess, "this string is nil, so it has no content"}; }

Block* Strings::allocate_text(uint64_t size) {
  return heap_.allocate(BlockKind::Text, size, cells_for_bytes(size));
}

Value Strings::make(std::string_view text) {
  Value fresh = 0;
  Value& string = text.empty()       ? shortest_.back()
                  : text.size() == 1 ? shortest_[static_cast<unsigned char>(text[0])]
                                     : fresh;
  if (string == 0) {
    Block* block = allocate_text(text.size());
    std::ranges::copy(text, bytes_of(block));
    string = reference_to(block);
  }
  return string;
}

Value Strings::make_slice(Value owner, const char* start, size_t size) {
  heap_.hold(owner);
  Block* slice = heap_.allocate(BlockKind::Slice, size, 2);
  heap_.hold(0);
  slice->cells()[0] = owner;
  slice->cells()[1] = reference_to(start);
  return reference_to(slice);
}

/// A small part is copied, so that it does not keep the whole alive.
Value Strings::substring(Value string, size_t first, size_t count) {
  const std::string_view part = text_of(string).substr(first, count);
  const Value owner = owner_of(string);
  if (count < shortest_slice || count < address_in(owner)->size / 4) return make(part);
  return make_slice(owner, part.data(), count);
}

Value Strings::concatenate(Value left, Value right) {
  const std::string_view head = text_of(left);
  if (head.empty()) return right;
  const std::string_view tail = text_of(right);
  if (tail.empty()) return left;
  const size_t size = head.size() + tail.size();
  if (size < shortest_slice) {
    Block* block = allocate_text(size);
    std::ranges::copy(tail, std::ranges::copy(head, bytes_of(block)).out);
    return reference_to(block);
  }
  if (Buffer* buffer = buffer_of(left);
      buffer != nullptr && buffer->after_used == head.data() + head.size() &&
      tail.size() <= static_cast<size_t>(buffer->end - buffer->after_used)) {
    buffer->after_used = std::ranges::copy(tail, buffer->after_used).out;
    return make_slice(owner_of(left), head.data(), size);
  }
  if (Buffer* buffer = buffer_of(right); buffer != nullptr && buffer->first_used == tail.data() &&
                                         head.size() <= static_cast<size_t>(tail.data() - buffer->start())) {
    std::ranges::copy(head, buffer->first_used -= head.size());
    return make_slice(owner_of(right), buffer->first_used, size);
  }
  return join_in_new_buffer(head, tail);
}

Value Strings::join_in_new_buffer(std::string_view left, std::string_view right) {
  const uint64_t size = uint64_t{left.size()} + right.size();
  const uint64_t room = std::min(size / 4, most_room_to_grow);
  const uint64_t bytes = sizeof(Buffer) + room + size + room;
  Block* block = heap_.allocate(BlockKind::Numbers, bytes, cells_for_bytes(bytes));
  auto* buffer = new (block->cells()) Buffer{};
  buffer->first_used = buffer->start() + room;
  buffer->after_used = std::ranges::copy(right, std::ranges::copy(left, buffer->first_used).out).out;
  buffer->end = buffer->after_used + room;
  return make_slice(reference_to(block), buffer->first_used, static_cast<size_t>(size));
}

}  // namespace tigc::ir
