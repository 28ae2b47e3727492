#include "emit/data/node_summary.hpp"
#include "emit/emit.hpp"
#include "tree/walk.hpp"

namespace tigc {
namespace {

class TreeDump {
 public:
  TreeDump(const Compilation& compilation, Output& out)
      : compilation_(compilation), out_(out), summary_(compilation) {}

  void dump(std::string_view role, NodeId id, size_t depth) {
    line(role, id, depth);
    for_each_child(compilation_.tree, id,
                   [&](std::string_view part, NodeId child) { dump(part, child, depth + 1); });
  }

 private:
  void line(std::string_view role, NodeId id, size_t depth) {
    const Span span = compilation_.tree.span(id);
    const Position begin = compilation_.sources.position(span.begin);
    const Position end = compilation_.sources.position(span.end);
    out_.indent(depth);
    // Where the indentation no longer shows the depth, a number does.
    if (depth > Output::deepest_indent) out_ << '(' << depth << ") ";
    if (!role.empty()) out_ << role << ": ";
    out_ << summary_.heading(id);
    if (const std::string type = summary_.type(id); !type.empty()) out_ << " : " << type;
    out_ << " @ " << begin.line << ':' << begin.column << '-' << end.line << ':' << end.column << '\n';
  }

  const Compilation& compilation_;
  Output& out_;
  NodeSummary summary_;
};

}  // namespace

void emit_tree(const Compilation& compilation, Output& out) {
  TreeDump(compilation, out).dump("", compilation.tree.root, 0);
}

}  // namespace tigc
