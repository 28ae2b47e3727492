#include "support/pages.hpp"

#include <sys/mman.h>

#include <cstdint>

#include "support/platform.hpp"

namespace tigc {
namespace {

constexpr size_t huge_page = size_t{2} << 20;

size_t whole_pages(size_t bytes) { return (bytes + huge_page - 1) / huge_page * huge_page; }

bool is_large(size_t bytes) { return !is_in_browser && bytes >= huge_page / 2; }

}  // namespace

void* allocate_pages(size_t bytes) {
  if (!is_large(bytes)) return ::operator new(bytes);

  // Only aligned ranges get huge pages, so map one too many and trim both ends.
  const size_t size = whole_pages(bytes);
  void* mapped = mmap(nullptr, size + huge_page, PROT_READ | PROT_WRITE,
                      MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  if (mapped == MAP_FAILED) throw std::bad_alloc();
  const auto address = reinterpret_cast<uintptr_t>(mapped);
  const size_t lead = whole_pages(address) - address;
  char* block = static_cast<char*>(mapped) + lead;
  if (lead > 0) munmap(mapped, lead);
  munmap(block + size, huge_page - lead);
#ifdef MADV_HUGEPAGE
  madvise(block, size, MADV_HUGEPAGE);
#endif
  return block;
}

void release_pages(void* block, size_t bytes) noexcept {
  if (is_large(bytes)) {
    munmap(block, whole_pages(bytes));
  } else {
    ::operator delete(block);
  }
}

}  // namespace tigc
