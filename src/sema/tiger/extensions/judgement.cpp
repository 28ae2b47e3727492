// The scopes and the types of a judgement, `Γ ⊢ e : τ` or `Γ ⊢ d : Δ`.

#include "sema/shared/claims.hpp"
#include "sema/tiger/binder.hpp"
#include "sema/tiger/checker.hpp"
#include "support/format.hpp"

namespace tigc {

/// The types of Γ come first, as one group, so that any binding may use them.
void TigerBinder::bind(NodeId /*id*/, node::Judgement judgement) {
  const Scopes::Mark start = scopes_.mark();
  for (const NodeId id : tree_[judgement.assumptions]) {
    if (tree_.is<node::TypeDec>(id)) declare_once(Space::Type, declared_by(tree_, id), start);
  }
  for (const NodeId id : tree_[judgement.assumptions]) {
    bind_binding(id);
    if (tree_.is<node::TypeDec>(id)) continue;
    declare(tree_.is<node::FunDec>(id) ? function_space_ : Space::Value, declared_by(tree_, id));
  }
  bind(judgement.subject);
  if (judgement.claim != NodeId::none) bind(judgement.claim);
}

void TigerBinder::bind(NodeId /*id*/, node::Claims claims) {
  for (const NodeId id : tree_[claims.items]) bind_binding(id);
}

/// Binds the types that it mentions. A function's parameters have no names to declare.
void TigerBinder::bind_binding(NodeId id) {
  for_each_child(tree_, id, [&](std::string_view, NodeId child) { bind(child); });
}

TypeId TigerChecker::judgement_rule(NodeId id) {
  const auto [assumptions, subject, claim] = tree_.get<node::Judgement>(id);
  std::vector<NodeId> types;
  for (const NodeId each : tree_[assumptions]) {
    if (tree_.is<node::TypeDec>(each)) types.push_back(each);
  }
  type_group(types);
  for (const NodeId each : tree_[assumptions]) {
    if (!tree_.is<node::TypeDec>(each)) declare_binding(each);
    if (dialect_.overloads && tree_.is<node::FunDec>(each)) overloads_.declare({&each, 1});
  }

  const TypeId found = infer(subject);
  if (claim == NodeId::none) return found;
  if (tree_.is<node::TypeName>(claim)) {
    require_fit(id, subject, found, named_type(claim));
    return named_type(claim);
  }
  for (const NodeId each : tree_[tree_.get<node::Claims>(claim).items]) declare_binding(each);
  for (const auto& [symbol, claimed] : pair_with_claims(compilation_, id)) {
    compare_binding(id, symbol, claimed);
  }
  return found;
}

void TigerChecker::declare_binding(NodeId id) {
  if (tree_.is<node::FunDec>(id)) return declare_signature(id);
  const auto [symbol, annotation] = tree_.get<node::Parameter>(id);
  type_of(symbol) = named_type(annotation);
}

/// The solver never meets two signatures, so they are compared part by part.
void TigerChecker::compare_binding(NodeId id, SymbolId given, NodeId claim) {
  const auto parts_of = [&](TypeId type) {
    std::vector<TypeId> parts;
    if (types_.kind(type) != TypeKind::Signature) return std::vector{type};
    types_.for_each_parameter(type, [&](TypeId parameter) { parts.push_back(parameter); });
    parts.push_back(types_[type].second);
    return parts;
  };
  const TypeId found = solver_.instantiate(type_of(given), origin_of(claim));
  const TypeId claimed = type_of(declared_by(tree_, claim));
  const std::string message =
      format("{} is {}, not {}", quoted(tree_.name_of(given)), errors_.show(found), errors_.show(claimed));
  const std::vector<TypeId> left = parts_of(found);
  const std::vector<TypeId> right = parts_of(claimed);
  bool holds =
      left.size() == right.size() && tree_.is<node::FunDec>(claim) == (tree_[given].kind == NodeKind::FunDec);
  for (size_t i = 0; holds && i < left.size(); ++i) holds = constraints_.equate(id, claim, left[i], right[i]);
  if (!solver_.woken.empty()) resume_accesses();
  if (!holds) {
    errors_.report(id, Code::TypeMismatch, tree_.span(claim), message)
        .label(tree_.span(given), "declared here");
  }
}

}  // namespace tigc
