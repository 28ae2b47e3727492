#pragma once

#include <bit>
#include <cstring>
#include <string_view>

#include "support/table.hpp"

namespace tigc {

enum class NameId : uint32_t { none };

/// Gives each spelling a small number, so that a name is hashed once and a scope is an array.
class Names {
 public:
  Names();

  /// The text must outlive this table and be followed by eight readable bytes, as in a SourceFile.
  [[gnu::always_inline]] NameId intern(std::string_view text) {
    const Key key = key_of(text);
    Slot& slot = slots_[locate(key, text)];
    return slot.name != NameId::none ? slot.name : insert(slot, key, text);
  }

  /// The id of any text, or `none` if no source spells it.
  NameId find(std::string_view text) const;

  std::string_view operator[](NameId name) const { return spellings_[name]; }
  NameId next_id() const { return spellings_.next_id(); }

 private:
  static constexpr size_t word_size = sizeof(uint64_t);

  /// A name of up to eight bytes is its own key, and needs no further comparison.
  struct Key {
    uint64_t bits;
    uint32_t size;
  };
  struct Slot {
    uint64_t bits = 0;
    uint32_t size = 0;
    NameId name = NameId::none;
  };

  static uint64_t mix(uint64_t bits) { return bits * 0x9E3779B97F4A7C15U; }

  static uint64_t word_at(const char* bytes, size_t size) {
    uint64_t word = 0;
    std::memcpy(&word, bytes, word_size);
    const size_t unused_bits = 8 * (word_size - size);
    return std::endian::native == std::endian::little ? word << unused_bits : word >> unused_bits;
  }

  static Key key_of(std::string_view text) {
    uint64_t bits = 0;
    size_t at = 0;
    for (; text.size() - at > word_size; at += word_size) {
      bits = std::rotl(mix(bits ^ word_at(text.data() + at, word_size)), 29);
    }
    return {bits ^ word_at(text.data() + at, text.size() - at), static_cast<uint32_t>(text.size())};
  }

  /// The slot that holds the name, or the free one where it belongs.
  size_t locate(Key key, std::string_view text) const {
    for (auto at = static_cast<size_t>(mix(key.bits ^ (key.bits >> 32)) >> shift_);;
         at = (at + 1) & (slots_.size() - 1)) {
      const Slot& slot = slots_[at];
      const bool same_key = slot.bits == key.bits && slot.size == key.size;
      if (same_key && (key.size <= word_size || spellings_[slot.name] == text)) return at;
      if (slot.name == NameId::none) return at;
    }
  }

  NameId insert(Slot& slot, Key key, std::string_view text);
  void grow();

  Table<NameId, std::string_view> spellings_;
  BigVector<Slot> slots_;
  unsigned shift_;  ///< Leaves as many high bits of a hash as index `slots_`.
};

}  // namespace tigc
