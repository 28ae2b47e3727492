// Finds room for new blocks, and decides when to collect.

#include "run/heap.hpp"

#include <algorithm>
#include <bit>

#include "support/format.hpp"

namespace tigc::ir {

Heap::~Heap() {
  for (const auto& [block, bytes] : large_) release_pages(block, bytes);
}

void Heap::make_room(uint64_t bytes) {
  if (used_bytes_ + bytes <= byte_limit_) return;
  collect();
  // With less than a sixteenth to spare, the program would do little but collect.
  if (used_bytes_ + std::max(bytes, byte_limit_ / 16) > byte_limit_) fail_on_limit();
}

void Heap::fail_on_limit() const {
  throw Trap{Code::OutOfMemory, format("the program needs more than {} MiB of memory", byte_limit_ >> 20)};
}

void Heap::note_use(uint64_t bytes) {
  used_bytes_ += bytes;
  allowance_ -= static_cast<int64_t>(bytes);
}

void Heap::charge(uint64_t bytes) {
  make_room(bytes);
  used_bytes_ += bytes;
  charged_bytes_ += bytes;
}

Block* Heap::allocate_slowly(BlockKind kind, uint64_t size, uint64_t cells) {
  // A block that is allocated by itself is one whose misuse AddressSanitizer can see.
  if (cells >= largest_stride || collects_always_) {
    return allocate_large(kind, size, (std::min(cells, byte_limit_) + 1) * sizeof(Value));
  }
  // Past the exact strides there are four for each power of two.
  size_t stride = stride_for(cells);
  const size_t step = stride <= exact_strides ? 1 : std::bit_ceil(stride) / 8;
  stride = (stride + step - 1) & ~(step - 1);
  if (free_[stride] == nullptr) refill(stride);
  return take(free_[stride], stride, kind, size);
}

Block* Heap::allocate_large(BlockKind kind, uint64_t size, uint64_t bytes) {
  if (allowance_ <= 0 || collects_always_) collect();
  make_room(bytes);
  auto* block =
      new (allocate_pages(static_cast<size_t>(bytes))) Block{static_cast<uint32_t>(size), kind, false, true};
  large_.emplace(block, bytes);
  note_addresses(block, block);
  note_use(bytes);
  return block;
}

void Heap::refill(size_t stride) {
  if (allowance_ <= 0) collect();
  make_room(page_bytes);
  Page* page = unfilled_[stride];
  if (page == nullptr) {
    if (spare_ == nullptr) add_chunk();
    page = std::exchange(spare_, spare_->next);
    *page = {.stride = stride};
    link_free_blocks(*page);
  }
  unfilled_[stride] = page->next;
  free_[stride] = page->free;
  note_use(page->free_bytes);
}

void Heap::add_chunk() {
  // A few live blocks on each page could otherwise hold any amount of memory.
  if (uint64_t{chunks_.size()} * chunk_bytes > byte_limit_ + byte_limit_ / 4 + chunk_bytes) fail_on_limit();
  Bytes bytes(chunks_.empty() ? first_chunk_bytes : chunk_bytes);
  char* first_page = reinterpret_cast<char*>(page_of(bytes.data() + page_bytes - 1));
  char* end = reinterpret_cast<char*>(page_of(bytes.data() + bytes.size()));
  chunks_.insert(std::ranges::upper_bound(chunks_, end, {}, &Chunk::end),
                 {std::move(bytes), first_page, end});
  for (char* page = end; page != first_page;) spare_ = new (page -= page_bytes) Page{.next = spare_};
  note_addresses(first_page, end);
}

void Heap::note_addresses(const void* first, const void* last) {
  lowest_ = std::min(lowest_, reference_to(first));
  highest_ = std::max(highest_, reference_to(last));
}

}  // namespace tigc::ir
