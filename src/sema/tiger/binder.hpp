#pragma once

#include <set>
#include <vector>

#include "sema/shared/binder.hpp"
#include "sema/tiger/errors/name_errors.hpp"
#include "sema/tiger/passes.hpp"
#include "tree/walk.hpp"

namespace tigc {

/// Tiger's rules of scope, one function for each kind of node that has one.
class TigerBinder : Binder<TigerNameErrors> {
 public:
  explicit TigerBinder(Compilation& compilation);

  CallGraph run();

 private:
  void bind(NodeId id);

  /// Most nodes have no rule of their own.
  template <class Node>
  void bind(NodeId /*id*/, const Node& node) {
    for_each_child(tree_, node, [&](std::string_view, NodeId child) { bind(child); });
  }

  // 1_bind.cpp
  void bind(NodeId id, node::Program program);
  void bind(NodeId id, node::Variable variable);
  void bind(NodeId id, node::TypeName type);
  void bind(NodeId id, node::Call call);
  void bind(NodeId id, node::Break exit);
  void bind(NodeId id, node::While loop);
  void bind(NodeId id, node::For loop);
  void bind(NodeId id, node::Let let);
  void bind(NodeId id, node::Declarations run);
  void bind(NodeId id, node::VarDec variable);
  void bind(NodeId id, node::FunDec function);
  void bind_loop_body(NodeId loop, NodeId body);
  void bind_declarations(NodeList declarations);
  void declare_member(Space space, SymbolId symbol, Scopes::Mark rivals);
  void bind_function(SymbolId symbol, NodeList parameters, NodeId annotation, NodeId body);
  void bind_annotation(NodeId annotation);

  // extensions/objects_bind.cpp
  void bind(NodeId id, node::Attribute attribute);
  void bind(NodeId id, node::MethodDec method);
  void hide_receiver();

  // extensions/judgement.cpp
  void bind(NodeId id, node::Judgement judgement);
  void bind(NodeId id, node::Claims claims);
  void bind_binding(NodeId id);

  const Dialect& dialect_;
  Space function_space_;
  NodeId loop_ = NodeId::none;
  NodeId nearest_loop_ = NodeId::none;  ///< Even if no `break` can reach it from here.
  std::vector<SymbolId> functions_;     ///< Those around the current node, the outermost first.
  std::set<std::pair<Space, NameId>> reserved_;
  CallGraph calls_;
};

}  // namespace tigc
