// The proofs of the judgements that `tigc judge` decides.

#include "emit/proof/answer.hpp"
#include "emit/proof/prover.hpp"
#include "sema/shared/claims.hpp"
#include "support/format.hpp"

namespace tigc {

void Prover::judgement(NodeId id) {
  if (tree_.is<node::Judgement>(id)) return typing_judgement(id);
  if (tree_.is<node::Unification>(id)) return unification(id);
  if (tree_.is<node::Instantiation>(id)) {
    const auto [general, specific] = tree_.get<node::Instantiation>(id);
    const std::string left = words_.written_scheme(general);
    open_statement("Inst", format("{} ⊑ {}", left, words_.written_scheme(specific)));
    solving_steps(id);
    for (const NodeId each : compilation_.is_accepted() ? quantifiers_of(tree_, general) : Group{}) {
      membership(annotations_.type_of(each), types_[annotations_.unsolved_type_of(each)].sort);
    }
    return close({&id, 1});
  }
  const auto [assumptions, type, sort] = tree_.get<node::Membership>(id);
  assume_all(assumptions);
  open("Sort", Form::Expression, {&type, 1});
  line().outcome = words_.subject(tree_.span(sort));
  line().term.clear();
  if (annotations_.trace && !annotations_.trace->constraints().empty()) {
    membership(annotations_.unsolved_type_of(type), annotations_.trace->constraints().back().sort);
  }
  close({&id, 1});
}

void Prover::assume_all(NodeList assumptions) {
  std::vector<std::string> bindings;
  for (const NodeId id : tree_[assumptions]) {
    const TypeId variable = annotations_.type_of(id);
    bindings.push_back(tree_.is<node::Quantifier>(id)
                           ? format("{} : {}", words_.type(variable), words_.sort(types_[variable].sort))
                           : words_.binding(declared_by(tree_, id)));
  }
  extend(bindings);
}

/// The claim is a step of its own only if it says more than the subject's line.
void Prover::typing_judgement(NodeId id) {
  const auto [assumptions, subject, claim] = tree_.get<node::Judgement>(id);
  assume_all(assumptions);
  const bool declares = tree_.is<node::Declarations>(subject) || tree_.is<node::Definition>(subject);
  std::vector<TypeId> quantified;
  for (const NodeId each : quantifiers_of(tree_, claim)) quantified.push_back(annotations_.type_of(each));

  open(!quantified.empty()     ? "Gen"
       : claim == NodeId::none ? "Decs"
                               : "Claim",
       declares ? Form::Declaration : Form::Expression, {&subject, 1});
  std::vector<std::string> given;
  for (const SymbolId symbol : declares ? names_in_answer(tree_, id) : std::vector<SymbolId>{}) {
    given.push_back(words_.binding(symbol));
  }
  line().outcome = words_.within_limit(
      declares ? join(given, ", ") : words_.scheme(quantified, annotations_.unsolved_type_of(id)));
  assume_sorts(quantified);
  conclude(subject);
  generalisation_condition(quantified);
  close({&id, 1});

  const ProofLine& root = proof_.lines.front();
  const bool says_more = root.state == State::Fails || root.premises.size() != 1 ||
                         (root.state == State::Holds && (proof_.lines[1].outcome != root.outcome ||
                                                         proof_.lines[1].constraints != root.constraints));
  if (says_more) return;
  proof_.lines.erase(proof_.lines.begin());
  for (ProofLine& each : proof_.lines) {
    for (size_t& premise : each.premises) --premise;
  }
}

void Prover::unification(NodeId id) {
  const Group equations = tree_[tree_.get<node::Unification>(id).equations];
  const std::string answer = compilation_.is_accepted() ? answer_to(compilation_) : "?";
  open_statement("Unify", format("Unify({}) = {}", words_.subject(tree_.span(id)),
                                 answer == "{}" || answer == "?" ? answer : "{" + answer + "}"));
  for (const NodeId equation : equations) {
    if (has_failed_) break;
    open_statement("Drop", words_.subject(tree_.span(equation)));
    solving_steps(equation);
    close({&equation, 1});
  }
  close({&id, 1});
}

/// What the solver bound for a rule's equation. An equation's line is named after the first step.
void Prover::solving_steps(NodeId rule) {
  if (!equations_.contains(rule)) return;
  const std::vector<Trace::Step>& steps = annotations_.trace->steps();
  const size_t number = equations_.at(rule).front() + 1;
  auto step = std::partition_point(steps.begin(), steps.end(),
                                   [&](const Trace::Step& each) { return each.constraint < number; });
  for (; step != steps.end() && step->constraint == number; ++step) {
    if (line().rule == "Drop" && step->action != "drop") {
      line().rule = step->action == "split" ? "Split" : "Bind";
    }
    if (step->action == "bind") side(step->text);
  }
  if (line().rule == "Drop" && number == annotations_.trace->failed_constraint()) line().rule = "Equal";
}

}  // namespace tigc
