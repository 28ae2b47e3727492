// The solver's equations and class constraints. Schemes are in solver_schemes.cpp.

#include <algorithm>

#include "source/limits.hpp"
#include "types/solver.hpp"
#include "types/trace.hpp"

namespace tigc {

TypeId Solver::fresh(Origin origin, SortId sort) {
  const TypeId variable = types_.add(
      {.kind = TypeKind::Variable, .sort = sort, .rank = newest_rank(), .detail = index_of(origin)});
  variables_.push_back(variable);
  if (sort != SortId::none) note_constrained(variable);
  return variable;
}

TypeId Solver::fresh_in_item(Origin origin) {
  const uint32_t level = std::exchange(level_, top_level + 1);
  const TypeId variable = fresh(origin);
  level_ = level;
  return variable;
}

TypeId Solver::rigid(Origin origin, SortId sort) {
  return types_.add({.kind = TypeKind::Rigid, .sort = sort, .rank = 2 * level_, .detail = index_of(origin)});
}

TypeId Solver::constant(Origin origin, SortId sort) {
  return types_.add({.kind = TypeKind::Rigid, .sort = sort, .detail = index_of(origin)});
}

void Solver::relax(TypeId rigid) {
  types_[rigid].kind = TypeKind::Variable;
  if (types_[rigid].sort != SortId::none) note_constrained(rigid);
}

bool Solver::unify(TypeId found, TypeId expected, Origin place) {
  equations_.shrink_to(0);
  equations_.push_back({found, expected, Origin::none, Origin::none, false});
  if (std::exchange(has_met_error_, false)) fitting_ = {};
  while (!equations_.empty()) {
    const Equation equation = equations_.back();
    equations_.pop_back();
    if (!solve(equation, place)) return false;
  }
  return true;
}

bool Solver::solve(const Equation& equation, Origin place) {
  const TypeId found = types_.find(equation.found);
  const TypeId expected = types_.find(equation.expected);
  if (found == expected) return true;
  TypeNode& left = types_[found];
  TypeNode& right = types_[expected];
  // Types that fit only through the error type may differ, and one may even hold the other. They stay apart.
  if (has_met_error_ && equation.parts_are_equal) return fitting_.insert(pair_key(found, expected)), true;
  if (has_met_error_ && fitting_.contains(pair_key(found, expected))) return true;
  if (equation.parts_are_equal) {
    // Joined, the two are never compared again: shared types cost their size as graphs.
    right.rank = std::min(left.rank, right.rank);
    left.link = expected;
    return true;
  }

  const auto nearest_reason = [&](TypeId side, Origin of_whole) {
    const Origin own = types_.reason_for(side);
    return own != Origin::none ? own : of_whole;
  };
  const Origin found_reason = nearest_reason(equation.found, equation.found_reason);
  const Origin expected_reason = nearest_reason(equation.expected, equation.expected_reason);
  failure_ = {Failure::Kind::Clash, found, expected, found_reason, expected_reason};

  if (right.is_variable()) {
    return left.is_variable() ? join_variables(expected, found, place) : bind(expected, found, place);
  }
  if (left.is_variable()) {
    std::swap(failure_.found_reason, failure_.expected_reason);
    return bind(found, expected, place);
  }
  if (left.kind == TypeKind::Error || right.kind == TypeKind::Error) return has_met_error_ = true;
  if (left.kind != right.kind || left.first == TypeId::none) return false;
  if (left.has_argument_list()) {
    return split_arguments({found, expected, found_reason, expected_reason, false});
  }

  if (trace_ != nullptr) trace_->split(found, expected);
  equations_.push_back({found, expected, Origin::none, Origin::none, true});
  if (left.second != TypeId::none) {
    equations_.push_back({left.second, right.second, found_reason, expected_reason, false});
  }
  equations_.push_back({left.first, right.first, found_reason, expected_reason, false});
  return true;
}

/// Two tuples, or two named types: the same head and length, and then argument by argument.
bool Solver::split_arguments(const Equation& equation) {
  const std::vector<TypeId> found = types_.arguments(equation.found);
  const std::vector<TypeId> expected = types_.arguments(equation.expected);
  if (types_[equation.found].head() != types_[equation.expected].head() || found.size() != expected.size()) {
    return false;
  }

  if (trace_ != nullptr) trace_->split(equation.found, equation.expected);
  equations_.push_back({equation.found, equation.expected, Origin::none, Origin::none, true});
  for (size_t i = found.size(); i-- > 0;) {
    equations_.push_back({found[i], expected[i], equation.found_reason, equation.expected_reason, false});
  }
  return true;
}

bool Solver::join_variables(TypeId variable, TypeId other, Origin place) {
  // The older one stays, since it has the name that the reader already knows.
  if (variable < other) std::swap(variable, other);
  if (!widen_sort(other, types_[variable].sort, types_[variable].origin())) return false;
  types_[other].rank = std::min(types_[other].rank, types_[variable].rank);
  link(variable, other, place);
  return true;
}

bool Solver::bind(TypeId variable, TypeId type, Origin place) {
  failure_.variable = variable;
  if (!lower_into(variable, type)) return false;
  if (!constrain(type, types_[variable].sort, types_[variable].origin())) {
    failure_.variable = variable;
    return false;
  }
  link(variable, type, place);
  return true;
}

/// The occurs check. It also lowers the type's variables to the level of the one that will stand for it.
bool Solver::lower_into(TypeId variable, TypeId type) {
  const Rank rank = types_[variable].rank;
  if (types_[type].rank < rank) return true;
  const Rank lowered = rank & ~Rank{1};
  bool is_sound = true;
  const auto fail = [&](Failure::Kind kind, TypeId culprit) {
    failure_.kind = kind;
    failure_.found = culprit;
    is_sound = false;
  };
  ++walk_number_;
  walk(
      type,
      [&](TypeId part) {
        TypeNode& node = types_[part];
        if (node.rank < rank || node.mark == walk_number_) return false;
        node.mark = walk_number_;
        if (part == variable) fail(Failure::Kind::Occurs, type);
        if (node.kind == TypeKind::Rigid && node.rank > lowered) fail(Failure::Kind::Escape, part);
        if (node.is_variable()) node.rank = lowered;
        return node.first != TypeId::none;
      },
      [&](TypeId part) { update_rank(part); });
  return is_sound;
}

void Solver::update_rank(TypeId type) {
  TypeNode& node = types_[type];
  node.rank = std::max(types_[types_.find(node.first)].rank, types_[types_.find(node.second)].rank);
}

void Solver::link(TypeId variable, TypeId type, Origin place) {
  if (trace_ != nullptr) trace_->bind(variable, type);
  TypeNode& node = types_[variable];
  node.link = type;
  node.detail = index_of(place);
  if (node.is_watched) woken.push_back(variable);
}

void Solver::forgive() {
  const TypeId variable = std::exchange(failure_.variable, TypeId::none);
  if (variable != TypeId::none) link(variable, TypeId::error, Origin::none);
}

bool Solver::constrain(TypeId type, SortId sort, Origin place) {
  if (sort == SortId::none) return true;
  demands_.assign(1, {type, sort});
  while (!demands_.empty()) {
    const auto [part, demand] = demands_.back();
    demands_.pop_back();
    const TypeId root = types_.find(part);
    if (!(types_[root].is_variable() ? widen_sort(root, demand, place) : apply_instances(root, demand))) {
      return false;
    }
  }
  return true;
}

bool Solver::widen_sort(TypeId variable, SortId sort, Origin place) {
  const SortId old = types_[variable].sort;
  const SortId united = overcrowding_ == Origin::none ? classes_.unite(old, sort) : old;
  if (united == old) return true;
  if (classes_.members(united).size() > limits::classes_of_variable) overcrowding_ = place;
  if (const ClassId conflict = classes_.conflict_with_nil(united); conflict != ClassId::none) {
    types_[variable].sort = united;
    lacks_instance(variable, conflict);
    failure_.variable = variable;
    return false;
  }
  if (old == SortId::none) note_constrained(variable);
  types_[variable].sort = united;
  types_[variable].detail = index_of(place);
  if (trace_ != nullptr) trace_->widen(variable);
  return true;
}

/// Finds the instance for each class, and passes its demands on to the type's parts.
bool Solver::apply_instances(TypeId type, SortId sort) {
  TypeNode& node = types_[type];
  if (node.kind == TypeKind::Error) return true;
  for (const ClassId id : classes_.members(sort)) {
    if (node.sort != SortId::none && classes_.implies(node.sort, id)) continue;
    const std::optional<Instance>& instance = classes_.instance(id, node.head());
    if (!instance) return lacks_instance(type, id);
    if (trace_ != nullptr) trace_->use_instance(id, type);
    if (instance->arguments.empty()) continue;
    const std::vector<TypeId> arguments = types_.arguments(type);
    for (size_t i = arguments.size(); i-- > 0;) {
      if (instance->arguments[i] != SortId::none) demands_.emplace_back(arguments[i], instance->arguments[i]);
    }
  }
  if (node.first != TypeId::none && classes_.members(node.sort).size() < limits::classes_of_variable) {
    node.sort = classes_.unite(node.sort, sort);
  }
  return true;
}

bool Solver::lacks_instance(TypeId type, ClassId missing) {
  failure_.kind = Failure::Kind::NoInstance;
  failure_.found = type;
  failure_.variable = TypeId::none;
  failure_.missing_class = missing;
  return false;
}

}  // namespace tigc
