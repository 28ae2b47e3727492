// Tiger's rules of scope.

#include <utility>

#include "sema/tiger/binder.hpp"

namespace tigc {

CallGraph bind_tiger(Compilation& compilation) { return TigerBinder(compilation).run(); }

TigerBinder::TigerBinder(Compilation& compilation)
    : Binder(compilation),
      dialect_(compilation.dialect),
      function_space_(dialect_.function_namespace ? Space::Function : Space::Value) {}

CallGraph TigerBinder::run() {
  for (const NodeId prelude : tree_.preludes) bind(prelude);
  bind(tree_.root);
  return std::move(calls_);
}

void TigerBinder::bind(NodeId id) {
  tree_.visit(id, [&](const auto& node) { bind(id, node); });
}

/// The library's entries stand in its Program, not in groups.
void TigerBinder::bind(NodeId /*id*/, node::Program program) {
  for (const NodeId item : tree_[program.items]) {
    const bool is_function = tree_.is<node::FunDec>(item);
    if (is_function || tree_.is<node::BuiltinType>(item)) {
      const Space space = is_function ? function_space_ : Space::Type;
      declare(space, declared_by(tree_, item));
      if (dialect_.reserved_library) reserved_.emplace(space, tree_[declared_by(tree_, item)].name);
    }
    bind(item);
  }
}

void TigerBinder::bind(NodeId id, node::Variable variable) { use_variable(id, variable.name); }

void TigerBinder::bind(NodeId id, node::TypeName type) { use(Space::Type, id, type.name); }

void TigerBinder::bind(NodeId id, node::Call call) {
  const SymbolId callee = use(function_space_, id, call.name);
  if (dialect_.inference == Inference::Poly && annotations_.symbols[callee].depth < function_depth_) {
    calls_.emplace_back(functions_[annotations_.symbols[callee].depth], callee);
  }
  for (const NodeId argument : tree_[call.arguments]) bind(argument);
}

void TigerBinder::bind(NodeId id, node::Break /*exit*/) {
  if (loop_ == NodeId::none) errors_.stray_break(id, nearest_loop_, functions_);
  annotations_.set_referent(id, loop_);
}

void TigerBinder::bind(NodeId id, node::While loop) {
  bind(loop.condition);
  bind_loop_body(id, loop.body);
}

void TigerBinder::bind(NodeId id, node::For loop) {
  bind(loop.low);
  bind(loop.high);
  const Scopes::Mark scope = scopes_.mark();
  declare(Space::Value, loop.symbol);
  bind_loop_body(id, loop.body);
  scopes_.leave(scope);
}

void TigerBinder::bind_loop_body(NodeId loop, NodeId body) {
  const NodeId outer = std::exchange(loop_, loop);
  const NodeId outer_nearest = std::exchange(nearest_loop_, loop);
  bind(body);
  loop_ = outer;
  nearest_loop_ = outer_nearest;
}

void TigerBinder::bind(NodeId /*id*/, node::Let let) {
  const Scopes::Mark scope = scopes_.mark();
  bind_declarations(let.declarations);
  bind(let.body);
  scopes_.leave(scope);
}

void TigerBinder::bind(NodeId /*id*/, node::Declarations run) { bind_declarations(run.declarations); }

/// The members of a group see each other, so their names come first. A variable does not see itself.
void TigerBinder::bind_declarations(NodeList declarations) {
  const Scopes::Mark start = scopes_.mark();
  errors_.open_lists.push_back(declarations);
  for_each_group(tree_, declarations, [&](NodeKind kind, Group group) {
    const Scopes::Mark rivals = dialect_.redeclare_in_let ? scopes_.mark() : start;
    if (kind == NodeKind::VarDec) {
      const auto variable = tree_.get<node::VarDec>(group.front());
      bind(group.front(), variable);
      return declare_once(Space::Value, variable.symbol, rivals);
    }
    for (const NodeId member : group) {
      declare_member(kind == NodeKind::TypeDec ? Space::Type : function_space_, declared_by(tree_, member),
                     rivals);
    }
    for (const NodeId member : group) bind(member);
  });
  errors_.open_lists.pop_back();
}

/// Overloads are told apart by their types, which only the checker knows.
void TigerBinder::declare_member(Space space, SymbolId symbol, Scopes::Mark rivals) {
  if (dialect_.reserved_library && reserved_.contains({space, tree_[symbol].name})) {
    errors_.reserved_name(symbol);
  }
  if (dialect_.overloads && space != Space::Type) return declare(space, symbol);
  declare_once(space, symbol, rivals);
}

void TigerBinder::bind(NodeId /*id*/, node::VarDec variable) {
  const NodeId outer_loop = loop_;
  if (!dialect_.break_in_declarations) loop_ = NodeId::none;
  bind_annotation(variable.annotation);
  bind(variable.value);
  loop_ = outer_loop;
}

void TigerBinder::bind(NodeId /*id*/, node::FunDec function) {
  const Scopes::Mark scope = scopes_.mark();
  if (dialect_.objects) hide_receiver();
  bind_function(function.symbol, function.parameters, function.annotation, function.body);
  scopes_.leave(scope);
}

/// A `break` cannot leave a function, so the body starts outside any loop.
void TigerBinder::bind_function(SymbolId symbol, NodeList parameters, NodeId annotation, NodeId body) {
  const Scopes::Mark start = scopes_.mark();
  const NodeId outer_loop = std::exchange(loop_, NodeId::none);
  functions_.push_back(symbol);
  ++function_depth_;
  for (const NodeId id : tree_[parameters]) {
    const auto parameter = tree_.get<node::Parameter>(id);
    bind_annotation(parameter.annotation);
    declare_once(Space::Value, parameter.symbol, start);
  }
  bind_annotation(annotation);
  if (body != NodeId::none) bind(body);
  --function_depth_;
  functions_.pop_back();
  loop_ = outer_loop;
}

void TigerBinder::bind_annotation(NodeId annotation) {
  if (annotation != NodeId::none) bind(annotation, tree_.get<node::TypeName>(annotation));
}

}  // namespace tigc
