#include "types/oracle/random_term.hpp"

namespace tigc::oracle {

/// Leans on variables, since terms made mostly of constants are nearly all ill typed.
Term random_term(const Dice& below, size_t depth, std::vector<std::string> scope) {
  using Kind = Term::Kind;
  const auto one_of = [&](const std::vector<std::string>& names) { return names[below(names.size())]; };
  const size_t choice = below(scope.empty() ? 2 : 16);
  if (depth == 0 || choice >= 13) {
    const bool is_constant = scope.empty() || below(3) == 0;
    return {Kind::Name,
            one_of(is_constant ? std::vector<std::string>{"1", "true", "()", "[]", "zero", "zero", "eq", "le"}
                               : scope),
            {}};
  }
  const auto part = [&] { return random_term(below, depth - 1, scope); };
  const auto small_part = [&] { return random_term(below, depth / 3, scope); };
  const std::string name = one_of({"x", "y", "f", "g"});
  if (choice == 4 || choice == 5) return {Kind::Apply, "", {small_part(), part()}};
  if (choice == 6 || choice == 7) {
    return {Kind::Apply,
            "",
            {{Kind::Name, one_of({"succ", "head", "fst", "inj1", "inj2", "eq", "le"}), {}}, part()}};
  }
  if (choice == 8 || choice == 9) return {Kind::Pair, "", {part(), part()}};
  if (choice == 10) return {Kind::If, "", {small_part(), part(), small_part()}};
  if (choice == 11) return {Kind::Match, "", {small_part(), part(), small_part()}};
  if (choice == 12) return {Kind::Operation, one_of({"+", "=", "::"}), {part(), small_part()}};
  const Term before = choice == 2 ? part() : Term{};
  scope.push_back(name);
  if (choice == 2) return {Kind::Let, name, {before, part()}};
  return choice == 3 ? Term{Kind::LetRec, name, {part(), part()}} : Term{Kind::Lambda, name, {part()}};
}

}  // namespace tigc::oracle
