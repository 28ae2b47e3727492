#pragma once

#include <bit>

#include "ir/bytecode/bytecode.hpp"
#include "run/value.hpp"
#include "tree/operators.hpp"

namespace tigc::ir {

inline double as_float(Value bits) { return std::bit_cast<double>(bits); }
inline Value from_float(double number) { return std::bit_cast<Value>(number); }

inline uint64_t power(uint64_t base, Value exponent) {
  if (exponent < 0) throw Trap{Code::NegativeExponent, "an exponent cannot be negative"};
  uint64_t result = 1;
  for (; exponent > 0; exponent /= 2, base *= base) result *= exponent % 2 == 1 ? base : 1;
  return result;
}

/// Wraps at 64 bits; the caller narrows the result if ints have 32.
inline Value int_arithmetic(Operator op, Value a, Value b) {
  const auto left = static_cast<uint64_t>(a);
  const auto right = static_cast<uint64_t>(b);
  switch (op) {
    case Operator::Add: return static_cast<Value>(left + right);
    case Operator::Subtract: return static_cast<Value>(left - right);
    case Operator::Multiply: return static_cast<Value>(left * right);
    case Operator::Power: return static_cast<Value>(power(left, b));
    default: break;
  }
  if (b == 0) throw Trap{Code::DivisionByZero, "division by zero"};
  // The machine would fault on the smallest int over -1.
  if (b == -1) return op == Operator::Divide ? static_cast<Value>(0 - left) : 0;
  return op == Operator::Divide ? a / b : a % b;
}

inline double float_arithmetic(Operator op, double a, double b) {
  return op == Operator::Add        ? a + b
         : op == Operator::Subtract ? a - b
         : op == Operator::Multiply ? a * b
                                    : a / b;
}

template <class Number>
Orders order_of(Number a, Number b) {
  const int found = (a < b ? order::less : 0) | (a == b ? order::equal : 0) | (a > b ? order::greater : 0);
  return found == 0 ? order::unordered : static_cast<Orders>(found);
}

/// 1 or 0.
inline Value holds(Orders comparison, Orders found) { return (comparison & found) != 0 ? 1 : 0; }

}  // namespace tigc::ir
