// The scopes of a class. Its members are reached only through an object, so their names are never declared.

#include "sema/tiger/binder.hpp"

namespace tigc {

/// The initial value runs at each `new`, so it is like the body of a function.
void TigerBinder::bind(NodeId /*id*/, node::Attribute attribute) {
  const Scopes::Mark scope = scopes_.mark();
  annotations_.symbols[attribute.symbol].depth = function_depth_ & INT32_MAX;
  hide_receiver();
  bind_function(attribute.symbol, NodeList::none, attribute.annotation, attribute.value);
  scopes_.leave(scope);
}

/// `self` is declared around the parameters, so one of them may hide it.
void TigerBinder::bind(NodeId /*id*/, node::MethodDec method) {
  const Scopes::Mark scope = scopes_.mark();
  const SymbolId self = tree_.get<node::Receiver>(method.receiver).symbol;
  hide_receiver();
  scopes_.declare(Space::Value, self);
  annotations_.symbols[method.symbol].depth = function_depth_ & INT32_MAX;
  annotations_.symbols[self].depth = (function_depth_ + 1) & INT32_MAX;
  bind_function(method.symbol, method.parameters, method.annotation, method.body);
  scopes_.leave(scope);
}

/// A function or a class inside a method does not see its receiver: `self` means what it did outside.
void TigerBinder::hide_receiver() {
  const NameId name = tree_.names.find("self");
  if (name != NameId::none && tree_[scopes_.find(Space::Value, name).symbol].kind == NodeKind::Receiver) {
    scopes_.withdraw(Space::Value, name);
  }
}

}  // namespace tigc
