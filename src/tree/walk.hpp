#pragma once

#include <span>
#include <string_view>
#include <type_traits>

#include "tree/tree.hpp"

namespace tigc {

template <class... Functions>
struct Overloaded : Functions... {
  using Functions::operator()...;
};
template <class... Functions>
Overloaded(Functions...) -> Overloaded<Functions...>;

/// Calls `each(name, value)` for each part of a node.
template <class Node, class Each>
void for_each_field(const Node& node, Each&& each) {
  if constexpr (!std::is_empty_v<Node>) node.fields(each);
}

template <class Each>
void for_each_field(const Tree& tree, NodeId id, Each&& each) {
  tree.visit(id, [&](const auto& node) { for_each_field(node, each); });
}

/// Calls `each(name, child)` for each child of a node, given as a struct, in source order.
template <class Node, class Each>
void for_each_child(const Tree& tree, const Node& node, Each&& each) {
  for_each_field(node, [&]<class Value>(std::string_view name, Value value) {
    if constexpr (std::is_same_v<Value, NodeId>) {
      if (value != NodeId::none) each(name, value);
    } else if constexpr (std::is_same_v<Value, NodeList>) {
      for (const NodeId item : tree[value]) each(name, item);
    }
  });
}

template <class Each>
void for_each_child(const Tree& tree, NodeId id, Each&& each) {
  tree.visit(id, [&](const auto& node) { for_each_child(tree, node, each); });
}

/// The symbol that a node declares, if any.
inline SymbolId declared_by(const Tree& tree, NodeId id) {
  return tree.visit(id, [](const auto& node) {
    if constexpr (requires { node.symbol; }) return node.symbol;
    return SymbolId::none;
  });
}

/// Whether a node of this kind starts with a name that refers to a declaration.
constexpr bool is_use(NodeKind kind) {
  return kind == NodeKind::Variable || kind == NodeKind::Call || kind == NodeKind::TypeName ||
         kind == NodeKind::ClassName || kind == NodeKind::Method || kind == NodeKind::Construct;
}

// The members of a class have the parts of their plain counterparts, and follow most of their rules.
inline node::VarDec as_variable(const Tree& tree, NodeId id) {
  if (tree.is<node::VarDec>(id)) return tree.get<node::VarDec>(id);
  const auto [symbol, annotation, value] = tree.get<node::Attribute>(id);
  return {symbol, annotation, value};
}

inline node::FunDec as_function(const Tree& tree, NodeId id) {
  if (tree.is<node::FunDec>(id)) return tree.get<node::FunDec>(id);
  const auto method = tree.get<node::MethodDec>(id);
  return {method.symbol, method.parameters, method.annotation, method.body, false};
}

inline node::Call as_call(const Tree& tree, NodeId id) {
  if (tree.is<node::Call>(id)) return tree.get<node::Call>(id);
  return {tree.get<node::MethodCall>(id).name, tree.get<node::MethodCall>(id).arguments};
}

/// The NamePatterns that an OCaml pattern, or a `let`, brings into scope.
std::vector<NodeId> names_bound_by(const Tree& tree, NodeId id);

using Group = std::span<const NodeId>;

/// The judgement that a file holds in place of a program; or `none`.
inline NodeId judgement_in(const Tree& tree) {
  const Group items = tree.root == NodeId::none ? Group{} : tree[tree.get<node::Program>(tree.root).items];
  return items.size() == 1 && is_judgement(tree.kind(items.front())) ? items.front() : NodeId::none;
}

/// The Quantifiers of a written scheme. A plain type has none.
inline Group quantifiers_of(const Tree& tree, NodeId scheme) {
  return scheme != NodeId::none && tree.is<node::Scheme>(scheme)
             ? tree[tree.get<node::Scheme>(scheme).quantifiers]
             : Group{};
}

/// Calls `each(kind, group)` for the groups in a list of Tiger declarations. Adjacent types form one
/// recursive group, and so do adjacent functions. An import stands for its own file's groups.
template <class Each>
void for_each_group(const Tree& tree, NodeList declarations, Each&& each) {
  for (Group rest = tree[declarations]; !rest.empty();) {
    const NodeKind kind = tree.kind(rest.front());
    const bool is_recursive = kind == NodeKind::TypeDec || kind == NodeKind::FunDec;
    size_t size = 1;
    while (is_recursive && size < rest.size() && tree.kind(rest[size]) == kind) ++size;
    if (kind == NodeKind::Import) {
      const NodeId contents = tree.get<node::Import>(rest.front()).contents;
      for (const NodeId run : tree[tree.get<node::Program>(contents).items]) {
        for_each_group(tree, tree.get<node::Declarations>(run).declarations, each);
      }
    } else {
      each(kind, rest.first(size));
    }
    rest = rest.subspan(size);
  }
}

}  // namespace tigc
