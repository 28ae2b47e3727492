#pragma once

#include "sema/ocaml/recursion.hpp"
#include "sema/ocaml/value_restriction.hpp"
#include "sema/shared/errors/type_errors.hpp"

namespace tigc {

/// The wording of the errors that OCaml's rules find, at the place where they find them.
class OcamlErrors : public TypeErrors {
 public:
  using TypeErrors::TypeErrors;

  void misfit(const Mismatch& equation, bool is_pattern);
  /// The function has no parameter left after `taken` of them.
  void too_many_arguments(NodeId application, NodeId function, size_t taken);
  void constructor_arity(NodeId use, size_t arity);
  void bad_recursion(NodeId bindings, BadRecursion fault);
  void escaping_type(NodeId item, EscapingVariant escape);
  void type_arity(NodeId name, size_t arity, size_t given);
  void repeated_variable(NodeId variable);
  void undeclared_variable(NodeId variable);

 private:
  Diagnostic& no_instance(NodeId rule, NodeId place) override;
};

}  // namespace tigc
