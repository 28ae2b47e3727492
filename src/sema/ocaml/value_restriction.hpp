#pragma once

#include <optional>
#include <unordered_map>
#include <vector>

#include "sema/compilation.hpp"
#include "types/solver.hpp"

namespace tigc {

/// A variant that a weak variable came to hold, though the variable is the older of the two.
struct EscapingVariant {
  Constructor variant;
  NodeId place;
};

/// OCaml's relaxed value restriction. An expression that is not a value may make a reference, so the
/// variables of its type through which a value could come in are weak: they are not generalised, and later
/// uses fix them.
class ValueRestriction {
 public:
  ValueRestriction(Compilation& compilation, Solver& solver)
      : compilation_(compilation),
        tree_(compilation.tree),
        types_(compilation.annotations.types),
        solver_(solver) {}

  /// Hands the weak variables of an expression's type to the environment, once its level has been left.
  void apply(NodeId expression, TypeId type);

  /// Finds out which parameters of a group's variants are weak. Those of an abstract type, such as `ref`, all
  /// are.
  void learn_variances(std::span<const NodeId> variants);

  /// After an item: whether it has fixed a weak variable of an earlier one to a type that was declared since.
  std::optional<EscapingVariant> find_escape();

 private:
  enum class Verdict : uint8_t { Unknown, Value, Computation };

  bool is_value(NodeId id);
  bool has_value_form(NodeId id);
  bool is_weak_argument(const TypeNode& type, size_t argument) const;
  /// The variables that stand left of an arrow, or in a weak argument, in the parts of rank `least` or more.
  std::vector<TypeId> weak_variables(TypeId type, Rank least) const;
  void watch(TypeId variable, Constructor newest);

  const Compilation& compilation_;
  const Tree& tree_;
  TypeStore& types_;
  Solver& solver_;
  Table<NodeId, Verdict> verdicts_;
  Table<Constructor, std::vector<bool>> weak_parameters_;
  std::unordered_map<TypeId, Constructor> newest_seen_;  ///< For each weak variable of the top level.
};

}  // namespace tigc
