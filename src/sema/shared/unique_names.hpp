#pragma once

#include <string_view>
#include <unordered_set>

#include "sema/compilation.hpp"

namespace tigc {

/// Hands out the N of x_N: it counts from 1 for each spelling.
class NameNumbers {
 public:
  explicit NameNumbers(const Names& names) : names_(names) { counts_.extend_to(names.next_id()); }

  /// A kept name such as `x_2` takes that number away from `x`.
  void reserve(std::string_view name);

  uint32_t next(NameId name) {
    uint32_t& count = counts_[name];
    ++count;
    while (!taken_.empty() && taken_.contains(pair_key(name, count))) ++count;
    return count;
  }

 private:
  const Names& names_;
  Table<NameId, uint32_t> counts_;
  std::unordered_set<uint64_t> taken_;
};

/// Numbers the program's declarations in source order. Those of the library and the preludes keep their
/// names, and so do those that `keeps_name` picks.
template <class KeepsName>
void number_declarations(Compilation& compilation, KeepsName keeps_name) {
  const Tree& tree = compilation.tree;
  const auto is_kept = [&](SymbolId symbol) {
    return !tree.is_in_program(symbol) || keeps_name(tree[symbol]);
  };
  NameNumbers numbers(tree.names);
  for (const SymbolId symbol : tree.symbols()) {
    if (is_kept(symbol) && tree[symbol].kind != NodeKind::Parameter) numbers.reserve(tree.name_of(symbol));
  }
  for (const SymbolId symbol : tree.symbols()) {
    if (!is_kept(symbol)) compilation.annotations.symbols[symbol].number = numbers.next(tree[symbol].name);
  }
}

}  // namespace tigc
