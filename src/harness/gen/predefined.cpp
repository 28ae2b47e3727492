#include "harness/gen/predefined.hpp"

#include <algorithm>

#include "diag/render.hpp"
#include "driver/compiler.hpp"
#include "support/errors.hpp"
#include "support/format.hpp"
#include "tree/walk.hpp"

namespace tigc::gen {
namespace {

using Name = Predefined::Name;

Name predefined_by(const Compilation& program, NodeId declaration) {
  const Tree& tree = program.tree;
  const Annotations& annotations = program.annotations;
  const SymbolId symbol = declared_by(tree, declaration);
  Name entry{std::string(tree.name_of(symbol)),
             tree.is<node::VarDec>(declaration) ? Name::Role::Variable : Name::Role::Type,
             !tree.is_in_library(symbol),
             {},
             annotations.types.kind(annotations.type_of(symbol))};
  if (!tree.is<node::FunDec>(declaration)) return entry;
  entry.role = Name::Role::Function;
  entry.type = annotations.types.kind(annotations.result_type_of(symbol));
  for (const NodeId id : tree[tree.get<node::FunDec>(declaration).parameters]) {
    const auto [parameter, annotation] = tree.get<node::Parameter>(id);
    const bool is_inferred = entry.is_in_prelude && annotation == NodeId::none;
    entry.parameters.push_back(is_inferred ? TypeKind::Error
                                           : annotations.types.kind(annotations.type_of(parameter)));
  }
  return entry;
}

bool hides(const Name& later, const Name& earlier, const Dialect& dialect) {
  if (later.name != earlier.name) return false;
  if (later.role == earlier.role) {
    return later.role != Name::Role::Function || !dialect.overloads || later.parameters == earlier.parameters;
  }
  return later.role != Name::Role::Type && earlier.role != Name::Role::Type && !dialect.function_namespace;
}

}  // namespace

Predefined::Predefined(const Dialect& dialect) {
  Settings quiet;
  quiet.suggests_options = false;
  const std::unique_ptr<Compilation> least = Compiler(quiet, dialect).compile_text("<program>", "0");
  if (const Diagnostic* error = least->diagnostics.first_error()) {
    if (phase_of(error->code) == Phase::File) throw FileError(error->message);
    throw UsageError(format("a prelude is wrong: {}", headline(*error, least->sources)));
  }
  const Tree& tree = least->tree;
  const auto add = [&](NodeId declaration) {
    Name entry = predefined_by(*least, declaration);
    std::erase_if(names_, [&](const Name& earlier) { return hides(entry, earlier, dialect); });
    names_.push_back(std::move(entry));
  };
  for (const NodeId file : tree.preludes) {
    for (const NodeId item : tree[tree.get<node::Program>(file).items]) {
      if (!tree.is<node::Declarations>(item)) {
        add(item);
        continue;
      }
      for_each_group(tree, tree.get<node::Declarations>(item).declarations,
                     [&](NodeKind, Group group) { std::ranges::for_each(group, add); });
    }
  }
  for (const Name& entry : names_) {
    const bool is_needed = entry.name == "int" || entry.name == "string" ||
                           (entry.name == "float" && dialect.floats) ||
                           (entry.name == "Object" && dialect.objects);
    if (is_needed && entry.role == Name::Role::Type && entry.is_in_prelude &&
        entry.name != name_of(entry.type)) {
      throw UsageError(
          format("a prelude hides the type {}, which generated programs need", quoted(entry.name)));
    }
  }
}

bool Predefined::is_in_prelude(std::string_view name) const {
  return std::ranges::any_of(names_,
                             [&](const Name& entry) { return entry.is_in_prelude && entry.name == name; });
}

bool Predefined::has(std::string_view function, const std::vector<TypeKind>& parameters,
                     TypeKind result) const {
  return std::ranges::any_of(names_, [&](const Name& entry) {
    return entry.role == Name::Role::Function && entry.name == function && entry.type == result &&
           std::ranges::equal(entry.parameters, parameters, [](TypeKind wanted, TypeKind given) {
             return wanted == given || wanted == TypeKind::Variable;
           });
  });
}

}  // namespace tigc::gen
