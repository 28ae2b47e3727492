// Expressions, each on one line. `depth` bounds how far they nest.

#include <algorithm>

#include "harness/gen/writer.hpp"
#include "support/format.hpp"

namespace tigc::gen {
namespace {

using Role = Binding::Role;

constexpr std::array words = {"",    "a",         "b",       "tiger",         "stripe",
                              "paw", "two words", "line\\n", "say \\\"hi\\\""};

/// A call is left out if it would make its caller run many more statements than this.
constexpr size_t affordable_cost = 60;

}  // namespace

std::string cat(std::initializer_list<std::string> parts) { return join(parts, ""); }

Writer::Expression Writer::expression(const Type* type, size_t depth) {
  if (depth == 0) return leaf(type);
  switch (random_.below(12)) {
    case 0:
      return {cat({"if ", comparison(depth - 1).text, " then ", operand(type, depth - 1), " else ",
                   operand(type, depth - 1)}),
              false};
    case 1: return local_variable(type, depth - 1);
    case 2:
    case 3:
      if (const std::optional<std::string> text = any_call(type, depth - 1)) return {*text};
      return leaf(type);
    case 4:
    case 5: return leaf(type);
    default:
      return type == &integer_  ? integer_expression(depth - 1)
             : type == &string_ ? string_expression(depth - 1)
             : type == &float_  ? float_expression(depth - 1)
                                : new_value(type, depth - 1);
  }
}

std::string Writer::operand(const Type* type, size_t depth) {
  const Expression inner = expression(type, depth);
  return inner.is_atom ? inner.text : cat({"(", inner.text, ")"});
}

Writer::Expression Writer::leaf(const Type* type) {
  std::vector<Place> fitting = places(false);
  std::erase_if(fitting, [&](const Place& place) { return place.type != type || place.may_be_nil; });
  if (!fitting.empty() && !random_.one_in(4)) return {random_.pick(fitting).text};
  if (type == &integer_) return {std::to_string(random_.below(20))};
  if (type == &float_) return {float_literal()};
  return type == &string_ ? Expression{string_literal()} : new_value(type, 0);
}

std::string Writer::string_literal() { return cat({"\"", random_.pick(words), "\""}); }

Writer::Expression Writer::new_value(const Type* type, size_t depth) {
  if (type->kind == Type::Kind::Class) return {"new " + name_of(type)};
  if (type->kind == Type::Kind::Array) {
    return {cat({name_of(type), " [", std::to_string(type->length), "] of ", operand(type->element, depth)}),
            false};
  }
  std::vector<std::string> values;
  for (const Type::Field& field : type->fields) {
    values.push_back(cat({field.name, " = ", field.type == type ? "nil" : value(field.type, depth)}));
  }
  return {cat({name_of(type), " {", join(values, ", "), "}"})};
}

Writer::Expression Writer::integer_expression(size_t depth) {
  constexpr std::array signs = {" + ", " + ", " - ", " * ", " & ", " | "};
  const bool has_more_operators = dialect_.power_operator || dialect_.remainder_operator;
  if (has_more_operators && !is_core() && random_.one_in(5)) return course_operation(depth);
  switch (random_.below(8)) {
    case 0: return comparison(depth);
    case 1: return {cat({"-", operand(&integer_, depth)}), false};
    case 2: return {cat({operand(&integer_, depth), " / ", std::to_string(random_.between(1, 9))}), false};
    default: return {cat({operand(&integer_, depth), random_.pick(signs), operand(&integer_, depth)}), false};
  }
}

/// Only literals are joined, so that no string grows as the program runs.
Writer::Expression Writer::string_expression(size_t depth) {
  if (random_.one_in(3)) return {cat({"concat(", string_literal(), ", ", string_literal(), ")"})};
  if (random_.one_in(3)) return {cat({"substring(\"abcdef\", ", std::to_string(random_.below(4)), ", 2)"})};
  return expression(&string_, depth);
}

Writer::Expression Writer::comparison(size_t depth) {
  constexpr std::array signs = {" = ", " <> ", " < ", " <= ", " > ", " >= "};
  const Type* type = any_type();
  const bool takes_nil = type->kind == Type::Kind::Record || type->kind == Type::Kind::Class ||
                         (dialect_.nil_references && type->kind == Type::Kind::Array);
  if (takes_nil && !dialect_.nil_is_unit && random_.one_in(2)) {
    return {cat({operand(type, 0), signs[random_.below(2)], "nil"}), false};
  }
  return {cat({operand(type, depth), signs[random_.below(type->nesting == 0 ? signs.size() : 2)],
               operand(type, depth)}),
          false};
}

Writer::Expression Writer::local_variable(const Type* type, size_t depth) {
  const size_t outer = scope_.mark();
  const Type* own = random_.one_in(2) ? &string_ : &integer_;
  const std::string name = random_.pick(variable_names);
  const std::string initial = value(own, 0);
  scope_.declare({name, Role::Variable, own});
  const std::string text = cat({"let var ", name, " := ", initial, " in ", value(type, depth), " end"});
  scope_.leave(outer);
  return {text, false};
}

std::optional<std::string> Writer::any_call(const Type* result, size_t depth) {
  if (body_.is_in_class) return std::nullopt;
  if (std::optional<std::string> text = dialect_.objects ? method_call(result, depth) : std::nullopt) {
    return text;
  }
  const std::vector<const Binding*> functions = scope_.visible([&](const Binding& function) {
    return function.role == Role::Function && function.type == result && !function.is_foreign &&
           function.cost * body_.rounds <= affordable_cost &&
           std::ranges::all_of(function.parameters, [&](const Type* type) { return scope_.can_build(type); });
  });
  if (functions.empty()) return std::nullopt;
  return call(*random_.pick(functions), depth);
}

std::string Writer::call(const Binding& function, size_t depth) {
  body_.cost += function.cost * body_.rounds;
  std::vector<std::string> arguments;
  for (const Type* type : function.parameters) arguments.push_back(value_for_declared(type, depth));
  return cat({function.name, "(", join(arguments, ", "), ")"});
}

std::vector<Writer::Place> Writer::places(bool only_assignable) {
  std::vector<Place> found;
  for (const Binding* variable : scope_.visible([&](const Binding& binding) {
         return binding.role == Role::Variable || (binding.role == Role::Constant && !only_assignable);
       })) {
    found.push_back({variable->name, variable->type});
  }
  for (size_t i = 0; i < found.size(); ++i) {
    const Place whole = found[i];
    if (whole.may_be_nil) continue;
    for (const Type::Field& field : whole.type->fields) {
      found.push_back({whole.text + "." + field.name, field.type, field.type == whole.type});
    }
    if (whole.type->kind == Type::Kind::Array) {
      found.push_back({format("{}[{}]", whole.text, random_.below(whole.type->length)), whole.type->element});
    }
  }
  return found;
}

/// One of which a value can be written here.
const Type* Writer::any_type() {
  const std::vector<const Binding*> named = scope_.visible([&](const Binding& binding) {
    return binding.role == Role::TypeName && binding.type->nesting > 0 && scope_.can_build(binding.type);
  });
  if (!named.empty() && random_.one_in(3)) return random_.pick(named)->type;
  if (dialect_.floats && !is_core() && random_.one_in(3)) return &float_;
  return random_.one_in(3) ? &string_ : &integer_;
}

std::string Writer::name_of(const Type* type) { return random_.pick(scope_.names_of(type))->name; }

}  // namespace tigc::gen
