// The lines of a proof, their environments, and the rules that only have premises.

#include "emit/proof/prover.hpp"

#include "emit/proof/rule_names.hpp"
#include "support/format.hpp"
#include "support/utf8.hpp"

namespace tigc {

Proof prove(const Compilation& compilation, const ProofRequest& request) {
  return Prover(compilation, request).run();
}

Prover::Prover(const Compilation& compilation, const ProofRequest& request)
    : compilation_(compilation),
      tree_(compilation.tree),
      annotations_(compilation.annotations),
      types_(annotations_.types),
      request_(request),
      words_(compilation, request),
      evidence_(types_, annotations_.classes) {}

Proof Prover::run() {
  if (!compilation_.is_accepted()) proof_.fault = fault_headline(compilation_);
  if (!compilation_.is_typed) return std::move(proof_);
  if (is_list()) {
    proof_.legend.push_back({"G0", "the library"});
    environment_ = {"G0", true};
  }
  index_equations();
  for (const NodeId id : tree_.program_nodes()) {
    if (is_use(tree_.kind(id))) first_uses_.emplace(annotations_.binding_of(id), tree_.span(id).begin);
  }
  // What nothing generalised keeps its sort in the whole program.
  std::vector<TypeId> leftovers;
  for (TypeId id = TypeId::error; id < types_.next_id(); id = TypeId{index_of(id) + 1}) {
    const TypeNode& node = types_[id];
    if (node.is_variable() && node.link == TypeId::none && node.rank != generic_rank) leftovers.push_back(id);
  }
  if (compilation_.is_accepted() && judgement_in(tree_) == NodeId::none) assume_sorts(leftovers);

  const Group items = tree_[tree_.get<node::Program>(tree_.root).items];
  if (judgement_in(tree_) != NodeId::none) {
    judgement(items.front());
  } else {
    const bool is_one_expression = items.size() == 1 && !tree_.is<node::Declarations>(items.front());
    conclude(is_one_expression && !rule_name(tree_, items.front()).empty() ? items.front() : tree_.root);
  }
  if (annotations_.failure && !has_failed_) proof_.lines.front().state = State::Fails;
  return std::move(proof_);
}

/// Adds the line for a node, if it has a rule, as a premise of the current one.
void Prover::conclude(NodeId id) {
  if (has_failed_) return;
  if (tree_.is<node::Definition>(id) || tree_.is<node::Bindings>(id)) return definitions({&id, 1});
  const std::string_view rule = rule_name(tree_, id);
  if (rule.empty() || tree_.is<node::FieldValue>(id)) return premises(id);

  const bool is_converted = annotations_.is_converted(id) && !is_list();
  if (is_converted) {
    open_expression("Convert", id);
    line().outcome = "float";
  }
  open_expression(tree_.is<node::InstanceDec>(id) && !is_list() ? "InstDec" : rule, id);
  if (is_converted && line().term.starts_with("int2float(")) {
    line().term = line().term.substr(10, line().term.size() - 11);
  }
  if (tree_.is<node::Variable>(id) || tree_.is<node::Call>(id)) name_conditions(id);
  premises(id);
  conditions(id);
  close({&id, 1});
  if (is_converted) {
    if (follows(RuleSystem::Constraints)) add_conversion(id);
    close();
  }

  if (tree_.is<node::VarDec>(id) || tree_.is<node::AbstractType>(id)) extend({&id, 1});
  if (tree_.is<node::ClassDec>(id)) extend(tree_[tree_.get<node::ClassDec>(id).methods]);
}

void Prover::premises(NodeId id) {
  const Phrase outer = environment_;
  tree_.visit(id, [&](const auto& node) { premises_of(id, node); });
  if (!tree_.is<node::Declarations>(id)) environment_ = outer;
}

/// Parameters are in scope for the parts that follow them.
template <class Node>
void Prover::premises_of(NodeId id, const Node& node) {
  if constexpr (std::is_same_v<Node, node::Method>) {
    words_.type(annotations_.type_of(id));
    const std::vector<TypeId> rigid = words_.printer().last_variables();
    assume_sorts(rigid);
  }
  if constexpr (std::is_same_v<Node, node::MethodDec>) extend({&node.receiver, 1});
  if constexpr (requires { node.parameters; }) extend(tree_[node.parameters]);
  if constexpr (requires { node.declarations; }) declarations(node.declarations);
  for_each_child(tree_, node, [&](std::string_view part, NodeId child) {
    if (std::is_same_v<Node, node::For> && part == "body") extend({&id, 1});
    if (part != "declarations") conclude(child);
    if (part == "pattern" && (std::is_same_v<Node, node::Case> || std::is_same_v<Node, node::Abstraction>)) {
      extend(names_bound_by(tree_, child));
    }
  });
}

void Prover::open(std::string_view rule, Form form, Group subject) {
  if (!open_lines_.empty()) line().premises.push_back(proof_.lines.size());
  open_lines_.push_back(proof_.lines.size());
  gathered_.emplace_back();
  ProofLine& own = proof_.lines.emplace_back(ProofLine{rule, form});
  if (subject.empty()) return;
  own.node = subject.front();
  own.context = environment_.text;
  own.subject = words_.subject({tree_.span(subject.front()).begin, tree_.span(subject.back()).end});
  if (!follows(RuleSystem::Translate)) return;
  for (const NodeId id : subject) {
    own.term += (own.term.empty() ? "" : " ") + words_.term(id);
    if (words_.within_limit(own.term) != own.term) break;
  }
  own.term = words_.within_limit(own.term);
}

void Prover::open_statement(std::string_view rule, std::string text) {
  open(rule, Form::Statement, {});
  line().subject = std::move(text);
}

void Prover::open_expression(std::string_view rule, NodeId id) {
  const TypeId type = annotations_.unsolved_type_of(id);
  open(rule, type == TypeId::none ? Form::Declaration : Form::Expression, {&id, 1});
  line().outcome = words_.within_limit(type == TypeId::none ? gifts(id) : words_.type(type));
}

void Prover::close(Group subject) {
  const auto holds_fault = [&](NodeId id) {
    const NodeId rule = annotations_.failure->rule;
    return rule <= id && tree_.span(id).contains(tree_.span(rule));
  };
  if (has_failed_) {
    line().state = State::Unfinished;
  } else if (annotations_.failure && std::any_of(subject.begin(), subject.end(), holds_fault)) {
    line().state = State::Fails;
    has_failed_ = true;
  }
  if (follows(RuleSystem::Constraints) && line().form != Form::Statement) {
    for (const NodeId id : subject) add_equations(id);
    gather_constraints();
  }
  open_lines_.pop_back();
  gathered_.pop_back();
}

void Prover::side(std::string condition) {
  if (is_list() || has_failed_) return;
  line().premises.push_back(proof_.lines.size());
  proof_.lines.emplace_back().subject = std::move(condition);
}

void Prover::extend(const std::vector<std::string>& bindings) {
  constexpr size_t longest_written_out = 22;
  if (bindings.empty() || has_failed_) return;
  std::string text = (environment_.text.empty() ? "" : environment_.text + ", ") + join(bindings, ", ");
  const bool needs_name = environment_.is_name || character_count(text) > longest_written_out;
  if (!needs_name) {
    environment_ = {std::move(text)};
    return;
  }
  std::string& name = environment_names_[text];
  // ML's list numbers a recursive name twice: inside its definition, and after it.
  if (name.empty() || (is_list() && compilation_.dialect.language != Language::Tiger)) {
    name = abbreviate(is_list() ? "G" : "Γ", std::move(text));
  }
  environment_ = {name, true};
}

void Prover::extend(Group declarations) { extend(bindings_of(declarations)); }

std::vector<std::string> Prover::bindings_of(Group declarations) {
  std::vector<std::string> bindings;
  for (const NodeId declaration : declarations) {
    bindings.push_back(words_.binding(declared_by(tree_, declaration)));
    if (tree_.is<node::Parameter>(declaration) || tree_.is<node::NamePattern>(declaration)) note_variables();
  }
  return bindings;
}

std::string Prover::abbreviate(std::string_view letter, std::string meaning) {
  proof_.legend.push_back({format("{}{}", letter, ++abbreviation_counts_[letter]), std::move(meaning)});
  return proof_.legend.back().name;
}

}  // namespace tigc
