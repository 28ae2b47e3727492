// Which definitions `let rec` allows, by the rules of Reynaud, Scherer and Yallop,
// "A Practical Mode System for Recursive Definitions" (POPL 2021), which OCaml follows.

#include "sema/ocaml/recursion.hpp"

#include <algorithm>
#include <map>
#include <unordered_map>
#include <unordered_set>

#include "tree/walk.hpp"

namespace tigc {
namespace {

/// How much of a name's value an expression needs when it is evaluated, the least first.
enum class Need : uint8_t {
  Nothing,
  Later,     ///< It stands inside a function.
  Stored,    ///< It is put into a tuple, a list or a constructor.
  Returned,  ///< It is the result.
  Read,      ///< It is looked into.
};

/// What is needed of a name, if the part that holds it is needed so, and needs the name so.
Need through(Need outer, Need inner) {
  if (outer == Need::Nothing || inner == Need::Nothing) return Need::Nothing;
  if (outer == Need::Returned) return inner;
  if (outer == Need::Stored) return inner == Need::Returned ? Need::Stored : inner;
  return outer;
}

class RecursionCheck {
 public:
  explicit RecursionCheck(const Compilation& compilation)
      : tree_(compilation.tree), annotations_(compilation.annotations) {}

  std::optional<BadRecursion> run(NodeId id) {
    const std::span<const NodeId> bindings = tree_[tree_.get<node::Bindings>(id).bindings];
    std::unordered_set<SymbolId> group;
    for (const NodeId binding : bindings) {
      const NodeId pattern = tree_.get<node::Binding>(binding).pattern;
      if (name_in(pattern) == SymbolId::none) return BadRecursion{pattern, SymbolId::none};
      group.insert(name_in(pattern));
    }
    for (const NodeId binding : bindings) {
      const NodeId value = bare(tree_.get<node::Binding>(binding).value);
      if (tree_.is<node::Abstraction>(value) || tree_.is<node::CaseFunction>(value)) continue;
      // Only a value whose size is known can be made first, and filled in later.
      const Need allowed = has_known_size(value) ? Need::Stored : Need::Nothing;
      needs_.clear();
      visit(value, Need::Returned);
      for (const auto& [symbol, need] : needs_) {
        if (need > allowed && group.contains(symbol)) return BadRecursion{value, symbol};
      }
    }
    return std::nullopt;
  }

 private:
  NodeId bare(NodeId id) const {
    if (tree_.is<node::Ascription>(id)) return bare(tree_.get<node::Ascription>(id).value);
    return tree_.is<node::Declared>(id) ? bare(tree_.get<node::Declared>(id).value) : id;
  }

  SymbolId name_in(NodeId pattern) const {
    if (!tree_.is<node::Alias>(bare(pattern))) return declared_by(tree_, bare(pattern));
    const auto [inner, alias] = tree_.get<node::Alias>(bare(pattern));
    return tree_.is<node::Wildcard>(inner) ? declared_by(tree_, alias) : SymbolId::none;
  }

  bool makes_reference(NodeId id) const {
    const auto [function, arguments] = tree_.get<node::Application>(id);
    const SymbolId symbol =
        tree_.is<node::Variable>(function) ? annotations_.binding_of(function) : SymbolId::none;
    return symbol != SymbolId::none && tree_.is_in_library(symbol) && tree_.name_of(symbol) == "ref" &&
           tree_[arguments].size() == 1;
  }

  bool has_known_size(NodeId written) {
    const NodeId id = bare(written);
    switch (tree_.kind(id)) {
      case NodeKind::LetIn: {
        const auto [definition, body] = tree_.get<node::LetIn>(id);
        for (const NodeId binding : tree_[tree_.get<node::Bindings>(definition).bindings]) {
          const auto [pattern, value] = tree_.get<node::Binding>(binding);
          if (tree_.is<node::NamePattern>(pattern) && has_known_size(value)) sized_.insert(name_in(pattern));
        }
        return has_known_size(body);
      }
      case NodeKind::Variable: return sized_.contains(annotations_.binding_of(id));
      case NodeKind::Sequence: return has_known_size(tree_[tree_.get<node::Sequence>(id).items].back());
      case NodeKind::Application: return makes_reference(id);
      case NodeKind::Infix:
      case NodeKind::Prefix:
      case NodeKind::Negate:
      case NodeKind::NegateFloat:
      case NodeKind::StringIndex:
      case NodeKind::If:
      case NodeKind::CaseMatch: return false;
      default: return true;
    }
  }

  /// A pattern that takes its value apart reads it. Otherwise the value is needed as its names are.
  Need need_for(NodeId pattern) {
    const NodeId id = bare(pattern);
    switch (tree_.kind(id)) {
      case NodeKind::Wildcard: return Need::Stored;
      case NodeKind::NamePattern: return std::max(Need::Stored, needs_[name_in(id)]);
      case NodeKind::Alias:
        return std::max(need_for(tree_.get<node::Alias>(id).pattern),
                        need_for(tree_.get<node::Alias>(id).alias));
      case NodeKind::Alternative:
        return std::max(need_for(tree_.get<node::Alternative>(id).left),
                        need_for(tree_.get<node::Alternative>(id).right));
      default: return Need::Read;
    }
  }

  void visit_parts(NodeId id, Need need) {
    for_each_child(tree_, id, [&](std::string_view, NodeId child) { visit(child, need); });
  }

  void visit(NodeId id, Need need) {
    switch (tree_.kind(id)) {
      case NodeKind::Variable: {
        Need& known = needs_[annotations_.binding_of(id)];
        known = std::max(known, need);
        return;
      }
      case NodeKind::Abstraction:
      case NodeKind::CaseFunction: return visit_parts(id, through(need, Need::Later));
      case NodeKind::Tuple:
      case NodeKind::List:
      case NodeKind::Cons:
      case NodeKind::Construct: return visit_parts(id, through(need, Need::Stored));
      case NodeKind::Application:
        return visit_parts(id, through(need, makes_reference(id) ? Need::Stored : Need::Read));
      case NodeKind::Ascription:
      case NodeKind::Declared: return visit_parts(id, need);
      case NodeKind::If:
      case NodeKind::Case:
        return for_each_child(tree_, id, [&](std::string_view part, NodeId child) {
          visit(child, part == "condition" || part == "guard" ? through(need, Need::Read) : need);
        });
      case NodeKind::Sequence: {
        const std::span<const NodeId> items = tree_[tree_.get<node::Sequence>(id).items];
        for (const NodeId item : items) {
          visit(item, item == items.back() ? need : through(need, Need::Stored));
        }
        return;
      }
      case NodeKind::CaseMatch: return visit_match(tree_.get<node::CaseMatch>(id), need);
      case NodeKind::LetIn: return visit_let(tree_.get<node::LetIn>(id), need);
      default: return visit_parts(id, through(need, Need::Read));
    }
  }

  void visit_match(node::CaseMatch match, Need need) {
    Need subject = Need::Nothing;
    for (const NodeId one : tree_[match.cases]) {
      visit(one, need);
      subject = std::max(subject, need_for(tree_.get<node::Case>(one).pattern));
    }
    visit(match.subject, through(need, subject));
  }

  /// The values of a `let rec` raise the needs of each other, until none grows.
  void visit_let(node::LetIn let, Need need) {
    visit(let.body, need);
    const auto [is_recursive, list] = tree_.get<node::Bindings>(let.definition);
    for (bool has_grown = true; std::exchange(has_grown, false);) {
      for (const NodeId binding : tree_[list]) {
        const auto [pattern, value] = tree_.get<node::Binding>(binding);
        const Need wanted = through(need, need_for(pattern));
        if (wanted <= visited_[binding]) continue;
        visited_[binding] = wanted;
        visit(value, wanted);
        has_grown = is_recursive;
      }
    }
  }

  const Tree& tree_;
  const Annotations& annotations_;
  std::map<SymbolId, Need> needs_;
  std::unordered_map<NodeId, Need> visited_;  ///< The greatest need with which each binding was visited.
  std::unordered_set<SymbolId> sized_;
};

}  // namespace

std::optional<BadRecursion> find_bad_recursion(const Compilation& compilation, NodeId bindings) {
  return RecursionCheck(compilation).run(bindings);
}

}  // namespace tigc
