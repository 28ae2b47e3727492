#pragma once

#include <vector>

#include "sema/tiger/errors/course_errors.hpp"
#include "sema/tiger/extensions/extension.hpp"

namespace tigc {

/// The typing rules in which courses depart from the book, each under the switch that its comment names.
class CourseRules : public Extension<CourseErrors> {
 public:
  using Extension::Extension;

  /// unit-variables = false.
  void reject_unit_variable(SymbolId variable);
  /// The same, for the variables whose types inference has settled since.
  void reject_unit_variables();
  /// array-cycles = false.
  void reject_array_cycles(Group types);
  /// types-escape = false. Returns the type of the `let`.
  TypeId confine(NodeId let, TypeId type);
  /// nil-references: `nil` fits a string only where it would fit a record, so not beside `<`.
  bool rejects_order_of_nil(NodeId comparison, TypeId left, TypeId right);
  /// typed-nil. Inference may yet name the record, so this waits for the end.
  void reject_loose_nils();
  /// break-voids-sequence.
  bool is_left_by_break(NodeId id);

 private:
  void reject_if_nil(NodeId value, bool is_discarded);

  Table<NodeId, NodeId> outermost_loop_left_;
};

}  // namespace tigc
