// ML's rules for classes and instances.

#include <unordered_set>

#include "sema/ml/checker.hpp"
#include "tree/walk.hpp"

namespace tigc {

/// Sig: x : t binds x to t, quantified over all its variables. The class's variable gets its sort.
void MlChecker::signature_rule(NodeId id, NameId class_variable, SortId sort) {
  const auto [symbol, annotation] = tree_.get<node::Signature>(id);
  type_variables_ = {};
  solver_.enter_level();
  type_of(symbol) = enter_scheme(annotation, TypeKind::Variable);
  if (const auto variable = type_variables_.find(class_variable); variable != type_variables_.end()) {
    solver_.constrain(variable->second, sort, origin_of(id));
    class_variables_[symbol] = variable->second;
  } else if (class_variable != NameId::none) {
    errors_.method_lacks_variable(id, class_variable);
    type_of(symbol) = TypeId::error;
  }
  leave_scheme(annotation);
  solver_.leave_level();
  constraints_.generalise({&symbol, 1});
  reject_ambiguous(id);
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
  const TypeHead head = constructor(declaration.type_name, std::nullopt);
  const size_t arity = types_.arity(head);
  const ClassId type_class = class_named(declaration.class_name);
  const std::span<const NodeId> sorts = tree_[declaration.sorts];
  const bool sorts_fit = sorts.empty() || sorts.size() == arity;
  if (!sorts_fit && head != TypeKind::Error) errors_.sort_count(id, head);

  solver_.enter_level();
  Instance instance{std::vector<SortId>(arity), origin_of(id)};
  std::vector<TypeId> arguments(arity);
  bool is_sound = sorts_fit;
  for (size_t i = 0; i < arity; ++i) {
    const std::optional<SortId> sort =
        sorts_fit ? written_sort(sorts.empty() ? NodeId::none : sorts[i]) : std::nullopt;
    is_sound &= sort.has_value();
    instance.arguments[i] = sort.value_or(SortId::none);
    arguments[i] = sort ? solver_.rigid(origin_of(id), *sort) : TypeId::error;
  }
  const TypeId type = types_.apply(head, arguments);
  annotations_.set_type(declaration.type_name, type);

  // The instance counts from here on, so that its own methods may use it.
  if (type_class != ClassId::none && head != TypeKind::Error && !classes_.instance(type_class, head)) {
    if (is_sound) check_superclasses(id, type_class, head, instance);
    classes_.add_instance(type_class, head, instance);
  }
  check_methods(id, type);
  solver_.leave_level();
  reject_ambiguous(id);
}

/// Each superclass already has an instance for T, which asks no more of the arguments than this one.
void MlChecker::check_superclasses(NodeId id, ClassId type_class, TypeHead head, const Instance& instance) {
  for (const ClassId superclass : classes_.members(classes_[type_class].superclasses)) {
    const std::optional<Instance>& inherited = classes_.instance(superclass, head);
    if (!inherited) errors_.missing_superclass(id, superclass, head);
    for (size_t i = 0; inherited && i < instance.arguments.size(); ++i) {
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
  const auto class_variable = class_variables_.find(method);
  const TypeId wanted =
      class_variable == class_variables_.end() || type_of(method) == TypeId::error
          ? TypeId::error
          : solver_.specialise(type_of(method), class_variable->second, type, origin_of(id));
  annotations_.set_referent(id, method);
  annotations_.set_type(id, wanted);
  type_variables_ = {};
  const TypeId found = abs_rule(definition.parameters, definition.body);
  const NodeId signature = method == SymbolId::none ? NodeId::none : tree_[method].node;
  require({id, id, found, wanted, signature}, "this method");
}

}  // namespace tigc
