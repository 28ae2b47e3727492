#include "sema/ocaml/errors/type_errors.hpp"

#include "support/format.hpp"
#include "tree/walk.hpp"

namespace tigc {

void OcamlErrors::misfit(const Mismatch& equation, bool is_pattern) {
  Diagnostic& error = mismatch(equation, is_pattern ? "this pattern" : "this expression");
  if (tree_.is<node::If>(equation.place)) error.note("an `if` with no `else` has type `unit`");
}

void OcamlErrors::too_many_arguments(NodeId application, NodeId function, size_t taken) {
  start_message();
  const std::string type = show(annotations_.type_of(function));
  if (taken == 0) {
    report(application, Code::NotAFunction, tree_.span(function),
           format("this is {}, not a function, so it takes no argument", type));
    return;
  }
  const size_t given = tree_[tree_.get<node::Application>(application).arguments].size();
  report(application, Code::ArgumentCount,
         format("this function takes {}, but is given {}", counted(taken, "argument"), given))
      .label(tree_.span(function), format("this is {}", type));
}

void OcamlErrors::constructor_arity(NodeId use, size_t arity) {
  const auto [name, argument] = tree_.get<node::Construct>(use);
  const size_t given = argument == NodeId::none ? 0
                       : tree_.is<node::Tuple>(argument)
                           ? tree_[tree_.get<node::Tuple>(argument).items].size()
                           : 1;
  Diagnostic& error = report(use, Code::ArgumentCount,
                             format("the constructor {} takes {}, but is given {}", quoted(tree_[name]),
                                    counted(arity, "argument"), given));
  const SymbolId symbol = annotations_.binding_of(use);
  if (!tree_.is_in_library(symbol)) error.label(tree_.span(tree_[symbol].node), "declared here");
  if (given == 1 && arity > 1) {
    error.note("its arguments are written out in parentheses, with commas between them");
  }
}

void OcamlErrors::bad_recursion(NodeId bindings, BadRecursion fault) {
  if (fault.needed == SymbolId::none) {
    report(bindings, Code::BadRecursion, tree_.span(fault.place), "`let rec` can define only names")
        .note("a pattern takes a value apart, and there is none yet");
    return;
  }
  report(
      bindings, Code::BadRecursion, tree_.span(fault.place),
      format("this needs the value of {} before `let rec` has made it", quoted(tree_.name_of(fault.needed))))
      .note("if it is to be a function, give it a parameter; if it means an earlier name, leave out `rec`");
}

void OcamlErrors::escaping_type(NodeId item, EscapingVariant escape) {
  const SymbolId variant = declared_by(tree_, node_of(types_[escape.variant].declaration));
  report(item, Code::EscapingType, tree_.span(escape.place == NodeId::none ? item : escape.place),
         format("this gives the type {} to a value that was defined before that type",
                quoted(tree_.name_of(variant))))
      .label(tree_.span(variant), "declared here")
      .note("declare the type first");
}

void OcamlErrors::type_arity(NodeId name, size_t arity, size_t given) {
  const std::string_view spelling = tree_[tree_.get<node::TypeName>(name).name];
  Diagnostic& error = report(
      name, Code::ArgumentCount,
      format("the type {} takes {}, but is given {}", quoted(spelling), counted(arity, "argument"), given));
  if (arity == 1) {
    error.note(format("its argument stands before it, as in {}", quoted(format("int {}", spelling))));
  }
}

void OcamlErrors::repeated_variable(NodeId variable) {
  report(variable, Code::DuplicateName,
         format("the type variable {} is declared twice",
                quoted(tree_[tree_.get<node::TypeVariable>(variable).name])));
}

void OcamlErrors::undeclared_variable(NodeId variable) {
  report(variable, Code::UndefinedType,
         format("undefined type variable {}", quoted(tree_[tree_.get<node::TypeVariable>(variable).name])))
      .note("a type's variables stand before its name, as in `type 'a tree = ...`");
}

/// OCaml has no classes, so its rules never ask for one.
Diagnostic& OcamlErrors::no_instance(NodeId rule, NodeId place) {
  return report(rule, Code::MissingInstance, tree_.span(place), "this type is not in the class");
}

}  // namespace tigc
