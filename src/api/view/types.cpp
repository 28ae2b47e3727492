// A Program's types as text: for hovering, and where the source leaves them out.

#include <algorithm>

#include "api/view/analysis.hpp"
#include "support/format.hpp"
#include "support/text.hpp"
#include "support/utf8.hpp"
#include "tree/walk.hpp"

namespace tigc::view {
namespace {

constexpr size_t longest_definition = 200;

/// The type of what a node defines, from which the variables inside it take their names.
TypeId defined_type(const Analysis& analysis, NodeId id) {
  const Tree& tree = analysis.tree();
  const Annotations& annotations = analysis.annotations();
  switch (tree.kind(id)) {
    case NodeKind::FunDec:
    case NodeKind::Definition: return annotations.type_of(declared_by(tree, id));
    case NodeKind::Binding: return annotations.type_of(tree.get<node::Binding>(id).value);
    case NodeKind::Lambda:
    case NodeKind::Abstraction:
    case NodeKind::CaseFunction: return annotations.type_of(id);
    default: return TypeId::none;
  }
}

std::string on_one_line(std::string_view text) {
  std::vector<std::string> words;
  for (text = text.substr(0, 4 * longest_definition); !trimmed(text).empty();) {
    words.emplace_back(take_word(text));
  }
  return shortened(join(words, " "), longest_definition);
}

std::string_view noun_for(SymbolKind kind) {
  constexpr std::array nouns = {"variable", "parameter", "function", "type",
                                "class",    "field",     "method",   "constructor"};
  return nouns[static_cast<size_t>(kind)];
}

Description describe_name(const Analysis& analysis, const Mention& mention, const Symbol& symbol) {
  const bool is_type = symbol.kind == SymbolKind::Type || symbol.kind == SymbolKind::Class;
  const std::string sign = symbol.type.empty() ? "" : is_type ? " = " : " : ";
  Description description{mention.range, symbol.unique_name + sign + symbol.type, {}};
  description.notes.push_back(format("the {}{} {}", mention.is_predefined ? "predefined " : "",
                                     noun_for(symbol.kind), quoted(symbol.name)));
  const NodeId use = analysis.node_at(mention.range.begin);
  if (mention.declares || is_type) return description;

  const Annotations& annotations = analysis.annotations();
  std::vector<std::string> at;
  for (const TypeId type : annotations.overload_types(use)) at.push_back(analysis.type_text(type, use));
  if (!at.empty()) {
    description.notes.push_back(format("resolved as `{}[{}]`", symbol.unique_name, join(at, ", ")));
  }
  const std::string here = analysis.type_text(annotations.type_of(use), use);
  if (!here.empty() && here != symbol.type && symbol.type.find('\'') != std::string::npos) {
    description.notes.push_back(
        format("here {} `{}`", analysis.tree().is<node::Call>(use) ? "it returns" : "it is", here));
  }
  return description;
}

/// Where a function's result type would be written: after the parenthesis that ends its parameters.
std::optional<size_t> after_parameters(const Analysis& analysis, const node::FunDec& function) {
  const Tree& tree = analysis.tree();
  const Span last = function.parameters == NodeList::none ? tree.span(function.symbol)
                                                          : tree.span(tree[function.parameters].back());
  const std::vector<Token>& tokens = analysis.tokens_of(0);
  const size_t at =
      analysis.token_from(0, analysis.range_of(last).end) + (function.parameters == NodeList::none ? 1 : 0);
  if (at >= tokens.size() || token_name(Language::Tiger, tokens[at].kind) != ")") return std::nullopt;
  return tokens[at].span.end;
}

/// Whether a node declares a name that could have its type after it, and has not.
bool leaves_out_type(const Analysis& analysis, NodeId id) {
  const Tree& tree = analysis.tree();
  switch (tree.kind(id)) {
    case NodeKind::VarDec:
    case NodeKind::Attribute: return as_variable(tree, id).annotation == NodeId::none;
    case NodeKind::Definition: return tree.get<node::Definition>(id).scheme == NodeId::none;
    // A definition's type shows those of its parameters.
    case NodeKind::Parameter:
      return tree.get<node::Parameter>(id).annotation == NodeId::none &&
             !tree.is<node::Definition>(analysis.parent_of(id));
    case NodeKind::NamePattern:
      return tree.is<node::Binding>(analysis.parent_of(id)) &&
             !tree.is<node::Declared>(tree.get<node::Binding>(analysis.parent_of(id)).value);
    default: return false;
  }
}

}  // namespace

std::string Analysis::type_text(TypeId type, NodeId place, bool is_for_source) const {
  constexpr size_t farthest = 200;
  if (type == TypeId::none || type == TypeId::error) return "";
  TypePrinter::Style style =
      compilation->type_style(is_for_source ? TypePrinter::brief : TypePrinter::ordinary);
  if (is_for_source) {
    style.nominal_name = [&](Origin maker) {
      return std::string(tree().name_of(declared_by(tree(), node_of(maker))));
    };
  }
  TypePrinter printer(annotations().types, annotations().classes, std::move(style));
  std::string text = printer.type(type);
  if (printer.last_variables().empty()) return text;

  std::vector<TypeId> around;
  NodeId outer = place;
  for (size_t step = 0; step < farthest && outer != NodeId::none; ++step, outer = parent_of(outer)) {
    if (const TypeId defined = defined_type(*this, outer); defined != TypeId::none) around.push_back(defined);
  }
  printer.forget_names();
  std::for_each(around.rbegin(), around.rend(), [&](TypeId defined) { printer.type(defined); });
  const bool is_declared = declared_by(tree(), place) != SymbolId::none && !tree().is<node::Parameter>(place);
  return is_declared ? printer.scheme(type) : printer.type(type);
}

std::string Analysis::type_text(Id symbol) const {
  const NodeId declaration = declaration_of(symbol);
  if (is_field(symbol)) {
    return type_text(annotations().type_of(tree().get<node::FieldDec>(declaration).annotation), declaration);
  }
  if (kind_of(symbol) != SymbolKind::Type && kind_of(symbol) != SymbolKind::Class) {
    return type_text(annotations().type_of(as_symbol(symbol)), declaration);
  }
  if (tree().is<node::VariantDec>(declaration)) {
    const Group cases = tree()[tree().get<node::VariantDec>(declaration).constructors];
    return cases.empty() ? ""
                         : on_one_line(text(
                               range_of({tree().span(cases.front()).begin, tree().span(cases.back()).end})));
  }
  const NodeId definition = tree().is<node::TypeDec>(declaration)
                                ? tree().get<node::TypeDec>(declaration).definition
                                : NodeId::none;
  return definition == NodeId::none || tree().is<node::ClassType>(definition)
             ? ""
             : on_one_line(text(range_of(tree().span(definition))));
}

std::optional<Description> Program::describe(size_t offset) const {
  const Analysis& analysis = *analysis_;
  const NodeId id = analysis.node_at(offset);
  const bool is_operator = id != NodeId::none && analysis.tree().is<node::Binary>(id);
  if (const std::optional<Mention> mention = mention_at(offset);
      mention && (offset < mention->range.end || !is_operator)) {
    return describe_name(analysis, *mention, symbol(mention->symbol));
  }
  if (id == NodeId::none) return std::nullopt;
  const Annotations& annotations = analysis.annotations();
  Description description{
      analysis.range_of(analysis.tree().span(id)), analysis.type_text(annotations.type_of(id), id), {}};
  if (description.code.empty()) return std::nullopt;
  if (is_operator) {
    const auto operation = analysis.tree().get<node::Binary>(id);
    const std::string operands = analysis.type_text(annotations.operand_type(operation), id);
    if (!operands.empty()) {
      description.notes.push_back(format("resolved as `{}[{}]`", spelling_of(operation.op), operands));
    }
  }
  if (annotations.is_converted(id)) description.notes.emplace_back("converted by `int2float`");
  return description;
}

std::vector<Remark> Program::inferred_types(size_t begin, size_t end) const {
  const Analysis& analysis = *analysis_;
  std::vector<Remark> hints;
  if (!analysis.has_tree()) return hints;
  const Tree& tree = analysis.tree();
  const Annotations& annotations = analysis.annotations();
  const auto add = [&](std::optional<size_t> place, TypeId type, NodeId id) {
    if (!place || *place < begin || *place > end) return;
    std::string text = analysis.type_text(type, id, true);
    if (!text.empty()) hints.push_back({{0, *place, *place}, std::move(text)});
  };
  for (const NodeId id : tree.program_nodes()) {
    const SymbolId symbol = declared_by(tree, id);
    if (symbol == SymbolId::none || tree[symbol].name == NameId::none ||
        analysis.range_of(tree.span(id)).file != 0) {
      continue;
    }
    if (leaves_out_type(analysis, id)) {
      add(analysis.range_of(tree.span(symbol)).end, annotations.type_of(symbol), id);
    } else if (tree.is<node::FunDec>(id) && as_function(tree, id).annotation == NodeId::none &&
               annotations.result_type_of(symbol) != TypeId::unit) {
      add(after_parameters(analysis, as_function(tree, id)), annotations.result_type_of(symbol),
          as_function(tree, id).body);
    }
  }
  std::sort(hints.begin(), hints.end(),
            [](const Remark& a, const Remark& b) { return a.range.begin < b.range.begin; });
  return hints;
}

}  // namespace tigc::view
