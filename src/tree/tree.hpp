#pragma once

#include <cassert>
#include <cstring>
#include <span>
#include <vector>

#include "source/names.hpp"
#include "source/span_table.hpp"
#include "support/platform.hpp"
#include "support/table.hpp"
#include "tree/node_kinds.hpp"

namespace tigc {

/// A declared name. Symbols are numbered in the order in which their names stand in the source.
struct Symbol {
  NameId name;
  uint32_t offset;
  NodeId node;    ///< The node that declares it.
  NodeKind kind;  ///< That node's kind.
  bool is_primitive;
};

/// The syntax of a program, its preludes and its library, as flat arrays. A node comes after its children.
/// Only the parser writes here; what later passes find out goes in side tables indexed by the same ids.
class Tree {
 public:
  NodeKind kind(NodeId id) const { return kinds_[id]; }
  Span span(NodeId id) const { return spans_[id]; }

  template <class Node>
  bool is(NodeId id) const {
    return kinds_[id] == kind_of(Node{});
  }

  template <class Node>
  Node get(NodeId id) const {
    assert(is<Node>(id));
    Node node{};
    if constexpr (!std::is_empty_v<Node>) {
      const uint32_t& payload = payloads_[id];
      std::memcpy(&node, fits_inline<Node> ? static_cast<const void*>(&payload) : &spilled_[payload],
                  sizeof node);
    }
    return node;
  }

  /// Calls `visitor` with the node as its own struct.
  template <class Visitor>
  decltype(auto) visit(NodeId id, Visitor&& visitor) const {
    switch (kinds_[id]) {
#define TIGC_CASE(Node, name, rule) \
  case NodeKind::Node: return visitor(get<node::Node>(id));
      TIGC_NODES(TIGC_CASE)
#undef TIGC_CASE
    }
    __builtin_unreachable();
  }

  std::span<const NodeId> operator[](NodeList list) const { return lists_[list]; }
  const Symbol& operator[](SymbolId symbol) const { return symbols_[symbol]; }
  std::string_view operator[](NameId name) const { return names[name]; }
  std::string_view operator[](StringId string) const {
    return {string_bytes_.data() + strings_[string].begin, strings_[string].end - strings_[string].begin};
  }

  std::string_view name_of(SymbolId symbol) const { return names[symbols_[symbol].name]; }
  Span span(SymbolId symbol) const {
    const Symbol& declared = symbols_[symbol];
    return declared.kind == NodeKind::Receiver ? span(declared.node)
                                               : name_span(declared.offset, declared.name);
  }
  Span name_span(uint32_t begin, NameId name) const {
    return {begin, begin + static_cast<uint32_t>(names[name].size())};
  }

  NodeId next_node() const { return kinds_.next_id(); }
  SymbolId next_symbol() const { return symbols_.next_id(); }
  IdRange<SymbolId> symbols() const { return symbols_.ids(); }
  IdRange<NodeId> program_nodes() const { return {first_program_node, next_node()}; }
  bool is_in_library(SymbolId symbol) const { return symbol < first_prelude_symbol; }
  bool is_in_program(SymbolId symbol) const { return symbol >= first_program_symbol; }

  template <class Node>
  NodeId add(Span span, const Node& node) {
    uint32_t payload = 0;
    if constexpr (!fits_inline<Node>) {
      payload = spilled_.size();
      std::memcpy(spilled_.extend(sizeof node / sizeof payload), &node, sizeof node);
    } else if constexpr (!std::is_empty_v<Node>) {
      std::memcpy(&payload, &node, sizeof node);
    }
    const NodeId id = kinds_.add(kind_of(node));
    spans_.add(span);
    payloads_.add(payload);
    if constexpr (requires { node.symbol; }) {
      symbols_[node.symbol].node = id;
      symbols_[node.symbol].kind = kind_of(node);
    }
    if constexpr (std::is_same_v<Node, node::FunDec>) {
      symbols_[node.symbol].is_primitive = node.body == NodeId::none;
    }
    return id;
  }

  void set_span(NodeId id, Span span) { spans_.set(id, span); }
  NodeList add_list(std::span<const NodeId> items) { return lists_.add(items); }
  SymbolId add_symbol(NameId name, uint32_t offset) {
    return symbols_.add({name, offset, NodeId::none, {}, false});
  }
  StringId add_string(std::string_view value);

  /// Takes back the latest nodes. Blame adds some for a while, and so does a parse that fails.
  void forget_nodes_from(NodeId first) {
    kinds_.shrink_to(first), spans_.shrink_to(first), payloads_.shrink_to(first);
  }
  void forget_symbols_from(SymbolId first) { symbols_.shrink_to(first); }

  /// Makes room for the tree of this much source, so that the arrays rarely move.
  void reserve_for(size_t source_bytes);

  // The scanner may fill the names and the strings while the parser fills the rest, on another core.
  alignas(cache_line) Names names;
  std::vector<NodeId> preludes;  ///< The Programs that come before the user's: the library first.
  NodeId root = NodeId::none;    ///< Stays `none` unless every file parsed.
  size_t depth = 0;
  NodeId first_program_node = NodeId::none;
  SymbolId first_prelude_symbol = SymbolId::none;
  SymbolId first_program_symbol = SymbolId::none;

 private:
  /// Most nodes are one word, and are their own payload. That of a larger one says where in `spilled_` it is.
  template <class Node>
  static constexpr bool fits_inline = sizeof(Node) <= sizeof(uint32_t);

  alignas(cache_line) Table<NodeId, NodeKind> kinds_;
  SpanTable<NodeId> spans_;
  Table<NodeId, uint32_t> payloads_;
  FlatArray<uint32_t> spilled_;
  ListTable<NodeList, NodeId> lists_;
  Table<SymbolId, Symbol> symbols_;
  alignas(cache_line) Table<StringId, Span> strings_;
  Bytes string_bytes_;
};

}  // namespace tigc
