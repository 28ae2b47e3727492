#include "sema/tiger/errors/course_errors.hpp"

#include "support/format.hpp"
#include "tree/walk.hpp"

namespace tigc {

void CourseErrors::unit_variable(SymbolId variable) {
  const NodeId declaration = tree_[variable].node;
  const NodeId value = value_of(as_variable(tree_, declaration).value);
  Diagnostic& error = report(declaration, Code::UnitVariable, tree_.span(value),
                             format("the initial value of {} is `unit`, which a variable cannot hold",
                                    quoted(tree_.name_of(variable))));
  error.captioned("this produces no value");
  label_declaration(error, value);
}

void CourseErrors::array_cycle(TypeId array) {
  const SymbolId name = compilation_.maker_of(array);
  report(tree_[name].node, Code::ArrayCycle, tree_.span(name),
         format("the array type {} is its own element, directly or through other arrays", show(array)))
      .note("in this dialect, a recursive type must pass through a record");
}

void CourseErrors::escaping_type(NodeId let, TypeId type) {
  Diagnostic& error =
      report(let, Code::EscapingType, tree_.span(value_of(let)),
             format("this value of type {} leaves the `let` that declares the type", show(type)));
  label_type(error, type);
  error.note("in this dialect, the type of a `let` must be known outside it");
}

void CourseErrors::loose_nil(NodeId value, bool is_discarded) {
  report(value, Code::UntypedNil, tree_.span(value_of(value)),
         "nothing says which record type this `nil` has")
      .note(format("in this dialect, such a value cannot {}",
                   is_discarded ? "stand before `;`" : "be the program's"));
}

}  // namespace tigc
