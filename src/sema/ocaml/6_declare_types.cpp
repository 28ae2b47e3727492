// OCaml's written types, and the declarations of variants.

#include "sema/ocaml/checker.hpp"
#include "tree/walk.hpp"

namespace tigc {

/// The types of a group may mention each other, so all are made before any constructor is read.
void OcamlChecker::type_group_rule(NodeId id) {
  const std::span<const NodeId> variants = tree_[tree_.get<node::TypeGroup>(id).variants];
  for (const NodeId variant : variants) {
    const auto [variables, symbol, constructors] = tree_.get<node::VariantDec>(variant);
    const TypeKind builtin =
        tree_.is_in_library(symbol) ? kind_named(tree_.name_of(symbol)) : TypeKind::Error;
    const auto arity = static_cast<uint32_t>(tree_[variables].size());
    heads_.emplace(symbol, builtin != TypeKind::Error
                               ? TypeHead(builtin)
                               : TypeHead(types_.add_constructor(origin_of(variant), arity)));
  }
  for (const NodeId variant : variants) variant_rule(variant);
  restriction_.learn_variances(variants);
}

/// `C of t1 * t2` gets the scheme t1 -> t2 -> T, where T is the variant at its own variables.
void OcamlChecker::variant_rule(NodeId id) {
  const auto [variables, symbol, constructors] = tree_.get<node::VariantDec>(id);
  type_variables_ = {};
  solver_.enter_level();
  std::vector<TypeId> parameters;
  for (const NodeId variable : tree_[variables]) {
    if (type_variables_.contains(tree_.get<node::TypeVariable>(variable).name)) {
      errors_.repeated_variable(variable);
    }
    parameters.push_back(written_type(variable));
  }
  const TypeHead head = heads_.at(symbol);
  type_of(symbol) = types_.apply(head, parameters);

  std::vector<SymbolId> declared{symbol};
  is_in_variant_ = true;
  for (const NodeId constructor : tree_[constructors]) {
    const auto [name, arguments] = tree_.get<node::ConstructorDec>(constructor);
    TypeId scheme = type_of(symbol);
    for (size_t i = tree_[arguments].size(); i-- > 0;) {
      scheme = arrow(written_type(tree_[arguments][i]), scheme);
    }
    type_of(name) = scheme;
    constructors_.emplace(pair_key(head.constructor, tree_[name].name), name);
    declared.push_back(name);
  }
  is_in_variant_ = false;
  solver_.leave_level();
  std::vector<TypeId> constrained;
  for (const SymbolId each : declared) solver_.generalise(type_of(each), constrained);
}

/// The variant that one use of a constructor makes, and the types of its arguments there.
TypeId OcamlChecker::instantiate_constructor(NodeId use, SymbolId constructor,
                                             std::vector<TypeId>& arguments) {
  TypeId type = constraints_.type_at(use, constructor);
  for (; types_.kind(type) == TypeKind::Arrow; type = types_[types_.find(type)].second) {
    arguments.push_back(types_[types_.find(type)].first);
  }
  return type;
}

/// `val x : t` binds x to t, quantified over all its variables.
void OcamlChecker::signature_rule(NodeId id) {
  const auto [symbol, annotation] = tree_.get<node::Signature>(id);
  solver_.enter_level();
  type_of(symbol) = written_type(annotation);
  solver_.leave_level();
  constraints_.generalise({&symbol, 1});
}

TypeId OcamlChecker::written_type(NodeId id) {
  TypeId type = TypeId::error;
  if (tree_.is<node::TypeVariable>(id)) {
    type = type_variable(id);
  } else if (tree_.is<node::TypeName>(id)) {
    type = named_type(id, NodeList::none);
  } else if (tree_.is<node::AppliedType>(id)) {
    type = named_type(tree_.get<node::AppliedType>(id).type_name, tree_.get<node::AppliedType>(id).arguments);
  } else if (tree_.is<node::TupleType>(id)) {
    std::vector<TypeId> parts;
    for (const NodeId item : tree_[tree_.get<node::TupleType>(id).items]) parts.push_back(written_type(item));
    type = types_.apply(TypeKind::Tuple, parts);
  } else {
    const TypeId parameter = written_type(tree_.get<node::TypeOperation>(id).left);
    type = arrow(parameter, written_type(tree_.get<node::TypeOperation>(id).right));
  }
  return annotations_.set_type(id, type);
}

TypeId OcamlChecker::named_type(NodeId name, NodeList arguments) {
  std::vector<TypeId> given;
  for (const NodeId argument : tree_[arguments]) given.push_back(written_type(argument));
  const auto head = heads_.find(annotations_.binding_of(name));
  if (head == heads_.end()) return TypeId::error;
  if (types_.arity(head->second) == given.size()) return types_.apply(head->second, given);
  if (note_fault(name)) errors_.type_arity(name, types_.arity(head->second), given.size());
  return TypeId::error;
}

/// An 'a is a type that is still to be found, and no promise of polymorphism. Each `_` is another.
TypeId OcamlChecker::type_variable(NodeId id) {
  const NameId name = tree_.get<node::TypeVariable>(id).name;
  if (is_in_variant_ && !type_variables_.contains(name)) {
    errors_.undeclared_variable(id);
    return type_variables_[name] = TypeId::error;
  }
  if (tree_[name] == "_") return constraints_.fresh(id);
  TypeId& variable = type_variables_[name];
  if (variable == TypeId::none) variable = solver_.fresh_in_item(origin_of(id));
  return variable;
}

}  // namespace tigc
