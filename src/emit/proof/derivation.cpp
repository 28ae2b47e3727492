#include "emit/proof/derivation.hpp"

#include "emit/program/program_printer.hpp"
#include "emit/proof/rule_names.hpp"
#include "support/format.hpp"
#include "support/utf8.hpp"
#include "tree/walk.hpp"

namespace tigc {
namespace {

class Deriver {
 public:
  Deriver(const Compilation& compilation, Widths widths)
      : compilation_(compilation),
        tree_(compilation.tree),
        annotations_(compilation.annotations),
        types_(annotations_.types, annotations_.classes, compilation.type_style(TypePrinter::brief)),
        widths_(widths) {}

  Derivation run() {
    result_.environments.push_back({0, "the library"});
    if (!compilation_.is_accepted()) result_.fault = fault_headline(compilation_);
    if (!compilation_.is_typed) return std::move(result_);
    const std::span<const NodeId> items = tree_[tree_.get<node::Program>(tree_.root).items];
    const bool is_one_expression = items.size() == 1 && !tree_.is<node::Declarations>(items.front());
    conclude(is_one_expression ? items.front() : tree_.root);
    if (annotations_.failure && !has_failed_) result_.judgements.front().state = Judgement::State::Fails;
    return std::move(result_);
  }

 private:
  static constexpr size_t no_judgement = SIZE_MAX;

  /// Adds the judgement for a node, if it has a rule, as a premise of the one being derived.
  void conclude(NodeId id) {
    if (has_failed_) return;
    if (rule_name(tree_, id).empty() || tree_.is<node::FieldValue>(id)) return premises(id);
    const size_t own = state_judgement(id);
    const size_t parent = std::exchange(current_, own);
    premises(id);
    current_ = parent;
    if (has_failed_) {
      result_.judgements[own].state = Judgement::State::Unfinished;
    } else if (annotations_.failure && holds_node(id, annotations_.failure->rule)) {
      result_.judgements[own].state = Judgement::State::Fails;
      has_failed_ = true;
    }
  }

  bool holds_node(NodeId outer, NodeId inner) const {
    return inner <= outer && tree_.span(outer).contains(tree_.span(inner));
  }

  size_t state_judgement(NodeId id) {
    Judgement judgement;
    judgement.rule = rule_name(tree_, id);
    judgement.environment = environment_;
    judgement.subject = excerpt(compilation_.sources, tree_.span(id), widths_.subject);
    judgement.is_declaration = annotations_.type_of(id) == TypeId::none;
    judgement.outcome = judgement.is_declaration
                            ? gifts(id)
                            : shortened(types_.type(annotations_.type_of(id)), widths_.result);
    judgement.term = shortened(captured([&](Output& out) {
                                 print_node({compilation_, out, types_, PrintMode::Brief}, id);
                               }),
                               widths_.result);
    if (current_ != no_judgement) result_.judgements[current_].premises.push_back(result_.judgements.size());
    result_.judgements.push_back(std::move(judgement));
    return result_.judgements.size() - 1;
  }

  void premises(NodeId id) {
    const size_t outer = environment_;
    tree_.visit(id, [&](const auto& node) { premises_of(id, node); });
    const NodeKind kind = tree_.kind(id);
    if (kind != NodeKind::Declarations) environment_ = outer;
    if (kind == NodeKind::Bindings) extend(names_bound_by(tree_, id));
    if (kind == NodeKind::VarDec || kind == NodeKind::Definition) extend({&id, 1});
    if (kind == NodeKind::ClassDec) extend(tree_[tree_.get<node::ClassDec>(id).methods]);
  }

  /// Parameters are in scope for the parts that follow them.
  template <class Node>
  void premises_of(NodeId id, const Node& node) {
    if constexpr (std::is_same_v<Node, node::Definition>) {
      if (node.is_recursive) extend({&id, 1});
    }
    if constexpr (std::is_same_v<Node, node::Bindings>) {
      if (node.is_recursive) extend(names_bound_by(tree_, id));
    }
    if constexpr (requires { node.parameters; }) extend(tree_[node.parameters]);
    if constexpr (requires { node.declarations; }) declarations(node.declarations);
    for_each_child(tree_, node, [&](std::string_view part, NodeId child) {
      if (std::is_same_v<Node, node::For> && part == "body") extend({&id, 1});
      if (part != "declarations") conclude(child);
      if (part == "pattern" && (std::is_same_v<Node, node::Case> || std::is_same_v<Node, node::Abstraction>))
        extend(names_bound_by(tree_, child));
    });
  }

  void declarations(NodeList list) {
    for_each_group(tree_, list, [&](NodeKind kind, Group group) {
      if (kind != NodeKind::VarDec) extend(group);
      for (const NodeId declaration : group) conclude(declaration);
    });
  }

  void extend(Group declarations) {
    if (declarations.empty() || has_failed_) return;
    result_.environments.push_back({environment_, bindings(declarations)});
    environment_ = result_.environments.size() - 1;
  }

  std::string gifts(NodeId declaration) {
    if (tree_.is<node::InstanceDec>(declaration)) return "an instance";
    if (tree_.is<node::Bindings>(declaration))
      return shortened(bindings(names_bound_by(tree_, declaration)), widths_.result);
    const bool is_class = tree_.is<node::ClassDec>(declaration);
    return shortened(
        bindings(is_class ? tree_[tree_.get<node::ClassDec>(declaration).methods] : Group(&declaration, 1)),
        widths_.result);
  }

  std::string bindings(Group declarations) {
    std::vector<std::string> parts;
    for (const NodeId declaration : declarations) {
      const SymbolId symbol = declared_by(tree_, declaration);
      const TypeId type = annotations_.type_of(symbol);
      const bool is_parameter = tree_.is<node::Parameter>(declaration);
      const std::string text = is_parameter ? types_.type(type) : types_.scheme(type);
      parts.push_back(
          shortened(tree_.is<node::TypeDec>(declaration)
                        ? format("type {} = {}", tree_.name_of(symbol), text)
                        : format("{} : ({}, {})", tree_.name_of(symbol), compilation_.new_name(symbol), text),
                    2 * widths_.result));
    }
    return join(parts, ", ");
  }

  const Compilation& compilation_;
  const Tree& tree_;
  const Annotations& annotations_;
  TypePrinter types_;
  Widths widths_;
  Derivation result_;
  size_t current_ = no_judgement;
  size_t environment_ = 0;
  bool has_failed_ = false;
};

}  // namespace

Derivation derive(const Compilation& compilation, Widths widths) {
  return Deriver(compilation, widths).run();
}

std::string to_text(const Judgement& judgement) {
  const std::string start = format("G{} |- {} {} ", judgement.environment, judgement.subject,
                                   judgement.is_declaration ? "gives" : ":");
  if (judgement.state != Judgement::State::Holds) return start + "?";
  return format("{}{} => {}", start, judgement.outcome, judgement.term);
}

std::string environments_text(const Derivation& derivation) {
  std::string text = format("G0 = {}\n", derivation.environments.front().bindings);
  for (size_t number = 1; number < derivation.environments.size(); ++number) {
    const Environment& environment = derivation.environments[number];
    text += format("G{} = G{}, {}\n", number, environment.parent, environment.bindings);
  }
  return text;
}

}  // namespace tigc
