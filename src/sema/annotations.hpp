#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "diag/codes.hpp"
#include "tree/tree.hpp"
#include "types/classes.hpp"
#include "types/hierarchy.hpp"
#include "types/trace.hpp"
#include "types/types.hpp"

namespace tigc {

// The solver carries nodes as its origins, without knowing them.
constexpr Origin origin_of(NodeId node) { return Origin{index_of(node)}; }
constexpr NodeId node_of(Origin origin) { return NodeId{index_of(origin)}; }

struct SymbolFacts {
  TypeId type = TypeId::none;
  TypeList constrained = TypeList::none;  ///< The quantified variables that have a sort, if it is overloaded.
  uint32_t number = 0;                    ///< The N of its new name x_N; 0 if it keeps its name.
  uint32_t depth : 31 = 0;                ///< How many functions stand around its declaration.
  uint32_t escapes : 1 = 0;               ///< Whether it is a variable that a deeper function uses.
};

/// Where the derivation of a rejected program stops.
struct FailedRule {
  NodeId rule;
  Code code;
  Span span;
  std::string message;
};

/// A name's type, at the moment when it was generalised.
struct Generalisation {
  size_t round = 0;  ///< Names that are generalised together have the same; a later round has a larger.
  std::vector<TypeId> quantified;
  TypeId before = TypeId::none;  ///< The type as the rules built it.
  /// If there is a trace: the variables that were bound since the round before, and their types then.
  std::vector<std::pair<TypeId, TypeId>> solution;
};

/// What blame supposes of one expression while the program is checked again, and what comes of that.
struct Supposition {
  NodeId place = NodeId::none;
  NodeId replacement = NodeId::none;  ///< Stands in its place. With none, a hole does, which fits every type.
  bool checks_inside = false;         ///< The expression is still checked by itself, beside the hole.
  bool is_monomorphic = false;  ///< No `let` generalises the two, so their types show what all uses need.

  TypeId own = TypeId::none;     ///< The expression's type, if it was checked.
  TypeId needed = TypeId::none;  ///< The hole's.
  std::vector<Span> faults = {};
};

/// All that the semantic passes find out, as side tables of the tree. Emitters read it and decide nothing.
class Annotations {
 public:
  void make_room_for(const Tree& tree);

  /// `none` for a node that has no type, such as a declaration.
  TypeId type_of(NodeId node) const { return types.resolve(nodes_[node].type); }
  TypeId type_of(SymbolId symbol) const { return types.resolve(symbols[symbol].type); }
  TypeId result_type_of(SymbolId function) const { return types.resolve(types[type_of(function)].second); }
  // The same, as the rules built them, before any equation was solved.
  TypeId unsolved_type_of(NodeId node) const { return nodes_[node].type; }
  TypeId unsolved_type_of(SymbolId symbol) const { return symbols[symbol].type; }
  TypeId set_type(NodeId node, TypeId type) { return nodes_[node].type = type; }

  /// The declaration that a use of a name refers to; `none` if that was a binding error.
  SymbolId binding_of(NodeId use) const { return SymbolId{nodes_[use].referent}; }
  /// The loop that a `break` leaves.
  NodeId loop_of(NodeId exit) const { return NodeId{nodes_[exit].referent}; }
  /// Which of its record's fields a Field selects, from 0. On an object it has a binding instead.
  uint32_t field_index_of(NodeId field) const { return nodes_[field].referent; }
  template <class Referent>
  void set_referent(NodeId node, Referent referent) {
    nodes_[node].referent = index_of(referent);
  }

  /// The type at which an operator is used.
  TypeId operand_type(const node::Binary& operation) const {
    return is_converted(operation.left) ? TypeId::floating : type_of(operation.left);
  }
  /// Whether `int2float` is applied to an expression.
  bool is_converted(NodeId node) const { return !converted.empty() && converted.contains(node); }

  std::span<const TypeId> constrained_variables(SymbolId symbol) const {
    return type_lists[symbols[symbol].constrained];
  }
  /// The types that those variables stand for at one use of an overloaded name; empty for any other name.
  std::span<const TypeId> overload_types(NodeId use) const;
  void set_overload_types(NodeId use, std::span<const TypeId> at) {
    overloads_.emplace_back(use, type_lists.add(at));
  }

  /// Readies the tables for reading, once checking is over.
  void finish();

  Table<SymbolId, SymbolFacts> symbols;
  TypeStore types;
  ClassTable classes;
  ListTable<TypeList, TypeId> type_lists;
  Hierarchy hierarchy;
  std::unordered_map<SymbolId, uint32_t> attribute_places;  ///< From 0, the ancestors' attributes first.
  std::unordered_map<SymbolId, SymbolId>
      first_methods;  ///< For each method, the first of its line of overrides.
  std::unordered_set<NodeId> converted;
  std::unordered_set<NodeId> overloaded_calls;  ///< Those that chose among several functions.
  GivenNames given_names;
  std::optional<FailedRule> failure;
  Supposition* supposition = nullptr;  ///< Only while blame has the program checked again.

  /// An editor's question: what could stand in place of the undefined name at this offset?
  struct Probe {
    uint32_t offset;
    std::vector<SymbolId> visible = {};  ///< The innermost first.
  };
  std::optional<Probe> probe;

  /// What only proofs need. Whoever wants it sets it before checking.
  struct ForProofs {
    std::unordered_map<SymbolId, Generalisation> generalisations;
    std::unordered_map<NodeId, TypeId> instances;  ///< The type of a function's name at a call.
  };
  std::unique_ptr<ForProofs> for_proofs;
  std::unique_ptr<Trace> trace;  ///< Set before checking, by whoever wants the solver's steps.

 private:
  struct NodeFacts {
    TypeId type = TypeId::none;
    uint32_t referent = 0;
  };

  Table<NodeId, NodeFacts> nodes_;
  BigVector<std::pair<NodeId, TypeList>> overloads_;
};

}  // namespace tigc
