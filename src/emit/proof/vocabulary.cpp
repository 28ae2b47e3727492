#include "emit/proof/vocabulary.hpp"

#include "emit/program/program_printer.hpp"
#include "emit/proof/rule_names.hpp"
#include "support/format.hpp"
#include "support/utf8.hpp"

namespace tigc {

Vocabulary::Vocabulary(const Compilation& compilation, const ProofRequest& request)
    : compilation_(compilation),
      tree_(compilation.tree),
      annotations_(compilation.annotations),
      request_(request),
      is_unsolved_(request.rules == RuleSystem::Constraints),
      printer_(annotations_.types, annotations_.classes, style()) {
  for (const SymbolId symbol : tree_.symbols()) {
    const NodeKind kind = tree_[symbol].kind;
    if (kind == NodeKind::TypeDec || kind == NodeKind::BuiltinType) ++type_name_counts_[tree_[symbol].name];
  }
  if (!is_unsolved_ || !annotations_.trace) return;
  // The numbers of `--emit constraints`.
  for (const TypeId variable : annotations_.trace->printer().named_variables()) printer_.unsolved(variable);
}

TypePrinter::Style Vocabulary::style() const {
  TypePrinter::Style style =
      compilation_.type_style(request_.longest_result == 0 ? TypePrinter::complete : TypePrinter::brief);
  style.nominal_name = [this](Origin declaration) {
    return type_name(declared_by(tree_, node_of(declaration)));
  };
  style.numbers_variables = is_unsolved_;
  style.is_greek = request_.notation == Notation::Board;
  style.given_names = &annotations_.given_names;
  return style;
}

/// A type needs its unique name only beside a namesake.
std::string Vocabulary::type_name(SymbolId symbol) const {
  const auto count = type_name_counts_.find(tree_[symbol].name);
  const bool is_unique = count != type_name_counts_.end() && count->second == 1;
  const std::string_view name = tree_.name_of(symbol);
  const bool looks_like_variable = is_unsolved_ && name.size() > 1 && name.front() == 't' &&
                                   name.find_first_not_of("0123456789", 1) == std::string_view::npos;
  return is_unique && !looks_like_variable && request_.rules != RuleSystem::Translate
             ? std::string(name)
             : compilation_.new_name(symbol);
}

std::string Vocabulary::scheme(std::span<const TypeId> quantified, TypeId body) {
  if (request_.notation == Notation::List) return quantified.empty() ? type(body) : printer_.scheme(body);
  std::vector<std::string> parts;
  for (const TypeId variable : quantified) {
    const SortId its_sort = annotations_.types[variable].sort;
    parts.push_back(printer_.unsolved(variable) + (its_sort == SortId::none ? "" : ":" + sort(its_sort)));
  }
  return parts.empty() ? type(body) : format("∀{}. {}", join(parts, " "), type(body));
}

std::span<const TypeId> Vocabulary::quantified_in(SymbolId symbol) const {
  if (!annotations_.for_proofs) return {};
  const auto& all = annotations_.for_proofs->generalisations;
  const auto found = all.find(symbol);
  return found == all.end() ? std::span<const TypeId>() : found->second.quantified;
}

std::string Vocabulary::written_scheme(NodeId id) {
  std::vector<TypeId> quantified;
  for (const NodeId each : quantifiers_of(tree_, id)) {
    quantified.push_back(annotations_.unsolved_type_of(each));
  }
  const bool was_unsolved = std::exchange(is_unsolved_, true);
  std::string text = scheme(quantified, annotations_.unsolved_type_of(id));
  is_unsolved_ = was_unsolved;
  return text;
}

std::string Vocabulary::variables(std::span<const TypeId> all) {
  std::vector<std::string> names;
  for (const TypeId variable : all) names.push_back(printer_.unsolved(variable));
  return join(names, ", ");
}

std::string Vocabulary::sort(SortId id) const {
  std::vector<std::string> names;
  for (const ClassId member : annotations_.classes.members(id)) {
    names.emplace_back(annotations_.classes[member].name);
  }
  return names.size() == 1 ? names.front() : "{" + join(names, ", ") + "}";
}

std::string Vocabulary::binding(SymbolId symbol, const std::string& type_text) {
  const std::string_view name = tree_.name_of(symbol);
  return within_limit(request_.rules == RuleSystem::Translate
                          ? format("{} : ({}, {})", name, compilation_.new_name(symbol), type_text)
                          : format("{} : {}", name, type_text),
                      2);
}

std::string Vocabulary::binding(SymbolId symbol) {
  if (tree_[symbol].kind == NodeKind::AbstractType) return format("type {}", tree_.name_of(symbol));
  if (tree_[symbol].kind != NodeKind::TypeDec) return binding(symbol, scheme_of(symbol));
  const TypeId meaning = annotations_.type_of(symbol);
  const bool is_new = compilation_.maker_of(meaning) == symbol && request_.notation != Notation::List;
  return within_limit(is_new ? format("type {} = {}", type(meaning), structure(meaning))
                             : format("type {} = {}", tree_.name_of(symbol), type(meaning)),
                      2);
}

std::string Vocabulary::structure(TypeId nominal) {
  const TypeStore& types = annotations_.types;
  if (types.kind(nominal) == TypeKind::Array) return "array of " + type(types.nominal(nominal).element);
  if (types.kind(nominal) == TypeKind::Class) return "class";
  std::vector<std::string> fields;
  for (const RecordField& field : types.fields(nominal)) {
    if (request_.longest_result != 0 && fields.size() > request_.longest_result) break;
    fields.push_back(format("{} : {}", tree_[field.name], type(field.type)));
  }
  return "{" + join(fields, ", ") + "}";
}

std::string Vocabulary::subject(Span span) const {
  return excerpt(compilation_.sources, span,
                 request_.longest_subject == 0 ? span.end - span.begin + 3 : request_.longest_subject);
}

std::string Vocabulary::term(NodeId id) {
  const PrintMode mode = request_.longest_result == 0 ? PrintMode::OneLine : PrintMode::Brief;
  return within_limit(captured([&](Output& out) { print_node({compilation_, out, printer_, mode}, id); }));
}

std::string Vocabulary::within_limit(const std::string& result, size_t times) const {
  return request_.longest_result == 0 ? result : shortened(result, times * request_.longest_result);
}

}  // namespace tigc
