#pragma once

#include <list>
#include <unordered_map>

#include "sema/shared/constraints.hpp"
#include "sema/tiger/errors/type_errors.hpp"
#include "sema/tiger/extensions/courses.hpp"
#include "sema/tiger/extensions/floats.hpp"
#include "sema/tiger/extensions/objects.hpp"
#include "sema/tiger/extensions/overloads.hpp"
#include "sema/tiger/passes.hpp"
#include "tree/walk.hpp"

namespace tigc {

/// Tiger's typing rules, one function each. The same rules check and infer:
/// where an annotation is missing, a type variable takes its place.
class TigerChecker {
 public:
  TigerChecker(Compilation& compilation, CallGraph calls);

  void run();

 private:
  friend class CourseRules;
  friend class FloatRules;
  friend class ObjectRules;
  friend class OverloadRules;

  // 3_check_expressions.cpp
  TypeId infer(NodeId id);
  TypeId apply_rule(NodeId id);
  /// The premise of `rule` that `child` has the type `expected`.
  bool expect(NodeId rule, NodeId child, TypeId expected) {
    return require_fit(rule, child, infer(child), expected);
  }
  /// In some dialects a value also fits a type that is not its own.
  bool require_fit(NodeId rule, NodeId place, TypeId found, TypeId expected) {
    if (found != expected && dialect_.objects) found = objects_.upcast(found, expected);
    if (found != expected && dialect_.floats) found = floats_.converted(place, found, expected);
    return require(rule, place, found, expected);
  }
  bool require(NodeId rule, NodeId place, TypeId found, TypeId expected) {
    const bool holds = constraints_.equate(rule, place, found, expected);
    if (!holds) [[unlikely]] {
      reject({rule, place, found, expected});
    }
    if (!solver_.woken.empty()) [[unlikely]] {
      resume_accesses();
    }
    return holds;
  }
  void reject(const Mismatch& equation);
  void skip(NodeId unchecked);

  TypeId nil_rule(NodeId id);
  TypeId var_rule(NodeId id);
  TypeId negate_rule(NodeId id);
  TypeId op_rule(NodeId id);
  TypeId arithmetic_rule(NodeId id, node::Binary operation);
  TypeId comparison_rule(NodeId id, node::Binary operation);
  TypeId assign_rule(NodeId id);
  TypeId seq_rule(NodeId id, NodeList items);
  TypeId if_rule(NodeId id);
  TypeId while_rule(NodeId id);
  TypeId for_rule(NodeId id);
  TypeId call_rule(NodeId id);
  TypeId apply_signature(NodeId call, TypeId signature);
  TypeId let_rule(NodeId id);
  TypeId record_rule(NodeId id);
  TypeId array_rule(NodeId id);
  TypeId field_rule(NodeId id);
  TypeId index_rule(NodeId id);

  // 4_check_declarations.cpp
  void declare(NodeList declarations);
  void declare_library(NodeId library);
  TypeId named_type(NodeId name);
  void var_dec_rule(NodeId id);
  void function_group(Group group);
  void polymorphic_functions(Group component);
  void declare_signature(NodeId id);
  bool is_procedure(const node::FunDec& function) const;
  void fun_dec_rule(NodeId id);
  void type_group(Group group);
  void resolve_alias(NodeId id);
  void type_dec_rule(NodeId id);

  // 5_infer.cpp
  /// A `p.x` or `a[i]` whose subject's type is not known yet.
  struct Access {
    NodeId node;
    NodeId subject;
    TypeId subject_type;
    TypeId result;
  };
  TypeId access(NodeId id, NodeId subject, TypeId type);
  TypeId select(NodeId id, NodeId subject, TypeId known);
  void resume_accesses();
  void tie_to_subject(const Access& waiter);
  void settle_accesses();
  void reject_untyped_nils();
  void default_to_int();

  // extensions/judgement.cpp
  TypeId judgement_rule(NodeId id);
  void declare_binding(NodeId id);
  void compare_binding(NodeId id, SymbolId given, NodeId claim);

  TypeId& type_of(SymbolId symbol) { return annotations_.symbols[symbol].type; }
  size_t parameter_count(SymbolId function) const {
    return tree_[as_function(tree_, tree_[function].node).parameters].size();
  }

  Compilation& compilation_;
  const Tree& tree_;
  const Dialect& dialect_;
  Annotations& annotations_;
  TypeStore& types_;
  TigerSorts sorts_;
  Constraints constraints_;
  Solver& solver_;
  TigerErrors errors_;
  CallGraph calls_;
  CourseRules courses_{*this, compilation_, constraints_};
  FloatRules floats_{*this, compilation_, constraints_};
  ObjectRules objects_{*this, compilation_, constraints_};
  OverloadRules overloads_{*this, compilation_, constraints_};

  std::unordered_map<uint32_t, std::vector<Access>> accesses_by_level_;
  std::unordered_map<TypeId, std::list<Access>> waiting_;  ///< By the variable that they wait for.
  bool is_resuming_ = false;
  std::vector<NodeId> alias_path_;
};

}  // namespace tigc
