// Prints the solver's trace: the constraints, the steps that solved them, and the solution.

#include "emit/emit.hpp"
#include "emit/proof/answer.hpp"
#include "emit/proof/rule_names.hpp"
#include "support/format.hpp"
#include "tree/walk.hpp"

namespace tigc {
namespace {

class ConstraintListing {
 public:
  ConstraintListing(const Compilation& compilation, Output& out)
      : compilation_(compilation),
        tree_(compilation.tree),
        trace_(*compilation.annotations.trace),
        out_(out) {}

  void write() {
    write_constraints();
    write_steps();
    if (compilation_.is_accepted()) return write_solution();
    out_ << "\nNo solution\n  " << fault_headline(compilation_) << '\n';
  }

 private:
  static constexpr size_t excerpt_width = 40;

  void write_constraints() {
    out_ << "Constraints\n";
    size_t number = 0;
    for (const Trace::Constraint& constraint : trace_.constraints()) {
      const Span span = tree_.span(node_of(constraint.place));
      const Position at = compilation_.sources.position(span.begin);
      ++number;
      out_ << format("{:>4}  {:<7} {:<7} {:<32} from {}{}\n", number,
                     rule_name(tree_, node_of(constraint.rule)), format("{}:{}", at.line, at.column),
                     constraint.text, excerpt(compilation_.sources, span, excerpt_width),
                     number == trace_.failed_constraint() ? "   <-- fails here" : "");
    }
  }

  void write_steps() {
    out_ << "\nSteps\n";
    for (const Trace::Step& step : trace_.steps()) {
      out_ << format("{:>4}  {:<11} {}\n", step.constraint == 0 ? "" : std::to_string(step.constraint),
                     step.action, step.text);
    }
    if (const size_t failed = trace_.failed_constraint(); failed != 0) {
      out_ << format("{:>4}  {:<11} {}\n", failed, "fail", trace_.constraints()[failed - 1].text);
    } else if (const std::optional<FailedRule>& failure = compilation_.annotations.failure) {
      out_ << format("{:>4}  {:<11} {}   <-- fails here\n", "", "fail",
                     excerpt(compilation_.sources, failure->span, excerpt_width));
    }
  }

  void write_solution() {
    const Annotations& annotations = compilation_.annotations;
    TypePrinter& printer = trace_.printer();
    out_ << "\nSolution\n";
    for (const TypeId variable : std::vector(printer.named_variables())) {
      if (annotations.types.resolve(variable) == variable) continue;
      out_ << "  " << printer.unsolved(variable) << " = " << printer.type(variable) << '\n';
    }
    out_ << "\nTypes\n";
    for (const SymbolId symbol : tree_.symbols()) {
      const NodeKind kind = tree_[symbol].kind;
      if (!tree_.is_in_program(symbol) || kind == NodeKind::TypeDec || kind == NodeKind::ClassDec ||
          kind == NodeKind::VariantDec || kind == NodeKind::ConstructorDec ||
          kind == NodeKind::AbstractType) {
        continue;
      }
      const TypeId type = annotations.type_of(symbol);
      out_ << "  " << compilation_.new_name(symbol) << " : "
           << (kind == NodeKind::Parameter ? printer.type(type) : printer.scheme(type)) << '\n';
    }
    if (judgement_in(tree_) != NodeId::none) {
      out_ << "  the answer : " << answer_to(compilation_) << '\n';
      return;
    }
    out_ << "  the program : " << printer.constrained_type(annotations.type_of(tree_.root)) << '\n';
  }

  const Compilation& compilation_;
  const Tree& tree_;
  Trace& trace_;
  Output& out_;
};

}  // namespace

void emit_constraints(const Compilation& compilation, Output& out) {
  if (!compilation.is_typed) {
    out << "no constraints: " << fault_headline(compilation) << '\n';
    return;
  }
  ConstraintListing(compilation, out).write();
}

}  // namespace tigc
