#include <unordered_set>

#include "emit/data/node_summary.hpp"
#include "emit/emit.hpp"
#include "support/text.hpp"
#include "support/utf8.hpp"
#include "tree/walk.hpp"

namespace tigc {
namespace {

/// Graphviz reads backslashes and HTML entities even in a quoted string.
std::string label_text(std::string_view text) {
  constexpr size_t longest = 60;
  return replaced(replaced(replaced(printable(shortened(text, longest)), "\\", "\\\\"), "\"", "\\\""), "&",
                  "&amp;");
}

class Graph {
 public:
  Graph(const Compilation& compilation, Output& out)
      : compilation_(compilation), tree_(compilation.tree), summary_(compilation), out_(out) {}

  void write() {
    out_
        << "digraph program {\n"
           "  graph [ordering=out, nodesep=0.25, ranksep=0.4];\n"
           "  node [shape=box, style=\"rounded,filled\", fillcolor=white, fontname=Helvetica, fontsize=11];\n"
           "  edge [fontname=Helvetica, fontsize=9, fontcolor=gray35, arrowhead=none];\n";
    for (const NodeId id : tree_.program_nodes()) {
      write_node(id, declared_by(tree_, id) != SymbolId::none ? ", fillcolor=\"#dbeafe\"" : "");
      write_children(id);
    }
    for (const NodeId id : tree_.program_nodes()) {
      if (is_use(tree_.kind(id)) || selects_member(id)) write_binding(id);
    }
    out_ << "}\n";
  }

 private:
  void write_node(NodeId id, std::string_view attributes) {
    out_ << "  n" << index_of(id) << " [label=\"" << label_text(summary_.heading(id));
    if (const std::string type = summary_.type(id); !type.empty()) out_ << "\\n" << label_text(type);
    out_ << '"' << attributes << "];\n";
  }

  /// Only the first edge of a list is labelled.
  void write_children(NodeId id) {
    std::string_view last_part;
    for_each_child(tree_, id, [&](std::string_view part, NodeId child) {
      out_ << "  n" << index_of(id) << " -> n" << index_of(child);
      if (std::exchange(last_part, part) != part) out_ << " [label=\" " << part << "\"]";
      out_ << ";\n";
    });
  }

  bool selects_member(NodeId id) const {
    const Annotations& annotations = compilation_.annotations;
    if (!tree_.is<node::Field>(id)) return tree_.is<node::MethodCall>(id);
    return annotations.hierarchy.contains(annotations.type_of(tree_.get<node::Field>(id).record));
  }

  /// A library function is drawn once, if it is used. An edge to `int` from each mention would be only
  /// clutter.
  void write_binding(NodeId use) {
    const Symbol& symbol = tree_[compilation_.annotations.binding_of(use)];
    if (symbol.kind == NodeKind::BuiltinType) return;
    const bool is_predefined = symbol.node < tree_.first_program_node;
    if (is_predefined && drawn_.insert(symbol.node).second) write_node(symbol.node, ", fillcolor=gray92");
    out_ << "  n" << index_of(use) << " -> n" << index_of(symbol.node)
         << " [style=dashed, color=\"#2563eb\", arrowhead=vee" << (is_predefined ? "" : ", constraint=false")
         << "];\n";
  }

  const Compilation& compilation_;
  const Tree& tree_;
  NodeSummary summary_;
  Output& out_;
  std::unordered_set<NodeId> drawn_;
};

}  // namespace

void emit_dot(const Compilation& compilation, Output& out) { Graph(compilation, out).write(); }

}  // namespace tigc
