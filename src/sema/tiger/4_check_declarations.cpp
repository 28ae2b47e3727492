// The typing rules for Tiger's declarations.

#include <algorithm>

#include "sema/tiger/checker.hpp"
#include "sema/tiger/dependency_order.hpp"

namespace tigc {

void TigerChecker::declare(NodeList declarations) {
  for_each_group(tree_, declarations, [&](NodeKind kind, Group group) {
    if (kind == NodeKind::VarDec) return var_dec_rule(group.front());
    if (kind == NodeKind::TypeDec) return type_group(group);
    if (dialect_.inference != Inference::Poly) return function_group(group);
    for (const std::vector<NodeId>& component : in_dependency_order(tree_, group, calls_)) {
      polymorphic_functions(component);
    }
  });
}

/// The library's `print` is overloaded under any kind of inference.
void TigerChecker::declare_library(NodeId library) {
  for (const NodeId entry : tree_[tree_.get<node::Program>(library).items]) {
    const SymbolId symbol = declared_by(tree_, entry);
    if (tree_.is<node::BuiltinType>(entry)) {
      const std::string_view name = tree_.name_of(symbol);
      type_of(symbol) = name == "Object" ? objects_.declare_root(entry) : basic_type(kind_named(name));
      continue;
    }
    solver_.enter_level();
    declare_signature(entry);
    types_.for_each_parameter(type_of(symbol), [&](TypeId parameter) {
      if (types_[parameter].is_variable()) constraints_.constrain(entry, parameter, sorts_.show);
    });
    solver_.leave_level();
    constraints_.generalise({&symbol, 1});
    if (dialect_.overloads) overloads_.declare({&entry, 1});
  }
}

TypeId TigerChecker::named_type(NodeId name) {
  const SymbolId symbol = annotations_.binding_of(name);
  return annotations_.set_type(name, symbol == SymbolId::none ? TypeId::error : type_of(symbol));
}

/// VarDec: e : t gives x : t. Variables are mutable, so they are never generalised.
void TigerChecker::var_dec_rule(NodeId id) {
  const auto [symbol, annotation, value] = as_variable(tree_, id);
  if (annotation != NodeId::none || dialect_.inference != Inference::None) {
    type_of(symbol) = annotation != NodeId::none ? named_type(annotation) : constraints_.assume(id);
    expect(id, value, type_of(symbol));
  } else if (type_of(symbol) = types_.find(infer(value)); types_[type_of(symbol)].is_variable()) {
    // With no inference, no later use can say which record a nil is.
    errors_.untyped_nil(symbol);
    constraints_.abandon(type_of(symbol));
  }
  if (!dialect_.unit_variables) courses_.reject_unit_variable(symbol);
}

/// The functions of a group may call each other, so all their signatures come before any body.
void TigerChecker::function_group(Group group) {
  for (const NodeId function : group) declare_signature(function);
  if (dialect_.overloads) overloads_.declare(group);
  for (const NodeId function : group) fun_dec_rule(function);
}

/// Gen: functions that call each other are monomorphic in their own bodies, and generalised together.
void TigerChecker::polymorphic_functions(Group component) {
  solver_.enter_level();
  function_group(component);
  solver_.leave_level();
  settle_accesses();

  std::vector<SymbolId> symbols;
  for (const NodeId function : component) symbols.push_back(declared_by(tree_, function));
  constraints_.generalise(symbols);
}

void TigerChecker::declare_signature(NodeId id) {
  const node::FunDec function = as_function(tree_, id);
  const std::span<const NodeId> parameters = tree_[function.parameters];
  for (const NodeId parameter : parameters) {
    const auto [symbol, annotation] = tree_.get<node::Parameter>(parameter);
    type_of(symbol) = annotation != NodeId::none ? named_type(annotation) : constraints_.assume(parameter);
  }
  const TypeId result = function.annotation != NodeId::none ? named_type(function.annotation)
                        : is_procedure(function)            ? TypeId::unit
                                                            : constraints_.assume(id);
  TypeId rest = TypeId::none;
  for (auto parameter = parameters.rbegin(); parameter != parameters.rend(); ++parameter) {
    rest = types_.make(TypeKind::Parameters, type_of(tree_.get<node::Parameter>(*parameter).symbol), rest);
  }
  type_of(function.symbol) = types_.make(TypeKind::Signature, rest, result);
}

/// Whether a missing result type means unit, or is to be inferred.
bool TigerChecker::is_procedure(const node::FunDec& function) const {
  if (dialect_.inference == Inference::None || function.body == NodeId::none) return true;
  return !function.is_spelled_fun && std::ranges::all_of(tree_[function.parameters], [&](NodeId parameter) {
    return tree_.get<node::Parameter>(parameter).annotation != NodeId::none;
  });
}

/// FunDec: the body has the result type, in G with the group and the parameters.
void TigerChecker::fun_dec_rule(NodeId id) {
  const node::FunDec function = as_function(tree_, id);
  if (function.body == NodeId::none) return;
  const TypeId body = infer(function.body);
  require_fit(id, function.body, body, types_[type_of(function.symbol)].second);
}

/// Each record or array is a new type before its parts are looked at, so a group may be recursive.
void TigerChecker::type_group(Group group) {
  for (const NodeId id : group) {
    const auto [symbol, definition] = tree_.get<node::TypeDec>(id);
    if (tree_.is<node::TypeName>(definition)) continue;
    const TypeKind kind = tree_.is<node::RecordType>(definition)  ? TypeKind::Record
                          : tree_.is<node::ArrayType>(definition) ? TypeKind::Array
                                                                  : TypeKind::Class;
    type_of(symbol) = types_.make_nominal(kind, origin_of(id));
  }
  for (const NodeId id : group) resolve_alias(id);
  for (const NodeId id : group) type_dec_rule(id);
  if (!dialect_.array_cycles) courses_.reject_array_cycles(group);
  if (dialect_.objects) objects_.class_group(group);
}

/// Follows aliases to a known type. Those on the way count as errors meanwhile, which ends a cycle.
void TigerChecker::resolve_alias(NodeId id) {
  alias_path_.clear();
  SymbolId symbol = tree_.get<node::TypeDec>(id).symbol;
  while (symbol != SymbolId::none && type_of(symbol) == TypeId::none) {
    type_of(symbol) = TypeId::error;
    alias_path_.push_back(tree_[symbol].node);
    symbol = annotations_.binding_of(tree_.get<node::TypeDec>(alias_path_.back()).definition);
  }
  if (symbol == SymbolId::none) return;
  const auto cycle = std::find(alias_path_.begin(), alias_path_.end(), tree_[symbol].node);
  if (cycle != alias_path_.end()) {
    return errors_.alias_cycle({&*cycle, alias_path_.data() + alias_path_.size()});
  }
  for (const NodeId alias : alias_path_) type_of(declared_by(tree_, alias)) = type_of(symbol);
}

/// TypeDec: gives a record its fields, which must differ, or an array its element type.
void TigerChecker::type_dec_rule(NodeId id) {
  const auto [symbol, definition] = tree_.get<node::TypeDec>(id);
  if (tree_.is<node::TypeName>(definition)) {
    named_type(definition);
  } else if (tree_.is<node::ArrayType>(definition)) {
    types_.nominal(type_of(symbol)).element = named_type(tree_.get<node::ArrayType>(definition).element);
  } else if (tree_.is<node::RecordType>(definition)) {
    const TypeId record = type_of(symbol);
    for (const NodeId member : tree_[tree_.get<node::RecordType>(definition).members]) {
      const auto [name, annotation] = tree_.get<node::FieldDec>(member);
      if (types_.find_field(record, name) == nullptr) {
        types_.add_field(record, {name, named_type(annotation)});
      } else {
        errors_.duplicate_field(id, member);
        type_of(symbol) = TypeId::error;
      }
    }
  }
}

}  // namespace tigc
