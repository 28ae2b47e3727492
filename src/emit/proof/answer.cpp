#include "emit/proof/answer.hpp"

#include <unordered_set>

#include "emit/proof/vocabulary.hpp"
#include "sema/shared/claims.hpp"
#include "support/format.hpp"

namespace tigc {
namespace {

class Answer {
 public:
  explicit Answer(const Compilation& judged)
      : tree_(judged.tree), annotations_(judged.annotations), words_(judged, request) {}

  std::string to(NodeId id) {
    if (tree_.is<node::Judgement>(id)) return typing(id);
    if (tree_.is<node::Membership>(id)) return sort(tree_.get<node::Membership>(id).sort);
    if (tree_.is<node::Instantiation>(id)) {
      for (const NodeId each : quantifiers_of(tree_, tree_.get<node::Instantiation>(id).general)) {
        note_binding(each, tree_.get<node::Quantifier>(each).name);
      }
    } else {
      for (const NodeId each : tree_.program_nodes()) {
        if (tree_.is<node::TypeVariable>(each)) note_binding(each, tree_.get<node::TypeVariable>(each).name);
      }
    }
    return parts_.empty() ? "{}" : join(parts_, ", ");
  }

 private:
  static constexpr ProofRequest request{RuleSystem::Check, Notation::List, 0, 0};

  std::string typing(NodeId id) {
    const NodeId subject = tree_.get<node::Judgement>(id).subject;
    if (!tree_.is<node::Declarations>(subject) && !tree_.is<node::Definition>(subject)) {
      return words_.printer().constrained_type(annotations_.type_of(id));
    }
    for (const SymbolId symbol : names_in_answer(tree_, id)) {
      const TypeId type = annotations_.type_of(symbol);
      const bool is_type = tree_[symbol].kind == NodeKind::TypeDec;
      const bool is_new =
          is_type && !tree_.is<node::TypeName>(tree_.get<node::TypeDec>(tree_[symbol].node).definition);
      parts_.push_back(is_new    ? format("type {} = {}", tree_.name_of(symbol), words_.structure(type))
                       : is_type ? words_.binding(symbol)
                                 : words_.binding(symbol, words_.printer().constrained_type(type)));
    }
    return join(parts_, ", ");
  }

  std::string sort(NodeId id) {
    for (const NodeId name : tree_[tree_.get<node::Sort>(id).classes]) {
      parts_.emplace_back(tree_[tree_.get<node::ClassName>(name).name]);
    }
    return parts_.size() == 1 ? parts_.front() : "{" + join(parts_, ", ") + "}";
  }

  void note_binding(NodeId mention, NameId name) {
    const TypeId variable = annotations_.unsolved_type_of(mention);
    if (!met_.insert(variable).second || annotations_.type_of(mention) == variable) return;
    parts_.push_back(format("{} := {}", tree_[name], words_.type(variable)));
  }

  const Tree& tree_;
  const Annotations& annotations_;
  Vocabulary words_;
  std::vector<std::string> parts_;
  std::unordered_set<TypeId> met_;
};

}  // namespace

std::string answer_to(const Compilation& judged) { return Answer(judged).to(judgement_in(judged.tree)); }

std::vector<SymbolId> names_in_answer(const Tree& tree, NodeId judgement) {
  const auto [assumptions, subject, claim] = tree.get<node::Judgement>(judgement);
  if (claim == NodeId::none) return names_given_by(tree, subject);
  std::vector<SymbolId> names;
  for (const NodeId each : tree[tree.get<node::Claims>(claim).items]) {
    names.push_back(declared_by(tree, each));
  }
  return names;
}

}  // namespace tigc
