// The rules with constraints. The equations are those that the checker gave the solver, read off its trace.

#include "emit/proof/prover.hpp"
#include "support/format.hpp"
#include "support/utf8.hpp"

namespace tigc {

void Prover::index_equations() {
  if (!annotations_.trace) return;
  const std::vector<Trace::Constraint>& all = annotations_.trace->constraints();
  for (size_t index = 0; index < all.size(); ++index) {
    if (all[index].expected != TypeId::none) equations_[node_of(all[index].rule)].push_back(index);
  }
}

void Prover::add_equations(NodeId rule) {
  // A part with no line of its own, such as a field's value or a case, gives its equations to the whole.
  for_each_child(tree_, rule, [&](std::string_view, NodeId part) {
    if (tree_.is<node::FieldValue>(part) || tree_.is<node::Case>(part) || tree_.is<node::Binding>(part)) {
      add_equations(part);
    }
  });
  if (annotations_.unsolved_type_of(rule) != TypeId::none) {
    words_.type(annotations_.unsolved_type_of(rule));
    note_variables();
  }
  const auto found = equations_.find(rule);
  if (found == equations_.end()) return;
  for (const size_t index : found->second) {
    const Trace::Constraint& equation = annotations_.trace->constraints()[index];
    // The constraint of a field or an element says all that this would.
    const bool is_access = tree_.is<node::Field>(rule) || tree_.is<node::Index>(rule);
    if (is_access && node_of(equation.place) == rule) continue;
    const std::string left = words_.type(equation.found);
    note_variables();
    gathered_.back().own.push_back(format("{} = {}", left, words_.type(equation.expected)));
    note_variables();
  }
  equations_.erase(found);
}

/// The checker converts only what it has already solved as an int, so its trace has no such equation.
void Prover::add_conversion(NodeId value) {
  gathered_.back().own.push_back(words_.type(annotations_.unsolved_type_of(value)) + " = int");
}

/// The variables of the type that was written last are the current rule's, unless another has shown them.
void Prover::note_variables() {
  if (!follows(RuleSystem::Constraints) || gathered_.empty()) return;
  for (const TypeId variable : words_.printer().last_variables()) {
    if (annotations_.given_names.of.contains(variable) || !known_variables_.insert(variable).second) continue;
    gathered_.back().fresh.push_back(variable);
  }
}

/// Gives the current line the constraints of its premises and its own, and passes them on.
void Prover::gather_constraints() {
  constexpr size_t longest_written_out = 30;
  Gathered& own = gathered_.back();
  if (!own.fresh.empty()) side(words_.variables(own.fresh) + " fresh");
  own.fresh.clear();

  std::vector<std::string> names;
  std::vector<std::string> members;
  for (Phrase& set : own.sets) (set.is_name ? names : members).push_back(std::move(set.text));
  for (const std::string& constraint : own.own) members.push_back(words_.within_limit(constraint, 2));
  Phrase all{join(members, ", ")};
  if (names.size() == 1 && members.empty()) {
    all = {names.front(), true};
  } else if (!names.empty() || character_count(all.text) > longest_written_out) {
    if (!members.empty()) names.push_back("{" + all.text + "}");
    all = {abbreviate("C", join(names, " ∪ ")), true};
  }
  line().constraints = all.is_name ? all.text : all.text.empty() ? "∅" : "{" + all.text + "}";
  own = {};
  if (all.text.empty()) return;
  own.sets = {all};
  if (gathered_.size() > 1) gathered_.end()[-2].sets.push_back(std::move(all));
}

/// A `let` that generalises must first solve what has been gathered.
void Prover::unify_condition(Group part, Group names) {
  const auto& generalisations = annotations_.for_proofs->generalisations;
  const auto is_generalised = [&](NodeId id) { return generalisations.contains(declared_by(tree_, id)); };
  if (!follows(RuleSystem::Constraints) || has_failed_ ||
      std::none_of(names.begin(), names.end(), is_generalised)) {
    return;
  }
  for (const NodeId id : part) add_equations(id);
  // Closing the line will pass the set on.
  const size_t passed_on = gathered_.size() > 1 ? gathered_.end()[-2].sets.size() : 0;
  gather_constraints();
  if (gathered_.size() > 1) gathered_.end()[-2].sets.resize(passed_on);

  std::vector<std::string> bindings;
  for (const NodeId id : names) {
    if (!is_generalised(id)) continue;
    for (const auto& [variable, type] : generalisations.at(declared_by(tree_, id)).solution) {
      bindings.push_back(
          words_.within_limit(format("{} := {}", words_.type(variable), words_.type(type)), 2));
    }
  }
  side(format("{} = Unify({})", abbreviate("S", "{" + join(bindings, ", ") + "}"), line().constraints));
}

}  // namespace tigc
