#pragma once

#include "sema/shared/errors/type_errors.hpp"

namespace tigc {

/// The wording of ML's type errors, kept apart so that the rules stay short.
class MlErrors : public TypeErrors {
 public:
  using TypeErrors::TypeErrors;

  void application(NodeId apply, TypeId callee, TypeId given);
  void ambiguous(NodeId rule, TypeId variable);
  /// Two written types that a judgement wants equal.
  void unequal(NodeId rule, TypeId left, TypeId right, std::string_view complaint);
  void misused_constructor(NodeId name, TypeHead head, size_t arity);

  void method_lacks_variable(NodeId signature, NameId class_variable);
  void repeated_signature(NodeId signature);
  void sort_count(NodeId instance, TypeHead head);
  void missing_superclass(NodeId instance, ClassId superclass, TypeHead head);
  void weak_sort(NodeId instance, ClassId superclass, size_t argument, ClassId lacking);
  void foreign_method(NodeId method, SymbolId type_class);
  void repeated_method(NodeId method);
  void missing_method(NodeId instance, SymbolId method);

 private:
  std::string_view head_name(TypeHead head) const;
  Diagnostic& no_instance(NodeId rule, NodeId place) override;
  Diagnostic& bad_instance(NodeId instance, std::string message);
  Diagnostic& bad_method(NodeId method, std::string_view complaint);
};

}  // namespace tigc
