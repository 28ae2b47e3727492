#pragma once

#include <array>
#include <functional>
#include <span>
#include <unordered_map>
#include <vector>

#include "run/value.hpp"
#include "support/pages.hpp"

namespace tigc::ir {

/// The memory of a running program, with a mark-and-sweep collector. Blocks never move. A small one shares a
/// page with others of its size, and a large one is allocated by itself.
class Heap {
 public:
  /// Calls `mark_from` on all values that the program can still use.
  using Roots = std::function<void()>;

  Heap(size_t byte_limit, bool collects_always, Roots roots)
      : byte_limit_(byte_limit), collects_always_(collects_always), roots_(std::move(roots)) {}
  Heap(const Heap&) = delete;
  Heap& operator=(const Heap&) = delete;
  ~Heap();

  /// A block whose cells the caller must set before the next one is made. It may collect first.
  Block* allocate(BlockKind kind, uint64_t size, uint64_t cells) {
    Block* block = cells < exact_strides ? free_[stride_for(cells)] : nullptr;
    if (block == nullptr) return allocate_slowly(kind, size, cells);
    return take(block, stride_for(cells), kind, size);
  }

  /// Keeps a new block that no root holds yet, until this is called again.
  void hold(Value reference) { held_ = reference; }

  /// Collects if need be, and throws a Trap unless so many more bytes are within the limit.
  void make_room(uint64_t bytes);
  /// Counts memory that is kept elsewhere, the call stack's, against the same limit.
  void charge(uint64_t bytes);

  /// The values need not be references: one counts only if it is the address of a block.
  void mark_from(std::span<const Value> values);

 private:
  // A stride is the room for a block and its cells, counted in cells.
  static constexpr size_t exact_strides = 16;
  static constexpr size_t largest_stride = 512;
  static constexpr size_t page_bytes = size_t{32} << 10;
  /// A run that needs little should not pay for a huge page.
  static constexpr size_t first_chunk_bytes = size_t{256} << 10;
  static constexpr size_t chunk_bytes = size_t{2} << 20;
  /// Between collections a program may allocate as much as the last one kept, or else this much.
  static constexpr size_t least_allowance = size_t{1} << 20;

  /// Stands at the start of its aligned bytes, before its blocks.
  struct alignas(Value) Page {
    size_t stride = 0;  ///< 0 while it is spare.
    bool has_marks = false;
    Block* free = nullptr;
    size_t free_bytes = 0;
    Page* next = nullptr;

    Block* blocks() { return reinterpret_cast<Block*>(this + 1); }
  };
  static constexpr size_t page_cells = (page_bytes - sizeof(Page)) / sizeof(Value);

  /// Pages come from the system a chunk at a time.
  struct Chunk {
    Bytes bytes;
    char* first_page;
    char* end;
  };

  /// A free block needs a cell for its link.
  static size_t stride_for(uint64_t cells) { return cells == 0 ? 2 : static_cast<size_t>(cells) + 1; }

  Block* take(Block* block, size_t stride, BlockKind kind, uint64_t size) {
    free_[stride] = address_in(block->cells()[0]);
    *block = {static_cast<uint32_t>(size), kind, false, false};
    return block;
  }

  // heap.cpp
  Block* allocate_slowly(BlockKind kind, uint64_t size, uint64_t cells);
  Block* allocate_large(BlockKind kind, uint64_t size, uint64_t bytes);
  void refill(size_t stride);
  void add_chunk();
  void note_use(uint64_t bytes);
  [[noreturn]] void fail_on_limit() const;
  void note_addresses(const void* first, const void* last);

  // collector.cpp
  static Page* page_of(const void* address);
  void collect();
  bool is_block(Value value) const;
  void mark(Value reference);
  void mark_cells(Block* block);
  void sweep();
  static void link_free_blocks(Page& page);

  std::array<Block*, largest_stride + 1> free_{};     ///< By stride, from the page that is being filled.
  std::array<Page*, largest_stride + 1> unfilled_{};  ///< By stride, the other pages that have room.
  Page* spare_ = nullptr;
  std::vector<Chunk> chunks_;                 ///< In the order of their addresses.
  std::unordered_map<Block*, size_t> large_;  ///< With their bytes.
  Value lowest_ = INT64_MAX;
  Value highest_ = 0;

  uint64_t byte_limit_;
  uint64_t used_bytes_ = 0;  ///< What the last collection kept, and all that has been handed out since.
  uint64_t charged_bytes_ = 0;
  int64_t allowance_ = least_allowance;
  bool collects_always_;
  Roots roots_;
  Value held_ = 0;
  std::vector<Block*> unscanned_;
};

}  // namespace tigc::ir
