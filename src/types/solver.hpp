#pragma once

#include <span>
#include <unordered_set>
#include <utility>
#include <vector>

#include "types/classes.hpp"
#include "types/types.hpp"

namespace tigc {

class Trace;

/// Why the last unification or constraint failed.
struct Failure {
  enum class Kind : uint8_t {
    Clash,       ///< `found` and `expected` are built differently.
    Occurs,      ///< `variable` would have to equal `found`, which holds it.
    Escape,      ///< `variable` would carry the rigid `found` out of its instance.
    NoInstance,  ///< `found` is not in `missing_class`.
  };
  Kind kind = Kind::Clash;
  TypeId found = TypeId::none;
  TypeId expected = TypeId::none;
  Origin found_reason = Origin::none;
  Origin expected_reason = Origin::none;
  TypeId variable = TypeId::none;
  ClassId missing_class = ClassId::none;
};

/// Unification with sorts, and generalisation by levels. It serves both languages and every kind of
/// inference: checking is inference with nothing left to infer. No walk recurses, since types can be far
/// deeper than trees.
class Solver {
 public:
  static constexpr uint32_t top_level = 1;

  Solver(TypeStore& types, ClassTable& classes, Trace* trace)
      : types_(types), classes_(classes), trace_(trace) {}

  TypeId fresh(Origin origin, SortId sort = SortId::none);
  /// A variable of the top-level item being checked, which no definition inside it can generalise.
  TypeId fresh_in_item(Origin origin);
  TypeId rigid(Origin origin, SortId sort);
  /// A rigid variable of no level, which may stand anywhere: a free variable of a judgement.
  TypeId constant(Origin origin, SortId sort);
  /// Makes a rigid variable an ordinary one, so that it can be quantified.
  void relax(TypeId rigid);

  bool unify(TypeId found, TypeId expected, Origin place);
  /// Demands that a type be in every class of a sort.
  bool constrain(TypeId type, SortId sort, Origin place);

  const Failure& failure() const { return failure_; }
  /// Once a failure is told, makes its variable the error type, so that it cannot fail again.
  void forgive();

  /// A definition's variables are made one level deeper than those of its environment.
  void enter_level() { ++level_; }
  void leave_level() { --level_; }
  uint32_t level() const { return level_; }
  uint32_t level_of(TypeId variable) const { return types_[variable].rank / 2; }
  /// Moves a variable out to a level. False if it was no deeper than that.
  bool lower_to(TypeId variable, uint32_t level);
  /// Whether a variable belongs to the definition that was just left, and not to its environment.
  bool is_local(TypeId variable) const { return types_[variable].rank > newest_rank(); }

  /// Quantifies a type's local variables, and appends those that have a sort to `constrained`.
  void generalise(TypeId type, std::vector<TypeId>& constrained);
  /// The variables that `generalise` would quantify, from left to right.
  std::vector<TypeId> quantifiable(TypeId type);
  /// A copy of a type as it is now, with no bound variable in it.
  TypeId snapshot(TypeId type);
  /// Hands a type's local variables to the environment instead.
  void keep_monomorphic(TypeId type);
  /// The local variables with a sort that were neither quantified nor kept: nothing can ever settle them.
  std::vector<TypeId> take_ambiguous();

  bool is_generic(TypeId type) { return types_[types_.find(type)].rank == generic_rank; }
  /// A copy with fresh variables for the quantified ones. Past the limit on types, the error type.
  TypeId instantiate(TypeId scheme, Origin place);
  /// What a quantified variable became in the last instantiation.
  TypeId instance_of(TypeId variable, Origin place);
  /// A method's type at one instance: `type` for the class's variable, and rigid ones for the others.
  TypeId specialise(TypeId scheme, TypeId class_variable, TypeId type, Origin place);
  bool is_exhausted() const { return is_exhausted_; }
  /// Where a variable first got too many classes, after which none gets more; or `none`.
  Origin overcrowding() const { return overcrowding_; }

  /// Has the variable appear in `woken` when it is unified with anything.
  void watch(TypeId variable) { types_[variable].is_watched = true; }
  std::vector<TypeId> woken;

  /// Every variable that was made, bound or not.
  std::span<const TypeId> variables() const { return variables_; }

 private:
  struct Equation {
    TypeId found;
    TypeId expected;
    Origin found_reason;
    Origin expected_reason;
    bool parts_are_equal;
  };
  struct Visit {
    TypeId type;
    TypeId part_left;
  };

  Rank newest_rank() const { return 2 * level_ + 1; }

  bool solve(const Equation& equation, Origin place);
  bool split_arguments(const Equation& equation);
  bool join_variables(TypeId variable, TypeId other, Origin place);
  bool bind(TypeId variable, TypeId type, Origin place);
  bool lower_into(TypeId variable, TypeId type);
  void link(TypeId variable, TypeId type, Origin place);
  bool widen_sort(TypeId variable, SortId sort, Origin place);
  bool apply_instances(TypeId type, SortId sort);
  bool lacks_instance(TypeId type, ClassId missing);
  void note_constrained(TypeId variable);
  void update_rank(TypeId type);
  TypeId copy(TypeId scheme, TypeKind variable_kind, Origin place);
  TypeId copy_of(TypeId type);

  /// Depth first, left to right. `enter` says whether to go into a type; `leave` follows its parts.
  template <class Enter, class Leave>
  void walk(TypeId root, Enter enter, Leave leave) {
    for (TypeId next = root; next != TypeId::none;) {
      const TypeId type = types_.find(std::exchange(next, TypeId::none));
      if (enter(type)) {
        visits_.push_back({type, types_[type].second});
        next = types_[type].first;
      }
      while (next == TypeId::none && !visits_.empty()) {
        next = std::exchange(visits_.back().part_left, TypeId::none);
        if (next != TypeId::none) break;
        leave(visits_.back().type);
        visits_.pop_back();
      }
    }
  }

  TypeStore& types_;
  ClassTable& classes_;
  Trace* trace_;
  uint32_t level_ = top_level;
  Failure failure_;

  BigVector<TypeId> variables_;
  std::vector<std::vector<TypeId>> constrained_by_level_;

  FlatArray<Equation> equations_;
  bool has_met_error_ = false;            ///< In the unification under way.
  std::unordered_set<uint64_t> fitting_;  ///< The pairs that it has compared since.
  std::vector<std::pair<TypeId, SortId>> demands_;
  FlatArray<Visit> visits_;
  uint32_t walk_number_ = 0;

  TypeId first_copy_ = TypeId::none;  ///< A generic type's mark is its copy, if it is this id or a later one.
  size_t copied_ = 0;
  bool is_exhausted_ = false;
  Origin overcrowding_ = Origin::none;
};

}  // namespace tigc
