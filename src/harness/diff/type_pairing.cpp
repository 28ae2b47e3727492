#include "harness/diff/type_pairing.hpp"

#include <vector>

namespace tigc {

bool TypePairing::pair_up(TypeId left, TypeId right, const SameDeclaration& same_declaration) {
  const auto is_open = [](const TypeNode& type) {
    return type.is_variable() || type.kind == TypeKind::Rigid;
  };
  for (std::vector<std::pair<TypeId, TypeId>> pending{{left, right}}; !pending.empty();) {
    const TypeId a = left_.resolve(pending.back().first);
    const TypeId b = right_.resolve(pending.back().second);
    pending.pop_back();
    if ((a == TypeId::none) != (b == TypeId::none)) return false;
    if (a == TypeId::none || !compared_.insert(pair_key(a, b)).second) continue;
    const TypeNode& mine = left_[a];
    const TypeNode& theirs = right_[b];
    if (is_open(mine) && is_open(theirs)) {
      if (variables_[0].emplace(a, b).first->second != b || variables_[1].emplace(b, a).first->second != a) {
        return false;
      }
      continue;
    }
    if (mine.kind != theirs.kind) return false;
    if (mine.kind == TypeKind::Named && !same_declaration(left_[mine.head().constructor].declaration,
                                                          right_[theirs.head().constructor].declaration)) {
      return false;
    }
    pending.emplace_back(mine.first, theirs.first);
    pending.emplace_back(mine.second, theirs.second);
  }
  return true;
}

}  // namespace tigc
