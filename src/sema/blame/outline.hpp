#pragma once

#include <string_view>
#include <vector>

#include "tree/tree.hpp"

namespace tigc::blame {

/// The program's tree as blame climbs it: upwards too, and by its expressions alone.
class Outline {
 public:
  explicit Outline(const Tree& tree);

  NodeId parent(NodeId id) const { return places_[id].parent; }
  /// Which part of its parent a node is, by the name of that field.
  std::string_view role(NodeId id) const;
  /// How many nodes it has, itself among them.
  uint32_t size(NodeId id) const { return places_[id].size; }

  /// The outermost expressions inside a node. Patterns, types and operators' signs are none.
  std::vector<NodeId> expressions_in(NodeId id) const;
  bool is_expression(NodeId id) const;
  /// The smallest node that holds a span.
  NodeId node_around(Span span) const;
  /// How many edges of the tree lie between two nodes.
  size_t distance(NodeId a, NodeId b) const;

 private:
  struct Place {
    NodeId parent = NodeId::none;
    uint32_t size = 0;
  };

  void gather(NodeId id, std::vector<NodeId>& expressions) const;

  const Tree& tree_;
  Table<NodeId, Place> places_;
};

}  // namespace tigc::blame
