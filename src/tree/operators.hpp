#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace tigc {

/// The binary operators of both languages. `Arrow` stands only in ML's types.
enum class Operator : uint8_t {
  Add,
  Subtract,
  Multiply,
  Divide,
  Equal,
  NotEqual,
  Less,
  LessEqual,
  Greater,
  GreaterEqual,
  And,
  Or,
  AndAlso,
  OrElse,
  Concat,
  Cons,
  Arrow,
  Remainder,
  Power,
};

/// Loosest first. The grammars declare the same order.
enum class Precedence : uint8_t {
  Open,
  Or,
  And,
  Comparison,
  Concat,
  Cons,
  Sum,
  Product,
  Negation,
  Power,
  Application,
  Atom
};

struct OperatorFacts {
  std::string_view spelling;
  Precedence precedence;
  bool groups_right = false;
};

inline constexpr std::array<OperatorFacts, 19> operator_table = {{
    {"+", Precedence::Sum},         {"-", Precedence::Sum},         {"*", Precedence::Product},
    {"/", Precedence::Product},     {"=", Precedence::Comparison},  {"<>", Precedence::Comparison},
    {"<", Precedence::Comparison},  {"<=", Precedence::Comparison}, {">", Precedence::Comparison},
    {">=", Precedence::Comparison}, {"&", Precedence::And},         {"|", Precedence::Or},
    {"&&", Precedence::And, true},  {"||", Precedence::Or, true},   {"^", Precedence::Concat, true},
    {"::", Precedence::Cons, true}, {"->", Precedence::Open, true}, {"%", Precedence::Product},
    {"^", Precedence::Power, true},
}};

constexpr const OperatorFacts& facts_of(Operator op) { return operator_table[static_cast<size_t>(op)]; }
constexpr std::string_view spelling_of(Operator op) { return facts_of(op).spelling; }
constexpr bool is_comparison(Operator op) { return facts_of(op).precedence == Precedence::Comparison; }
constexpr bool is_equality(Operator op) { return op == Operator::Equal || op == Operator::NotEqual; }

constexpr Precedence tighter(Precedence precedence) {
  return static_cast<Precedence>(static_cast<uint8_t>(precedence) + 1);
}

}  // namespace tigc
