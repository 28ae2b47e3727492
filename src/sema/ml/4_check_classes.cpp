// ML's written types, and the rules for classes and instances.

#include <unordered_set>

#include "sema/ml/checker.hpp"
#include "tree/walk.hpp"

namespace tigc {

TypeId MlChecker::written_type(NodeId id) {
  TypeId type = TypeId::error;
  if (tree_.is<node::TypeVariable>(id)) {
    type = type_variable(id);
  } else if (tree_.is<node::TypeName>(id)) {
    type = basic_type(constructor(id, 0));
  } else if (tree_.is<node::TypeApply>(id)) {
    const auto [argument, name] = tree_.get<node::TypeApply>(id);
    const TypeId element = written_type(argument);
    if (constructor(name, 1) == TypeKind::List) type = types_.make(TypeKind::List, element);
  } else {
    const auto [op, left, right] = tree_.get<node::TypeOperation>(id);
    const TypeKind kind = op == Operator::Arrow ? TypeKind::Arrow
                          : op == Operator::Add ? TypeKind::Sum
                                                : TypeKind::Pair;
    const TypeId first = written_type(left);
    type = types_.make(kind, first, written_type(right));
  }
  return annotations_.set_type(id, type);
}

TypeId MlChecker::type_variable(NodeId id) {
  TypeId& variable = type_variables_[tree_.get<node::TypeVariable>(id).name];
  if (variable == TypeId::none) variable = solver_.fresh_in_item(origin_of(id));
  return variable;
}

/// The constructor that a type name stands for, which must take `arity` arguments if that is given.
TypeKind MlChecker::constructor(NodeId name, std::optional<size_t> arity) {
  const SymbolId symbol = annotations_.binding_of(name);
  if (symbol == SymbolId::none) return TypeKind::Error;
  const TypeKind kind = kind_named(tree_.name_of(symbol));
  if (!arity || arity_of(kind) == *arity) return kind;
  errors_.misused_constructor(name, *arity);
  return TypeKind::Error;
}

ClassId MlChecker::class_named(NodeId name) const {
  const auto found = class_ids_.find(annotations_.binding_of(name));
  return found == class_ids_.end() ? ClassId::none : found->second;
}

/// Nothing, if it names an unknown class.
std::optional<SortId> MlChecker::written_sort(NodeId id) {
  if (id == NodeId::none) return SortId::none;
  std::vector<ClassId> members;
  for (const NodeId name : tree_[tree_.get<node::Sort>(id).classes]) {
    members.push_back(class_named(name));
    if (members.back() == ClassId::none) return std::nullopt;
  }
  return classes_.sort_of(std::move(members));
}

/// Sig: x : t binds x to t, quantified over all its variables. The class's variable gets its sort.
void MlChecker::signature_rule(NodeId id, NameId class_variable, SortId sort) {
  const auto [symbol, annotation] = tree_.get<node::Signature>(id);
  type_variables_ = {};
  solver_.enter_level();
  type_of(symbol) = written_type(annotation);
  if (const auto variable = type_variables_.find(class_variable); variable != type_variables_.end()) {
    solver_.constrain(variable->second, sort, origin_of(id));
  } else if (class_variable != NameId::none) {
    errors_.method_lacks_variable(id, class_variable);
    type_of(symbol) = TypeId::error;
  }
  solver_.leave_level();
  constraints_.generalise({&symbol, 1});
}

/// Class: declares its methods, each overloaded on the class's variable.
void MlChecker::class_rule(NodeId id) {
  const auto [variable, symbol, superclasses, methods] = tree_.get<node::ClassDec>(id);
  const bool is_repeated = !class_names_.insert(tree_[symbol].name).second;
  const ClassId type_class =
      classes_.add_class(tree_.name_of(symbol), written_sort(superclasses).value_or(SortId::none));
  class_ids_[symbol] = type_class;

  std::unordered_set<NameId> names;
  for (const NodeId method : tree_[methods]) {
    if (!names.insert(tree_[declared_by(tree_, method)].name).second) errors_.repeated_signature(method);
    signature_rule(method, tree_.get<node::TypeVariable>(variable).name, classes_.sort_of({type_class}));
    // A repeated class can have no instances, which is no fault of those who use its methods.
    if (is_repeated) type_of(declared_by(tree_, method)) = TypeId::error;
  }
}

/// Inst: the methods have their types at T(a1..an), where each ai is rigid and has exactly its sort.
void MlChecker::instance_rule(NodeId id) {
  const auto declaration = tree_.get<node::InstanceDec>(id);
  const TypeKind kind = constructor(declaration.type_name, std::nullopt);
  const ClassId type_class = class_named(declaration.class_name);
  const std::span<const NodeId> sorts = tree_[declaration.sorts];
  const bool sorts_fit = sorts.empty() || sorts.size() == arity_of(kind);
  if (!sorts_fit && kind != TypeKind::Error) errors_.sort_count(id, kind);

  solver_.enter_level();
  Instance instance{std::vector<SortId>(arity_of(kind)), origin_of(id)};
  std::array<TypeId, 2> arguments{};
  bool is_sound = sorts_fit;
  for (size_t i = 0; i < arity_of(kind); ++i) {
    const std::optional<SortId> sort =
        sorts_fit ? written_sort(sorts.empty() ? NodeId::none : sorts[i]) : std::nullopt;
    is_sound &= sort.has_value();
    instance.arguments[i] = sort.value_or(SortId::none);
    arguments[i] = sort ? solver_.rigid(origin_of(id), *sort) : TypeId::error;
  }
  const TypeId type = arity_of(kind) == 0 ? basic_type(kind) : types_.make(kind, arguments[0], arguments[1]);
  annotations_.set_type(declaration.type_name, type);

  // The instance counts from here on, so that its own methods may use it.
  if (type_class != ClassId::none && kind != TypeKind::Error && !classes_.instance(type_class, kind)) {
    if (is_sound) check_superclasses(id, type_class, kind, instance);
    classes_.add_instance(type_class, kind, instance);
  }
  check_methods(id, type);
  solver_.leave_level();
  reject_ambiguous(id);
}

/// Each superclass already has an instance for T, which asks no more of the arguments than this one.
void MlChecker::check_superclasses(NodeId id, ClassId type_class, TypeKind kind, const Instance& instance) {
  for (const ClassId superclass : classes_.members(classes_[type_class].superclasses)) {
    const std::optional<Instance>& inherited = classes_.instance(superclass, kind);
    if (!inherited) errors_.missing_superclass(id, superclass, kind);
    for (size_t i = 0; inherited && i < arity_of(kind); ++i) {
      const ClassId lacking = classes_.first_lacking(instance.arguments[i], inherited->arguments[i]);
      if (lacking != ClassId::none) errors_.weak_sort(id, superclass, i, lacking);
    }
  }
}

/// An instance defines exactly the methods of its class.
void MlChecker::check_methods(NodeId id, TypeId type) {
  const auto declaration = tree_.get<node::InstanceDec>(id);
  const SymbolId type_class = annotations_.binding_of(declaration.class_name);
  const bool is_known = type_class != SymbolId::none;
  const NodeList signatures =
      is_known ? tree_.get<node::ClassDec>(tree_[type_class].node).methods : NodeList::none;
  std::unordered_map<NameId, SymbolId> declared;
  for (const NodeId signature : tree_[signatures]) {
    declared.emplace(tree_[declared_by(tree_, signature)].name, declared_by(tree_, signature));
  }

  std::unordered_set<NameId> defined;
  bool has_foreign_method = false;
  for (const NodeId method : tree_[declaration.methods]) {
    const NameId name = tree_.get<node::Method>(method).name;
    const auto found = declared.find(name);
    if (!defined.insert(name).second) {
      errors_.repeated_method(method);
    } else if (found == declared.end() && is_known) {
      errors_.foreign_method(method, type_class);
      has_foreign_method = true;
    }
    method_rule(method, found == declared.end() ? SymbolId::none : found->second, type);
  }
  // A foreign method is most likely the missing one, misspelt.
  if (has_foreign_method) return;
  for (const NodeId signature : tree_[signatures]) {
    const SymbolId method = declared_by(tree_, signature);
    if (defined.insert(tree_[method].name).second) errors_.missing_method(id, method);
  }
}

/// Method: the body has the method's type at the instance's, with the method's other variables rigid too.
void MlChecker::method_rule(NodeId id, SymbolId method, TypeId type) {
  const auto definition = tree_.get<node::Method>(id);
  const std::span<const TypeId> class_variable = annotations_.constrained_variables(method);
  const TypeId wanted =
      class_variable.empty() || type_of(method) == TypeId::error
          ? TypeId::error
          : solver_.specialise(type_of(method), class_variable.front(), type, origin_of(id));
  annotations_.set_referent(id, method);
  annotations_.set_type(id, wanted);
  type_variables_ = {};
  const TypeId found = abs_rule(definition.parameters, definition.body);
  const NodeId signature = method == SymbolId::none ? NodeId::none : tree_[method].node;
  require({id, id, found, wanted, signature}, "this method");
}

}  // namespace tigc
