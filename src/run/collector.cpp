// Marks the blocks that the program can reach, and frees the others.

#include <algorithm>

#include "run/heap.hpp"

namespace tigc::ir {

void Heap::collect() {
  roots_();
  mark_from({&held_, 1});
  while (!unscanned_.empty()) {
    Block* block = unscanned_.back();
    unscanned_.pop_back();
    mark_cells(block);
  }
  sweep();
}

Heap::Page* Heap::page_of(const void* address) {
  return address_in<Page>(reference_to(address) & ~static_cast<Value>(page_bytes - 1));
}

bool Heap::is_block(Value value) const {
  if (value < lowest_ || value > highest_ || value % Value{sizeof(Value)} != 0) return false;
  Block* block = address_in(value);
  const auto chunk = std::ranges::upper_bound(chunks_, address_in<char>(value), {}, &Chunk::end);
  if (chunk == chunks_.end() || address_in<char>(value) < chunk->first_page) return large_.contains(block);
  Page& page = *page_of(block);
  if (page.stride == 0 || block < page.blocks()) return false;
  const auto offset = static_cast<uint32_t>(block - page.blocks());
  const auto stride = static_cast<uint32_t>(page.stride);
  return offset % stride == 0 && offset + stride <= page_cells && block->kind != BlockKind::Free;
}

void Heap::mark_from(std::span<const Value> values) {
  for (const Value value : values) {
    if (is_block(value)) mark(value);
  }
}

void Heap::mark(Value reference) {
  Block* block = address_in(reference);
  if (block->is_marked) return;
  block->is_marked = true;
  if (!block->is_large) page_of(block)->has_marks = true;
  if (block->kind != BlockKind::Numbers && block->kind != BlockKind::Text) unscanned_.push_back(block);
}

void Heap::mark_cells(Block* block) {
  if (block->kind == BlockKind::Slice) return mark(block->cells()[0]);
  const std::span<const Value> cells(block->cells(), block->size);
  if (block->kind == BlockKind::Mixed) return mark_from(cells);
  for (const Value reference : cells) {
    if (reference != 0) mark(reference);
  }
}

/// The blocks of a page that has no marks are not read, so it may be a new one.
void Heap::link_free_blocks(Page& page) {
  const size_t stride = page.stride;
  const bool has_marks = std::exchange(page.has_marks, false);
  Value free = 0;
  size_t count = 0;
  for (Block* block = page.blocks() + page_cells / stride * stride; block != page.blocks();) {
    block -= stride;
    if (has_marks && std::exchange(block->is_marked, false)) continue;
    *block = {0, BlockKind::Free, false, false};
    block->cells()[0] = std::exchange(free, reference_to(block));
    ++count;
  }
  page.free = address_in(free);
  page.free_bytes = count * stride * sizeof(Value);
}

void Heap::sweep() {
  free_ = {};
  unfilled_ = {};
  used_bytes_ = charged_bytes_;
  for (const Chunk& chunk : chunks_) {
    for (char* start = chunk.first_page; start != chunk.end; start += page_bytes) {
      Page& page = *page_of(start);
      if (page.has_marks) {
        link_free_blocks(page);
        if (page.free != nullptr) page.next = std::exchange(unfilled_[page.stride], &page);
        used_bytes_ += page_bytes - page.free_bytes;
      } else if (page.stride != 0) {
        page = {.next = std::exchange(spare_, &page)};
      }
    }
  }
  std::erase_if(large_, [&](const std::pair<Block* const, size_t>& large) {
    const bool stays = std::exchange(large.first->is_marked, false);
    if (stays) used_bytes_ += large.second;
    if (!stays) release_pages(large.first, large.second);
    return !stays;
  });
  allowance_ = static_cast<int64_t>(std::max<uint64_t>(used_bytes_, least_allowance));
}

}  // namespace tigc::ir
