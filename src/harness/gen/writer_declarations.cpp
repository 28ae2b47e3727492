// The declarations of a `let`.

#include <algorithm>

#include "harness/gen/writer.hpp"
#include "support/format.hpp"

namespace tigc::gen {
namespace {

using Role = Binding::Role;

constexpr size_t deepest_type = 2;
constexpr size_t deepest_function = 3;

}  // namespace

/// Types, variables, then functions: so no two groups touch, and no function is hidden before its call.
Writer::Declared Writer::declarations() {
  Declared declared;
  const size_t let = scope_.mark();
  const bool has_functions = nesting_ < deepest_function && (nesting_ == 0 || random_.one_in(2));
  if (is_core()) {
    declared.declarations.push_back(has_functions && random_.one_in(2) ? function_group(declared, let)
                                                                       : variable_declaration(let));
    return declared;
  }
  for (size_t rounds = random_.one_in(5) ? 2 : 1; rounds > 0; --rounds) {
    if (!dialect_.scalars_only && (nesting_ == 0 || random_.one_in(3))) {
      declared.declarations.push_back(type_group(let));
    }
    for (size_t count = random_.between(1, 3); count > 0; --count) {
      declared.declarations.push_back(variable_declaration(let));
    }
  }
  if (has_functions) declared.declarations.push_back(function_group(declared, let));
  return declared;
}

bool Writer::leaves_out_annotation() {
  return recipe_.annotating == Annotating::None ||
         (recipe_.annotating == Annotating::Some && random_.one_in(2));
}

std::string Writer::variable_declaration(size_t let) {
  const Type* type = any_type();
  const std::string name = random_.pick(free_names(variable_names, Role::Variable, let));
  std::string text = leaves_out_annotation()
                         ? cat({"var ", name, " := ", value(type, 1)})
                         : cat({"var ", name, ": ", name_of(type), " := ", value_for_declared(type, 1)});
  scope_.declare({name, Role::Variable, type});
  return text;
}

/// All the names of a group hide older ones from its start.
std::string Writer::type_group(size_t let) {
  std::vector<Binding*> group;
  for (const std::string& name :
       distinct(free_names(type_names, Role::TypeName, let), random_.between(1, 2))) {
    group.push_back(&scope_.declare({name, Role::TypeName}));
  }
  std::vector<std::string> lines;
  lines.reserve(group.size());
  for (Binding* declared : group) {
    lines.push_back(cat({"type ", declared->name, " = ", type_definition(*declared)}));
  }
  return join(lines, "\n");
}

std::string Writer::type_definition(Binding& declared) {
  const auto part = [&] {
    const Type* type = any_type();
    return type->nesting < deepest_type ? type : &integer_;
  };
  if (dialect_.objects && random_.one_in(2)) return class_definition(declared);
  if (random_.one_in(4)) {
    const Type* other = any_type();
    std::string name = name_of(other);
    declared.type = other;
    return name;
  }
  Type& type = declared_types_.emplace_back(Type{random_.one_in(3) ? Type::Kind::Array : Type::Kind::Record});
  std::vector<std::string> fields;
  if (type.kind == Type::Kind::Array) {
    type.element = part();
    type.length = random_.between(1, 4);
    type.nesting = type.element->nesting + 1;
  } else {
    for (const std::string& name : distinct(field_names, random_.between(1, 3))) {
      type.fields.push_back({name, part()});
      type.nesting = std::max(type.nesting, type.fields.back().type->nesting + 1);
      fields.push_back(cat({name, ": ", name_of(type.fields.back().type)}));
    }
    if (!dialect_.nil_is_unit && random_.one_in(3)) {
      type.fields.push_back({"next", &type});
      fields.push_back("next: " + declared.name);
    }
  }
  declared.type = &type;
  return type.kind == Type::Kind::Array ? "array of " + name_of(type.element)
                                        : cat({"{", join(fields, ", "), "}"});
}

/// A function can call only those that are finished, so every call ends.
std::string Writer::function_group(Declared& declared, size_t let) {
  std::vector<Binding*> group;
  for (const std::string& name :
       distinct(free_names(function_names, Role::Function, let), is_core() ? 1 : random_.between(1, 2))) {
    group.push_back(&scope_.declare({name, Role::Function}));
  }
  std::vector<std::string> texts;
  for (Binding* function : group) {
    texts.push_back(function_declaration(*function, nullptr));
    declared.functions.push_back(function);
    if (!dialect_.overloads || is_core() || random_.one_in(2)) continue;
    Binding& overload = scope_.declare_beside({function->name, Role::Function});
    texts.push_back(function_declaration(overload, function));
    declared.functions.push_back(&overload);
  }
  return join(texts, "\n");
}

/// An object would fit the overloads for its ancestors as well.
const Type* Writer::parameter_type() {
  const Type* type = any_type();
  return dialect_.overloads && type->kind == Type::Kind::Class ? &integer_ : type;
}

std::string Writer::function_declaration(Binding& function, const Binding* overloaded) {
  const size_t outer = scope_.mark();
  const bool is_inferred = dialect_.inference != Inference::None && leaves_out_annotation();
  const Type* result = random_.one_in(3) ? &unit_ : any_type();
  std::vector<std::string> parameters = distinct(variable_names, random_.between(is_core() ? 1 : 0, 3));
  bool lacks_annotation = false;
  for (std::string& parameter : parameters) {
    const Type* type = parameter_type();
    function.parameters.push_back(type);
    scope_.declare({parameter, Role::Variable, type});
    // Under poly, a field or an element of a parameter must be known by the end of its function.
    const bool is_bare = is_inferred && (type->nesting == 0 || dialect_.inference == Inference::Mono);
    lacks_annotation |= is_bare;
    if (!is_bare) parameter += ": " + name_of(type);
  }
  if (overloaded != nullptr && overloaded->parameters == function.parameters) {
    function.parameters.push_back(&string_);
    parameters.emplace_back("unused: string");
  }
  const bool is_spelled_fun = dialect_.fun_keyword && (is_inferred || random_.one_in(2));
  const bool infers_result = is_inferred && (is_spelled_fun || lacks_annotation);
  const std::string head =
      cat({is_spelled_fun ? "fun " : "function ", function.name, "(", join(parameters, ", "), ")",
           infers_result || result == &unit_ ? "" : ": " + name_of(result),
           is_spelled_fun && dialect_.either_sign ? " :=\n" : " =\n"});

  const Body caller = std::exchange(body_, {.has_inferred_types = body_.has_inferred_types || is_inferred});
  ++nesting_;
  const bool has_block = result->nesting == 0 && (result == &unit_ || random_.one_in(2));
  const std::string body = has_block ? let_block(result) : value(result, 2);
  --nesting_;
  function.cost = std::exchange(body_, caller).cost + 1;
  function.type = result;
  scope_.leave(outer);
  return head + indented(body);
}

/// As statements of type unit.
std::vector<std::string> Writer::calls_of(const Declared& declared) {
  std::vector<std::string> calls;
  for (const Binding* function : declared.functions) {
    const std::string text = call(*function, 1);
    const Type* result = function->type;
    calls.push_back(result == &unit_ ? text
                    : result == &string_
                        ? cat({"print(", text, ")"})
                        : cat({"if ", text, " = ", operand(result, 0), " then print(\"=\")"}));
  }
  return calls;
}

}  // namespace tigc::gen
