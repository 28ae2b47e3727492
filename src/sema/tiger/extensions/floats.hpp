#pragma once

#include "sema/tiger/errors/type_errors.hpp"
#include "sema/tiger/extensions/extension.hpp"

namespace tigc {

/// With floats, arithmetic is overloaded too (class Num), and an int is converted where a float is needed.
class FloatRules : public Extension<TigerErrors> {
 public:
  using Extension::Extension;

  TypeId negate_rule(NodeId id);
  TypeId arithmetic_rule(NodeId id);
  /// Converts the operand that is an int, if the other is known to be a float.
  void balance(const node::Binary& operation, TypeId& left, TypeId& right);
  /// The type of a value that stands where `wanted` is declared.
  TypeId converted(NodeId value, TypeId found, TypeId wanted);

 private:
  bool is_number(NodeId rule, TypeId type);
};

}  // namespace tigc
