#pragma once

#include "tree/node_ids.hpp"

// The nodes that only Tiger has.
namespace tigc::node {

struct Nil {};

struct Break {};

struct Field {
  NodeId record;
  NameId name;
  void fields(auto& each) const { each("record", record), each("name", name); }
};

struct Index {
  NodeId array;
  NodeId index;
  void fields(auto& each) const { each("array", array), each("index", index); }
};

struct Call {
  NameId name;
  NodeList arguments;
  void fields(auto& each) const { each("name", name), each("arguments", arguments); }
};

struct Assign {
  NodeId target;
  NodeId value;
  void fields(auto& each) const { each("target", target), each("value", value); }
};

/// Two expressions or more: parentheses around one make no node.
struct Sequence {
  NodeList items;
  void fields(auto& each) const { each("items", items); }
};

struct While {
  NodeId condition;
  NodeId body;
  void fields(auto& each) const { each("condition", condition), each("body", body); }
};

struct For {
  SymbolId symbol;
  NodeId low;
  NodeId high;
  NodeId body;
  void fields(auto& each) const {
    each("symbol", symbol), each("low", low), each("high", high), each("body", body);
  }
};

struct Let {
  NodeList declarations;
  NodeId body;
  void fields(auto& each) const { each("declarations", declarations), each("body", body); }
};

struct NewRecord {
  NodeId type_name;
  NodeList values;
  void fields(auto& each) const { each("type_name", type_name), each("values", values); }
};

struct FieldValue {
  NameId name;
  NodeId value;
  void fields(auto& each) const { each("name", name), each("value", value); }
};

struct NewArray {
  NodeId type_name;
  NodeId size;
  NodeId initial;
  void fields(auto& each) const {
    each("type_name", type_name), each("size", size), each("initial", initial);
  }
};

/// A run of declarations at the top level.
struct Declarations {
  NodeList declarations;
  void fields(auto& each) const { each("declarations", declarations); }
};

struct VarDec {
  SymbolId symbol;
  NodeId annotation;
  NodeId value;
  void fields(auto& each) const {
    each("symbol", symbol), each("annotation", annotation), each("value", value);
  }
};

/// A primitive has no body. Unlike `function`, `fun` never declares a procedure.
struct FunDec {
  SymbolId symbol;
  NodeList parameters;
  NodeId annotation;
  NodeId body;
  bool is_spelled_fun;
  void fields(auto& each) const {
    each("symbol", symbol), each("parameters", parameters), each("annotation", annotation),
        each("body", body);
  }
};

struct TypeDec {
  SymbolId symbol;
  NodeId definition;
  void fields(auto& each) const { each("symbol", symbol), each("definition", definition); }
};

struct RecordType {
  NodeList members;
  void fields(auto& each) const { each("members", members); }
};

struct FieldDec {
  NameId name;
  NodeId annotation;
  void fields(auto& each) const { each("name", name), each("annotation", annotation); }
};

struct ArrayType {
  NodeId element;
  void fields(auto& each) const { each("element", element); }
};

/// The contents are the Program of the other file.
struct Import {
  StringId path;
  NodeId contents;
  void fields(auto& each) const { each("path", path), each("contents", contents); }
};

}  // namespace tigc::node

#define TIGC_TIGER_NODES(NODE)              \
  NODE(Nil, "nil", "Nil")                   \
  NODE(Break, "break", "Break")             \
  NODE(Field, "field", "Field")             \
  NODE(Index, "index", "Index")             \
  NODE(Call, "call", "Call")                \
  NODE(Assign, "assign", "Assign")          \
  NODE(Sequence, "sequence", "Seq")         \
  NODE(While, "while", "While")             \
  NODE(For, "for", "For")                   \
  NODE(Let, "let", "Let")                   \
  NODE(NewRecord, "new_record", "Record")   \
  NODE(FieldValue, "field_value", "Record") \
  NODE(NewArray, "new_array", "Array")      \
  NODE(Declarations, "declarations", "")    \
  NODE(VarDec, "var_dec", "VarDec")         \
  NODE(FunDec, "fun_dec", "FunDec")         \
  NODE(TypeDec, "type_dec", "TypeDec")      \
  NODE(RecordType, "record_type", "")       \
  NODE(FieldDec, "field_dec", "")           \
  NODE(ArrayType, "array_type", "")         \
  NODE(Import, "import", "")
