#pragma once

#include <functional>
#include <span>
#include <vector>

#include "sema/compilation.hpp"
#include "types/solver.hpp"

namespace tigc {

/// What a typing rule can ask of the solver, in terms of nodes and symbols. Both languages' rules use it,
/// and the trace for `--emit constraints` is taken here.
class Constraints {
 public:
  explicit Constraints(Compilation& compilation);

  Solver& solver() { return solver_; }
  /// Null unless the steps are being recorded.
  Trace* trace() const { return trace_; }

  TypeId fresh(NodeId place, SortId sort = SortId::none) { return solver_.fresh(origin_of(place), sort); }

  /// A fresh variable for the type, or the result type, that a declaration leaves out.
  TypeId assume(NodeId declaration);

  /// The rule for node `rule` demands that `found`, the type of `place`, equal `expected`.
  bool equate(NodeId rule, NodeId place, TypeId found, TypeId expected) {
    return (found == expected && trace_ == nullptr) || solve(rule, place, found, expected);
  }
  /// The rule demands that a type be in the classes of a sort.
  bool constrain(NodeId rule, TypeId type, SortId sort);

  /// Demands `callee = given -> a`, and returns a. `given` is the type of `argument`.
  std::optional<TypeId> apply(NodeId rule, NodeId argument, TypeId callee, TypeId given);

  /// The type of a name at one use: its scheme, with fresh variables for the quantified ones.
  TypeId type_at(NodeId use, SymbolId symbol) {
    const TypeId type = annotations_.symbols[symbol].type;
    if (type == TypeId::none) return TypeId::error;
    const bool is_overloaded = annotations_.symbols[symbol].constrained != TypeList::none;
    return is_overloaded || solver_.is_generic(type) ? instantiate(use, symbol) : type;
  }

  /// Quantifies the types of names that were defined together, one level deeper.
  void generalise(std::span<const SymbolId> symbols);

  /// Whether blame supposes something else in this place. Its type is then that which `suppose` gives.
  bool is_supposed(NodeId id) const { return id == supposed_; }
  TypeId suppose(const std::function<TypeId(NodeId)>& infer, TypeId expected = TypeId::none);
  /// Looks at the annotations' supposition again, for a checker that lives through several.
  void renew_supposition() {
    supposed_ = annotations_.supposition != nullptr ? annotations_.supposition->place : NodeId::none;
  }

  /// Gives up on a type that a fault left unchecked, so that nobody is asked to annotate it.
  void abandon(TypeId type) { solver_.unify(type, TypeId::error, Origin::none); }

 private:
  bool solve(NodeId rule, NodeId place, TypeId found, TypeId expected);
  bool note_outcome(bool solved);
  void reject_size(NodeId place, std::string message);
  TypeId instantiate(NodeId use, SymbolId symbol);
  bool is_tracing(NodeId place);
  void record_generalisation(std::span<const SymbolId> symbols);

  Compilation& compilation_;
  Annotations& annotations_;
  Trace* trace_;
  Solver solver_;
  NodeId supposed_ = NodeId::none;
  std::vector<TypeId> scratch_;
  size_t recorded_bindings_ = 0;
};

}  // namespace tigc
