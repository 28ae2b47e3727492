#include "emit/data/node_summary.hpp"

#include "support/format.hpp"
#include "syntax/lexical/escapes.hpp"
#include "tree/walk.hpp"

namespace tigc {

NodeSummary::NodeSummary(const Compilation& compilation)
    : compilation_(compilation),
      tree_(compilation.tree),
      annotations_(compilation.annotations),
      types_(annotations_.types, annotations_.classes, compilation.type_style(TypePrinter::brief)) {}

std::string NodeSummary::heading(NodeId id) {
  std::string text(name_of(tree_.kind(id)));
  const auto add = [&](std::string_view part) { text.append(" ").append(part); };
  for_each_field(tree_, id,
                 Overloaded{
                     [](std::string_view, NodeId) {},
                     [](std::string_view, NodeList) {},
                     [&](std::string_view, NameId spelling) { add(name(id, spelling)); },
                     [&](std::string_view, Operator op) { add(spelling_of(op)); },
                     [&](std::string_view, int32_t value) { add(std::to_string(value)); },
                     [&](std::string_view, int64_t value) { add(std::to_string(value)); },
                     [&](std::string_view, double value) { add(float_text(value)); },
                     [&](std::string_view, SymbolId symbol) {
                       add(compilation_.is_bound ? compilation_.new_name(symbol) : tree_.name_of(symbol));
                     },
                     [&](std::string_view, StringId value) {
                       add(captured([&](Output& out) {
                         write_string_literal(out, tree_[value], compilation_.dialect);
                       }));
                     },
                     [&](std::string_view field, bool value) {
                       if (field == "value" || value) {
                         add(field != "value" ? field : value ? "true" : "false");
                       }
                     },
                 });
  if (compilation_.is_typed && tree_.is<node::Binary>(id)) {
    text += format("[{}]", types_.type(annotations_.operand_type(tree_.get<node::Binary>(id))));
  }
  if (annotations_.is_converted(id)) text += " (int2float)";
  return text;
}

std::string NodeSummary::name(NodeId id, NameId spelling) {
  const bool is_bound =
      compilation_.is_bound && is_use(tree_.kind(id)) && annotations_.binding_of(id) != SymbolId::none;
  if (!is_bound) return std::string(tree_[spelling]);
  std::vector<std::string> at;
  if (!tree_.is<node::Method>(id)) {
    for (const TypeId type : annotations_.overload_types(id)) at.push_back(types_.type(type));
  }
  return compilation_.new_name(annotations_.binding_of(id)) + (at.empty() ? "" : "[" + join(at, ", ") + "]");
}

std::string NodeSummary::type(NodeId id) {
  if (!compilation_.is_typed) return "";
  if (annotations_.type_of(id) != TypeId::none) return types_.type(annotations_.type_of(id));
  const SymbolId symbol = declared_by(tree_, id);
  if (symbol == SymbolId::none || annotations_.type_of(symbol) == TypeId::none) return "";
  return tree_.is<node::Parameter>(id) ? types_.type(annotations_.type_of(symbol))
                                       : types_.scheme(annotations_.type_of(symbol));
}

}  // namespace tigc
