// Tiger's rules of scope.

#include <utility>

#include "sema/shared/binder.hpp"
#include "sema/tiger/errors/name_errors.hpp"
#include "sema/tiger/passes.hpp"
#include "tree/walk.hpp"

namespace tigc {
namespace {

class TigerBinder : Binder<TigerNameErrors> {
 public:
  explicit TigerBinder(Compilation& compilation)
      : Binder(compilation),
        function_space_(compilation.dialect.function_namespace ? Space::Function : Space::Value),
        gathers_calls_(compilation.dialect.inference == Inference::Poly) {}

  CallGraph run() {
    for (const NodeId prelude : tree_.preludes) bind(prelude);
    bind(tree_.root);
    return std::move(calls_);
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

  void bind(NodeId id, node::Call call) {
    const SymbolId callee = use(function_space_, id, call.name);
    if (gathers_calls_ && annotations_.symbols[callee].depth < function_depth_) {
      calls_.emplace_back(functions_[annotations_.symbols[callee].depth], callee);
    }
    for (const NodeId argument : tree_[call.arguments]) bind(argument);
  }

  void bind(NodeId id, node::Break /*exit*/) {
    if (loop_ == NodeId::none) errors_.stray_break(id, loop_of_any_function_);
    annotations_.set_referent(id, loop_);
  }

  void bind(NodeId id, node::While loop) {
    bind(loop.condition);
    bind_loop_body(id, loop.body);
  }

  void bind(NodeId id, node::For loop) {
    bind(loop.low);
    bind(loop.high);
    const Scopes::Mark scope = scopes_.mark();
    declare(Space::Value, loop.symbol);
    bind_loop_body(id, loop.body);
    scopes_.leave(scope);
  }

  void bind_loop_body(NodeId loop, NodeId body) {
    const NodeId outer = std::exchange(loop_, loop);
    const NodeId outer_of_any_function = std::exchange(loop_of_any_function_, loop);
    bind(body);
    loop_ = outer;
    loop_of_any_function_ = outer_of_any_function;
  }

  void bind(NodeId /*id*/, node::Let let) {
    const Scopes::Mark scope = scopes_.mark();
    bind_declarations(let.declarations);
    bind(let.body);
    scopes_.leave(scope);
  }

  void bind(NodeId /*id*/, node::Declarations run) { bind_declarations(run.declarations); }

  void bind_declarations(NodeList declarations) {
    errors_.open_lists.push_back(declarations);
    for_each_group(tree_, declarations, [&](NodeKind kind, Group group) {
      if (kind == NodeKind::TypeDec) declare_group<node::TypeDec>(Space::Type, group);
      if (kind == NodeKind::FunDec) declare_group<node::FunDec>(function_space_, group);
      for (const NodeId declaration : group) bind(declaration);
    });
    errors_.open_lists.pop_back();
  }

  /// The members of a group see each other, so all their names come first.
  template <class Declaration>
  void declare_group(Space space, Group group) {
    const Scopes::Mark start = scopes_.mark();
    for (const NodeId member : group) declare_once(space, tree_.get<Declaration>(member).symbol, start);
  }

  void bind(NodeId /*id*/, node::BuiltinType type) { declare(Space::Type, type.symbol); }

  /// The library's entries stand in its Program, not in groups.
  void bind(NodeId /*id*/, node::Program program) {
    for (const NodeId item : tree_[program.items]) {
      if (tree_.is<node::FunDec>(item)) declare(function_space_, declared_by(tree_, item));
      bind(item);
    }
  }

  /// A variable is not visible in its own initial value.
  void bind(NodeId /*id*/, node::VarDec variable) {
    bind_annotation(variable.annotation);
    bind(variable.value);
    declare(Space::Value, variable.symbol);
  }

  /// A `break` cannot leave a function, so the body starts outside any loop.
  void bind(NodeId /*id*/, node::FunDec function) {
    const Scopes::Mark scope = scopes_.mark();
    const NodeId outer_loop = std::exchange(loop_, NodeId::none);
    functions_.push_back(function.symbol);
    ++function_depth_;
    for (const NodeId id : tree_[function.parameters]) {
      const auto parameter = tree_.get<node::Parameter>(id);
      bind_annotation(parameter.annotation);
      declare_once(Space::Value, parameter.symbol, scope);
    }
    bind_annotation(function.annotation);
    if (function.body != NodeId::none) bind(function.body);
    --function_depth_;
    functions_.pop_back();
    loop_ = outer_loop;
    scopes_.leave(scope);
  }

  void bind_annotation(NodeId annotation) {
    if (annotation != NodeId::none) bind(annotation, tree_.get<node::TypeName>(annotation));
  }

  Space function_space_;
  bool gathers_calls_;
  NodeId loop_ = NodeId::none;
  NodeId loop_of_any_function_ = NodeId::none;
  std::vector<SymbolId> functions_;  ///< Those around the current node, the outermost first.
  CallGraph calls_;
};

}  // namespace

CallGraph bind_tiger(Compilation& compilation) { return TigerBinder(compilation).run(); }

}  // namespace tigc
