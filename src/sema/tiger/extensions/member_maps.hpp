#pragma once

#include <array>
#include <vector>

#include "support/table.hpp"
#include "tree/node_ids.hpp"

namespace tigc {

/// Maps from names to members. A class's map shares all but a few nodes with its parent's, so inheriting
/// costs nothing, and a look-up does not depend on the number of ancestors. Each is a trie over the bits of a
/// name's id.
class MemberMaps {
 public:
  enum class Map : uint32_t { none };

  SymbolId find(Map map, NameId name) const {
    for (uint32_t bits = index_of(name); bits != 0; bits /= 2) map = forks_[map].branches[bits % 2];
    return forks_[map].member;
  }

  std::vector<SymbolId> members(Map map) const {
    std::vector<SymbolId> found;
    for (std::vector<Map> pending{map}; !pending.empty();) {
      const Fork& fork = forks_[pending.back()];
      pending.pop_back();
      if (fork.member != SymbolId::none) found.push_back(fork.member);
      for (const Map branch : fork.branches) {
        if (branch != Map::none) pending.push_back(branch);
      }
    }
    return found;
  }

  Map with(Map map, NameId name, SymbolId member) {
    Fork fork = forks_[map];
    const uint32_t bits = index_of(name);
    if (bits == 0) {
      fork.member = member;
    } else {
      fork.branches[bits % 2] = with(fork.branches[bits % 2], NameId{bits / 2}, member);
    }
    return forks_.add(fork);
  }

 private:
  struct Fork {
    std::array<Map, 2> branches{};
    SymbolId member{};
  };

  Table<Map, Fork> forks_;
};

}  // namespace tigc
