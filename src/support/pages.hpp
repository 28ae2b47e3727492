#pragma once

#include <cstddef>
#include <new>
#include <utility>
#include <vector>

namespace tigc {

void* allocate_pages(size_t bytes);
void release_pages(void* block, size_t bytes) noexcept;

/// Backs large arrays with huge pages: touching fresh memory costs more than filling it.
template <class T>
struct PageAllocator {
  using value_type = T;

  PageAllocator() = default;
  template <class U>
  explicit PageAllocator(const PageAllocator<U>& /*other*/) {}

  // NOLINTBEGIN(bugprone-sizeof-expression): T may be a pointer.
  T* allocate(size_t count) { return static_cast<T*>(allocate_pages(count * sizeof(T))); }
  void deallocate(T* block, size_t count) noexcept { release_pages(block, count * sizeof(T)); }
  // NOLINTEND(bugprone-sizeof-expression)

  /// Lets `resize(n)` skip zeroing the bytes that a read is about to overwrite.
  template <class U>
  void construct(U* slot) {
    ::new (slot) U;
  }

  bool operator==(const PageAllocator&) const = default;
};

/// A vector that grows with the input. `resize(n)` leaves plain values uninitialised.
template <class T>
using BigVector = std::vector<T, PageAllocator<T>>;

using Bytes = BigVector<char>;

}  // namespace tigc
