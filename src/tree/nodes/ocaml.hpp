#pragma once

#include "tree/node_ids.hpp"

// The nodes that only OCaml has. A pattern that looks like an expression is the same kind of node.
namespace tigc::node {

struct Char {
  int32_t value;
  void fields(auto& each) const { each("value", value); }
};

/// `-1` or `-2.`, which is a constant and no operation.
struct NegativeNumber {
  bool is_float;
  NodeId operand;
  void fields(auto& each) const { each("float", is_float), each("operand", operand); }
};

/// `-. e`.
struct NegateFloat {
  NodeId operand;
  void fields(auto& each) const { each("operand", operand); }
};

/// `f a b`, with all its arguments.
struct Application {
  NodeId function;
  NodeList arguments;
  void fields(auto& each) const { each("function", function), each("arguments", arguments); }
};

/// An operator is a name of the library, so its sign is a Variable.
struct Infix {
  NodeId left;
  NodeId sign;
  NodeId right;
  void fields(auto& each) const { each("left", left), each("sign", sign), each("right", right); }
};

/// `!e`.
struct Prefix {
  NodeId sign;
  NodeId operand;
  void fields(auto& each) const { each("sign", sign), each("operand", operand); }
};

/// `(+)`.
struct Section {
  NodeId sign;
  void fields(auto& each) const { each("sign", sign); }
};

/// `s.[i]`.
struct StringIndex {
  NodeId string;
  NodeId index;
  void fields(auto& each) const { each("string", string), each("index", index); }
};

struct Cons {
  NodeId head;
  NodeId tail;
  void fields(auto& each) const { each("head", head), each("tail", tail); }
};

struct Tuple {
  NodeList items;
  void fields(auto& each) const { each("items", items); }
};

/// `C` or `C e`. Several arguments are written as one Tuple.
struct Construct {
  NameId name;
  NodeId argument;
  void fields(auto& each) const { each("name", name), each("argument", argument); }
};

/// A function of one parameter, which is a pattern. `fun x y -> e` and `let f x y = e` hold two each.
struct Abstraction {
  NodeId pattern;
  NodeId body;
  void fields(auto& each) const { each("pattern", pattern), each("body", body); }
};

/// `function p -> e | ...`.
struct CaseFunction {
  NodeList cases;
  void fields(auto& each) const { each("cases", cases); }
};

/// `match e with p -> e | ...`.
struct CaseMatch {
  NodeId subject;
  NodeList cases;
  void fields(auto& each) const { each("subject", subject), each("cases", cases); }
};

struct Case {
  NodeId pattern;
  NodeId guard;
  NodeId body;
  void fields(auto& each) const { each("pattern", pattern), each("guard", guard), each("body", body); }
};

/// `let [rec] b and ...`, as an item or as the definition of a LetIn.
struct Bindings {
  bool is_recursive;
  NodeList bindings;
  void fields(auto& each) const { each("recursive", is_recursive), each("bindings", bindings); }
};

struct Binding {
  NodeId pattern;
  NodeId value;
  void fields(auto& each) const { each("pattern", pattern), each("value", value); }
};

/// `: t = e`, at the end of a binding.
struct Declared {
  NodeId annotation;
  NodeId value;
  void fields(auto& each) const { each("annotation", annotation), each("value", value); }
};

struct Wildcard {};

/// On the right of a `|`, it stands for its namesake on the left, which is its binding.
struct NamePattern {
  SymbolId symbol;
  void fields(auto& each) const { each("symbol", symbol); }
};

/// `p | p`.
struct Alternative {
  NodeId left;
  NodeId right;
  void fields(auto& each) const { each("left", left), each("right", right); }
};

/// `p as x`.
struct Alias {
  NodeId pattern;
  NodeId alias;
  void fields(auto& each) const { each("pattern", pattern), each("alias", alias); }
};

/// `type ... and ...`.
struct TypeGroup {
  NodeList variants;
  void fields(auto& each) const { each("variants", variants); }
};

/// With no constructors, the type is abstract.
struct VariantDec {
  NodeList variables;
  SymbolId symbol;
  NodeList constructors;
  void fields(auto& each) const {
    each("variables", variables), each("symbol", symbol), each("constructors", constructors);
  }
};

struct ConstructorDec {
  SymbolId symbol;
  NodeList arguments;
  void fields(auto& each) const { each("symbol", symbol), each("arguments", arguments); }
};

struct TupleType {
  NodeList items;
  void fields(auto& each) const { each("items", items); }
};

/// `t T` or `(t1, t2) T`.
struct AppliedType {
  NodeList arguments;
  NodeId type_name;
  void fields(auto& each) const { each("arguments", arguments), each("type_name", type_name); }
};

}  // namespace tigc::node

#define TIGC_OCAML_NODES(NODE)                      \
  NODE(Char, "char", "Char")                        \
  NODE(NegativeNumber, "negative_number", "Number") \
  NODE(NegateFloat, "negate_float", "Neg")          \
  NODE(Application, "application", "App")           \
  NODE(Infix, "infix", "Op")                        \
  NODE(Prefix, "prefix", "Op")                      \
  NODE(Section, "section", "Op")                    \
  NODE(StringIndex, "string_index", "Index")        \
  NODE(Cons, "cons", "Cons")                        \
  NODE(Tuple, "tuple", "Tuple")                     \
  NODE(Construct, "construct", "Con")               \
  NODE(Abstraction, "abstraction", "Abs")           \
  NODE(CaseFunction, "case_function", "Function")   \
  NODE(CaseMatch, "case_match", "Match")            \
  NODE(Case, "case", "")                            \
  NODE(Bindings, "bindings", "Def")                 \
  NODE(Binding, "binding", "")                      \
  NODE(Declared, "declared", "Annot")               \
  NODE(Wildcard, "wildcard", "Any")                 \
  NODE(NamePattern, "name_pattern", "Bind")         \
  NODE(Alternative, "alternative", "Or")            \
  NODE(Alias, "alias", "As")                        \
  NODE(TypeGroup, "type_group", "")                 \
  NODE(VariantDec, "variant_dec", "")               \
  NODE(ConstructorDec, "constructor_dec", "")       \
  NODE(TupleType, "tuple_type", "")                 \
  NODE(AppliedType, "applied_type", "")
