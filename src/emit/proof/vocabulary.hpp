#pragma once

#include <string>
#include <unordered_map>

#include "emit/proof/proof.hpp"
#include "tree/walk.hpp"

namespace tigc {

/// Puts a proof's types, schemes and bindings into words. A variable has one name in the whole proof.
class Vocabulary {
 public:
  Vocabulary(const Compilation& compilation, const ProofRequest& request);

  /// Solved; but under the rules with constraints, as it was built.
  std::string type(TypeId id) { return is_unsolved_ ? printer_.unsolved(id) : printer_.type(id); }
  /// `∀α β:S. t`.
  std::string scheme(std::span<const TypeId> quantified, TypeId body);
  /// The variables that were quantified in the type of a name.
  std::span<const TypeId> quantified_in(SymbolId symbol) const;
  std::string scheme_of(SymbolId symbol) {
    return scheme(quantified_in(symbol), annotations_.unsolved_type_of(symbol));
  }
  std::string written_scheme(NodeId id);
  std::string variables(std::span<const TypeId> all);
  /// `Eq`, or `{Eq, Show}`.
  std::string sort(SortId id) const;

  /// `x : t`, or what a type's name stands for.
  std::string binding(SymbolId symbol, const std::string& type_text);
  std::string binding(SymbolId symbol);
  /// `{a : int}` or `array of int`.
  std::string structure(TypeId nominal);

  /// The source of an expression or a declaration, on one line.
  std::string subject(Span span) const;
  /// What it translates to.
  std::string term(NodeId id);
  std::string within_limit(const std::string& result, size_t times = 1) const;

  TypePrinter& printer() { return printer_; }

 private:
  TypePrinter::Style style() const;
  std::string type_name(SymbolId symbol) const;

  const Compilation& compilation_;
  const Tree& tree_;
  const Annotations& annotations_;
  const ProofRequest& request_;
  bool is_unsolved_;
  std::unordered_map<NameId, size_t> type_name_counts_;
  TypePrinter printer_;
};

}  // namespace tigc
