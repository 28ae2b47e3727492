#pragma once

#include <cstdint>
#include <string>

#include "diag/codes.hpp"

namespace tigc::ir {

/// An int, the bits of a float, or a reference to a block of the heap. `nil` and `()` are 0.
using Value = int64_t;

/// Ends a run. The interpreter adds the place.
struct Trap {
  Code code;
  std::string message;
};

/// The first three say what the cells hold. run/strings.hpp explains the next two.
enum class BlockKind : uint8_t { Numbers, References, Mixed, Text, Slice, Free };

/// The head of a string, record, array, object or scope. Its cells follow it.
struct alignas(Value) Block {
  uint32_t size;  ///< In bytes for a string or its buffer, and otherwise in cells.
  BlockKind kind;
  bool is_marked;
  bool is_large;

  Value* cells() { return reinterpret_cast<Value*>(this + 1); }
};
static_assert(sizeof(Block) == sizeof(Value));

/// Where addresses are as short as ints, a high bit keeps the collector from taking one for the other.
constexpr Value reference_mark = sizeof(void*) < sizeof(Value) ? Value{1} << 46 : 0;

inline Value reference_to(const void* address) {
  return static_cast<Value>(reinterpret_cast<uintptr_t>(address)) | reference_mark;
}

template <class Target = Block>
Target* address_in(Value reference) {
  return reinterpret_cast<Target*>(static_cast<uintptr_t>(reference));  // NOLINT(performance-no-int-to-ptr)
}

inline Value* cells_of(Value reference) { return address_in(reference)->cells(); }

}  // namespace tigc::ir
