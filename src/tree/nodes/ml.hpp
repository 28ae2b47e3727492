#pragma once

#include "tree/node_ids.hpp"
#include "tree/operators.hpp"

// The nodes that only ML has.
namespace tigc::node {

struct Boolean {
  bool value;
  void fields(auto& each) const { each("value", value); }
};

struct Lambda {
  NodeList parameters;
  NodeId body;
  void fields(auto& each) const { each("parameters", parameters), each("body", body); }
};

struct Apply {
  NodeId function;
  NodeId argument;
  void fields(auto& each) const { each("function", function), each("argument", argument); }
};

struct LetIn {
  NodeId definition;
  NodeId body;
  void fields(auto& each) const { each("definition", definition), each("body", body); }
};

/// `let [rec] f x y = e`, or `let [rec] x : σ = e`.
struct Definition {
  SymbolId symbol;
  bool is_recursive;
  NodeList parameters;
  NodeId body;
  NodeId scheme;
  void fields(auto& each) const {
    each("symbol", symbol), each("recursive", is_recursive), each("parameters", parameters),
        each("scheme", scheme), each("body", body);
  }
};

struct Pair {
  NodeId left;
  NodeId right;
  void fields(auto& each) const { each("left", left), each("right", right); }
};

struct List {
  NodeList items;
  void fields(auto& each) const { each("items", items); }
};

struct Match {
  NodeId subject;
  NodeId left;
  NodeId right;
  void fields(auto& each) const { each("subject", subject), each("left", left), each("right", right); }
};

/// `(e : t)`.
struct Ascription {
  NodeId value;
  NodeId annotation;
  void fields(auto& each) const { each("value", value), each("annotation", annotation); }
};

struct ClassDec {
  NodeId variable;
  SymbolId symbol;
  NodeId superclasses;
  NodeList methods;
  void fields(auto& each) const {
    each("variable", variable), each("symbol", symbol), each("superclasses", superclasses),
        each("methods", methods);
  }
};

/// `x : t`, for a method of a class or a name of the library.
struct Signature {
  SymbolId symbol;
  NodeId annotation;
  void fields(auto& each) const { each("symbol", symbol), each("annotation", annotation); }
};

struct InstanceDec {
  NodeId type_name;
  NodeList sorts;
  NodeId class_name;
  NodeList methods;
  void fields(auto& each) const {
    each("type_name", type_name), each("sorts", sorts), each("class_name", class_name),
        each("methods", methods);
  }
};

/// The definition of a method in an instance.
struct Method {
  NameId name;
  NodeList parameters;
  NodeId body;
  void fields(auto& each) const { each("name", name), each("parameters", parameters), each("body", body); }
};

struct Sort {
  NodeList classes;
  void fields(auto& each) const { each("classes", classes); }
};

struct ClassName {
  NameId name;
  void fields(auto& each) const { each("name", name); }
};

struct TypeVariable {
  NameId name;
  void fields(auto& each) const { each("name", name); }
};

/// `t list`, or `(t1, t2) T`.
struct TypeApply {
  NodeId argument;
  NodeId type_name;
  void fields(auto& each) const { each("argument", argument), each("type_name", type_name); }
};

/// `t * t`, `t + t` or `t -> t`.
struct TypeOperation {
  Operator op;
  NodeId left;
  NodeId right;
  void fields(auto& each) const { each("operator", op), each("left", left), each("right", right); }
};

}  // namespace tigc::node

#define TIGC_ML_NODES(NODE)                 \
  NODE(Boolean, "boolean", "Bool")          \
  NODE(Lambda, "lambda", "Abs")             \
  NODE(Apply, "apply", "App")               \
  NODE(LetIn, "let_in", "Let")              \
  NODE(Definition, "definition", "Def")     \
  NODE(Pair, "pair", "Pair")                \
  NODE(List, "list", "List")                \
  NODE(Match, "match", "Match")             \
  NODE(Ascription, "ascription", "Annot")   \
  NODE(ClassDec, "class_dec", "Class")      \
  NODE(Signature, "signature", "")          \
  NODE(InstanceDec, "instance_dec", "Inst") \
  NODE(Method, "method", "Method")          \
  NODE(Sort, "sort", "")                    \
  NODE(ClassName, "class_name", "")         \
  NODE(TypeVariable, "type_variable", "")   \
  NODE(TypeApply, "type_apply", "")         \
  NODE(TypeOperation, "type_operation", "")
