#pragma once

#include <unordered_map>
#include <unordered_set>

#include "sema/ml/errors/type_errors.hpp"
#include "sema/ml/passes.hpp"
#include "sema/shared/constraints.hpp"

namespace tigc {

/// Hindley-Milner with type classes, after Nipkow and Prehofer: one function for each rule.
class MlChecker {
 public:
  explicit MlChecker(Compilation& compilation);

  void run();

 private:
  // 3_infer_expressions.cpp
  TypeId check_items(NodeId program);
  TypeId infer(NodeId id);
  TypeId apply_rule(NodeId id);
  /// The premise of `rule` that `child`, which messages call `what`, has the type `expected`.
  bool expect(NodeId rule, NodeId child, TypeId expected, std::string_view what,
              NodeId demander = NodeId::none);
  bool require(const Mismatch& equation, std::string_view what, Code code = Code::TypeMismatch);
  void reject_ambiguous(NodeId rule);

  TypeId op_rule(NodeId id);
  TypeId if_rule(NodeId id);
  TypeId abs_rule(NodeList parameters, NodeId body);
  void assume(NodeList parameters);
  TypeId arrows(NodeList parameters, TypeId result);
  TypeId app_rule(NodeId id);
  TypeId let_rule(NodeId id);
  void definition_rule(NodeId id);
  TypeId rec_rule(NodeId id);
  TypeId function_shape(NodeList parameters, NodeId& body);
  TypeId pair_rule(NodeId id);
  TypeId list_rule(NodeId id);
  TypeId match_rule(NodeId id);
  TypeId ascription_rule(NodeId id);

  // 4_read_types.cpp
  TypeId written_type(NodeId id);
  TypeId type_variable(NodeId id);
  TypeHead constructor(NodeId name, std::optional<size_t> arity);
  void constructor_rule(NodeId id);
  ClassId class_named(NodeId name) const;
  std::optional<SortId> written_sort(NodeId id);
  /// Brings a scheme's variables into scope, as Variables or as Rigid ones, and returns its type.
  TypeId enter_scheme(NodeId scheme, TypeKind variables);
  void leave_scheme(NodeId scheme);
  TypeId stated_rule(NodeId id);

  // 5_check_classes.cpp
  void signature_rule(NodeId id, NameId class_variable, SortId sort);
  void class_rule(NodeId id);
  void instance_rule(NodeId id);
  void check_superclasses(NodeId id, ClassId type_class, TypeHead head, const Instance& instance);
  void check_methods(NodeId id, TypeId type);
  void method_rule(NodeId id, SymbolId method, TypeId type);

  // 6_decide_judgements.cpp
  TypeId decide(NodeId id);
  void assume_all(NodeList assumptions);
  void assume_scheme(NodeId signature);
  TypeId typing_judgement(NodeId id);
  void unification(NodeId id);
  void instantiation(NodeId id);
  void membership(NodeId id);

  TypeId& type_of(SymbolId symbol) { return annotations_.symbols[symbol].type; }
  TypeId arrow(TypeId from, TypeId to) { return types_.make(TypeKind::Arrow, from, to); }

  Compilation& compilation_;
  const Tree& tree_;
  Annotations& annotations_;
  TypeStore& types_;
  ClassTable& classes_;
  Constraints constraints_;
  Solver& solver_;
  MlErrors errors_;

  std::unordered_map<SymbolId, ClassId> class_ids_;
  std::unordered_set<NameId> class_names_;
  /// What each 'a stands for. As in OCaml, its scope is the top-level item around it.
  std::unordered_map<NameId, TypeId> type_variables_;
  std::vector<TypeId> hidden_variables_;  ///< What the names of the open schemes' variables meant before.
  bool has_rigid_free_variables_ = false;
  std::unordered_map<SymbolId, Constructor> constructors_;
  std::unordered_map<SymbolId, TypeId> class_variables_;  ///< Of each method.
  size_t ambiguities_ = 0;
};

}  // namespace tigc
