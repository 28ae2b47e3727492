#include "sema/blame/outline.hpp"

#include "tree/walk.hpp"

namespace tigc::blame {
namespace {

/// The one walk over all kinds of node, so that it is compiled once.
void visit_children(const Tree& tree, NodeId id, const std::function<void(std::string_view, NodeId)>& each) {
  for_each_child(tree, id, each);
}

}  // namespace

Outline::Outline(const Tree& tree) : tree_(tree) {
  places_.extend_to(tree.next_node());
  NodeId parent = NodeId::none;
  const std::function<void(std::string_view, NodeId)> adopt = [&](std::string_view, NodeId child) {
    places_[child].parent = parent;
    places_[parent].size += places_[child].size;
  };
  for (const NodeId id : tree.program_nodes()) {
    parent = id;
    places_[id].size = 1;
    visit_children(tree, id, adopt);
  }
}

std::string_view Outline::role(NodeId id) const {
  std::string_view role;
  if (parent(id) == NodeId::none) return role;
  visit_children(tree_, parent(id), [&](std::string_view part, NodeId child) {
    if (child == id) role = part;
  });
  return role;
}

bool Outline::is_expression(NodeId id) const {
  switch (tree_.kind(id)) {
    using enum NodeKind;
    case Integer:
    case WideInteger:
    case Float:
    case Char:
    case String:
    case Boolean:
    case Unit:
    case Nil:
    case NegativeNumber:
    case Variable:
    case Section:
    case Negate:
    case NegateFloat:
    case Prefix:
    case Binary:
    case Infix:
    case Cons:
    case Pair:
    case Tuple:
    case List:
    case Construct:
    case NewRecord:
    case NewArray:
    case Field:
    case Index:
    case StringIndex:
    case Call:
    case Apply:
    case Application:
    case Lambda:
    case Abstraction:
    case CaseFunction:
    case If:
    case Match:
    case CaseMatch:
    case Let:
    case LetIn:
    case Sequence:
    case Assign:
    case While:
    case For:
    case Ascription: return true;
    default: return false;
  }
}

void Outline::gather(NodeId id, std::vector<NodeId>& expressions) const {
  if (tree_.is<node::NegativeNumber>(id) || tree_.is<node::Import>(id)) return;
  visit_children(tree_, id, [&](std::string_view part, NodeId child) {
    if (part == "pattern" || part == "annotation" || part == "sign") return;
    if (is_expression(child)) return expressions.push_back(child);
    gather(child, expressions);
  });
}

std::vector<NodeId> Outline::expressions_in(NodeId id) const {
  std::vector<NodeId> expressions;
  gather(id, expressions);
  return expressions;
}

NodeId Outline::node_around(Span span) const {
  NodeId around = NodeId::none;
  for (NodeId inner = tree_.root; inner != around;) {
    around = inner;
    visit_children(tree_, around, [&](std::string_view, NodeId child) {
      if (tree_.span(child).contains(span)) inner = child;
    });
  }
  return around;
}

/// A node comes before its parent, so the earlier of two is never above the other.
size_t Outline::distance(NodeId a, NodeId b) const {
  size_t edges = 0;
  for (; a != b && a != NodeId::none && b != NodeId::none; ++edges) {
    NodeId& earlier = a < b ? a : b;
    earlier = parent(earlier);
  }
  return edges;
}

}  // namespace tigc::blame
