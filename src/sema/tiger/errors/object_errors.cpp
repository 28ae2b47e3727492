#include "sema/tiger/errors/object_errors.hpp"

#include "support/format.hpp"
#include "support/spelling.hpp"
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
  if (tree_[member].kind == NodeKind::Attribute) {
    error.note("an attribute's name may not repeat in its class or its ancestors");
  }
}

void ObjectErrors::bad_override(SymbolId method, SymbolId replaced) {
  report(tree_[method].node, Code::BadOverride, tree_.span(method),
         format("the method {} should have type {}, but has {}", quoted(tree_.name_of(method)),
                show(annotations_.type_of(replaced)), show(annotations_.type_of(method))))
      .label(tree_.span(replaced), "it overrides this one")
      .note("an override has exactly the parameter types and the result type of the method that it replaces");
}

void ObjectErrors::unknown_member(NodeId use, TypeId type, SymbolId later, SymbolId namesake,
                                  const std::vector<SymbolId>& known) {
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
    NearestWord nearest(tree_[name]);
    for (const SymbolId member : known) nearest.consider(tree_.name_of(member));
    if (!nearest.best().empty()) {
      const uint32_t subject_end =
          tree_.span(is_call ? tree_.get<node::MethodCall>(use).receiver : tree_.get<node::Field>(use).record)
              .end;
      const size_t offset = compilation_.sources.text({subject_end, tree_.span(use).end}).find(tree_[name]);
      error.help(format("did you mean {}?", quoted(nearest.best())),
                 {{tree_.name_span(subject_end + static_cast<uint32_t>(offset), name),
                   std::string(nearest.best())}});
    }
    error.note("a member is sought in the declared class and its ancestors, whatever class made the object");
  }
}

void ObjectErrors::assigned_self(NodeId assignment) {
  report(assignment, Code::AssignedSelf, tree_.span(tree_.get<node::Assign>(assignment).target),
         "`self` cannot be assigned")
      .note("it is the method's receiver; its attributes can be assigned");
}

}  // namespace tigc
