#pragma once

#include <bit>
#include <charconv>
#include <concepts>
#include <cstdint>
#include <cstring>
#include <functional>
#include <string>
#include <string_view>

#include "support/pages.hpp"

namespace tigc {

/// The one buffer that an emitter writes to. It hands its bytes to a sink whenever it is full,
/// so printing takes the same memory for any size of program.
class Output {
 public:
  using Sink = std::function<void(std::string_view)>;

  explicit Output(Sink sink, size_t capacity = size_t{64} << 10);
  Output(const Output&) = delete;
  Output& operator=(const Output&) = delete;

  Output& operator<<(char byte) {
    if (next_ == end_) flush();
    *next_++ = byte;
    return *this;
  }

  Output& operator<<(std::string_view text) {
    if (text.size() > room()) return write_through(text);
    if (!text.empty()) std::memcpy(next_, text.data(), text.size());
    next_ += text.size();
    return *this;
  }

  /// The same as three writes, with one test of the room. Parts of constant size become plain stores.
  [[gnu::always_inline]] void write_parts(std::string_view before, std::string_view text,
                                          std::string_view after) {
    if (before.size() + text.size() + after.size() > room() || text.empty()) [[unlikely]] {
      return write_each(before, text, after);
    }
    char* next = next_;
    for (const char byte : before) *next++ = byte;
    std::memcpy(next, text.data(), text.size());
    std::memcpy(next + text.size(), after.data(), after.size());
    next_ = next + text.size() + after.size();
  }

  template <std::integral Number>
  Output& operator<<(Number number) {
    if (room() < longest_number) flush();
    if (static_cast<uint64_t>(number) < small_number) {
      next_ = write_small(next_, static_cast<uint32_t>(number));
    } else {
      next_ = std::to_chars(next_, end_, number).ptr;
    }
    return *this;
  }

  /// Two blanks a level. It stops growing at `deepest_indent`, which keeps output linear in the input.
  Output& indent(size_t level);

  /// How many bytes have been written in all.
  size_t size() const { return handed_over_ + static_cast<size_t>(next_ - buffer_.data()); }

  /// Must be called after the last write.
  void flush();

  static constexpr size_t deepest_indent = 40;

 private:
  static constexpr size_t longest_number = 20;

  static constexpr uint32_t small_number = 100'000'000;

  /// Works out all eight digits in one word, with no branch, and then drops the leading zeros.
  static char* write_small(char* text, uint32_t number) {
    const uint64_t fours = number / 10'000 | uint64_t{number % 10'000} << 32;
    const uint64_t high_twos = fours * 10'486 >> 20 & 0x0000007F0000007FU;
    const uint64_t twos = high_twos | (fours - 100 * high_twos) << 16;
    const uint64_t tens = twos * 103 >> 10 & 0x000F000F000F000FU;
    const uint64_t digits = tens | (twos - 10 * tens) << 8;
    const int zero_bits = std::countr_zero(digits | uint64_t{1} << 56) & ~7;
    uint64_t word = (digits | 0x3030303030303030U) >> zero_bits;
    if constexpr (std::endian::native == std::endian::big) word = __builtin_bswap64(word);
    std::memcpy(text, &word, sizeof word);
    return text + sizeof word - zero_bits / 8;
  }

  size_t room() const { return static_cast<size_t>(end_ - next_); }
  Output& write_through(std::string_view text);
  void write_each(std::string_view before, std::string_view text, std::string_view after);

  Sink sink_;
  Bytes buffer_;
  char* next_;
  char* end_;
  size_t handed_over_ = 0;
};

/// What `write` writes, as a string.
std::string captured(const std::function<void(Output&)>& write);

}  // namespace tigc
