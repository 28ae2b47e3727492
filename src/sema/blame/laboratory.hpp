#pragma once

#include <memory>
#include <vector>

#include "sema/blame/outline.hpp"
#include "sema/compilation.hpp"

namespace tigc {
class OcamlChecker;
}

namespace tigc::blame {

/// Runs the real checker again, under one supposition at a time. For as long as it lives, the compilation has
/// annotations and diagnostics of no account, and its own are kept here.
class Laboratory {
 public:
  explicit Laboratory(Compilation& compilation);
  Laboratory(const Laboratory&) = delete;
  Laboratory& operator=(const Laboratory&) = delete;
  ~Laboratory();

  /// Its annotations are those of the latest trial.
  const Compilation& compilation() const { return compilation_; }
  const Outline& outline() const { return outline_; }
  const Annotations& first_annotations() const { return annotations_; }
  std::vector<Diagnostic>& errors() { return diagnostics_.all(); }

  /// Chooses the items that trials check. In OCaml, those are the one with this error and all that it depends
  /// on.
  void focus_on(const Diagnostic& error);
  const std::vector<NodeId>& items() const { return items_; }
  /// Every use of a name in them.
  const std::vector<NodeId>& uses() const { return uses_; }

  /// Returns the supposition with its results.
  Supposition attempt(Supposition supposition);
  /// The work is counted in nodes and types, not in time, so the answer is the same on every machine.
  bool is_exhausted() const { return spent_ > budget_; }

  /// The nodes of a replacement, which last as long as the laboratory.
  template <class Node>
  NodeId add(NodeId place, const Node& node) {
    return compilation_.tree.add(compilation_.tree.span(place), node);
  }
  NodeList add_list(const std::vector<NodeId>& nodes) { return compilation_.tree.add_list(nodes); }
  /// A use of one of the library's names; `none` if it has no such name.
  NodeId add_library_name(NodeId place, std::string_view name);

 private:
  void start_afresh();
  void check_whole_program();
  void prepare_ocaml();
  size_t item_at(uint32_t offset) const;
  void take_items(std::vector<size_t> pending);
  void gather_uses(NodeId item);

  Compilation& compilation_;
  Annotations annotations_;
  Diagnostics diagnostics_;
  Outline outline_;
  NodeId first_added_;
  std::vector<std::pair<NodeId, SymbolId>> added_names_;
  std::vector<NodeId> all_items_;
  std::vector<bool> is_failed_;  ///< For each of them.
  std::vector<NodeId> items_;
  std::vector<NodeId> uses_;
  std::unique_ptr<OcamlChecker> ocaml_;
  size_t spent_ = 0;
  size_t budget_;
};

}  // namespace tigc::blame
