#pragma once

#include <algorithm>
#include <utility>

#include "source/limits.hpp"
#include "syntax/grammar.hpp"
#include "syntax/parse.hpp"
#include "syntax/recovery/checkpoints.hpp"

namespace tigc {

/// What the grammars' actions call. It also measures the tree's depth, the one place where that is limited.
class TreeBuilder {
 public:
  TreeBuilder(const ParseJob& job, const Importer& importer)
      : checkpoints(job.file.span().begin), job_(job), tree_(job.tree), importer_(importer) {}

  const ParseJob& job() const { return job_; }

  template <class Node>
  NodeId leaf(Span span, const Node& node) {
    return tree_.add(span, node);
  }

  template <class Node>
  NodeId add(Span span, const Node& node) {
    measure(span);
    return tree_.add(span, node);
  }

  SymbolId declare(Span span, NameId name) { return tree_.add_symbol(name, span.begin); }

  // Lists nest as brackets do, so the items of all open lists share one stack.
  OpenList open() const { return OpenList{open_items_.size()}; }
  OpenList open(NodeId first) { return append(open(), first); }
  OpenList append(OpenList list, NodeId item) {
    open_items_.push_back(item);
    return list;
  }
  NodeList close(OpenList list) {
    const NodeList closed = tree_.add_list({open_items_.begin() + index_of(list), open_items_.end()});
    open_items_.shrink_to(index_of(list));
    return closed;
  }

  /// One expression stands for itself, and several make a Sequence.
  NodeId sequence(Span span, OpenList list) {
    if (open_items_.size() > index_of(list) + 1) return add(span, node::Sequence{close(list)});
    const NodeId only = open_items_.back();
    open_items_.pop_back();
    return only;
  }

  /// A pair takes in the parentheses that stand directly around it.
  NodeId pair(Span span, NodeId left, NodeId right) {
    return bare_pair_ = add(span, node::Pair{left, right});
  }
  NodeId parenthesised(Span span, NodeId inner) {
    if (std::exchange(bare_pair_, NodeId::none) == inner) tree_.set_span(inner, span);
    return inner;
  }

  NodeId constructor(Span span, SymbolId symbol, int32_t arity);
  NodeId unannotated_parameter(Span span, SymbolId symbol);
  NodeId odd_integer(Span span);
  NodeId floating(Span span);
  NodeId receiver(Span span);
  NodeId import(Span span, StringId path);
  void finish(Span span, NodeList items);

  /// The parser stopped at this token.
  void stop_at(Span span) { stop_ = span; }
  Span stop() const { return stop_; }
  void report_too_deep(Span span);
  /// Once the parser has ended: those that the dialect cannot infer.
  void report_unannotated_parameters();

  /// Whether no fault that the builder reported has left the tree in doubt.
  bool is_sound() const { return is_sound_; }
  ParsedFile result() const { return is_too_deep_ ? ParsedFile{} : result_; }

  Checkpoints checkpoints;

 private:
  /// A subtree that has no parent yet.
  struct Orphan {
    uint32_t begin;
    uint32_t depth;
  };

  /// A new node adopts the orphans that lie inside its span. Leaves need no entry: their depth is one.
  void measure(Span span) {
    uint32_t depth = 1;
    for (; !orphans_.empty() && orphans_.back().begin >= span.begin; orphans_.pop_back()) {
      depth = std::max(depth, orphans_.back().depth);
    }
    orphans_.push_back({span.begin, depth + 1});
    // The Program at the root does not count.
    if (depth > limits::tree_depth) [[unlikely]] {
      report_too_deep(span);
    }
  }

  const ParseJob& job_;
  Tree& tree_;
  const Importer& importer_;
  FlatArray<NodeId> open_items_;
  FlatArray<Orphan> orphans_;
  std::vector<SymbolId> unannotated_;
  NodeId bare_pair_ = NodeId::none;
  ParsedFile result_;
  Span stop_{};
  bool is_sound_ = true;
  bool is_too_deep_ = false;
};

}  // namespace tigc
