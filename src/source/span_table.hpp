#pragma once

#include <algorithm>
#include <cstdint>
#include <unordered_map>

#include "source/span.hpp"
#include "support/table.hpp"

namespace tigc {

/// Spans by id, in six bytes each. The few that are too long for that have their ends kept apart.
template <class Id>
class SpanTable {
 public:
  Span operator[](Id id) const {
    const Row row = rows_[id];
    return {row.begin, row.size != too_long ? row.begin + row.size : far_end(id)};
  }

  [[gnu::always_inline]] void add(Span span) { set(rows_.add({}), span); }
  [[gnu::always_inline]] void set(Id id, Span span) {
    const uint32_t size = std::min<uint32_t>(span.end - span.begin, too_long);
    rows_[id] = {span.begin, static_cast<uint16_t>(size)};
    if (size == too_long) [[unlikely]] {
      set_far_end(id, span.end);
    }
  }

  void shrink_to(Id end) { rows_.shrink_to(end); }
  void reserve(size_t rows) { rows_.reserve(rows); }

 private:
  static constexpr uint16_t too_long = UINT16_MAX;

  struct [[gnu::packed]] Row {
    uint32_t begin;
    uint16_t size;
  };

  [[gnu::noinline]] uint32_t far_end(Id id) const { return far_ends_.find(id)->second; }
  [[gnu::noinline]] void set_far_end(Id id, uint32_t end) { far_ends_[id] = end; }

  Table<Id, Row> rows_;
  std::unordered_map<Id, uint32_t> far_ends_;
};

}  // namespace tigc
