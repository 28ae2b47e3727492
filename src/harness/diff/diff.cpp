#include "harness/diff/diff.hpp"

#include <map>
#include <unordered_map>

#include "emit/proof/rule_names.hpp"
#include "harness/diff/type_pairing.hpp"
#include "support/deep_stack.hpp"
#include "support/format.hpp"
#include "tree/walk.hpp"

namespace tigc {
namespace {

/// A node as the comparison sees it: what must be equal in it, and its children.
struct Shape {
  std::string literals;
  NodeId annotation = NodeId::none;
  std::vector<std::vector<NodeId>> parts;
};

void append_statements(const Tree& tree, NodeList list, std::vector<NodeId>& statements) {
  for (const NodeId item : tree[list]) {
    if (tree.is<node::Sequence>(item)) {
      append_statements(tree, tree.get<node::Sequence>(item).items, statements);
    } else {
      statements.push_back(item);
    }
  }
}

/// Imports stand for their declarations, and a sequence among statements for its own.
std::vector<NodeId> items_of(const Tree& tree, std::string_view part, NodeId owner, NodeList list) {
  std::vector<NodeId> items;
  if (part == "declarations") {
    for_each_group(tree, list,
                   [&](NodeKind, Group group) { items.insert(items.end(), group.begin(), group.end()); });
    return items;
  }
  if (tree.is<node::Program>(owner) || tree.is<node::Sequence>(owner)) {
    append_statements(tree, list, items);
    return items;
  }
  return {tree[list].begin(), tree[list].end()};
}

bool is_library_name(const Compilation& program, NodeId use, std::string_view name) {
  const SymbolId symbol = program.annotations.binding_of(use);
  return symbol != SymbolId::none && program.tree.is_in_library(symbol) &&
         program.tree.name_of(symbol) == name;
}

/// The `e` of `int2float(e)`; `none` for any other node.
NodeId converted_operand(const Compilation& program, NodeId id) {
  if (!program.tree.is<node::Call>(id) || !is_library_name(program, id, "int2float")) return NodeId::none;
  const std::span<const NodeId> arguments = program.tree[program.tree.get<node::Call>(id).arguments];
  return arguments.size() == 1 ? arguments.front() : NodeId::none;
}

Shape shape_of(const Compilation& program, NodeId id) {
  const Tree& tree = program.tree;
  const bool annotation_is_optional =
      program.dialect.language == Language::Tiger && declared_by(tree, id) != SymbolId::none;
  const bool name_may_change = is_use(tree.kind(id)) || tree.is<node::TypeVariable>(id);
  Shape shape;
  for_each_field(
      tree, id,
      Overloaded{
          [&](std::string_view part, NodeId child) {
            if (part == "annotation" && annotation_is_optional) {
              shape.annotation = child;
              return;
            }
            const bool is_absent =
                child == NodeId::none || (part == "parent" && is_library_name(program, child, "Object"));
            shape.parts.emplace_back(is_absent ? 0 : 1, child);
          },
          [&](std::string_view part, NodeList list) {
            shape.parts.push_back(items_of(tree, part, id, list));
          },
          [&](std::string_view, SymbolId symbol) {
            const bool keeps_name =
                program.annotations.symbols[symbol].number == 0 && tree[symbol].kind != NodeKind::ClassDec;
            shape.literals += keeps_name ? tree.name_of(symbol) : "";
          },
          [&](std::string_view, NameId name) { shape.literals += name_may_change ? "" : tree[name]; },
          [&](std::string_view, StringId value) { shape.literals += tree[value]; },
          [&](std::string_view, Operator op) { shape.literals += spelling_of(op); },
          [&](std::string_view, std::integral auto value) { shape.literals += std::to_string(value); },
          [&](std::string_view, double value) { shape.literals += float_text(value); },
      });
  return shape;
}

/// The name of an OCaml binding stands in its pattern.
SymbolId named_by(const Tree& tree, NodeId id) {
  if (!tree.is<node::Binding>(id)) return declared_by(tree, id);
  NodeId pattern = tree.get<node::Binding>(id).pattern;
  while (tree.is<node::Ascription>(pattern)) pattern = tree.get<node::Ascription>(pattern).value;
  return declared_by(tree, pattern);
}

class Comparison {
 public:
  Comparison(const Compilation& left, const Compilation& right) : left_(left), right_(right) {
    partners_.extend_to(left.tree.next_symbol());
  }

  std::optional<Difference> run() {
    // `fun` for `function` changes no node, but may change a result type.
    if (same(left_.tree.root, right_.tree.root) && left_.is_accepted() != right_.is_accepted()) {
      differ(left_.tree.root, right_.tree.root);
      (left_.is_accepted() ? difference_->right_has : difference_->left_has) += ", which is ill-typed";
    }
    return difference_;
  }

 private:
  static constexpr size_t excerpt_width = 50;

  bool same(NodeId a, NodeId b) {
    if (const auto [inner_a, inner_b] = without_inferable_part(a, b); inner_a != a || inner_b != b) {
      return same(inner_a, inner_b) && (!is_ascribed(a, b) || same_type(a, b) || differ(a, b));
    }
    if (left_.tree.kind(a) != right_.tree.kind(b)) return differ(a, b);
    const Shape mine = shape_of(left_, a);
    const Shape theirs = shape_of(right_, b);
    if (mine.literals != theirs.literals) return differ(a, b);
    if (is_use(left_.tree.kind(a)) &&
        !same_binding(left_.annotations.binding_of(a), right_.annotations.binding_of(b))) {
      return differ_in_binding(a, b);
    }
    if (left_.tree.is<node::TypeVariable>(a) && !same_type_variable(a, b)) return differ(a, b);
    pair_up(a, b);
    if (mine.annotation != NodeId::none && theirs.annotation != NodeId::none &&
        !same(mine.annotation, theirs.annotation)) {
      return false;
    }
    for (size_t part = 0; part < mine.parts.size(); ++part) {
      if (!same_items(a, mine.parts[part], b, theirs.parts[part])) return false;
    }
    // This pairs the type variables that both programs write, for the annotations that only one has.
    if (is_ascribed(a, b) && are_well_typed()) same_type(a, b);
    return (mine.annotation == NodeId::none) == (theirs.annotation == NodeId::none) ||
           same_declared_type(a, b) || differ(a, b);
  }

  bool are_well_typed() const { return left_.is_accepted() && right_.is_accepted(); }
  bool is_ascribed(NodeId a, NodeId b) const {
    return left_.tree.is<node::Ascription>(a) || right_.tree.is<node::Ascription>(b);
  }

  /// Looks through an `(e : t)` or an `int2float(e)` that one program writes and the other leaves to
  /// inference.
  std::pair<NodeId, NodeId> without_inferable_part(NodeId a, NodeId b) const {
    if (!are_well_typed()) return {a, b};
    const auto inner = [](const Compilation& program, NodeId id, const Compilation& other, NodeId rival) {
      if (program.tree.is<node::Ascription>(id) && !other.tree.is<node::Ascription>(rival)) {
        return program.tree.get<node::Ascription>(id).value;
      }
      const NodeId operand =
          other.annotations.is_converted(rival) ? converted_operand(program, id) : NodeId::none;
      return operand == NodeId::none ? id : operand;
    };
    return {inner(left_, a, right_, b), inner(right_, b, left_, a)};
  }

  bool same_type(NodeId a, NodeId b) {
    return types_.pair_up(left_.annotations.type_of(a), right_.annotations.type_of(b),
                          [&](Origin mine, Origin theirs) {
                            return same_binding(declared_by(left_.tree, node_of(mine)),
                                                declared_by(right_.tree, node_of(theirs)));
                          });
  }

  bool same_items(NodeId a, const std::vector<NodeId>& mine, NodeId b, const std::vector<NodeId>& theirs) {
    const size_t common = std::min(mine.size(), theirs.size());
    // The members of a group may be used before they are reached.
    for (size_t i = 0; i < common; ++i) pair_up(mine[i], theirs[i]);
    for (size_t i = 0; i < common; ++i) {
      if (left_.tree.is<node::Program>(a)) type_variables_ = {};
      if (!same(mine[i], theirs[i])) return false;
    }
    if (mine.size() == theirs.size()) return true;
    differ(mine.size() > common ? mine[common] : a, theirs.size() > common ? theirs[common] : b);
    std::string& lacking = mine.size() > common ? difference_->right_has : difference_->left_has;
    lacking = "nothing for it in " + lacking;
    return false;
  }

  void pair_up(NodeId a, NodeId b) { partners_[named_by(left_.tree, a)] = named_by(right_.tree, b); }

  /// Both programs have the same library and preludes, so those have the same symbols.
  bool same_binding(SymbolId a, SymbolId b) const {
    return a != SymbolId::none && left_.tree.is_in_program(a) ? partners_[a] == b : a == b;
  }

  bool same_type_variable(NodeId a, NodeId b) {
    const NameId mine = left_.tree.get<node::TypeVariable>(a).name;
    const NameId theirs = right_.tree.get<node::TypeVariable>(b).name;
    return type_variables_[0].emplace(mine, theirs).first->second == theirs &&
           type_variables_[1].emplace(theirs, mine).first->second == mine;
  }

  bool same_declared_type(NodeId a, NodeId b) const {
    if (!are_well_typed()) return false;
    const auto written = [](const Compilation& program, NodeId id) {
      const Annotations& annotations = program.annotations;
      const SymbolId symbol = declared_by(program.tree, id);
      const TypeId type = program.tree.is<node::FunDec>(id) || program.tree.is<node::MethodDec>(id)
                              ? annotations.result_type_of(symbol)
                              : annotations.type_of(symbol);
      return std::pair(annotations.types.kind(type), program.maker_of(type));
    };
    const auto [my_kind, my_name] = written(left_, a);
    const auto [their_kind, their_name] = written(right_, b);
    // A type that is declared further on has no partner yet, and cannot be the one that is written.
    return my_kind == their_kind && same_binding(my_name, their_name);
  }

  bool differ(NodeId a, NodeId b) {
    const auto show = [](const Compilation& program, NodeId id) {
      return "`" + excerpt(program.sources, program.tree.span(id), excerpt_width) + "`";
    };
    difference_ = {left_.tree.span(a), right_.tree.span(b), show(left_, a), show(right_, b)};
    return false;
  }

  bool differ_in_binding(NodeId a, NodeId b) {
    const auto origin = [](const Compilation& program, NodeId use) {
      const SymbolId symbol = program.annotations.binding_of(use);
      if (program.tree.is_in_library(symbol)) return std::string(", a name of the library");
      return ", which refers to the declaration at " + program.sources.place(program.tree[symbol].offset);
    };
    differ(a, b);
    difference_->left_has += origin(left_, a);
    difference_->right_has += origin(right_, b);
    return false;
  }

  const Compilation& left_;
  const Compilation& right_;
  Table<SymbolId, SymbolId> partners_;
  TypePairing types_{left_.annotations.types, right_.annotations.types};
  /// Each way, within one top-level item.
  std::array<std::unordered_map<NameId, NameId>, 2> type_variables_;
  std::optional<Difference> difference_;
};

}  // namespace

bool can_compare(const Compilation& program) {
  return program.is_bound && program.diagnostics.failed_phase().value_or(Phase::Type) >= Phase::Type;
}

std::optional<Difference> compare_programs(const Compilation& left, const Compilation& right) {
  std::optional<Difference> difference;
  with_stack_for(left.tree.depth + right.tree.depth, [&] { difference = Comparison(left, right).run(); });
  return difference;
}

std::string to_text(const Difference& difference, const Compilation& left, const Compilation& right) {
  return format("{}: {}\n{}: {}\n", left.sources.place(difference.left.begin), difference.left_has,
                right.sources.place(difference.right.begin), difference.right_has);
}

std::optional<std::pair<SymbolId, SymbolId>> find_namesakes(const Compilation& program) {
  const Tree& tree = program.tree;
  std::map<std::pair<int, NameId>, SymbolId> declared;
  for (const SymbolId symbol : tree.symbols()) {
    if (program.annotations.symbols[symbol].number == 0) continue;
    const NodeKind kind = tree[symbol].kind;
    const int space = kind == NodeKind::TypeDec                                        ? 1
                      : kind == NodeKind::FunDec && program.dialect.function_namespace ? 2
                                                                                       : 0;
    const auto [first, is_new] = declared.emplace(std::pair(space, tree[symbol].name), symbol);
    if (!is_new) return std::pair(first->second, symbol);
  }
  return std::nullopt;
}

}  // namespace tigc
