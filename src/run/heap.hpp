#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "diag/codes.hpp"
#include "support/pages.hpp"

namespace tigc::ir {

/// An int, the bits of a float, or the place in the heap of a string, record, array or object. `nil` and `()`
/// are 0.
using Value = int64_t;

/// Ends a run. The interpreter adds the place.
struct Trap {
  Code code;
  std::string message;
};

/// The memory of a running program. As in the book's runtime, nothing is ever freed.
class Heap {
 public:
  explicit Heap(size_t byte_limit);

  /// A new record or array. Even an empty one has a place of its own.
  Value make_block(size_t size, Value initial);
  std::span<Value> block(Value reference) { return {cells_.data() + reference + 1, cell(reference)}; }

  /// The text must not lie in this heap.
  Value make_string(std::string_view text);
  Value concatenate(Value left, Value right);
  Value substring(Value text, size_t first, size_t count) { return make_view(start_of(text) + first, count); }
  std::string_view string(Value reference) const {
    if (reference == 0) throw Trap{Code::NilAccess, "this string is nil, so it has no content"};
    return {bytes_.data() + start_of(reference), cell(reference)};
  }

  /// Counts memory that is kept elsewhere, the call stack's, against the same limit.
  void charge(size_t bytes);

 private:
  size_t cell(Value place) const { return static_cast<size_t>(cells_[static_cast<size_t>(place)]); }
  size_t start_of(Value text) const { return cell(text + 1); }
  Value allocate(size_t size, size_t cells, Value initial);
  Value make_view(size_t start, size_t size);
  char* add_bytes(size_t count);
  void append(Value text);

  size_t byte_limit_;
  size_t bytes_left_;
  /// Each object is its size, then its cells. A string has one cell: where its bytes start.
  BigVector<Value> cells_;
  Bytes bytes_;  ///< Strings never change, so they share these.
  Value first_short_string_ = 0;
};

}  // namespace tigc::ir
