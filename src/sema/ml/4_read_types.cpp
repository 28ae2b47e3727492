// The types, sorts and schemes that an ML program writes.

#include "sema/ml/checker.hpp"
#include "tree/walk.hpp"

namespace tigc {

TypeId MlChecker::written_type(NodeId id) {
  TypeId type = TypeId::error;
  if (tree_.is<node::TypeVariable>(id)) {
    type = type_variable(id);
  } else if (tree_.is<node::TypeName>(id)) {
    type = types_.apply(constructor(id, 0), {});
  } else if (tree_.is<node::TypeApply>(id)) {
    const auto [argument, name] = tree_.get<node::TypeApply>(id);
    const bool has_several = tree_.is<node::TypeArguments>(argument);
    std::vector<TypeId> arguments;
    for (const NodeId each :
         has_several ? tree_[tree_.get<node::TypeArguments>(argument).items] : Group(&argument, 1)) {
      arguments.push_back(written_type(each));
    }
    if (const TypeHead head = constructor(name, arguments.size()); head != TypeKind::Error) {
      type = types_.apply(head, arguments);
    }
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
  const NameId name = tree_.get<node::TypeVariable>(id).name;
  TypeId& variable = type_variables_[name];
  if (variable != TypeId::none) return variable;
  if (!has_rigid_free_variables_) return variable = solver_.fresh_in_item(origin_of(id));
  variable = solver_.constant(origin_of(id), SortId::none);
  annotations_.given_names.add(variable, tree_[name]);
  return variable;
}

/// The constructor that a type name stands for, which must take `arity` arguments if that is given.
TypeHead MlChecker::constructor(NodeId name, std::optional<size_t> arity) {
  const SymbolId symbol = annotations_.binding_of(name);
  if (symbol == SymbolId::none) return TypeKind::Error;
  const auto declared = constructors_.find(symbol);
  const TypeHead head =
      declared != constructors_.end() ? TypeHead(declared->second) : kind_named(tree_.name_of(symbol));
  if (!arity || types_.arity(head) == *arity) return head;
  errors_.misused_constructor(name, head, *arity);
  return TypeKind::Error;
}

/// TypeDec: `type T n` makes a constructor that equals no other.
void MlChecker::constructor_rule(NodeId id) {
  const auto [symbol, arity] = tree_.get<node::AbstractType>(id);
  constructors_[symbol] = types_.add_constructor(origin_of(id), static_cast<uint32_t>(arity));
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

TypeId MlChecker::enter_scheme(NodeId scheme, TypeKind variables) {
  for (const NodeId quantifier : quantifiers_of(tree_, scheme)) {
    const auto [name, written] = tree_.get<node::Quantifier>(quantifier);
    const std::optional<SortId> sort = written_sort(written);
    const TypeId variable = !sort                          ? TypeId::error
                            : variables == TypeKind::Rigid ? solver_.rigid(origin_of(quantifier), *sort)
                                                           : constraints_.fresh(quantifier, *sort);
    if (sort) annotations_.given_names.add(variable, tree_[name]);
    hidden_variables_.push_back(
        std::exchange(type_variables_[name], annotations_.set_type(quantifier, variable)));
  }
  return annotations_.set_type(
      scheme, written_type(tree_.is<node::Scheme>(scheme) ? tree_.get<node::Scheme>(scheme).body : scheme));
}

void MlChecker::leave_scheme(NodeId scheme) {
  const Group quantifiers = quantifiers_of(tree_, scheme);
  for (auto each = quantifiers.rbegin(); each != quantifiers.rend(); ++each, hidden_variables_.pop_back()) {
    type_variables_[tree_.get<node::Quantifier>(*each).name] = hidden_variables_.back();
  }
}

/// Def, with a scheme: e's type = the scheme's, whose quantified variables are rigid meanwhile.
TypeId MlChecker::stated_rule(NodeId id) {
  const auto definition = tree_.get<node::Definition>(id);
  const TypeId stated = type_of(definition.symbol) = enter_scheme(definition.scheme, TypeKind::Rigid);
  expect(id, definition.body, stated, "this definition", definition.scheme);
  leave_scheme(definition.scheme);
  for (const NodeId quantifier : quantifiers_of(tree_, definition.scheme)) {
    if (const TypeId variable = annotations_.type_of(quantifier); variable != TypeId::error) {
      solver_.relax(variable);
    }
  }
  return stated;
}

}  // namespace tigc
