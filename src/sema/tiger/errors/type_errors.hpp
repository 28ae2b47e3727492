#pragma once

#include "sema/shared/errors/type_errors.hpp"

namespace tigc {

/// The wording of Tiger's type errors, kept apart so that the rules stay short.
/// Those that return a type return the error type, for the rule to give to its node.
class TigerErrors : public TypeErrors {
 public:
  using TypeErrors::TypeErrors;

  /// Says which premise of which rule the equation is. Its `demander` is worked out here.
  void premise(const Mismatch& equation);

  TypeId not_a_variable(NodeId use);
  TypeId not_a_function(NodeId call);
  void argument_count(NodeId call, size_t wanted);
  void assigned_loop_index(NodeId assignment);
  /// `subject` is the expression before a `.` or `[`, or the type name of a record or array being made.
  TypeId wrong_kind(NodeId rule, NodeId subject, TypeId type, TypeKind wanted);
  /// `mention` is a Field or a FieldValue.
  TypeId unknown_field(NodeId mention, NameId name, TypeId record);
  void wrong_fields(NodeId creation, TypeId record);
  void duplicate_field(NodeId declaration, NodeId field);
  void alias_cycle(std::span<const NodeId> cycle);
  void untyped_nil(SymbolId symbol);
  void nil_compared_with_nil(NodeId place);
  void unknown_subject(NodeId access, NodeId subject);
  void defaulted(NodeId place);
  /// Warns of `x = 1;`, if that is what the item is.
  void discarded_comparison(NodeId item);

  /// Whether a further error would be shown, and so is worth a search.
  bool has_room() const {
    return compilation_.diagnostics.count(Phase::Type) <= Diagnostics::default_max_errors;
  }

 protected:
  void label_type(Diagnostic& error, TypeId nominal);

 private:
  Diagnostic& no_instance(NodeId rule, NodeId place) override;
  void operand(Mismatch equation);
  void argument(Mismatch equation);
  void branch(Mismatch equation);
  void function_body(Mismatch equation);
  Diagnostic& unwanted_value(const Mismatch& equation, Code code, std::string message);
  bool looks_like_assignment(NodeId value) const;
  void offer_assignment(Diagnostic& error, NodeId comparison) const;
  Span name_span_of(NodeId node, NameId name) const { return tree_.name_span(tree_.span(node).begin, name); }
};

}  // namespace tigc
