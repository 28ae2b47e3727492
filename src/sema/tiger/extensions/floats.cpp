#include "sema/tiger/extensions/floats.hpp"

#include "sema/tiger/checker.hpp"

namespace tigc {

/// Neg: e : t, and t is in class Num.
TypeId FloatRules::negate_rule(NodeId id) {
  const TypeId type = checker_.infer(tree_.get<node::Negate>(id).operand);
  return is_number(id, type) ? type : TypeId::error;
}

/// Op, for + - * /: e1 : t, e2 : t, and t is in class Num.
TypeId FloatRules::arithmetic_rule(NodeId id) {
  const auto operation = tree_.get<node::Binary>(id);
  TypeId left = checker_.infer(operation.left);
  TypeId right = checker_.infer(operation.right);
  balance(operation, left, right);
  const bool holds =
      is_number(id, left) && is_number(id, right) && checker_.require(id, operation.right, right, left);
  return holds && types_.find(right) != TypeId::error ? left : TypeId::error;
}

bool FloatRules::is_number(NodeId rule, TypeId type) {
  if (constraints_.constrain(rule, type, checker_.sorts_.number)) return true;
  errors_.missing_instance(rule);
  return false;
}

void FloatRules::balance(const node::Binary& operation, TypeId& left, TypeId& right) {
  left = converted(operation.left, left, right);
  right = converted(operation.right, right, left);
}

/// Convert: e : int gives int2float(e) : float.
TypeId FloatRules::converted(NodeId value, TypeId found, TypeId wanted) {
  if (types_.find(found) != TypeId::integer || types_.find(wanted) != TypeId::floating) return found;
  annotations_.converted.insert(value);
  return TypeId::floating;
}

}  // namespace tigc
