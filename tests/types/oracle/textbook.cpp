#include "types/oracle/textbook.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "support/format.hpp"

namespace tigc::oracle {

const char* const class_declarations = R"(
class 'a : Eq where eq : 'a -> 'a -> bool;
class 'a : Ord <= Eq where le : 'a -> 'a -> bool;
class 'a : Zero where zero : 'a;
inst int : Eq where eq = eq_int;
inst bool : Eq where eq a b = a = b;
inst list : (Eq) Eq where eq a b = true;
inst pair : (Eq, Eq) Eq where eq a b = true;
inst int : Ord where le a b = a <= b;
inst list : (Ord) Ord where le a b = true;
inst int : Zero where zero = 0;
inst list : Zero where zero = [];
inst fun : ({}, Zero) Zero where zero a = zero;
)";

namespace {

using Sort = std::set<std::string>;

const std::map<std::pair<std::string, std::string>, std::vector<Sort>> instances = {
    {{"int", "Eq"}, {}},
    {{"bool", "Eq"}, {}},
    {{"list", "Eq"}, {{"Eq"}}},
    {{"*", "Eq"}, {{"Eq"}, {"Eq"}}},
    {{"int", "Ord"}, {}},
    {{"list", "Ord"}, {{"Ord"}}},
    {{"int", "Zero"}, {}},
    {{"list", "Zero"}, {Sort{}}},
    {{"->", "Zero"}, {Sort{}, {"Zero"}}},
};

/// A variable has a number and no constructor.
struct Type {
  std::string constructor;
  std::vector<Type> arguments = {};
  int variable = 0;
};

Type variable(int number) { return {"", {}, number}; }
Type arrow(const Type& from, const Type& to) { return {"->", {from, to}}; }

struct Scheme {
  std::map<int, Sort> quantified;
  Type type;
};
using Environment = std::map<std::string, Scheme>;

struct IllTyped {};

Type substituted(const Type& type, const std::map<int, Type>& substitution) {
  if (substitution.contains(type.variable)) return substitution.at(type.variable);
  Type result = type;
  for (Type& argument : result.arguments) argument = substituted(argument, substitution);
  return result;
}

/// From left to right, each once.
void add_free_variables(const Type& type, std::vector<int>& found) {
  if (type.variable != 0 && std::ranges::count(found, type.variable) == 0) found.push_back(type.variable);
  for (const Type& argument : type.arguments) add_free_variables(argument, found);
}

std::vector<int> free_variables(const Type& type) {
  std::vector<int> found;
  add_free_variables(type, found);
  return found;
}

Environment library() {
  const Type a = variable(-1);
  const Type b = variable(-2);
  const Type integer{"int"};
  const Type boolean{"bool"};
  const Type list{"list", {a}};
  const std::map<int, Sort> any = {{-1, {}}, {-2, {}}};
  return {
      {"1", {{}, integer}},
      {"true", {{}, boolean}},
      {"()", {{}, {"unit"}}},
      {"succ", {{}, arrow(integer, integer)}},
      {"+", {{}, arrow(integer, arrow(integer, integer))}},
      {"=", {any, arrow(a, arrow(a, boolean))}},
      {"::", {any, arrow(a, arrow(list, list))}},
      {"[]", {any, list}},
      {"head", {any, arrow(list, a)}},
      {"fst", {any, arrow({"*", {a, b}}, a)}},
      {"inj1", {any, arrow(a, {"+", {a, b}})}},
      {"inj2", {any, arrow(b, {"+", {a, b}})}},
      {"eq", {{{-1, {"Eq"}}}, arrow(a, arrow(a, boolean))}},
      {"le", {{{-1, {"Ord"}}}, arrow(a, arrow(a, boolean))}},
      {"zero", {{{-1, {"Zero"}}}, a}},
  };
}

class Inference {
 public:
  explicit Inference(bool generalises) : generalises_(generalises) {}

  std::string print_principal(const Term& term) {
    const Scheme scheme = close({}, infer(library(), term), 1, true);
    const std::vector<int> order = free_variables(scheme.type);
    std::vector<std::string> constraints;
    for (const int number : order) {
      for (const std::string& name : scheme.quantified.at(number)) {
        const bool is_implied = name == "Eq" && scheme.quantified.at(number).contains("Ord");
        if (!is_implied) constraints.push_back(name + " " + print(variable(number), order, 0));
      }
    }
    const std::string context =
        constraints.size() > 1 ? format("({})", join(constraints, ", ")) : join(constraints, "");
    return context + (context.empty() ? "" : " => ") + print(scheme.type, order, 0);
  }

 private:
  Type fresh(const Sort& sort = {}) {
    sorts_[++last_variable_] = sort;
    return variable(last_variable_);
  }

  Type instance_of(const Scheme& scheme) {
    std::map<int, Type> renaming;
    for (const auto& [number, sort] : scheme.quantified) renaming[number] = fresh(sort);
    return substituted(scheme.type, renaming);
  }

  Type applied(const Type& function, const Type& argument) {
    Type result = fresh();
    equations_.emplace_back(function, arrow(argument, result));
    return result;
  }

  Type infer(Environment environment, const Term& term) {
    const auto part = [&](size_t index) { return infer(environment, term.parts[index]); };
    const int first_local = last_variable_ + 1;
    switch (term.kind) {
      case Term::Kind::Name: break;
      case Term::Kind::Lambda: {
        const Type parameter = fresh();
        environment[term.name] = {{}, parameter};
        return arrow(parameter, part(0));
      }
      case Term::Kind::Apply: {
        const Type function = part(0);
        return applied(function, part(1));
      }
      case Term::Kind::Operation: {
        const Type left = part(0);
        const Type right = part(1);
        return applied(applied(instance_of(environment.at(term.name)), left), right);
      }
      case Term::Kind::Let:
      case Term::Kind::LetRec: {
        Environment inside = environment;
        const Type own = fresh();
        if (term.kind == Term::Kind::LetRec) inside[term.name] = {{}, own};
        const Type type = infer(inside, term.parts[0]);
        equations_.emplace_back(own, type);
        const Scheme scheme = close(environment, type, first_local, generalises_);
        environment[term.name] = scheme;
        return part(1);
      }
      case Term::Kind::If: {
        const std::vector<Type> types = {part(0), part(1), part(2)};
        equations_.insert(equations_.end(), {{types[0], {"bool"}}, {types[1], types[2]}});
        return types[1];
      }
      case Term::Kind::Pair: return {"*", {part(0), part(1)}};
      case Term::Kind::Match: {
        const std::vector<Type> types = {part(0), part(1), part(2), fresh(), fresh(), fresh()};
        equations_.insert(equations_.end(), {{types[0], {"+", {types[3], types[4]}}},
                                             {types[1], arrow(types[3], types[5])},
                                             {types[2], arrow(types[4], types[5])}});
        return types[5];
      }
    }
    return instance_of(environment.at(term.name));
  }

  /// Solves the equations so far, and quantifies what is free in the type but not in the environment.
  Scheme close(const Environment& environment, const Type& type, int first_local, bool quantifies) {
    solve();
    std::vector<int> outer;
    for (const auto& [name, scheme] : environment) {
      add_free_variables(substituted(scheme.type, solution_), outer);
    }
    // A variable that is older than the definition belongs to its surroundings even if its name is hidden.
    for (int number = 1; number < first_local; ++number) {
      add_free_variables(substituted(variable(number), solution_), outer);
    }
    Scheme scheme{{}, substituted(type, solution_)};
    const std::vector<int> own = free_variables(scheme.type);
    for (const auto& [number, sort] : Sorts(sorts_)) {
      if (std::ranges::count(outer, number) > 0) continue;
      const bool is_own = std::ranges::count(own, number) > 0;
      if (!is_own && !sort.empty()) throw IllTyped{};
      if (is_own && quantifies) scheme.quantified.insert(sorts_.extract(number));
    }
    return scheme;
  }

  void solve() {
    while (!equations_.empty()) {
      Type left = substituted(equations_.back().first, solution_);
      Type right = substituted(equations_.back().second, solution_);
      equations_.pop_back();
      if (left.variable == 0) std::swap(left, right);
      if (left.variable != 0) {
        if (left.variable != right.variable) bind(left.variable, right);
        continue;
      }
      if (left.constructor != right.constructor) throw IllTyped{};
      for (size_t i = 0; i < left.arguments.size(); ++i) {
        equations_.emplace_back(left.arguments[i], right.arguments[i]);
      }
    }
  }

  void bind(int number, const Type& type) {
    if (std::ranges::count(free_variables(type), number) > 0) throw IllTyped{};
    constrain(type, sorts_.extract(number).mapped());
    for (auto& [other, value] : solution_) value = substituted(value, {{number, type}});
    solution_[number] = type;
  }

  void constrain(const Type& type, const Sort& sort) {
    if (type.variable != 0) return sorts_.at(type.variable).insert(sort.begin(), sort.end());
    for (const std::string& name : sort) {
      const auto instance = instances.find({type.constructor, name});
      if (instance == instances.end()) throw IllTyped{};
      for (size_t i = 0; i < type.arguments.size(); ++i) constrain(type.arguments[i], instance->second[i]);
    }
  }

  static std::string print(const Type& type, const std::vector<int>& order, int loosest) {
    if (type.variable != 0) {
      const auto position = std::ranges::find(order, type.variable) - order.begin();
      return format("'{}{}", static_cast<char>('a' + position % 26),
                    position < 26 ? "" : std::to_string(position / 26));
    }
    if (type.arguments.empty()) return type.constructor;
    if (type.constructor == "list") return print(type.arguments[0], order, 3) + " list";
    const int own = type.constructor == "->" ? 0 : type.constructor == "+" ? 1 : 2;
    const std::string text = format("{} {} {}", print(type.arguments[0], order, own + 1), type.constructor,
                                    print(type.arguments[1], order, own == 0 ? 0 : own + 1));
    return own < loosest ? format("({})", text) : text;
  }

  using Sorts = std::map<int, Sort>;

  bool generalises_;
  int last_variable_ = 0;
  Sorts sorts_;  ///< Of the variables that are neither solved nor quantified.
  std::vector<std::pair<Type, Type>> equations_;
  std::map<int, Type> solution_;
};

}  // namespace

std::optional<std::string> principal_type(const Term& term, bool generalises) {
  try {
    return Inference(generalises).print_principal(term);
  } catch (const IllTyped&) {
    return std::nullopt;
  }
}

}  // namespace tigc::oracle
