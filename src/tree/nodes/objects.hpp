#pragma once

#include "tree/node_ids.hpp"

// The nodes of Tiger's objects. An attribute is selected by a Field.
namespace tigc::node {

/// The definition in a TypeDec, however it was spelled. With no parent, it extends `Object`.
struct ClassType {
  NodeId parent;
  NodeList members;
  void fields(auto& each) const { each("parent", parent), each("members", members); }
};

struct Attribute {
  SymbolId symbol;
  NodeId annotation;
  NodeId value;
  void fields(auto& each) const {
    each("symbol", symbol), each("annotation", annotation), each("value", value);
  }
};

/// Declares a method's `self`. It stands where the keyword `method` does.
struct Receiver {
  SymbolId symbol;
  void fields(auto& each) const { each("symbol", symbol); }
};

struct MethodDec {
  NodeId receiver;
  SymbolId symbol;
  NodeList parameters;
  NodeId annotation;
  NodeId body;
  void fields(auto& each) const {
    each("receiver", receiver), each("symbol", symbol), each("parameters", parameters),
        each("annotation", annotation), each("body", body);
  }
};

struct NewObject {
  NodeId type_name;
  void fields(auto& each) const { each("type_name", type_name); }
};

struct MethodCall {
  NodeId receiver;
  NameId name;
  NodeList arguments;
  void fields(auto& each) const {
    each("receiver", receiver), each("name", name), each("arguments", arguments);
  }
};

}  // namespace tigc::node

#define TIGC_OBJECT_NODES(NODE)             \
  NODE(ClassType, "class_type", "")         \
  NODE(Attribute, "attribute", "Attribute") \
  NODE(Receiver, "receiver", "")            \
  NODE(MethodDec, "method_dec", "Method")   \
  NODE(NewObject, "new_object", "New")      \
  NODE(MethodCall, "method_call", "Send")
