#include <bit>
#include <map>

#include "harness/shrink/edits.hpp"
#include "tree/walk.hpp"

namespace tigc::shrink {
namespace {

class TreeEditor {
 public:
  explicit TreeEditor(const Compilation& program) : tree_(program.tree), whole_(program.main_file->span()) {}

  std::vector<Edit> edits() {
    for (const NodeId id : tree_.program_nodes()) {
      if (!is_here(id)) continue;
      const Span span = tree_.span(id);
      replace_by_parts(span, id, 3);
      if (!tree_.is<node::Program>(id)) keep_only(whole_, span);
      for (const std::string_view literal : {"0", "()", "\"\""}) {
        add({{span, literal}});
        // A literal frees the variable's declaration to go.
        if (tree_.is<node::Variable>(id)) edits_.back().count_as_simpler();
      }
      for_each_field(tree_, id, [&]<class Value>(std::string_view, Value value) {
        if constexpr (std::is_same_v<Value, NodeList>) drop_items(tree_[value]);
      });
      note_parallel_list(id);
    }
    for (const auto& [name, lists] : parallel_lists_) drop_from_all(lists);
    return std::move(edits_);
  }

 private:
  bool is_here(NodeId id) const { return whole_.contains(tree_.span(id)); }
  void add(std::vector<Cut> cuts) { edits_.emplace_back(std::move(cuts)); }
  void keep_only(Span outer, Span inner) { add({{{outer.begin, inner.begin}}, {{inner.end, outer.end}}}); }

  void replace_by_parts(Span span, NodeId id, int depth) {
    if (depth == 0) return;
    for_each_child(tree_, id, [&](std::string_view, NodeId child) {
      if (!span.contains(tree_.span(child))) return;
      keep_only(span, tree_.span(child));
      replace_by_parts(span, child, depth - 1);
    });
  }

  /// The items from `first` up to `end`, with the separators on one side of them.
  Cut without(Group items, size_t first, size_t end) const {
    if (end < items.size()) return {{tree_.span(items[first]).begin, tree_.span(items[end]).begin}};
    return {{first == 0 ? tree_.span(items[0]).begin : tree_.span(items[first - 1]).end,
             tree_.span(items.back()).end}};
  }

  /// All of them, each half, each quarter, and so on down to each item.
  void drop_items(Group items) {
    if (items.empty() || !is_here(items.front()) || !is_here(items.back())) return;
    for (size_t size = std::bit_ceil(items.size()); size > 0; size /= 2) {
      for (size_t first = 0; first < items.size(); first += size) {
        add({without(items, first, std::min(first + size, items.size()))});
      }
    }
  }

  /// A parameter can go only with its arguments, and a field only with its values.
  void note_parallel_list(NodeId id) {
    const auto note = [&](NameId name, NodeList list) { parallel_lists_[name].push_back(tree_[list]); };
    if (tree_.is<node::FunDec>(id)) {
      note(tree_[declared_by(tree_, id)].name, tree_.get<node::FunDec>(id).parameters);
    } else if (tree_.is<node::Call>(id)) {
      note(tree_.get<node::Call>(id).name, tree_.get<node::Call>(id).arguments);
    } else if (tree_.is<node::NewRecord>(id)) {
      const auto [type_name, values] = tree_.get<node::NewRecord>(id);
      if (tree_.is<node::TypeName>(type_name)) note(tree_.get<node::TypeName>(type_name).name, values);
    } else if (tree_.is<node::TypeDec>(id)) {
      const auto [symbol, definition] = tree_.get<node::TypeDec>(id);
      if (tree_.is<node::RecordType>(definition)) {
        note(tree_[symbol].name, tree_.get<node::RecordType>(definition).members);
      }
    }
  }

  void drop_from_all(const std::vector<Group>& lists) {
    for (size_t place = 0; place < lists.front().size(); ++place) {
      std::vector<Cut> cuts;
      for (const Group list : lists) {
        if (place < list.size()) cuts.push_back(without(list, place, place + 1));
      }
      add(std::move(cuts));
    }
  }

  const Tree& tree_;
  Span whole_;
  std::map<NameId, std::vector<Group>> parallel_lists_;
  std::vector<Edit> edits_;
};

}  // namespace

std::vector<Edit> tree_edits(const Compilation& program) {
  return program.tree.root == NodeId::none ? std::vector<Edit>{} : TreeEditor(program).edits();
}

}  // namespace tigc::shrink
