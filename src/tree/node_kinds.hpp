#pragma once

#include <array>
#include <string_view>

#include "tree/nodes/common.hpp"
#include "tree/nodes/lectures.hpp"
#include "tree/nodes/ml.hpp"
#include "tree/nodes/numbers.hpp"
#include "tree/nodes/objects.hpp"
#include "tree/nodes/ocaml.hpp"
#include "tree/nodes/tiger.hpp"

// Every kind of node, with the name that it has in the dumps, and that of its typing rule.
#define TIGC_NODES(NODE)  \
  TIGC_COMMON_NODES(NODE) \
  TIGC_TIGER_NODES(NODE)  \
  TIGC_NUMBER_NODES(NODE) \
  TIGC_OBJECT_NODES(NODE) TIGC_ML_NODES(NODE) TIGC_OCAML_NODES(NODE) TIGC_LECTURE_NODES(NODE)

namespace tigc {

enum class NodeKind : uint8_t {
#define TIGC_ENUMERATOR(Node, name, rule) Node,
  TIGC_NODES(TIGC_ENUMERATOR)
#undef TIGC_ENUMERATOR
};

#define TIGC_KIND_OF(Node, name, rule) \
  constexpr NodeKind kind_of(const node::Node&) { return NodeKind::Node; }
TIGC_NODES(TIGC_KIND_OF)
#undef TIGC_KIND_OF

inline constexpr std::array node_kind_names = {
#define TIGC_NAME(Node, name, rule) std::string_view(name),
    TIGC_NODES(TIGC_NAME)
#undef TIGC_NAME
};

constexpr bool is_object_node(NodeKind kind) {
  return kind >= NodeKind::ClassType && kind <= NodeKind::MethodCall;
}

constexpr bool is_judgement(NodeKind kind) {
  return kind >= NodeKind::Judgement && kind <= NodeKind::Instantiation;
}

constexpr std::string_view name_of(NodeKind kind) { return node_kind_names[static_cast<size_t>(kind)]; }

}  // namespace tigc
