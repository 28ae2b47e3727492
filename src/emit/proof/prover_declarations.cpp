// The rules for declarations. Each is concluded in the environment before it; only its premises see it.

#include <algorithm>
#include <map>

#include "emit/proof/prover.hpp"
#include "emit/proof/rule_names.hpp"
#include "support/format.hpp"

namespace tigc {

void Prover::declarations(NodeList list) {
  for_each_group(tree_, list, [&](NodeKind kind, Group group) {
    if (kind == NodeKind::VarDec) return conclude(group.front());
    for (const std::vector<NodeId>& part : recursive_parts(group)) {
      if (has_failed_) return;
      if (kind == NodeKind::TypeDec) {
        type_declarations(part);
      } else {
        definitions(part);
      }
    }
  });
}

/// A group of Tiger, cut into the parts that must be concluded together. None uses a later part.
std::vector<std::vector<NodeId>> Prover::recursive_parts(Group group) {
  std::vector<std::vector<NodeId>> parts;
  const auto& generalisations = annotations_.for_proofs->generalisations;
  if (generalisations.contains(declared_by(tree_, group.front()))) {
    std::map<size_t, std::vector<NodeId>> rounds;
    for (const NodeId id : group) rounds[generalisations.at(declared_by(tree_, id)).round].push_back(id);
    for (auto& [round, members] : rounds) parts.push_back(std::move(members));
    return parts;
  }
  for (const NodeId id : group) {
    const auto use = first_uses_.find(declared_by(tree_, id));
    parts.push_back({id});
    while (use != first_uses_.end() && parts.size() > 1 &&
           tree_.span(parts.end()[-2].back()).end > use->second) {
      const std::vector<NodeId> last = std::move(parts.back());
      parts.pop_back();
      parts.back().insert(parts.back().end(), last.begin(), last.end());
    }
  }
  return parts;
}

void Prover::type_declarations(Group part) {
  open("TypeDec", Form::Declaration, part);
  line().outcome = words_.within_limit(join(bindings_of(part), ", "));
  extend(part);
  for (const NodeId id : part) premises(id);
  close(part);
}

/// Tiger's functions, and the `let` of ML and OCaml.
void Prover::definitions(Group part) {
  const Phrase outer = environment_;
  const NodeId first = part.front();
  const bool has_patterns = tree_.is<node::Bindings>(first);
  const std::vector<NodeId> names =
      has_patterns ? names_bound_by(tree_, first) : std::vector(part.begin(), part.end());
  std::vector<TypeId> quantified;
  std::unordered_set<TypeId> met;
  for (const NodeId id : names) {
    for (const TypeId variable : words_.quantified_in(declared_by(tree_, id))) {
      if (met.insert(variable).second) quantified.push_back(variable);
    }
  }
  const bool is_recursive = tree_.is<node::FunDec>(first) || rule_name(tree_, first) == "Rec";
  const bool names_expression =
      !is_recursive && !has_patterns && tree_.get<node::Definition>(first).parameters == NodeList::none;
  // The declarative rules generalise an expression if there is one, and otherwise the declaration.
  const bool has_gen = follows(RuleSystem::Declarative) && !quantified.empty();
  const bool gen_comes_last = has_gen && !names_expression;

  open(gen_comes_last ? "Gen" : rule_name(tree_, first), Form::Declaration, part);
  line().outcome = words_.within_limit(join(bindings_of(names), ", "));
  if (has_gen && names_expression) {
    open_expression("Gen", tree_.get<node::Definition>(first).body);
    line().outcome = words_.within_limit(words_.scheme_of(declared_by(tree_, first)));
  }
  assume_sorts(quantified);
  if (gen_comes_last) {
    open(rule_name(tree_, first), Form::Declaration, part);
    line().outcome = words_.within_limit(join(monomorphic_bindings(names), ", "));
  }
  if (is_recursive) extend(monomorphic_bindings(names));
  for (const NodeId id : names) being_defined_.insert(declared_by(tree_, id));
  for (const NodeId id : part) premises(id);
  for (const NodeId id : names) being_defined_.erase(declared_by(tree_, id));
  if (gen_comes_last) close(part);
  unify_condition(part, names);
  generalisation_condition(quantified);
  if (has_gen && names_expression) close();
  close(part);
  environment_ = outer;
  extend(names);
}

/// The names as their own definitions see them.
std::vector<std::string> Prover::monomorphic_bindings(Group part) {
  std::vector<std::string> bindings;
  for (const NodeId id : part) {
    const SymbolId symbol = declared_by(tree_, id);
    const auto generalised = annotations_.for_proofs->generalisations.find(symbol);
    TypeId type = generalised == annotations_.for_proofs->generalisations.end()
                      ? annotations_.unsolved_type_of(symbol)
                      : generalised->second.before;
    // ML's Rec assumes a variable, which is the right side of its equations.
    if (tree_.is<node::Definition>(id) && equations_.contains(id)) {
      type = annotations_.trace->constraints()[equations_.at(id).front()].expected;
    }
    bindings.push_back(words_.binding(symbol, words_.type(type)));
    note_variables();
  }
  return bindings;
}

void Prover::assume_sorts(std::span<const TypeId> variables) {
  std::vector<std::string> assumptions;
  for (const TypeId variable : variables) {
    const TypeNode& node = types_[variable];
    // Among constraints, only a rigid variable's sort is given.
    const bool is_given = !follows(RuleSystem::Constraints) || node.kind == TypeKind::Rigid ||
                          annotations_.given_names.of.contains(variable);
    if (is_list() || !is_given || node.sort == SortId::none || annotations_.classes.is_nil(node.sort)) {
      continue;
    }
    assumptions.push_back(format("{} : {}", words_.type(variable), words_.sort(node.sort)));
  }
  extend(assumptions);
}

void Prover::generalisation_condition(std::span<const TypeId> quantified) {
  if (quantified.empty()) return;
  const std::string solution =
      follows(RuleSystem::Constraints) ? format("S{} ", abbreviation_counts_["S"]) : "";
  side(format("{} ∉ FV({}Γ)", words_.variables(quantified), solution));
}

std::string Prover::gifts(NodeId declaration) {
  if (tree_.is<node::InstanceDec>(declaration)) return "an instance";
  if (tree_.is<node::ClassDec>(declaration)) {
    return join(bindings_of(tree_[tree_.get<node::ClassDec>(declaration).methods]), ", ");
  }
  const SymbolId symbol = declared_by(tree_, declaration);
  return symbol == SymbolId::none ? "" : words_.binding(symbol);
}

}  // namespace tigc
