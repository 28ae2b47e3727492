#include "emit/proof/rule_names.hpp"

#include <algorithm>

#include "diag/render.hpp"
#include "support/utf8.hpp"

namespace tigc {

std::string_view rule_name(const Tree& tree, NodeId id) {
  switch (tree.kind(id)) {
    case NodeKind::Integer: return "Int";
    case NodeKind::String: return "String";
    case NodeKind::Boolean: return "Bool";
    case NodeKind::Unit: return "Unit";
    case NodeKind::Nil: return "Nil";
    case NodeKind::Break: return "Break";
    case NodeKind::Variable: return "Var";
    case NodeKind::Field: return "Field";
    case NodeKind::Index: return "Index";
    case NodeKind::Negate: return "Neg";
    case NodeKind::Binary: return "Op";
    case NodeKind::Assign: return "Assign";
    case NodeKind::Program:
    case NodeKind::Sequence: return "Seq";
    case NodeKind::If: return "If";
    case NodeKind::While: return "While";
    case NodeKind::For: return "For";
    case NodeKind::Call: return "Call";
    case NodeKind::Let:
    case NodeKind::LetIn: return "Let";
    case NodeKind::NewRecord:
    case NodeKind::FieldValue: return "Record";
    case NodeKind::NewArray: return "Array";
    case NodeKind::VarDec: return "VarDec";
    case NodeKind::FunDec: return "FunDec";
    case NodeKind::TypeDec: return "TypeDec";
    case NodeKind::Lambda: return "Abs";
    case NodeKind::Apply: return "App";
    case NodeKind::Definition: return tree.get<node::Definition>(id).is_recursive ? "Rec" : "Def";
    case NodeKind::Pair: return "Pair";
    case NodeKind::List: return "List";
    case NodeKind::Match: return "Match";
    case NodeKind::Ascription: return "Annot";
    case NodeKind::ClassDec: return "Class";
    case NodeKind::InstanceDec: return "Inst";
    case NodeKind::Method: return "Method";
    default: return "";
  }
}

std::string excerpt(const Sources& sources, Span span, size_t characters) {
  // Enough to fill the excerpt even if the source is deeply indented.
  constexpr size_t bytes_per_character = 8;
  const std::string_view whole = sources.text(span);
  const bool is_cut = whole.size() > bytes_per_character * characters;
  std::string text = printable(shortened(whole, is_cut ? bytes_per_character * characters : whole.size()));
  text.erase(std::unique(text.begin(), text.end(), [](char a, char b) { return a == ' ' && b == ' '; }),
             text.end());
  return shortened(text, characters);
}

std::string fault_headline(const Compilation& compilation) {
  const std::optional<FailedRule>& failure = compilation.annotations.failure;
  if (!failure) return headline(*compilation.diagnostics.first_error(), compilation.sources);
  return headline({failure->code, failure->span, failure->message, {}, {}, {}, {}}, compilation.sources);
}

}  // namespace tigc
