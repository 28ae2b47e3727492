// ML's rules of scope.

#include <unordered_map>

#include "sema/ml/errors/name_errors.hpp"
#include "sema/ml/passes.hpp"
#include "sema/shared/binder.hpp"
#include "tree/walk.hpp"

namespace tigc {
namespace {

class MlBinder : Binder<MlNameErrors> {
 public:
  explicit MlBinder(Compilation& compilation) : Binder(compilation) {}

  void run() {
    for (const NodeId prelude : tree_.preludes) bind(prelude);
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
  void bind(NodeId id, node::ClassName type_class) { use(Space::Class, id, type_class.name); }
  void bind(NodeId /*id*/, node::BuiltinType type) { declare(Space::Type, type.symbol); }

  void bind(NodeId /*id*/, node::Signature signature) {
    bind(signature.annotation);
    declare(Space::Value, signature.symbol);
  }

  void bind(NodeId /*id*/, node::Lambda lambda) { bind_function(lambda.parameters, lambda.body); }
  void bind(NodeId /*id*/, node::Method method) { bind_function(method.parameters, method.body); }

  void bind_function(NodeList parameters, NodeId body) {
    const Scopes::Mark scope = scopes_.mark();
    const uint32_t outer_depth = function_depth_;
    if (parameters != NodeList::none) ++function_depth_;
    for (const NodeId parameter : tree_[parameters]) {
      bind(parameter);
      declare(Space::Value, tree_.get<node::Parameter>(parameter).symbol);
    }
    bind(body);
    function_depth_ = outer_depth;
    scopes_.leave(scope);
  }

  void bind(NodeId /*id*/, node::Definition definition) {
    if (definition.scheme != NodeId::none) bind(definition.scheme);
    if (definition.is_recursive) declare(Space::Value, definition.symbol);
    bind_function(definition.parameters, definition.body);
    if (!definition.is_recursive) declare(Space::Value, definition.symbol);
  }

  void bind(NodeId /*id*/, node::LetIn let) {
    const Scopes::Mark scope = scopes_.mark();
    bind(let.definition);
    bind(let.body);
    scopes_.leave(scope);
  }

  void bind(NodeId /*id*/, node::AbstractType type) { declare_once(Space::Type, type.symbol, 0); }

  /// A class is declared once in the whole program, after its superclasses.
  void bind(NodeId /*id*/, node::ClassDec type_class) {
    if (type_class.superclasses != NodeId::none) bind(type_class.superclasses);
    declare_once(Space::Class, type_class.symbol, 0);
    for (const NodeId method : tree_[type_class.methods]) bind(method);
  }

  void bind(NodeId id, node::InstanceDec instance) {
    for_each_child(tree_, instance, [&](std::string_view, NodeId child) { bind(child); });
    const SymbolId type = annotations_.binding_of(instance.type_name);
    const SymbolId type_class = annotations_.binding_of(instance.class_name);
    if (type == SymbolId::none || type_class == SymbolId::none) return;
    const auto [first, is_new] = instances_.emplace(pair_key(type, type_class), id);
    if (!is_new) errors_.duplicate_instance(id, first->second);
  }

  std::unordered_map<uint64_t, NodeId> instances_;
};

}  // namespace

void bind_ml(Compilation& compilation) { MlBinder(compilation).run(); }

}  // namespace tigc
