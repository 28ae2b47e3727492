#pragma once

#include <string>
#include <string_view>

#include "sema/shared/constraints.hpp"

namespace tigc {

/// An equation that a rule demanded, and the solver could not solve.
struct Mismatch {
  NodeId rule{};
  NodeId place{};  ///< The expression whose type is `found`.
  TypeId found{};
  TypeId expected{};
  NodeId demander{};  ///< What asks for `expected`, such as an annotation or the other branch.
};

/// Puts the solver's failures into words: both sides, and where each came from.
class TypeErrors {
 public:
  TypeErrors(Compilation& compilation, Constraints& constraints);
  virtual ~TypeErrors() = default;

  /// "`what` should be T, but is U", or the message of an infinite type or a missing instance.
  Diagnostic& mismatch(const Mismatch& mismatch, std::string_view what, Code code = Code::TypeMismatch);
  /// For a failed `constrain`.
  void missing_instance(NodeId rule);

  Diagnostic& report(NodeId rule, Code code, Span span, std::string message);
  Diagnostic& report(NodeId rule, Code code, std::string message) {
    return report(rule, code, tree_.span(rule), std::move(message));
  }

  /// A type in backquotes, under the names that the source gives it.
  std::string show(TypeId type) { return "`" + printer_.type(type) + "`"; }

 protected:
  /// Each language has its own words for a type that is not in a class.
  virtual Diagnostic& no_instance(NodeId rule, NodeId place) = 0;

  const Failure& failure() const { return solver_.failure(); }
  /// Whether a rigid variable comes from a scheme or a judgement, and not from an instance.
  bool is_written(TypeId rigid) const { return annotations_.given_names.of.contains(types_.resolve(rigid)); }
  /// The expression that gives a `let` or a sequence its value.
  NodeId value_of(NodeId expression) const;
  void label_declaration(Diagnostic& error, NodeId use);
  void give_reason(Diagnostic& error, NodeId reason, TypeId type);
  void forgive() { solver_.forgive(); }
  /// Names type variables from 'a again, for a new message.
  void start_message() { printer_.forget_names(); }

  Compilation& compilation_;
  const Tree& tree_;
  const Annotations& annotations_;
  const TypeStore& types_;

 private:
  Diagnostic& describe(const Mismatch& mismatch, std::string_view what, Code code);
  Diagnostic& clash(const Mismatch& mismatch, std::string_view what, Code code);
  void tell_namesakes_apart(Diagnostic& error, TypeId found, TypeId expected);

  Solver& solver_;
  Trace* trace_;
  TypePrinter printer_;
};

}  // namespace tigc
