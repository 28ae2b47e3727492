#pragma once

#include <array>
#include <string_view>

#include "tree/nodes/common.hpp"
#include "tree/nodes/ml.hpp"
#include "tree/nodes/tiger.hpp"

// Every kind of node, with the name that it has in the dumps.
#define TIGC_NODES(NODE)              \
  NODE(Program, "program")            \
  NODE(BuiltinType, "builtin_type")   \
  NODE(Integer, "integer")            \
  NODE(String, "string")              \
  NODE(Unit, "unit")                  \
  NODE(Variable, "variable")          \
  NODE(Negate, "negate")              \
  NODE(Binary, "binary")              \
  NODE(If, "if")                      \
  NODE(Parameter, "parameter")        \
  NODE(TypeName, "type_name")         \
  NODE(Nil, "nil")                    \
  NODE(Break, "break")                \
  NODE(Field, "field")                \
  NODE(Index, "index")                \
  NODE(Call, "call")                  \
  NODE(Assign, "assign")              \
  NODE(Sequence, "sequence")          \
  NODE(While, "while")                \
  NODE(For, "for")                    \
  NODE(Let, "let")                    \
  NODE(NewRecord, "new_record")       \
  NODE(FieldValue, "field_value")     \
  NODE(NewArray, "new_array")         \
  NODE(Declarations, "declarations")  \
  NODE(VarDec, "var_dec")             \
  NODE(FunDec, "fun_dec")             \
  NODE(TypeDec, "type_dec")           \
  NODE(RecordType, "record_type")     \
  NODE(FieldDec, "field_dec")         \
  NODE(ArrayType, "array_type")       \
  NODE(Import, "import")              \
  NODE(Boolean, "boolean")            \
  NODE(Lambda, "lambda")              \
  NODE(Apply, "apply")                \
  NODE(LetIn, "let_in")               \
  NODE(Definition, "definition")      \
  NODE(Pair, "pair")                  \
  NODE(List, "list")                  \
  NODE(Match, "match")                \
  NODE(Ascription, "ascription")      \
  NODE(ClassDec, "class_dec")         \
  NODE(Signature, "signature")        \
  NODE(InstanceDec, "instance_dec")   \
  NODE(Method, "method")              \
  NODE(Sort, "sort")                  \
  NODE(ClassName, "class_name")       \
  NODE(TypeVariable, "type_variable") \
  NODE(TypeApply, "type_apply")       \
  NODE(TypeOperation, "type_operation")

namespace tigc {

enum class NodeKind : uint8_t {
#define TIGC_ENUMERATOR(Node, name) Node,
  TIGC_NODES(TIGC_ENUMERATOR)
#undef TIGC_ENUMERATOR
};

#define TIGC_KIND_OF(Node, name) \
  constexpr NodeKind kind_of(const node::Node&) { return NodeKind::Node; }
TIGC_NODES(TIGC_KIND_OF)
#undef TIGC_KIND_OF

inline constexpr std::array node_kind_names = {
#define TIGC_NAME(Node, name) std::string_view(name),
    TIGC_NODES(TIGC_NAME)
#undef TIGC_NAME
};

constexpr std::string_view name_of(NodeKind kind) { return node_kind_names[static_cast<size_t>(kind)]; }

}  // namespace tigc
