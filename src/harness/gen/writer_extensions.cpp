// Classes, floats, and the operators that only some courses have.

#include <algorithm>

#include "harness/gen/writer.hpp"
#include "support/format.hpp"

namespace tigc::gen {
namespace {

constexpr std::array method_names = {"get", "update", "value", "size", "step"};

bool descends_from(const Type* type, const Type* ancestor) {
  while (type != nullptr && type != ancestor) type = type->parent;
  return type != nullptr;
}

}  // namespace

/// Members have predefined types, so that an override can be written wherever its class is.
std::string Writer::class_definition(Binding& declared) {
  const auto plain_type = [&] { return random_.one_in(2) ? &integer_ : &string_; };
  const std::vector<const Binding*> classes = scope_.visible([](const Binding& binding) {
    return binding.role == Binding::Role::TypeName && binding.type->kind == Type::Kind::Class;
  });
  const Binding* parent = classes.empty() || random_.one_in(5) ? nullptr : random_.pick(classes);
  Type& type = declared_types_.emplace_back(parent == nullptr ? Type{Type::Kind::Class} : *parent->type);
  type.parent = parent == nullptr ? nullptr : parent->type;
  type.nesting = 1;

  const Body outer = std::exchange(body_, {.is_in_class = true});
  std::vector<std::string> members;
  for (const std::string& name : distinct(field_names, random_.between(1, 2))) {
    if (std::ranges::count(type.fields, name, &Type::Field::name) > 0) continue;
    const Type* own = plain_type();
    type.fields.push_back({name, own});
    members.push_back(
        cat({"var ", name, leaves_out_annotation() ? "" : ": " + name_of(own), " := ", value(own, 1)}));
  }
  for (const std::string& name : distinct(method_names, random_.between(1, 3))) {
    if (std::ranges::count(type.methods, name, &Type::Method::name) == 0) {
      type.methods.push_back({name, {}, random_.one_in(3) ? &unit_ : plain_type()});
      for (size_t count = random_.below(3); count > 0; --count) {
        type.methods.back().parameters.push_back(plain_type());
      }
    }
    members.push_back(method_declaration(type, *std::ranges::find(type.methods, name, &Type::Method::name)));
  }
  body_ = outer;
  declared.type = &type;
  return cat({"class ", parent == nullptr ? "" : cat({"extends ", parent->name, " "}), "{\n",
              indented(join(members, "\n")), "\n}"});
}

std::string Writer::method_declaration(const Type& owner, const Type::Method& method) {
  const size_t outer = scope_.mark();
  for (const Type::Field& attribute : owner.fields) {
    scope_.declare({"self." + attribute.name, Binding::Role::Variable, attribute.type});
  }
  std::vector<std::string> parameters = distinct(variable_names, method.parameters.size());
  for (size_t i = 0; i < parameters.size(); ++i) {
    scope_.declare({parameters[i], Binding::Role::Variable, method.parameters[i]});
    parameters[i] += ": " + name_of(method.parameters[i]);
  }
  const bool is_procedure = method.result == &unit_;
  std::string text =
      cat({"method ", method.name, "(", join(parameters, ", "), ")",
           is_procedure ? "" : ": " + name_of(method.result), " = ",
           is_procedure ? cat({"(", assignment(), "; ", print(1), ")"}) : value(method.result, 2)});
  scope_.leave(outer);
  return text;
}

std::optional<std::string> Writer::method_call(const Type* result, size_t depth) {
  std::vector<Binding> sends;
  for (const Place& receiver : places(false)) {
    for (const Type::Method& method : receiver.type->methods) {
      if (method.result != result) continue;
      sends.push_back(
          {receiver.text + "." + method.name, Binding::Role::Function, result, method.parameters, 1});
    }
  }
  if (sends.empty() || random_.one_in(4)) return std::nullopt;
  return call(random_.pick(sends), depth);
}

/// Where a type is declared, an object of a subclass fits too.
std::string Writer::value_for_declared(const Type* type, size_t depth) {
  if (type->kind != Type::Kind::Class) return value(type, depth);
  const std::vector<const Binding*> classes = scope_.visible([&](const Binding& binding) {
    return binding.role == Binding::Role::TypeName && descends_from(binding.type, type);
  });
  return value(random_.pick(classes)->type, depth);
}

std::string Writer::float_literal() {
  constexpr std::array literals = {"0.0", "0.5", "1.0", "1.25", "3.14", "10.0", "2.5e3", "1.0e-2"};
  return random_.pick(literals);
}

/// An int is converted only beside a type that is known, which a parameter's may not be yet.
Writer::Expression Writer::float_expression(size_t depth) {
  constexpr std::array signs = {" + ", " - ", " * "};
  const auto other = [&] {
    return operand(body_.has_inferred_types || random_.one_in(2) ? &float_ : &integer_, depth);
  };
  switch (random_.below(5)) {
    case 0: return {cat({"-", operand(&float_, depth)}), false};
    case 1: return {cat({operand(&float_, depth), " / 4.0"}), false};
    case 2: return {cat({other(), random_.pick(signs), operand(&float_, depth)}), false};
    default: return {cat({operand(&float_, depth), random_.pick(signs), other()}), false};
  }
}

/// The right operand is a positive literal, so neither can fail.
Writer::Expression Writer::course_operation(size_t depth) {
  const bool is_power = dialect_.power_operator && (!dialect_.remainder_operator || random_.one_in(2));
  return {cat({operand(&integer_, depth), is_power ? " ^ " : " % ", std::to_string(random_.between(1, 5))}),
          false};
}

}  // namespace tigc::gen
