// The arguments of a call show a function's parameters. Its result is found by trying each type.

#include "harness/guess/signatures.hpp"

#include <algorithm>
#include <set>

#include "support/format.hpp"

namespace tigc::guess {
namespace {

std::vector<TypeKind> argument_kinds(const Compilation& program, node::Call call) {
  std::vector<TypeKind> kinds;
  for (const NodeId argument : program.tree[call.arguments]) {
    kinds.push_back(program.annotations.types.kind(program.annotations.type_of(argument)));
  }
  return kinds;
}

bool takes(const Compilation& program, SymbolId function, const std::vector<TypeKind>& arguments) {
  const TypeStore& types = program.annotations.types;
  std::vector<TypeKind> parameters;
  types.for_each_parameter(program.annotations.type_of(function),
                           [&](TypeId type) { parameters.push_back(types.kind(type)); });
  return std::ranges::equal(parameters, arguments, [](TypeKind wanted, TypeKind given) {
    return wanted == given || wanted == TypeKind::Variable || given == TypeKind::Error;
  });
}

/// Such as "(a: int, b: string)". An argument with no usable type, as another undefined function gives, is
/// taken to be `unknown`.
std::string parameter_list(const std::vector<TypeKind>& arguments, TypeKind unknown) {
  constexpr size_t letters = 26;
  std::vector<std::string> parameters;
  for (const TypeKind kind : arguments) {
    const size_t index = parameters.size();
    const bool is_known = kind == TypeKind::Int || kind == TypeKind::String || kind == TypeKind::Float;
    parameters.push_back(format(
        "{}: {}", index < letters ? std::string(1, static_cast<char>('a' + index)) : format("a{}", index),
        name_of(is_known ? kind : unknown)));
  }
  return format("({})", join(parameters, ", "));
}

}  // namespace

std::vector<Change> signatures_for_calls_in(const Compilation& program) {
  if (!program.is_typed) return {};
  const Tree& tree = program.tree;
  // A call of one of these from outside its scope is a fault of the program, and says nothing of the library.
  std::set<NameId> own_functions;
  for (const SymbolId symbol : tree.symbols()) {
    if (tree.is_in_program(symbol) && tree[symbol].kind == NodeKind::FunDec) {
      own_functions.insert(tree[symbol].name);
    }
  }
  std::set<std::pair<NameId, std::string>> heads;
  for (const NodeId id : tree.program_nodes()) {
    if (!tree.is<node::Call>(id)) continue;
    const auto call = tree.get<node::Call>(id);
    const SymbolId callee = program.annotations.binding_of(id);
    if (own_functions.contains(call.name) || tree.is_in_program(callee)) continue;
    const std::vector<TypeKind> arguments = argument_kinds(program, call);
    if (callee != SymbolId::none && tree.is_in_library(callee) && takes(program, callee, arguments)) continue;
    for (const TypeKind unknown : {TypeKind::Int, TypeKind::String}) {
      heads.emplace(call.name, parameter_list(arguments, unknown));
    }
  }
  std::vector<Change> changes;
  for (const auto& [name, parameters] : heads) {
    for (const std::string_view result : {"", ": int", ": string", ": float"}) {
      if (result == ": float" && !program.dialect.floats) continue;
      changes.push_back(
          {Change::Part::Function, std::string(tree[name]), format("{}{}", parameters, result)});
    }
  }
  return changes;
}

}  // namespace tigc::guess
