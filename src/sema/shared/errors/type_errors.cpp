#include "sema/shared/errors/type_errors.hpp"

#include "support/format.hpp"
#include "support/utf8.hpp"
#include "tree/walk.hpp"

namespace tigc {
namespace {

TypePrinter::Style source_style(const Tree& tree, const GivenNames* given_names = nullptr) {
  constexpr size_t longest_name = 60;
  return {[&tree](Origin declaration) {
            return shortened(tree.name_of(declared_by(tree, node_of(declaration))), longest_name);
          },
          TypePrinter::brief,
          false,
          0,
          false,
          given_names};
}

}  // namespace

TypeErrors::TypeErrors(Compilation& compilation, Constraints& constraints)
    : compilation_(compilation),
      tree_(compilation.tree),
      annotations_(compilation.annotations),
      types_(annotations_.types),
      solver_(constraints.solver()),
      trace_(constraints.trace()),
      printer_(types_, annotations_.classes, source_style(tree_, &annotations_.given_names)) {}

Diagnostic& TypeErrors::report(NodeId rule, Code code, Span span, std::string message) {
  if (trace_ != nullptr) trace_->stop(false);
  return compilation_.reject(rule, code, span, std::move(message));
}

NodeId TypeErrors::value_of(NodeId expression) const {
  while (true) {
    switch (tree_.kind(expression)) {
      case NodeKind::Let: expression = tree_.get<node::Let>(expression).body; break;
      case NodeKind::LetIn: expression = tree_.get<node::LetIn>(expression).body; break;
      case NodeKind::Program:
        if (tree_.get<node::Program>(expression).items == NodeList::none) return expression;
        expression = tree_[tree_.get<node::Program>(expression).items].back();
        break;
      case NodeKind::Sequence: expression = tree_[tree_.get<node::Sequence>(expression).items].back(); break;
      default: return expression;
    }
  }
}

Diagnostic& TypeErrors::mismatch(const Mismatch& mismatch, std::string_view what, Code code) {
  start_message();
  Mismatch blamed = mismatch;
  blamed.place = value_of(mismatch.place);
  Diagnostic& error = describe(blamed, what, code);
  solver_.forgive();
  return error;
}

void TypeErrors::missing_instance(NodeId rule) {
  start_message();
  no_instance(rule, rule);
  solver_.forgive();
}

Diagnostic& TypeErrors::describe(const Mismatch& mismatch, std::string_view what, Code code) {
  const Failure& failure = solver_.failure();
  const Span span = tree_.span(mismatch.place);
  if (failure.kind == Failure::Kind::Occurs) {
    const std::string variable = show(failure.variable);
    return report(mismatch.rule, Code::InfiniteType, span,
                  format("infinite type: {} would have to equal {}, which contains it", variable,
                         show(failure.found)))
        .note("the occurs check fails: no finite type solves this equation");
  }
  if (failure.kind == Failure::Kind::Escape && is_written(failure.found)) {
    return report(mismatch.rule, code, span,
                  format("{} stands for any type, but here it would equal a type from outside its scheme",
                         show(failure.found)))
        .label(tree_.span(node_of(types_[failure.found].origin())), "quantified here");
  }
  if (failure.kind == Failure::Kind::Escape) {
    return report(
        mismatch.rule, Code::BadInstance, span,
        format("{} stands for any type here, but would be fixed outside its instance", show(failure.found)));
  }
  // A nil where no record fits is, to its author, a plain mismatch.
  if (failure.kind == Failure::Kind::Clash || annotations_.classes.is_record_class(failure.missing_class)) {
    return clash(mismatch, what, code);
  }
  Diagnostic& error = no_instance(mismatch.rule, mismatch.place);
  if (failure.variable != TypeId::none && failure.variable != failure.found) {
    const Span demand = tree_.span(node_of(types_[failure.variable].origin()));
    const std::string_view name = annotations_.classes[failure.missing_class].name;
    if (!demand.contains(span)) error.label(demand, format("{} is needed because of this", quoted(name)));
  }
  return error;
}

Diagnostic& TypeErrors::clash(const Mismatch& mismatch, std::string_view what, Code code) {
  const Failure& failure = solver_.failure();
  const bool is_clash = failure.kind == Failure::Kind::Clash;
  const TypeId found_part = is_clash ? failure.found : mismatch.found;
  const TypeId expected_part = is_clash ? failure.expected : mismatch.expected;
  const bool expects_record = !is_clash && types_.resolve(mismatch.expected) == failure.variable;
  const std::string expected = expects_record ? "a record" : show(mismatch.expected);
  const std::string found = show(mismatch.found);

  Diagnostic& error = report(mismatch.rule, code, tree_.span(mismatch.place),
                             format("{} should be {}, but is {}", what, expected, found));
  const NodeId found_reason = node_of(is_clash ? failure.found_reason : types_.reason_for(mismatch.found));
  const NodeId expected_reason =
      node_of(is_clash ? failure.expected_reason : types_.reason_for(mismatch.expected));
  const bool is_own_reason = found_reason == NodeId::none || found_reason == mismatch.place;
  const bool is_name = tree_.is<node::Variable>(mismatch.place) || tree_.is<node::Call>(mismatch.place);
  error.captioned(is_own_reason && !is_name ? show(found_part) + " because of this" : "this is " + found);
  if (is_own_reason) {
    label_declaration(error, mismatch.place);
  } else {
    give_reason(error, found_reason, found_part);
  }
  give_reason(error, expected_reason != NodeId::none ? expected_reason : mismatch.demander, expected_part);

  if (!is_clash) {
    const Dialect& dialect = compilation_.dialect;
    error.note(format("`nil` fits only record types{}{}", dialect.objects ? " and classes" : "",
                      dialect.nil_references ? ", arrays and strings" : ""));
  }
  tell_namesakes_apart(error, types_.resolve(found_part), types_.resolve(expected_part));
  for (const TypeId part : {found_part, expected_part}) {
    if (types_.kind(part) != TypeKind::Rigid) continue;
    error.note(is_written(part) ? format("{} stands for any one type, and equals only itself", show(part))
                                : format("the method must work for every type {}", show(part)));
  }
  return error;
}

void TypeErrors::give_reason(Diagnostic& error, NodeId reason, TypeId type) {
  if (reason == NodeId::none) return;
  const Span span = tree_.span(value_of(reason));
  if (span != error.span) error.label(span, show(type) + " because of this");
}

void TypeErrors::label_declaration(Diagnostic& error, NodeId use) {
  if (!tree_.is<node::Variable>(use) && !tree_.is<node::Call>(use)) return;
  const SymbolId symbol = annotations_.binding_of(use);
  if (symbol == SymbolId::none) return;
  const std::string name = quoted(tree_.name_of(symbol));
  if (tree_.is_in_library(symbol)) {
    TypePrinter own_names(types_, annotations_.classes, source_style(tree_));
    error.note(
        format("the library's {} has type `{}`", name, own_names.scheme(annotations_.symbols[symbol].type)));
  } else {
    const bool is_procedure = tree_[symbol].kind == NodeKind::FunDec &&
                              annotations_.result_type_of(symbol) == TypeId::unit &&
                              tree_.get<node::FunDec>(tree_[symbol].node).annotation == NodeId::none;
    error.label(tree_.span(symbol),
                name + (is_procedure ? " is declared here, with no result type" : " is declared here"));
  }
}

void TypeErrors::tell_namesakes_apart(Diagnostic& error, TypeId found, TypeId expected) {
  const bool are_namesakes = show(found) == show(expected);
  if (!are_namesakes && !(types_[found].is_nominal() && types_[found].kind == types_[expected].kind)) return;
  if (are_namesakes) error.message += ", another type of the same name";
  for (const auto& [type, role] : {std::pair(expected, "expected"), std::pair(found, "found")}) {
    if (!are_namesakes || !types_[type].is_nominal() || tree_.is_in_library(compilation_.maker_of(type))) {
      continue;
    }
    error.label(tree_.span(compilation_.maker_of(type)),
                format("the {} {} is declared here", role, show(type)));
  }
  error.note(
      types_[found].kind == TypeKind::Class
          ? "an object fits only its class and that one's ancestors, and `=` needs one class on both sides"
          : "each record or array declaration makes a new type, even if it looks like another");
}

}  // namespace tigc
