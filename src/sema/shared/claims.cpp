#include "sema/shared/claims.hpp"

#include <algorithm>
#include <set>
#include <unordered_map>

#include "support/format.hpp"
#include "tree/walk.hpp"

namespace tigc {

std::vector<SymbolId> names_given_by(const Tree& tree, NodeId subject) {
  if (!tree.is<node::Declarations>(subject)) return {declared_by(tree, subject)};
  std::vector<SymbolId> all;
  for_each_group(tree, tree.get<node::Declarations>(subject).declarations, [&](NodeKind, Group group) {
    for (const NodeId declaration : group) all.push_back(declared_by(tree, declaration));
  });
  std::vector<SymbolId> visible;
  std::set<std::pair<bool, NameId>> later;
  for (auto symbol = all.rbegin(); symbol != all.rend(); ++symbol) {
    if (later.emplace(tree[*symbol].kind == NodeKind::TypeDec, tree[*symbol].name).second) {
      visible.push_back(*symbol);
    }
  }
  return {visible.rbegin(), visible.rend()};
}

std::vector<std::pair<SymbolId, NodeId>> pair_with_claims(Compilation& compilation, NodeId judgement) {
  const Tree& tree = compilation.tree;
  const auto [assumptions, subject, claim] = tree.get<node::Judgement>(judgement);
  std::unordered_map<NameId, NodeId> unpaired;
  const Group claims = tree[tree.get<node::Claims>(claim).items];
  for (const NodeId each : claims) unpaired[tree[declared_by(tree, each)].name] = each;

  std::vector<std::pair<SymbolId, NodeId>> pairs;
  for (const SymbolId symbol : names_given_by(tree, subject)) {
    if (tree[symbol].kind == NodeKind::TypeDec) continue;
    if (auto partner = unpaired.extract(tree[symbol].name)) {
      pairs.emplace_back(symbol, partner.mapped());
    } else {
      compilation
          .reject(judgement, Code::TypeMismatch, tree.span(claim),
                  format("this lacks {}", quoted(tree.name_of(symbol))))
          .label(tree.span(symbol), "which is declared here");
    }
  }
  for (const NodeId each : claims) {
    const SymbolId symbol = declared_by(tree, each);
    if (unpaired.erase(tree[symbol].name) == 0) continue;
    compilation.reject(judgement, Code::TypeMismatch, tree.span(symbol),
                       format("the declaration gives no {}", quoted(tree.name_of(symbol))));
  }
  return pairs;
}

}  // namespace tigc
