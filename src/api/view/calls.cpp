// The call whose arguments are being written at an offset.

#include <algorithm>

#include "api/view/analysis.hpp"
#include "tree/walk.hpp"

namespace tigc::view {
namespace {

void add_parameter(Call& call, std::string_view separator, const std::string& text) {
  if (!call.parameters.empty()) call.signature += separator;
  call.parameters.emplace_back(call.signature.size(), call.signature.size() + text.size());
  call.signature += text;
}

Call tiger_signature(const Analysis& analysis, NodeId declaration, size_t argument) {
  const Tree& tree = analysis.tree();
  const node::FunDec function = as_function(tree, declaration);
  Call call{std::string(tree.name_of(function.symbol)) + "(", {}, argument};
  for (const NodeId id : tree[function.parameters]) {
    const SymbolId parameter = declared_by(tree, id);
    const std::string type = analysis.type_text(analysis.annotations().type_of(parameter), id, true);
    add_parameter(call, ", ",
                  std::string(tree.name_of(parameter)).append(type.empty() ? "" : ": ").append(type));
  }
  const NodeId inside = function.body != NodeId::none ? function.body : declaration;
  const TypeId result = analysis.annotations().result_type_of(function.symbol);
  const std::string type = result == TypeId::unit ? "" : analysis.type_text(result, inside, true);
  call.signature.append(type.empty() ? ")" : "): ").append(type);
  return call;
}

/// Read from the tokens, since a repair may have ended the call before the cursor, or dropped a comma.
std::optional<Call> tiger_call_at(const Analysis& analysis, size_t offset) {
  const std::vector<Token>& tokens = analysis.tokens_of(0);
  size_t depth = 0;
  size_t commas = 0;
  for (size_t at = analysis.token_from(0, offset); at-- > 1;) {
    const std::string_view token = token_name(Language::Tiger, tokens[at].kind);
    if (token == ")" || token == "]" || token == "}") ++depth;
    if (token == "," && depth == 0) ++commas;
    if (token != "(" && token != "[" && token != "{") continue;
    if (depth > 0) {
      --depth;
      continue;
    }
    const NodeId id = token == "(" ? analysis.node_at(tokens[at - 1].span.begin) : NodeId::none;
    const std::optional<Mention> callee = id == NodeId::none ? std::nullopt : analysis.mention_in(id);
    if (callee && callee->range.end == tokens[at - 1].span.end && !callee->declares &&
        (callee->kind == SymbolKind::Function || callee->kind == SymbolKind::Method)) {
      return tiger_signature(analysis, analysis.declaration_of(callee->symbol), commas);
    }
    commas = 0;
  }
  return std::nullopt;
}

/// `f a b`, as ML's nested nodes or OCaml's single one.
std::pair<NodeId, std::vector<NodeId>> head_and_arguments(const Tree& tree, NodeId id) {
  if (tree.is<node::Application>(id)) {
    const auto [function, list] = tree.get<node::Application>(id);
    return {function, {tree[list].begin(), tree[list].end()}};
  }
  std::vector<NodeId> arguments;
  for (; tree.is<node::Apply>(id); id = tree.get<node::Apply>(id).function) {
    arguments.push_back(tree.get<node::Apply>(id).argument);
  }
  return {id, arguments};
}

std::optional<Call> curried_signature(const Analysis& analysis, NodeId function, size_t argument) {
  constexpr size_t most_parameters = 30;
  const Annotations& annotations = analysis.annotations();
  const TypeStore& types = annotations.types;
  const SymbolId symbol =
      analysis.tree().is<node::Variable>(function) ? annotations.binding_of(function) : SymbolId::none;
  TypeId rest = annotations.type_of(symbol);
  TypePrinter printer(types, annotations.classes, analysis.compilation->type_style(TypePrinter::brief));
  Call call{std::string(analysis.tree().name_of(symbol)) + " : ", {}, argument};
  for (; types[rest].kind == TypeKind::Arrow && call.parameters.size() < most_parameters;
       rest = types.resolve(types[rest].second)) {
    const std::string type = printer.type(types[rest].first);
    add_parameter(call, " -> ", types.kind(types[rest].first) == TypeKind::Arrow ? "(" + type + ")" : type);
  }
  if (argument >= call.parameters.size()) return std::nullopt;
  call.signature += " -> " + printer.type(rest);
  return call;
}

/// The innermost application around the last token before the cursor that still takes an argument.
std::optional<Call> curried_call_at(const Analysis& analysis, size_t offset) {
  constexpr size_t farthest = 200;
  const Tree& tree = analysis.tree();
  const size_t next = analysis.token_from(0, offset);
  NodeId id = next == 0 ? NodeId::none : analysis.node_at(analysis.tokens_of(0)[next - 1].span.end - 1);
  for (size_t step = 0; step < farthest && id != NodeId::none; ++step, id = analysis.parent_of(id)) {
    const NodeId parent = analysis.parent_of(id);
    if (tree.is<node::Variable>(id) && (tree.is<node::Apply>(parent) || tree.is<node::Application>(parent))) {
      continue;
    }
    const auto [function, arguments] = head_and_arguments(tree, id);
    const auto is_written = [&](NodeId part) { return analysis.range_of(tree.span(part)).end < offset; };
    const auto written = static_cast<size_t>(std::count_if(arguments.begin(), arguments.end(), is_written));
    std::optional<Call> call =
        is_written(function) ? curried_signature(analysis, function, written) : std::nullopt;
    if (call) return call;
  }
  return std::nullopt;
}

}  // namespace

std::optional<Call> Program::call_at(size_t offset) const {
  if (!analysis_->has_tree()) return std::nullopt;
  return analysis_->compilation->dialect.language == Language::Tiger ? tiger_call_at(*analysis_, offset)
                                                                     : curried_call_at(*analysis_, offset);
}

}  // namespace tigc::view
