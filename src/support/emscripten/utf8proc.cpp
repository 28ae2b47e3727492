// The four functions of utf8proc that support/utf8.cpp calls.

#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <cstdint>

namespace {

struct Run {
  int32_t first;
  uint8_t category;
  uint8_t width;
};

constexpr Run runs[] = {
#include "unicode_runs.inc"
};

const Run& run_of(int32_t code) {
  const auto is_before = [](int32_t sought, const Run& run) { return sought < run.first; };
  return std::upper_bound(std::begin(runs) + 1, std::end(runs), code, is_before)[-1];
}

/// The least code point that takes one, two, three and four bytes, and the first that is too large.
constexpr std::array<int32_t, 5> least_of_size{0, 0x80, 0x800, 0x10000, 0x110000};

int size_of(int32_t code) {
  return static_cast<int>(std::upper_bound(least_of_size.begin(), least_of_size.end(), code) -
                          least_of_size.begin());
}

}  // namespace

utf8proc_category_t utf8proc_category(int32_t code) {
  return static_cast<utf8proc_category_t>(run_of(code).category);
}

int utf8proc_charwidth(int32_t code) { return run_of(code).width; }

utf8proc_ssize_t utf8proc_iterate(const uint8_t* bytes, utf8proc_ssize_t length, int32_t* code) {
  *code = bytes[0];
  if (*code < 0x80) return 1;
  const int size = *code >= 0xF0 ? 4 : *code >= 0xE0 ? 3 : 2;
  if (*code < 0xC0 || *code >= 0xF8 || length < size) return UTF8PROC_ERROR_INVALIDUTF8;
  *code &= 0x7F >> size;
  for (int i = 1; i < size; ++i) {
    if ((bytes[i] & 0xC0) != 0x80) return UTF8PROC_ERROR_INVALIDUTF8;
    *code = *code << 6 | (bytes[i] & 0x3F);
  }
  const bool is_surrogate = *code >= 0xD800 && *code < 0xE000;
  return size_of(*code) == size && !is_surrogate ? size : UTF8PROC_ERROR_INVALIDUTF8;
}

utf8proc_ssize_t utf8proc_encode_char(int32_t code, uint8_t* bytes) {
  const int size = size_of(code);
  if (size < 1 || size > 4) return 0;
  for (int i = size - 1; i > 0; --i, code >>= 6) bytes[i] = static_cast<uint8_t>(0x80 | (code & 0x3F));
  bytes[0] = static_cast<uint8_t>(size == 1 ? code : code | 0xFF00 >> size);
  return size;
}
