#include "harness/suite/library_rules.hpp"

#include <algorithm>

#include "support/format.hpp"
#include "support/text.hpp"
#include "tree/walk.hpp"

namespace tigc::suite {
namespace {

/// A library is quick to write, so all of it should not outweigh a few typing rules.
constexpr double library_weight = 0.45;

std::string fork(std::string_view valid, std::string_view faulty) { return format("«{}¦{}»", valid, faulty); }

/// The declarations that stand outside any other, in the library and then in the preludes.
std::vector<SymbolId> predeclared(const Tree& tree) {
  std::vector<SymbolId> symbols;
  const auto keep = [&](NodeId declaration) {
    if (const SymbolId symbol = declared_by(tree, declaration); symbol != SymbolId::none) {
      symbols.push_back(symbol);
    }
  };
  for (const NodeId file : tree.preludes) {
    for (const NodeId item : tree[tree.get<node::Program>(file).items]) {
      keep(item);
      if (tree.is<node::ClassDec>(item)) {
        std::ranges::for_each(tree[tree.get<node::ClassDec>(item).methods], keep);
      }
      if (!tree.is<node::Declarations>(item)) continue;
      for_each_group(tree, tree.get<node::Declarations>(item).declarations,
                     [&](NodeKind, Group group) { std::ranges::for_each(group, keep); });
    }
  }
  return symbols;
}

std::string type_text(const Compilation& program, TypeId type) {
  const auto declared_name = [&](Origin declaration) {
    return std::string(program.tree.name_of(declared_by(program.tree, node_of(declaration))));
  };
  return TypePrinter(program.annotations.types, program.annotations.classes, {declared_name})
      .constrained_type(type);
}

class TigerUses {
 public:
  explicit TigerUses(const Compilation& program) : program_(program), types_(program.annotations.types) {}

  /// One check gives a wrong argument, and one takes the result for what it is not.
  std::vector<Template> of_function(std::string_view name, TypeId signature) const {
    std::vector<std::string> arguments;
    TypeId last = TypeId::none;
    types_.for_each_parameter(signature, [&](TypeId type) { arguments.push_back(value_of(last = type)); });
    if (name == "substring" && arguments == std::vector<std::string>{"$s", "$n", "$n"}) {
      arguments = {"$s", "0", "1"};  // Valid programs may be run, too.
    }
    const auto call = [&] { return format("{}({})", name, join(arguments, ", ")); };
    const TypeId result = types_[signature].second;
    std::vector<Template> uses = {misuse_of(call(), result)};

    if (arguments.empty()) {
      arguments.push_back(fork("", "$n"));
    } else if (types_.kind(last) == TypeKind::Variable) {
      if (name != "print") return uses;
      arguments.back() = fork("$n", "()");
      uses.push_back(use_of(call(), result));
      arguments.back() = fork("$s", "()");
    } else {
      arguments.back() = fork(arguments.back(), misfit_for(last));
    }
    uses.push_back(use_of(call(), result));
    return uses;
  }

  Template misuse_of(const std::string& value, TypeId type) const {
    if (types_.kind(type) == TypeKind::Unit) return {format("({}{}) + $n", value, fork("; $n", ""))};
    const std::string wrong = misfit_for(type) == "$s" ? "string" : "int";
    return {format("let var $a : {} := {} in $n end", fork(type_name(type), wrong), value)};
  }

  Template of_type(std::string_view name, TypeId type) const {
    return {format("let var $a : {} := {} in $n end", name, fork(value_of(type), misfit_for(type)))};
  }

 private:
  std::string_view misfit_for(TypeId type) const {
    return types_.kind(type) == TypeKind::Int || types_.kind(type) == TypeKind::Float ? "$s" : "$n";
  }

  Template use_of(const std::string& value, TypeId type) const {
    if (types_.kind(type) == TypeKind::Unit) return {value, Shape::Unit};
    return {types_.kind(type) == TypeKind::Int ? value : format("let var $a := {} in $n end", value)};
  }

  /// A result that is as general as its arguments is used at int, since those are ints.
  std::string type_name(TypeId type) const {
    return types_.kind(type) == TypeKind::Variable ? "int" : type_text(program_, type);
  }

  std::string value_of(TypeId type, int depth = 0) const {
    constexpr int deepest = 4;
    const TypeId root = types_.resolve(type);
    switch (types_.kind(root)) {
      case TypeKind::Int:
      case TypeKind::Variable: return "$n";
      case TypeKind::Float: return "$n.$n";
      case TypeKind::String: return "$s";
      case TypeKind::Unit: return "()";
      case TypeKind::Array:
        if (depth == deepest) break;
        return format("{} [9] of {}", type_name(root), value_of(types_.nominal(root).element, depth + 1));
      case TypeKind::Record: {
        if (depth > 0) break;
        std::vector<std::string> fields;
        for (const RecordField& field : types_.fields(root)) {
          fields.push_back(format("{} = {}", program_.tree[field.name], value_of(field.type, depth + 1)));
        }
        return format("{} {{{}}}", type_name(root), join(fields, ", "));
      }
      default: break;
    }
    return "nil";
  }

  const Compilation& program_;
  const TypeStore& types_;
};

/// The name's type as an annotation, with int for each variable; and beside it a type that is no instance.
Template ml_use(const Compilation& program, std::string_view name, TypeId type) {
  TypePrinter printer(program.annotations.types, program.annotations.classes, {});
  std::string right = printer.type(type);
  const std::vector<TypeId> variables = printer.named_variables();
  for (size_t i = variables.size(); i-- > 0;) {
    right = replaced(right, printer.type(variables[i]), i % 2 == 0 ? "int" : "bool");
  }
  const size_t result = right.rfind("-> ") == std::string::npos ? 0 : right.rfind("-> ") + 3;
  const std::string_view wrong = right.substr(result) == "string" ? "unit" : "string";
  return {
      format("let $a = ({} : {}{}) in $n", name, right.substr(0, result), fork(right.substr(result), wrong))};
}

Rule rule_for(const Compilation& program, SymbolId symbol) {
  const std::string_view name = program.tree.name_of(symbol);
  const TypeId type = program.annotations.type_of(symbol);
  const std::string_view origin = program.tree.is_in_library(symbol) ? "the library" : "a prelude";
  const NodeKind kind = program.tree[symbol].kind;
  Rule rule{format("library-{}{}", kind == NodeKind::TypeDec ? "type-" : "", name)};
  rule.weight = library_weight;
  rule.sentence = kind == NodeKind::TypeDec ? format("The type `{}` is declared by {}.", name, origin)
                                            : format("`{}` is declared by {}, with the type `{}`.", name,
                                                     origin, type_text(program, type));
  if (program.dialect.language != Language::Tiger) {
    rule.templates = {ml_use(program, name, type)};
  } else if (kind == NodeKind::FunDec) {
    rule.templates = TigerUses(program).of_function(name, type);
  } else if (kind == NodeKind::TypeDec) {
    rule.templates = {TigerUses(program).of_type(name, type)};
  } else {
    rule.templates = {TigerUses(program).misuse_of(std::string(name), type)};
  }
  return rule;
}

}  // namespace

std::vector<Rule> library_rules(const Compilation& program) {
  std::vector<Rule> rules;
  for (const SymbolId symbol : predeclared(program.tree)) {
    const NodeKind kind = program.tree[symbol].kind;
    if (kind == NodeKind::BuiltinType || kind == NodeKind::ClassDec) continue;
    const Rule rule = rule_for(program, symbol);
    std::erase_if(rules, [&](const Rule& hidden) { return hidden.name == rule.name; });
    rules.push_back(rule);
  }
  return rules;
}

std::vector<std::string> prelude_names(const Compilation& program) {
  std::vector<std::string> names;
  for (const SymbolId symbol : predeclared(program.tree)) {
    if (!program.tree.is_in_library(symbol)) names.emplace_back(program.tree.name_of(symbol));
  }
  return names;
}

}  // namespace tigc::suite
