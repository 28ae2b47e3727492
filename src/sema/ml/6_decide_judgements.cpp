// The judgements that `tigc judge` decides in ML.

#include "sema/ml/checker.hpp"
#include "sema/shared/claims.hpp"
#include "tree/walk.hpp"

namespace tigc {

TypeId MlChecker::decide(NodeId id) {
  has_rigid_free_variables_ = !tree_.is<node::Unification>(id);
  if (tree_.is<node::Judgement>(id)) return annotations_.set_type(id, typing_judgement(id));
  if (tree_.is<node::Unification>(id)) unification(id);
  if (tree_.is<node::Instantiation>(id)) instantiation(id);
  if (tree_.is<node::Membership>(id)) membership(id);
  return TypeId::unit;
}

/// Γ gives sorts to variables, and schemes to names. The sorts hold throughout, so they come first.
void MlChecker::assume_all(NodeList assumptions) {
  for (const NodeId id : tree_[assumptions]) {
    if (!tree_.is<node::Quantifier>(id)) continue;
    const auto [name, sort] = tree_.get<node::Quantifier>(id);
    const TypeId variable = solver_.constant(origin_of(id), written_sort(sort).value_or(SortId::none));
    annotations_.given_names.add(variable, tree_[name]);
    type_variables_[name] = annotations_.set_type(id, variable);
  }
  for (const NodeId id : tree_[assumptions]) {
    if (tree_.is<node::Signature>(id)) assume_scheme(id);
  }
}

void MlChecker::assume_scheme(NodeId signature) {
  const auto [symbol, scheme] = tree_.get<node::Signature>(signature);
  solver_.enter_level();
  type_of(symbol) = enter_scheme(scheme, TypeKind::Variable);
  leave_scheme(scheme);
  solver_.leave_level();
  constraints_.generalise({&symbol, 1});
  reject_ambiguous(signature);
}

/// `Γ ⊢ e : σ` is checked as `let x : σ = e` is. Each claim in `Γ ⊢ d : Δ` is an instance of what d gives.
TypeId MlChecker::typing_judgement(NodeId id) {
  const auto [assumptions, subject, claim] = tree_.get<node::Judgement>(id);
  assume_all(assumptions);
  if (tree_.is<node::Definition>(subject)) {
    definition_rule(subject);
    if (claim == NodeId::none) return TypeId::unit;
    for (const auto& [symbol, claimed] : pair_with_claims(compilation_, id)) {
      const NodeId scheme = tree_.get<node::Signature>(claimed).annotation;
      const TypeId stated = type_of(declared_by(tree_, claimed)) = enter_scheme(scheme, TypeKind::Rigid);
      require({id, subject, solver_.instantiate(type_of(symbol), origin_of(claimed)), stated, scheme},
              "this definition");
      leave_scheme(scheme);
    }
    return TypeId::unit;
  }
  if (claim == NodeId::none) return infer(subject);
  const TypeId stated = enter_scheme(claim, TypeKind::Rigid);
  expect(id, subject, stated, "this expression", claim);
  leave_scheme(claim);
  return stated;
}

/// Of two variables the solver binds the younger, and the lectures the left: so the last is made first.
void MlChecker::unification(NodeId id) {
  std::vector<NodeId> firsts;
  for (const NodeId node : tree_.program_nodes()) {
    if (tree_.is<node::TypeVariable>(node) &&
        type_variables_.try_emplace(tree_.get<node::TypeVariable>(node).name).second) {
      firsts.push_back(node);
    }
  }
  for (auto node = firsts.rbegin(); node != firsts.rend(); ++node) {
    annotations_.given_names.add(type_variable(*node), tree_[tree_.get<node::TypeVariable>(*node).name]);
  }
  for (const NodeId equation : tree_[tree_.get<node::Unification>(id).equations]) {
    const auto [left, right] = tree_.get<node::TypeEquation>(equation);
    const TypeId found = written_type(left);
    const TypeId expected = written_type(right);
    if (constraints_.equate(equation, equation, found, expected)) continue;
    errors_.unequal(equation, found, expected, "these types cannot be unified");
    return;
  }
}

/// `σ ⊑ σ'`: the variables of σ may be bound, and those of σ' are rigid.
void MlChecker::instantiation(NodeId id) {
  const auto [general, specific] = tree_.get<node::Instantiation>(id);
  const TypeId found = enter_scheme(general, TypeKind::Variable);
  leave_scheme(general);
  const TypeId expected = enter_scheme(specific, TypeKind::Rigid);
  leave_scheme(specific);
  if (!constraints_.equate(id, id, found, expected)) {
    errors_.unequal(id, found, expected, "the second is no instance of the first");
  }
}

void MlChecker::membership(NodeId id) {
  const auto [assumptions, written, sort] = tree_.get<node::Membership>(id);
  assume_all(assumptions);
  if (!constraints_.constrain(id, written_type(written), written_sort(sort).value_or(SortId::none))) {
    errors_.missing_instance(id);
  }
}

}  // namespace tigc
