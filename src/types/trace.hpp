#pragma once

#include <string>
#include <vector>

#include "types/type_printer.hpp"

namespace tigc {

/// The solver's work as it happens, for `--emit constraints`. Types change as they are solved,
/// so each event is put into words at once. With no Trace, none of this costs anything.
class Trace {
 public:
  /// What a rule demanded, such as `t1 = int` or `Ord t1`.
  struct Constraint {
    Origin rule;
    Origin place;
    std::string text;
    TypeId found = TypeId::none;     ///< `none` for one that waits.
    TypeId expected = TypeId::none;  ///< `none` unless it is an equation.
    SortId sort = SortId::none;
  };

  /// A variable that was bound while the constraint of this number was being solved.
  struct Binding {
    size_t constraint;
    TypeId variable;
  };

  struct Step {
    size_t constraint;  ///< The number of the constraint being solved, from 1; 0 for a step between them.
    std::string_view action;
    std::string text;
  };

  Trace(const TypeStore& types, const ClassTable& classes, TypePrinter::Style style);

  void equation(Origin rule, Origin place, TypeId found, TypeId expected);
  void membership(Origin rule, Origin place, TypeId type, SortId sort);
  /// A constraint that has to wait until more is known of `subject`, which `demand` follows in the text.
  void waiting(Origin rule, TypeId subject, std::string_view demand, TypeId result);

  void split(TypeId found, TypeId expected);
  void bind(TypeId variable, TypeId type);
  void widen(TypeId variable);
  void use_instance(ClassId id, TypeId type);

  void assume(std::string_view subject, TypeId variable);
  void generalise(std::string_view name, TypeId scheme);
  void instantiate(std::string_view name, TypeId type);
  void default_to_int(TypeId variable);

  /// Nothing is recorded before this: the library and the preludes are not the lesson.
  void start() { is_stopped_ = false; }
  /// Ends the record at a fault. `in_last_constraint` says that the constraint being solved has failed.
  void stop(bool in_last_constraint);

  const std::vector<Constraint>& constraints() const { return constraints_; }
  const std::vector<Step>& steps() const { return steps_; }
  const std::vector<Binding>& bindings() const { return bindings_; }
  /// The number of the constraint that failed, or 0.
  size_t failed_constraint() const { return failed_constraint_; }
  TypePrinter& printer() { return printer_; }

 private:
  void add_constraint(Origin rule, Origin place, std::string text);
  void add_aside(std::string_view action, std::string text);

  const TypeStore& types_;
  const ClassTable& classes_;
  TypePrinter printer_;
  std::vector<Constraint> constraints_;
  std::vector<Step> steps_;
  std::vector<Binding> bindings_;
  size_t current_ = 0;
  size_t failed_constraint_ = 0;
  bool is_stopped_ = true;
};

}  // namespace tigc
