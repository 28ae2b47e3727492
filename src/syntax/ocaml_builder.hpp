#pragma once

#include "syntax/tree_builder.hpp"

// The actions of OCaml's grammar that have a choice of node.
namespace tigc::ocaml {

NodeId number(TreeBuilder& build, Span span);

/// `-e` or `-.e`. Before a literal the sign is part of the constant, so `- 2.` is a float.
NodeId negation(TreeBuilder& build, Span span, bool has_dot, NodeId operand);

}  // namespace tigc::ocaml
