// OCaml's rules of scope. Constructors start with a capital, so they share the name space of values.

#include <unordered_map>

#include "sema/ocaml/errors/name_errors.hpp"
#include "sema/ocaml/passes.hpp"
#include "sema/shared/binder.hpp"
#include "tree/walk.hpp"

namespace tigc {
namespace {

class OcamlBinder : Binder<OcamlNameErrors> {
 public:
  explicit OcamlBinder(Compilation& compilation) : Binder(compilation) {}

  void run() {
    for (const NodeId prelude : tree_.preludes) bind(prelude);
    program_ = scopes_.mark();
    bind(tree_.root);
  }

 private:
  void bind(NodeId id) {
    tree_.visit(id, [&](const auto& node) { bind(id, node); });
  }

  /// Most nodes have no rule of their own.
  template <class Node>
  void bind(NodeId /*id*/, const Node& node) {
    for_each_child(tree_, node, [&](std::string_view, NodeId child) { bind(child); });
  }

  void bind(NodeId id, node::Variable variable) { use_variable(id, variable.name); }
  void bind(NodeId id, node::TypeName type) { use(Space::Type, id, type.name); }

  void bind(NodeId id, node::Construct construct) {
    const Scopes::Binding binding = scopes_.find(Space::Value, construct.name);
    if (binding.made_by == 0) errors_.undefined_constructor(id);
    annotations_.set_referent(id, binding.symbol);
    if (construct.argument != NodeId::none) bind(construct.argument);
  }

  void bind(NodeId /*id*/, node::Signature signature) {
    bind(signature.annotation);
    declare(Space::Value, signature.symbol);
  }

  /// A pattern only gathers its names. What holds the pattern decides when they come into scope.
  void bind(NodeId /*id*/, node::NamePattern name) { gathered_.push_back(name.symbol); }

  void declare_gathered(size_t first) {
    const Scopes::Mark group = scopes_.mark();
    for (size_t i = first; i < gathered_.size(); ++i) declare_once(Space::Value, gathered_[i], group);
    gathered_.resize(first);
  }

  /// Both sides bind the same names, and those on the right stand for those on the left.
  void bind(NodeId /*id*/, node::Alternative choice) {
    const size_t left = gathered_.size();
    bind(choice.left);
    const size_t right = gathered_.size();
    bind(choice.right);

    std::unordered_map<NameId, SymbolId> partners;
    std::unordered_map<NameId, SymbolId> on_the_right;
    for (size_t i = left; i < right; ++i) partners.emplace(tree_[gathered_[i]].name, gathered_[i]);
    size_t kept = right;
    for (size_t i = right; i < gathered_.size(); ++i) {
      const SymbolId symbol = gathered_[i];
      const auto partner = partners.find(tree_[symbol].name);
      if (const auto [first, is_new] = on_the_right.emplace(tree_[symbol].name, symbol); !is_new) {
        errors_.duplicate(symbol, first->second);
      } else if (partner == partners.end()) {
        errors_.one_sided(symbol, choice.left);
        gathered_[kept++] = symbol;
      } else {
        annotations_.set_referent(tree_[symbol].node, partner->second);
      }
    }
    for (size_t i = left; i < right; ++i) {
      if (!on_the_right.contains(tree_[gathered_[i]].name)) errors_.one_sided(gathered_[i], choice.right);
    }
    gathered_.resize(kept);
  }

  void bind(NodeId /*id*/, node::Case one) {
    const Scopes::Mark scope = scopes_.mark();
    const size_t first = gathered_.size();
    bind(one.pattern);
    declare_gathered(first);
    if (one.guard != NodeId::none) bind(one.guard);
    bind(one.body);
    scopes_.leave(scope);
  }

  void bind(NodeId id, node::Abstraction function) {
    ++function_depth_;
    bind(id, node::Case{function.pattern, NodeId::none, function.body});
    --function_depth_;
  }

  void bind(NodeId /*id*/, node::CaseFunction function) {
    ++function_depth_;
    for (const NodeId one : tree_[function.cases]) bind(one);
    --function_depth_;
  }

  void bind(NodeId id, node::Bindings group) {
    const size_t first = gathered_.size();
    for (const NodeId binding : tree_[group.bindings]) bind(tree_.get<node::Binding>(binding).pattern);
    if (group.is_recursive) declare_gathered(first);
    errors_.open_definitions.push_back(id);
    for (const NodeId binding : tree_[group.bindings]) bind(tree_.get<node::Binding>(binding).value);
    errors_.open_definitions.pop_back();
    declare_gathered(first);
  }

  void bind(NodeId /*id*/, node::LetIn let) {
    const Scopes::Mark scope = scopes_.mark();
    bind(let.definition);
    bind(let.body);
    scopes_.leave(scope);
  }

  /// A program declares a type's name once. Of two constructors of one name in a group, the first is seen.
  void bind(NodeId /*id*/, node::TypeGroup group) {
    const std::span<const NodeId> variants = tree_[group.variants];
    for (const NodeId variant : variants) {
      declare_once(Space::Type, declared_by(tree_, variant), std::min(program_, scopes_.mark()));
    }
    for (auto variant = variants.rbegin(); variant != variants.rend(); ++variant) {
      const Scopes::Mark own = scopes_.mark();
      for (const NodeId constructor : tree_[tree_.get<node::VariantDec>(*variant).constructors]) {
        bind(constructor);
        declare_once(Space::Value, declared_by(tree_, constructor), own);
      }
    }
  }

  std::vector<SymbolId> gathered_;
  Scopes::Mark program_ = UINT32_MAX;  ///< Where the program's own declarations start.
};

}  // namespace

void bind_ocaml(Compilation& compilation) { OcamlBinder(compilation).run(); }

}  // namespace tigc
