#include "sema/tiger/dependency_order.hpp"

#include <algorithm>

namespace tigc {
namespace {

/// Tarjan's strongly connected components. It keeps its own stack, since chains of calls may be long.
class Components {
 public:
  Components(const Tree& tree, std::span<const NodeId> group, const CallGraph& calls)
      : tree_(tree), group_(group), calls_(calls), members_(group.size()) {}

  std::vector<std::vector<NodeId>> find() {
    for (size_t root = 0; root < group_.size(); ++root) {
      if (members_[root].order == unvisited) enter(root);
      while (!path_.empty()) advance();
    }
    return std::move(components_);
  }

 private:
  static constexpr size_t unvisited = 0;
  static constexpr size_t finished = SIZE_MAX;

  struct Member {
    size_t order = unvisited;
    size_t earliest_reached = 0;
    CallGraph::const_iterator next_call;
  };

  SymbolId symbol_of(size_t member) const { return tree_.get<node::FunDec>(group_[member]).symbol; }

  void enter(size_t member) {
    ++visited_;
    const auto calls =
        std::lower_bound(calls_.begin(), calls_.end(), std::pair(symbol_of(member), SymbolId::none));
    members_[member] = {visited_, visited_, calls};
    path_.push_back(member);
    open_.push_back(member);
  }

  void advance() {
    Member& caller = members_[path_.back()];
    if (caller.next_call == calls_.end() || caller.next_call->first != symbol_of(path_.back())) {
      return leave();
    }
    const NodeId declaration = tree_[(caller.next_call++)->second].node;
    const auto found = std::lower_bound(group_.begin(), group_.end(), declaration);
    if (found == group_.end() || *found != declaration) return;
    const auto callee = static_cast<size_t>(found - group_.begin());
    if (members_[callee].order == unvisited) return enter(callee);
    caller.earliest_reached = std::min(caller.earliest_reached, members_[callee].order);
  }

  void leave() {
    const size_t member = path_.back();
    path_.pop_back();
    const size_t reached = members_[member].earliest_reached;
    if (reached < members_[member].order) {
      members_[path_.back()].earliest_reached = std::min(members_[path_.back()].earliest_reached, reached);
      return;
    }
    std::vector<NodeId>& component = components_.emplace_back();
    for (; members_[member].order != finished; open_.pop_back()) {
      members_[open_.back()].order = finished;
      component.push_back(group_[open_.back()]);
    }
    std::sort(component.begin(), component.end());
  }

  const Tree& tree_;
  std::span<const NodeId> group_;
  const CallGraph& calls_;
  std::vector<Member> members_;
  std::vector<size_t> path_;
  std::vector<size_t> open_;  ///< Visited, and not yet in a component.
  size_t visited_ = 0;
  std::vector<std::vector<NodeId>> components_;
};

}  // namespace

std::vector<std::vector<NodeId>> in_dependency_order(const Tree& tree, std::span<const NodeId> group,
                                                     const CallGraph& calls) {
  return Components(tree, group, calls).find();
}

}  // namespace tigc
