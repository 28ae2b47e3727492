#pragma once

#include "tree/node_ids.hpp"
#include "tree/operators.hpp"

// The nodes that Tiger and ML share. `fields` lists a node's parts in source order, by the names that the
// dumps give them; passes that treat all nodes alike need nothing more.
namespace tigc::node {

/// Expressions, and declarations that stay in scope for the later items.
struct Program {
  NodeList items;
  void fields(auto& each) const { each("items", items); }
};

/// Stands only in a library.
struct BuiltinType {
  SymbolId symbol;
  void fields(auto& each) const { each("symbol", symbol); }
};

struct Integer {
  int32_t value;
  void fields(auto& each) const { each("value", value); }
};

struct String {
  StringId value;
  void fields(auto& each) const { each("value", value); }
};

/// `()`, or the empty body of a `let`.
struct Unit {};

struct Variable {
  NameId name;
  void fields(auto& each) const { each("name", name); }
};

struct Negate {
  NodeId operand;
  void fields(auto& each) const { each("operand", operand); }
};

struct Binary {
  Operator op;
  NodeId left;
  NodeId right;
  void fields(auto& each) const { each("operator", op), each("left", left), each("right", right); }
};

struct If {
  NodeId condition;
  NodeId then_branch;
  NodeId else_branch;
  void fields(auto& each) const {
    each("condition", condition), each("then", then_branch), each("else", else_branch);
  }
};

struct Parameter {
  SymbolId symbol;
  NodeId annotation;
  void fields(auto& each) const { each("symbol", symbol), each("annotation", annotation); }
};

struct TypeName {
  NameId name;
  void fields(auto& each) const { each("name", name); }
};

}  // namespace tigc::node

#define TIGC_COMMON_NODES(NODE)         \
  NODE(Program, "program", "Seq")       \
  NODE(BuiltinType, "builtin_type", "") \
  NODE(Integer, "integer", "Int")       \
  NODE(String, "string", "String")      \
  NODE(Unit, "unit", "Unit")            \
  NODE(Variable, "variable", "Var")     \
  NODE(Negate, "negate", "Neg")         \
  NODE(Binary, "binary", "Op")          \
  NODE(If, "if", "If")                  \
  NODE(Parameter, "parameter", "")      \
  NODE(TypeName, "type_name", "")
