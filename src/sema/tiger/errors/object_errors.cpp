#include "sema/tiger/errors/object_errors.hpp"

#include "support/format.hpp"
#include "tree/walk.hpp"

namespace tigc {

TypeId ObjectErrors::not_a_class(NodeId rule, NodeId subject, TypeId type) {
  if (type == TypeId::error) return type;
  const std::string text = quoted(compilation_.sources.text(tree_.span(subject)));
  label_type(report(rule, Code::NotAClass, tree_.span(subject),
                    tree_.is<node::TypeName>(subject)
                        ? format("{} is not a class", text)
                        : format("{} is {}, not an object, so it has no methods", text, show(type))),
             type);
  return TypeId::error;
}

void ObjectErrors::inheritance_cycle(NodeId declaration) {
  const auto [symbol, definition] = tree_.get<node::TypeDec>(declaration);
  report(declaration, Code::InheritanceCycle, tree_.span(tree_.get<node::ClassType>(definition).parent),
         format("the class {} is its own ancestor", quoted(tree_.name_of(symbol))));
}

void ObjectErrors::duplicate_member(SymbolId member, SymbolId rival) {
  Diagnostic& error =
      report(tree_[member].node, Code::DuplicateMember, tree_.span(member),
             format("the {} {} is declared twice", noun_of(member), quoted(tree_.name_of(member))));
  error.label(tree_.span(rival), "also declared here");
  if (tree_[member].kind == NodeKind::Attribute)
    error.note("an attribute's name may not repeat in its class or its ancestors");
}

void ObjectErrors::bad_override(SymbolId method, SymbolId replaced) {
  report(tree_[method].node, Code::BadOverride, tree_.span(method),
         format("the method {} should have type {}, but has {}", quoted(tree_.name_of(method)),
                show(annotations_.type_of(replaced)), show(annotations_.type_of(method))))
      .label(tree_.span(replaced), "it overrides this one")
      .note("an override has exactly the parameter types and the result type of the method that it replaces");
}

void ObjectErrors::unknown_member(NodeId use, TypeId type, SymbolId later, SymbolId namesake) {
  const bool is_call = tree_.is<node::MethodCall>(use);
  const NameId name = is_call ? tree_.get<node::MethodCall>(use).name : tree_.get<node::Field>(use).name;
  Diagnostic& error =
      report(use, Code::UnknownMember,
             format("the class {} has no {} {}{}", show(type), is_call ? "method" : "attribute",
                    quoted(tree_[name]), later == SymbolId::none ? "" : " yet"));
  if (later != SymbolId::none) {
    error.label(tree_.span(later), "declared here");
    error.note("a member can be used only after its declaration, or by the methods adjacent to it");
  } else if (namesake != SymbolId::none) {
    error.label(tree_.span(namesake), format("it has this {} of that name", noun_of(namesake)));
  } else {
    label_type(error, type);
    error.note("a member is sought in the declared class and its ancestors, whatever class made the object");
  }
}

void ObjectErrors::assigned_self(NodeId assignment) {
  report(assignment, Code::AssignedSelf, tree_.span(tree_.get<node::Assign>(assignment).target),
         "`self` cannot be assigned")
      .note("it is the method's receiver; its attributes can be assigned");
}

}  // namespace tigc
