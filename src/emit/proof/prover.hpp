#pragma once

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

#include "emit/proof/vocabulary.hpp"
#include "types/evidence.hpp"

namespace tigc {

/// Walks a checked tree, and writes down the rule that each node followed. It infers nothing itself.
class Prover {
 public:
  Prover(const Compilation& compilation, const ProofRequest& request);

  Proof run();

 private:
  using Form = ProofLine::Form;
  using State = ProofLine::State;
  static constexpr size_t no_line = SIZE_MAX;

  /// An environment or a set of constraints: written out while it is small, and otherwise named.
  struct Phrase {
    std::string text;
    bool is_name = false;
  };

  // prover.cpp
  void conclude(NodeId id);
  void premises(NodeId id);
  template <class Node>
  void premises_of(NodeId id, const Node& node);
  /// Starts a premise of the current line, which it replaces until it is closed.
  void open(std::string_view rule, Form form, Group subject);
  void open_statement(std::string_view rule, std::string text);
  void open_expression(std::string_view rule, NodeId id);
  /// `subject` is what a fault must lie in to end the proof here.
  void close(Group subject = {});
  void side(std::string condition);
  void extend(const std::vector<std::string>& bindings);
  void extend(Group declarations);
  std::vector<std::string> bindings_of(Group declarations);
  std::string abbreviate(std::string_view letter, std::string meaning);
  ProofLine& line() { return proof_.lines[open_lines_.back()]; }
  bool is_list() const { return request_.notation == Notation::List; }
  bool follows(RuleSystem rules) const { return request_.rules == rules; }

  // prover_declarations.cpp
  void declarations(NodeList list);
  std::vector<std::vector<NodeId>> recursive_parts(Group group);
  void type_declarations(Group part);
  void definitions(Group part);
  std::vector<std::string> monomorphic_bindings(Group part);
  void assume_sorts(std::span<const TypeId> variables);
  void generalisation_condition(std::span<const TypeId> quantified);
  std::string gifts(NodeId declaration);

  // prover_conditions.cpp
  void name_conditions(NodeId use);
  void instance_conditions(NodeId use, TypeId instance);
  void conditions(NodeId id);
  void demand(std::string condition);
  void membership(TypeId type, SortId sort);
  void membership(TypeId type, std::string_view class_name);
  void evidence(EvidenceId id, size_t& lines_left);
  bool is_polymorphic_here(SymbolId symbol) const;

  // prover_constraints.cpp
  void index_equations();
  void add_equations(NodeId rule);
  void add_conversion(NodeId value);
  void note_variables();
  void gather_constraints();
  void unify_condition(Group part, Group names);

  // prover_judgements.cpp
  void judgement(NodeId id);
  void assume_all(NodeList assumptions);
  void typing_judgement(NodeId id);
  void unification(NodeId id);
  void solving_steps(NodeId rule);

  const Compilation& compilation_;
  const Tree& tree_;
  const Annotations& annotations_;
  const TypeStore& types_;
  const ProofRequest& request_;
  Vocabulary words_;
  EvidenceTable evidence_;
  Proof proof_;

  std::vector<size_t> open_lines_;
  Phrase environment_;
  std::unordered_map<std::string, std::string> environment_names_;  ///< By what they stand for.
  std::unordered_map<std::string_view, size_t> abbreviation_counts_;
  bool has_failed_ = false;
  std::unordered_set<SymbolId> being_defined_;
  std::unordered_map<SymbolId, uint32_t> first_uses_;

  /// What an open line has gathered, under the rules with constraints.
  struct Gathered {
    std::vector<Phrase> sets;
    std::vector<std::string> own;
    std::vector<TypeId> fresh;
  };
  std::vector<Gathered> gathered_;
  std::unordered_map<NodeId, std::vector<size_t>>
      equations_;  ///< By rule: indices of the trace's constraints.
  std::unordered_set<TypeId> known_variables_;
};

}  // namespace tigc
