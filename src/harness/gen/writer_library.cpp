// What a program takes from its library and its preludes.

#include <algorithm>

#include "harness/gen/writer.hpp"
#include "support/errors.hpp"
#include "support/format.hpp"

namespace tigc::gen {

const Type* Writer::scalar(TypeKind kind) const {
  switch (kind) {
    case TypeKind::Int: return &integer_;
    case TypeKind::String: return &string_;
    case TypeKind::Unit: return &unit_;
    case TypeKind::Float: return &float_;
    default: return nullptr;
  }
}

void Writer::declare_predefined() {
  scope_.declare({"int", Binding::Role::TypeName, &integer_});
  scope_.declare({"string", Binding::Role::TypeName, &string_});
  if (dialect_.floats) scope_.declare({"float", Binding::Role::TypeName, &float_});
  for (const auto& [name, parameter] :
       {std::pair("size", TypeKind::String), {"ord", TypeKind::String}, {"not", TypeKind::Int}}) {
    if (!predefined_.has(name, {parameter}, TypeKind::Int) || predefined_.is_in_prelude(name)) continue;
    scope_.declare({name, Binding::Role::Function, &integer_, {scalar(parameter)}});
  }
  for (const Predefined::Name& entry : predefined_.names()) {
    if (!entry.is_in_prelude) continue;
    if (entry.role == Predefined::Name::Role::Variable && entry.type == TypeKind::Int) {
      scope_.declare({entry.name, Binding::Role::Constant, &integer_});
    }
    Binding function{entry.name, Binding::Role::Function, scalar(entry.type)};
    function.is_foreign = true;
    for (const TypeKind kind : entry.parameters) {
      function.parameters.push_back(kind == TypeKind::Unit ? nullptr : scalar(kind));
    }
    const bool is_callable = entry.role == Predefined::Name::Role::Function &&
                             std::ranges::count(function.parameters, nullptr) == 0;
    const bool is_stood_in_for = std::ranges::any_of(stand_ins(), [&](const std::string& text) {
      return text.starts_with(format("function {}(", entry.name));
    });
    if (is_callable && !is_stood_in_for) scope_.declare_beside(std::move(function));
  }
  if (!dialect_.function_namespace && !stand_ins().empty()) {
    for (const char* name : {"print", "concat", "substring"}) scope_.declare({name, Binding::Role::Function});
  }
}

/// Every program needs these three. Where a prelude has hidden one, the program declares its own.
std::vector<std::string> Writer::stand_ins() const {
  using enum TypeKind;
  std::vector<std::string> declarations;
  if (!predefined_.has("print", {String}, Unit)) {
    declarations.emplace_back("function print(text: string) = ()");
  }
  if (!predefined_.has("concat", {String, String}, String)) {
    declarations.emplace_back("function concat(left: string, right: string): string = left");
  }
  if (!predefined_.has("substring", {String, Int, Int}, String)) {
    declarations.emplace_back("function substring(text: string, first: int, count: int): string = text");
  }
  if (!declarations.empty() && dialect_.reserved_library) {
    throw UsageError("a prelude hides `print`, `concat` or `substring`, which generated programs need");
  }
  return declarations;
}

/// The book's library cannot print an int, but it can say something about one.
std::string Writer::print(size_t depth) {
  if (random_.one_in(2)) return cat({"print(", value(&string_, depth), ")"});
  if (predefined_.print_shows()) {
    const bool is_float = dialect_.floats && !is_core() && random_.one_in(2);
    return cat({"print(", value(is_float ? &float_ : &integer_, depth), ")"});
  }
  for (const char* name : {"print_int", "printi"}) {
    if (predefined_.has(name, {TypeKind::Int}, TypeKind::Unit)) {
      return cat({name, "(", value(&integer_, depth), ")"});
    }
  }
  return cat({"print(if ", operand(&integer_, depth), " > 5 then \"big\" else \"small\")"});
}

/// A call of a prelude's function is checked, but never runs.
std::optional<std::string> Writer::unreached_call() {
  const std::vector<const Binding*> functions =
      scope_.visible([](const Binding& binding) { return binding.is_foreign; });
  if (functions.empty()) return std::nullopt;
  return cat({"if 0 then (", calls_of({{}, {random_.pick(functions)}}).front(), ")"});
}

}  // namespace tigc::gen
