#pragma once

#include <unordered_map>

#include "sema/ocaml/errors/type_errors.hpp"
#include "sema/ocaml/passes.hpp"
#include "sema/ocaml/value_restriction.hpp"
#include "sema/shared/constraints.hpp"

namespace tigc {

/// Hindley-Milner with patterns and the relaxed value restriction: one function for each rule.
/// As in OCaml, a rule is told which type its place expects, since that decides between constructors of one
/// name.
class OcamlChecker {
 public:
  explicit OcamlChecker(Compilation& compilation);

  void check_preludes();
  /// Returns the item's type, which for a declaration is `unit`.
  TypeId check_item(NodeId item);

 private:
  // 3_infer_expressions.cpp
  TypeId infer(NodeId id);
  void check(NodeId id, TypeId expected);
  void apply_rule(NodeId id, TypeId expected);
  /// The equation that ends most rules: the node's own type = the expected one.
  void conclude(NodeId id, TypeId found, TypeId expected);
  std::vector<TypeId> take_apart(NodeId id, TypeId expected, TypeKind kind, size_t count);
  /// Counts a fault. True if it is to be put into words, as only the first of an item is.
  bool note_fault(NodeId place);

  void app_rule(NodeId id, NodeId function, std::span<const NodeId> arguments, TypeId expected);
  void primitive_rule(NodeId id, std::initializer_list<std::pair<NodeId, TypeId>> operands, TypeId result,
                      TypeId expected);
  void if_rule(NodeId id, TypeId expected);
  void sequence_rule(NodeId id, TypeId expected);
  void tuple_rule(NodeId id, TypeId expected);
  void list_rule(NodeId id, TypeId expected);
  void cons_rule(NodeId id, TypeId expected);
  void construct_rule(NodeId id, TypeId expected);
  SymbolId meant_constructor(NodeId id, TypeId expected);
  void annotation_rule(NodeId id, NodeId value, NodeId annotation, TypeId expected);

  // 4_infer_patterns.cpp
  void check_pattern(NodeId id, TypeId expected);
  void name_rule(NodeId id, TypeId expected);
  void alias_rule(NodeId id, TypeId expected);
  TypeId alias_type(NodeId pattern);
  void abs_rule(NodeId id, TypeId expected);
  void function_rule(NodeId id, TypeId expected);
  void match_rule(NodeId id, TypeId expected);
  void cases_rule(NodeList cases, TypeId subject, TypeId expected);

  // 5_infer_definitions.cpp
  void definition_rule(NodeId id);
  TypeId expression_item(NodeId id);
  void generalise_names(size_t first);

  // 6_declare_types.cpp
  void type_group_rule(NodeId id);
  void variant_rule(NodeId id);
  void signature_rule(NodeId id);
  TypeId written_type(NodeId id);
  TypeId named_type(NodeId name, NodeList arguments);
  TypeId type_variable(NodeId id);
  TypeId instantiate_constructor(NodeId use, SymbolId constructor, std::vector<TypeId>& arguments);

  TypeId& type_of(SymbolId symbol) { return annotations_.symbols[symbol].type; }
  TypeId arrow(TypeId from, TypeId to) { return types_.make(TypeKind::Arrow, from, to); }

  Compilation& compilation_;
  const Tree& tree_;
  Annotations& annotations_;
  TypeStore& types_;
  Constraints constraints_;
  Solver& solver_;
  OcamlErrors errors_;
  ValueRestriction restriction_;

  std::unordered_map<SymbolId, TypeHead> heads_;         ///< What each type name stands for.
  std::unordered_map<uint64_t, SymbolId> constructors_;  ///< By their type's Constructor and their name.
  /// What each 'a stands for. Its scope is the top-level item around it, or else one variant's declaration.
  std::unordered_map<NameId, TypeId> type_variables_;
  std::vector<SymbolId> names_;  ///< Those that patterns have bound, until they are generalised.
  bool is_in_pattern_ = false;
  bool is_in_variant_ = false;
  size_t faults_ = 0;  ///< In the item being checked.
};

}  // namespace tigc
