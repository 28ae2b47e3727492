#include "sema/ml/errors/type_errors.hpp"

#include "support/format.hpp"
#include "tree/walk.hpp"

namespace tigc {

void MlErrors::application(NodeId apply, TypeId callee, TypeId given) {
  const auto [function, argument] = tree_.get<node::Apply>(apply);
  const TypeNode& known = types_[types_.resolve(callee)];
  if (known.kind == TypeKind::Arrow) {
    mismatch({apply, argument, given, known.first, function}, "this argument");
  } else if (known.is_variable()) {
    mismatch({apply, apply, callee, callee}, "this function");
  } else {
    start_message();
    Diagnostic& error = report(apply, Code::NotAFunction, tree_.span(function),
                               format("this is {}, not a function, so it takes no argument", show(callee)));
    give_reason(error, node_of(types_.reason_for(callee)), callee);
    if (tree_.is<node::Apply>(function)) error.note("a function may have been given too many arguments");
  }
}

Diagnostic& MlErrors::no_instance(NodeId rule, NodeId place) {
  const std::string_view name = annotations_.classes[failure().missing_class].name;
  const std::string type = show(failure().found);
  Diagnostic& error = report(rule, Code::MissingInstance, tree_.span(place),
                             format("no instance of class {} for {}", quoted(name), type));
  const TypeHead head = types_[types_.resolve(failure().found)].head();
  if (head == TypeKind::Rigid) {
    return error.note(format("{} is only in the classes that {} gives it", type,
                             is_written(failure().found) ? "its sort" : "the head of its instance"));
  }
  return error.note(format("no `inst {} : {}` stands before this use", head_name(head), name));
}

void MlErrors::ambiguous(NodeId rule, TypeId variable) {
  std::vector<std::string> names;
  for (const ClassId id : annotations_.classes.members(types_[variable].sort)) {
    names.push_back(quoted(annotations_.classes[id].name));
  }
  report(rule, Code::AmbiguousType, tree_.span(node_of(types_[variable].origin())),
         format("ambiguous type: nothing says which instance of {} is meant", listed(names, "and")))
      .note("the constrained variable is in neither the type of the definition nor its environment")
      .note("an annotation can settle it, as in `(e : int)`");
}

std::string_view MlErrors::head_name(TypeHead head) const {
  if (head.kind != TypeKind::Named) return name_of(head.kind);
  return tree_.name_of(declared_by(tree_, node_of(types_[head.constructor].declaration)));
}

void MlErrors::unequal(NodeId rule, TypeId left, TypeId right, std::string_view complaint) {
  if (failure().kind != Failure::Kind::Clash) {
    mismatch({rule, rule, left, right}, "this");
    return;
  }
  start_message();
  const std::string found = show(failure().found);
  Diagnostic& error =
      report(rule, Code::TypeMismatch,
             format("{}: {} would have to equal {}", complaint, found, show(failure().expected)));
  for (const TypeId part : {failure().found, failure().expected}) {
    if (types_.kind(part) == TypeKind::Rigid) {
      error.note(format("{} stands for any one type, and equals only itself", show(part)));
    }
  }
}

void MlErrors::misused_constructor(NodeId name, TypeHead head, size_t arity) {
  const std::string_view spelling = tree_[tree_.get<node::TypeName>(name).name];
  if (head.kind == TypeKind::Named) {
    report(name, Code::UndefinedType,
           format("{} takes {}, but is given {}", quoted(spelling), counted(types_.arity(head), "argument"),
                  arity));
    return;
  }
  report(name, Code::UndefinedType,
         arity == 0 ? format("{} is not a type by itself", quoted(spelling))
                    : format("{} cannot follow a type", quoted(spelling)))
      .note("types are built as `t list`, `t * t`, `t + t` and `t -> t`");
}

void MlErrors::method_lacks_variable(NodeId signature, NameId class_variable) {
  const auto [symbol, annotation] = tree_.get<node::Signature>(signature);
  report(signature, Code::BadClass, tree_.span(annotation),
         format("the type of {} does not mention {}", quoted(tree_.name_of(symbol)),
                quoted(tree_[class_variable])))
      .note("no use of it could say which instance is meant");
}

void MlErrors::repeated_signature(NodeId signature) {
  const SymbolId symbol = tree_.get<node::Signature>(signature).symbol;
  report(signature, Code::BadClass, tree_.span(symbol),
         format("the class declares the method {} twice", quoted(tree_.name_of(symbol))));
}

Diagnostic& MlErrors::bad_instance(NodeId instance, std::string message) {
  const Span head{tree_.span(instance).begin,
                  tree_.span(tree_.get<node::InstanceDec>(instance).class_name).end};
  return report(instance, Code::BadInstance, head, std::move(message));
}

void MlErrors::sort_count(NodeId instance, TypeHead head) {
  bad_instance(instance, format("`{}` takes {}, but the instance gives {}", head_name(head),
                                counted(types_.arity(head), "argument"),
                                counted(tree_[tree_.get<node::InstanceDec>(instance).sorts].size(), "sort")));
}

void MlErrors::missing_superclass(NodeId instance, ClassId superclass, TypeHead head) {
  const std::string_view name = annotations_.classes[superclass].name;
  bad_instance(instance, format("`{}` has no instance of the superclass {}", head_name(head), quoted(name)))
      .note(format("`inst {} : {}` must come first", head_name(head), name));
}

void MlErrors::weak_sort(NodeId instance, ClassId superclass, size_t argument, ClassId lacking) {
  bad_instance(
      instance,
      format("the sort of argument {} must include {}, which the instance of the superclass {} needs",
             argument + 1, quoted(annotations_.classes[lacking].name),
             quoted(annotations_.classes[superclass].name)));
}

Diagnostic& MlErrors::bad_method(NodeId method, std::string_view complaint) {
  const NameId name = tree_.get<node::Method>(method).name;
  return report(method, Code::BadInstance, tree_.name_span(tree_.span(method).begin, name),
                format("{} {}", quoted(tree_[name]), complaint));
}

void MlErrors::foreign_method(NodeId method, SymbolId type_class) {
  bad_method(method, format("is not a method of {}", quoted(tree_.name_of(type_class))))
      .label(tree_.span(type_class), "the class is declared here");
}

void MlErrors::repeated_method(NodeId method) { bad_method(method, "is defined twice in this instance"); }

void MlErrors::missing_method(NodeId instance, SymbolId method) {
  bad_instance(instance, format("the instance does not define the method {}", quoted(tree_.name_of(method))))
      .label(tree_.span(method), "declared here");
}

}  // namespace tigc
