#include "syntax/ocaml_builder.hpp"

#include "syntax/lexical/ocaml_literals.hpp"

namespace tigc::ocaml {

/// The scanner has reported a number that has no value.
NodeId number(TreeBuilder& build, Span span) {
  const std::string_view text = build.job().file.text(span);
  if (is_float(text)) return build.leaf(span, node::Float{float_of(text).value_or(0)});
  const int64_t value = integer_of(text).value_or(0);
  if (value < 0 || value > INT32_MAX) return build.leaf(span, node::WideInteger{value});
  return build.leaf(span, node::Integer{static_cast<int32_t>(value)});
}

NodeId negation(TreeBuilder& build, Span span, bool has_dot, NodeId operand) {
  const Tree& tree = build.job().tree;
  const bool is_negative = tree.is<node::NegativeNumber>(operand);
  if (tree.is<node::Float>(operand) || (is_negative && tree.get<node::NegativeNumber>(operand).is_float)) {
    return build.add(span, node::NegativeNumber{true, operand});
  }
  if (has_dot) return build.add(span, node::NegateFloat{operand});
  const bool is_literal =
      is_negative || tree.is<node::Integer>(operand) || tree.is<node::WideInteger>(operand);
  return is_literal ? build.add(span, node::NegativeNumber{false, operand})
                    : build.add(span, node::Negate{operand});
}

}  // namespace tigc::ocaml
