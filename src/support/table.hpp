#pragma once

#include <algorithm>
#include <cstdint>
#include <span>

#include "support/flat_array.hpp"

namespace tigc {

/// Ids are 32-bit enums, one type per table, so that they cannot be mixed up. Zero is always `none`.
template <class Id>
constexpr uint32_t index_of(Id id) {
  return static_cast<uint32_t>(id);
}

/// The ids from `first` up to, but not including, `last`.
template <class Id>
struct IdRange {
  struct Iterator {
    uint32_t at;
    Id operator*() const { return Id{at}; }
    void operator++() { ++at; }
    bool operator==(const Iterator&) const = default;
  };
  Id first;
  Id last;
  Iterator begin() const { return {index_of(first)}; }
  Iterator end() const { return {index_of(last)}; }
};

/// A flat array indexed by one type of id. The row of `none` holds a default value.
template <class Id, class Row>
class Table {
 public:
  Table() { add({}); }

  [[gnu::always_inline]] Id add(Row row) {
    const Id id = next_id();
    rows_.push_back(std::move(row));
    return id;
  }

  Row& operator[](Id id) { return rows_[index_of(id)]; }
  const Row& operator[](Id id) const { return rows_[index_of(id)]; }

  Id next_id() const { return Id{rows_.size()}; }
  IdRange<Id> ids() const { return {Id{1}, next_id()}; }

  void shrink_to(Id end) { rows_.shrink_to(index_of(end)); }
  void reserve(size_t rows) { rows_.reserve(rows); }
  /// Gives a side table a default row for every id below `end`.
  void extend_to(Id end) {
    const uint32_t count = index_of(end) - std::min(index_of(end), rows_.size());
    std::uninitialized_value_construct_n(rows_.extend(count), count);
  }

 private:
  FlatArray<Row> rows_;
};

/// Many short lists of ids in one array, each preceded by its length. The list `none` is empty.
template <class ListId, class Item>
class ListTable {
 public:
  ListTable() { cells_.push_back({}); }

  ListId add(std::span<const Item> items) {
    if (items.empty()) return ListId{};
    const ListId id{cells_.size()};
    Item* cell = cells_.extend(items.size() + 1);
    *cell = Item{static_cast<uint32_t>(items.size())};
    for (const Item item : items) *++cell = item;
    return id;
  }

  std::span<const Item> operator[](ListId id) const {
    const Item* length = &cells_[index_of(id)];
    return {length + 1, index_of(*length)};
  }

  void reserve(size_t cells) { cells_.reserve(cells); }

 private:
  FlatArray<Item> cells_;
};

}  // namespace tigc
