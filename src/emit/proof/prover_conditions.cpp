// Side conditions: what a name stands for, what a record holds, and which classes a type is in.

#include "emit/proof/prover.hpp"
#include "support/format.hpp"

namespace tigc {

bool Prover::is_polymorphic_here(SymbolId symbol) const {
  return !words_.quantified_in(symbol).empty() && !being_defined_.contains(symbol);
}

/// For a variable, or the function of a call.
void Prover::name_conditions(NodeId use) {
  const SymbolId symbol = annotations_.binding_of(use);
  if (symbol == SymbolId::none || is_list()) return;
  const bool is_call = tree_.is<node::Call>(use);
  const bool is_polymorphic = is_polymorphic_here(symbol);
  const auto& instances = annotations_.for_proofs->instances;
  const auto& generalisations = annotations_.for_proofs->generalisations;
  const TypeId own = being_defined_.contains(symbol) && generalisations.contains(symbol)
                         ? generalisations.at(symbol).before
                         : annotations_.unsolved_type_of(symbol);
  const TypeId instance = instances.contains(use) ? instances.at(use)
                          : is_call || annotations_.type_of(use) == TypeId::error
                              ? own
                              : annotations_.unsolved_type_of(use);
  const std::string scheme = is_polymorphic ? words_.scheme_of(symbol) : words_.type(instance);
  const std::string assumption = words_.binding(symbol, scheme) + " ∈ Γ";

  if (!follows(RuleSystem::Declarative) || !is_polymorphic) {
    const bool shows_instance = is_polymorphic || (compilation_.dialect.language != Language::Tiger &&
                                                   !follows(RuleSystem::Declarative));
    if (is_call || !shows_instance) side(assumption);
    if (shows_instance) side(format("{} ⊑ {}", scheme, words_.type(instance)));
    if (is_polymorphic) instance_conditions(use, instance);
    return;
  }
  const auto open_name = [&](std::string_view rule, const std::string& outcome) {
    open(rule, Form::Expression, {&use, 1});
    line().subject = tree_.name_of(symbol);
    line().outcome = words_.within_limit(outcome);
  };
  if (is_call) open_name("Inst", words_.type(instance));
  line().rule = "Inst";
  open_name("Var", scheme);
  side(assumption);
  close();
  side(format("{} ⊑ {}", scheme, words_.type(instance)));
  instance_conditions(use, instance);
  if (is_call) close();
}

/// What each quantified variable stands for is in that variable's sort.
void Prover::instance_conditions(NodeId use, TypeId instance) {
  const SymbolId symbol = annotations_.binding_of(use);
  words_.type(instance);
  note_variables();
  const std::span<const TypeId> variables = annotations_.constrained_variables(symbol);
  const std::span<const TypeId> at = annotations_.overload_types(use);
  const std::span<const TypeId> quantified = words_.quantified_in(symbol);
  for (size_t i = 0; i < variables.size(); ++i) {
    if (std::find(quantified.begin(), quantified.end(), variables[i]) == quantified.end()) continue;
    membership(at[i], types_[variables[i]].sort);
  }
}

void Prover::conditions(NodeId id) {
  if (has_failed_ || is_list() || compilation_.dialect.language != Language::Tiger) return;
  const TypeId own = annotations_.unsolved_type_of(id);
  if (types_.resolve(own) == TypeId::error) return;
  const auto type_at = [&](NodeId part) { return words_.type(annotations_.unsolved_type_of(part)); };
  switch (tree_.kind(id)) {
    case NodeKind::Nil:
      if (!compilation_.dialect.nil_is_unit) demand(format("{} takes nil", type_at(id)));
      return;
    case NodeKind::Field: {
      const auto [record, name] = tree_.get<node::Field>(id);
      return demand(format("{} has {} : {}", type_at(record), tree_[name], type_at(id)));
    }
    case NodeKind::Index:
      return demand(format("{} = array of {}", type_at(tree_.get<node::Index>(id).array), type_at(id)));
    case NodeKind::NewRecord:
    case NodeKind::NewArray: return side(format("{} = {}", type_at(id), words_.structure(own)));
    case NodeKind::Negate:
      if (compilation_.dialect.floats) membership(own, "Num");
      return;
    case NodeKind::Binary: {
      const auto operation = tree_.get<node::Binary>(id);
      const TypeId operands = annotations_.is_converted(operation.left)
                                  ? TypeId::floating
                                  : annotations_.unsolved_type_of(operation.left);
      if (is_comparison(operation.op)) membership(operands, is_equality(operation.op) ? "Eq" : "Ord");
      if (compilation_.dialect.floats && operation.op <= Operator::Divide) membership(operands, "Num");
      return;
    }
    default: return;
  }
}

/// A side condition; or a constraint, under the rules that gather those.
void Prover::demand(std::string condition) {
  if (follows(RuleSystem::Constraints)) {
    gathered_.back().own.push_back(std::move(condition));
  } else {
    side(std::move(condition));
  }
}

void Prover::membership(TypeId type, std::string_view class_name) {
  for (const ClassId id : annotations_.classes.ids()) {
    if (annotations_.classes[id].name != class_name) continue;
    if (follows(RuleSystem::Constraints)) return demand(format("{} : {}", words_.type(type), class_name));
    size_t lines_left = 1;
    evidence(evidence_.find(id, type), lines_left);
  }
}

void Prover::membership(TypeId type, SortId sort) {
  if (follows(RuleSystem::Constraints)) {
    return demand(format("{} : {}", words_.type(type), words_.sort(sort)));
  }
  // A type that shares its parts may have a proof of any size.
  constexpr size_t most_lines = 200;
  size_t lines_left = request_.longest_result == 0 ? SIZE_MAX : most_lines;
  for (const ClassId id : annotations_.classes.members(sort)) evidence(evidence_.find(id, type), lines_left);
}

void Prover::evidence(EvidenceId id, size_t& lines_left) {
  if (has_failed_ || is_list()) return;
  if (lines_left == 0) return side("...");
  --lines_left;
  const Evidence why = evidence_.explain(id);
  const std::string claim =
      words_.within_limit(format("{} : {}", words_.type(why.type), annotations_.classes[why.class_id].name));
  const TypeNode& node = types_[why.type];
  const bool is_variable = node.is_variable() || node.kind == TypeKind::Rigid;
  if (why.kind == Evidence::Kind::Instance || !is_variable ||
      !annotations_.classes.implies(node.sort, why.class_id)) {
    open_statement("Instance", claim);
    for (const EvidenceId part : why.parts) evidence(part, lines_left);
    const bool fails = why.kind != Evidence::Kind::Instance && node.kind != TypeKind::Error && !has_failed_;
    close();
    if (!fails) return;
    proof_.lines[line().premises.back()].state = State::Fails;
    has_failed_ = true;
  } else if (why.kind == Evidence::Kind::Superclass) {
    open_statement("Superclass", claim);
    evidence(why.parts.front(), lines_left);
    close();
  } else {
    side(claim + " ∈ Γ");
  }
}

}  // namespace tigc
