// The solver's generalisation and instantiation. Equations are in solver_unify.cpp.

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

#include "source/limits.hpp"
#include "types/solver.hpp"

namespace tigc {

void Solver::generalise(TypeId type, std::vector<TypeId>& constrained) {
  walk(
      type,
      [&](TypeId part) {
        TypeNode& node = types_[part];
        if (!is_local(part) || node.rank == generic_rank) return false;
        node.mark = 0;
        if (!node.is_variable()) return true;
        // The record type of a nil is one type, which a later use may still name.
        node.rank = classes_.is_nil(node.sort) ? newest_rank() : generic_rank;
        if (node.rank == generic_rank && node.sort != SortId::none) constrained.push_back(part);
        return false;
      },
      [&](TypeId part) { update_rank(part); });
}

std::vector<TypeId> Solver::quantifiable(TypeId type) {
  std::vector<TypeId> variables;
  std::unordered_set<TypeId> met;
  walk(
      type,
      [&](TypeId part) {
        if (!is_local(part) || !met.insert(part).second) return false;
        if (types_[part].is_variable() && !classes_.is_nil(types_[part].sort)) variables.push_back(part);
        return true;
      },
      [](TypeId) {});
  return variables;
}

TypeId Solver::snapshot(TypeId type) {
  std::unordered_map<TypeId, TypeId> copies;
  const auto copied = [&](TypeId part) {
    const auto found = copies.find(types_.find(part));
    return found == copies.end() ? types_.find(part) : found->second;
  };
  walk(
      type,
      [&](TypeId part) {
        return (types_[part].first != TypeId::none || types_[part].second != TypeId::none) &&
               !copies.contains(part);
      },
      [&](TypeId part) {
        const TypeNode node = types_[part];
        copies[part] = types_.rebuild(node, copied(node.first), copied(node.second));
      });
  return copied(type);
}

void Solver::keep_monomorphic(TypeId type) {
  walk(
      type,
      [&](TypeId part) {
        if (!is_local(part)) return false;
        types_[part].rank = newest_rank();
        return true;
      },
      [](TypeId) {});
}

bool Solver::lower_to(TypeId variable, uint32_t level) {
  if (level_of(variable) <= level) return false;
  types_[variable].rank = 2 * level;
  return true;
}

void Solver::note_constrained(TypeId variable) {
  const size_t level = level_of(variable);
  if (constrained_by_level_.size() <= level) constrained_by_level_.resize(level + 1);
  constrained_by_level_[level].push_back(variable);
}

std::vector<TypeId> Solver::take_ambiguous() {
  std::vector<TypeId> ambiguous;
  if (constrained_by_level_.size() <= level_ + 1) return ambiguous;
  for (const TypeId variable : std::exchange(constrained_by_level_[level_ + 1], {})) {
    if (types_[variable].link != TypeId::none || types_[variable].rank == generic_rank) continue;
    if (is_local(variable)) {
      ambiguous.push_back(variable);
    } else {
      note_constrained(variable);
    }
  }
  return ambiguous;
}

TypeId Solver::instantiate(TypeId scheme, Origin place) {
  first_copy_ = types_.next_id();
  return copy(scheme, TypeKind::Variable, place);
}

TypeId Solver::instance_of(TypeId variable, Origin place) {
  return copy(variable, TypeKind::Variable, place);
}

TypeId Solver::specialise(TypeId scheme, TypeId class_variable, TypeId type, Origin place) {
  first_copy_ = types_.next_id();
  types_[class_variable].mark = index_of(types_.add({.kind = TypeKind::Variable, .link = type}));
  return copy(scheme, TypeKind::Rigid, place);
}

/// Copies each generic node once; the rest of the scheme is shared with its instances.
TypeId Solver::copy(TypeId scheme, TypeKind variable_kind, Origin place) {
  if (is_exhausted_) return TypeId::error;
  walk(
      scheme,
      [&](TypeId part) {
        return types_[part].rank == generic_rank && types_[part].mark < index_of(first_copy_) &&
               !is_exhausted_;
      },
      [&](TypeId part) {
        if (copied_++ >= limits::instantiated_types) is_exhausted_ = true;
        if (is_exhausted_) return;
        const TypeNode node = types_[part];
        const TypeId duplicate = !node.is_variable()
                                     ? types_.rebuild(node, copy_of(node.first), copy_of(node.second))
                                 : variable_kind == TypeKind::Rigid ? rigid(place, node.sort)
                                                                    : fresh(place, node.sort);
        types_[part].mark = index_of(duplicate);
      });
  return is_exhausted_ ? TypeId::error : copy_of(scheme);
}

TypeId Solver::copy_of(TypeId type) {
  const TypeNode& node = types_[types_.find(type)];
  return node.rank == generic_rank ? types_.find(TypeId{node.mark}) : type;
}

}  // namespace tigc
