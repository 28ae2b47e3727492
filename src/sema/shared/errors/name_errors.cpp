#include "sema/shared/errors/name_errors.hpp"

#include "support/format.hpp"
#include "tree/walk.hpp"

namespace tigc {
namespace {

/// Each explanation looks at every declaration, so only this many errors get one.
constexpr size_t most_explained = 100;

std::string_view noun_for(NodeKind declaration) {
  switch (declaration) {
    case NodeKind::FunDec: return "function";
    case NodeKind::TypeDec:
    case NodeKind::VariantDec:
    case NodeKind::AbstractType:
    case NodeKind::BuiltinType: return "type";
    case NodeKind::ConstructorDec: return "constructor";
    case NodeKind::Parameter: return "parameter";
    case NodeKind::ClassDec: return "class";
    default: return "variable";
  }
}

std::pair<Code, std::string_view> undefined_code(Space space, bool is_call) {
  if (space == Space::Type) return {Code::UndefinedType, "type"};
  if (space == Space::Class) return {Code::UndefinedClass, "class"};
  return is_call ? std::pair(Code::UndefinedFunction, "function")
                 : std::pair(Code::UndefinedVariable, "variable");
}

}  // namespace

void NameErrors::undefined(Space space, NodeId use, NameId name) {
  if (auto& probe = compilation_.annotations.probe; probe && probe->offset == tree_.span(use).begin) {
    const auto note = [&](SymbolId symbol) { probe->visible.push_back(symbol); };
    scopes_.for_each_visible(space, note);
    // A name may still become a call, or the start of a new record.
    if (space == Space::Value) scopes_.for_each_visible(Space::Function, note);
    if (space == Space::Value && compilation_.dialect.language == Language::Tiger) {
      scopes_.for_each_visible(Space::Type, note);
    }
  }
  const auto [code, noun] = undefined_code(space, tree_.is<node::Call>(use));
  Diagnostic& error = compilation_.reject(use, code, tree_.name_span(tree_.span(use).begin, name),
                                          format("undefined {} {}", noun, quoted(tree_[name])));
  if (name == NameId::none || ++explained_ > most_explained) return;
  const bool is_explained =
      explain_by_later_declaration(error, space, name) || explain_by_other_space(error, space, name) ||
      explain_by_other_library(error, space, name) || explain_by_ended_scope(error, space, name);
  if (!is_explained) suggest_spelling(error, space, name);
}

bool NameErrors::is_in(Space space, SymbolId symbol) const {
  switch (tree_[symbol].kind) {
    case NodeKind::TypeDec:
    case NodeKind::VariantDec:
    case NodeKind::AbstractType:
    case NodeKind::BuiltinType: return space == Space::Type;
    case NodeKind::ClassDec: return space == Space::Class;
    case NodeKind::FunDec:
      return space == (compilation_.dialect.function_namespace ? Space::Function : Space::Value);
    default: return space == Space::Value && !is_object_node(tree_[symbol].kind);
  }
}

bool NameErrors::explain_by_other_space(Diagnostic& error, Space space, NameId name) const {
  for (const Space other : {Space::Value, Space::Function, Space::Type, Space::Class}) {
    const SymbolId symbol = scopes_.find(other, name).symbol;
    if (other == space || symbol == SymbolId::none) continue;
    const std::string fact = format("{} is a {}", quoted(tree_[name]), noun_for(tree_[symbol].kind));
    if (tree_.is_in_library(symbol)) {
      error.note(fact);
    } else {
      error.label(tree_.span(symbol), fact);
    }
    return true;
  }
  return false;
}

bool NameErrors::explain_by_later_declaration(Diagnostic& error, Space space, NameId name) const {
  for (auto open = open_lists.rbegin(); open != open_lists.rend(); ++open) {
    const std::span<const NodeId> list = tree_[*open];
    for (size_t i = 0; i < list.size(); ++i) {
      const SymbolId symbol = declared_by(tree_, list[i]);
      if (symbol == SymbolId::none || tree_[symbol].name != name || !is_in(space, symbol)) continue;
      explain_order(error, list, i);
      return true;
    }
  }
  return false;
}

void NameErrors::explain_order(Diagnostic& error, std::span<const NodeId> list, size_t declaration) const {
  const NodeKind kind = tree_.kind(list[declaration]);
  const Span name = tree_.span(declared_by(tree_, list[declaration]));
  if (tree_.span(list[declaration]).contains(error.span)) {
    error.label(name, "is being declared here");
    error.note(kind == NodeKind::Definition ? "a name is visible in its own definition only after `let rec`"
                                            : "a name is not visible until its declaration ends");
    return;
  }
  error.label(name, "declared later, here");
  size_t user = declaration;
  size_t cut = declaration;
  for (; user > 0 && !tree_.span(list[user]).contains(error.span); --user) {
    if (tree_.kind(list[user]) != kind) cut = user;
  }
  if (cut != declaration && tree_.kind(list[user]) == kind &&
      (kind == NodeKind::FunDec || kind == NodeKind::TypeDec)) {
    error.label(tree_.span(list[cut]), format("this ends the group of {}s", noun_for(kind)));
    error.note(format("only adjacent {}s can refer to each other", noun_for(kind)));
    offer_move(error, list[declaration], list[cut], "move its declaration up into that group");
  } else {
    error.note("a name is visible only after its declaration");
    offer_move(error, list[declaration], list[user], "move its declaration before this use");
  }
}

void NameErrors::offer_move(Diagnostic& error, NodeId declaration, NodeId before, std::string text) const {
  const Span moved = tree_.span(declaration);
  const uint32_t place = tree_.span(before).begin;
  if (place >= moved.begin) return;
  error.help(std::move(text),
             {{{place, place}, std::string(compilation_.sources.text(moved)) + "\n"}, {moved, ""}});
}

bool NameErrors::explain_by_ended_scope(Diagnostic& error, Space space, NameId name) const {
  SymbolId nearest = SymbolId::none;
  for (const SymbolId symbol : tree_.symbols()) {
    if (tree_[symbol].name != name || !tree_.is_in_program(symbol) || !is_in(space, symbol)) continue;
    if (nearest == SymbolId::none || tree_[symbol].offset < error.span.begin) nearest = symbol;
  }
  if (nearest == SymbolId::none) return false;
  const Symbol& symbol = tree_[nearest];
  const bool is_own = symbol.kind == NodeKind::Definition && tree_.span(symbol.node).contains(error.span);
  if (is_own) {
    explain_order(error, {&symbol.node, 1}, 0);
  } else {
    error.label(tree_.span(nearest), symbol.offset < error.span.begin
                                         ? "declared here, but its scope does not reach this use"
                                         : "declared later, here");
    suggest_spelling(error, space, name);
  }
  return true;
}

void NameErrors::suggest_spelling(Diagnostic& error, Space space, NameId name) const {
  NearestWord nearest(tree_[name]);
  const bool is_call = error.code == Code::UndefinedFunction;
  scopes_.for_each_visible(space, [&](SymbolId symbol) {
    if (is_call == (tree_[symbol].kind == NodeKind::FunDec)) nearest.consider(tree_.name_of(symbol));
  });
  suggest_keywords(error, name, nearest);
  if (!nearest.best().empty()) {
    error.help(format("did you mean {}?", quoted(nearest.best())),
               {{error.span, std::string(nearest.best())}});
  }
}

void NameErrors::duplicate(SymbolId symbol, SymbolId rival) {
  const NodeKind kind = tree_[symbol].kind;
  Diagnostic& error = compilation_.reject(
      tree_[symbol].node, Code::DuplicateName, tree_.span(symbol),
      format("the {} {} is declared twice", noun_for(kind), quoted(tree_.name_of(symbol))));
  if (tree_.is_in_library(rival)) {
    error.note("it is predefined");
  } else {
    error.label(tree_.span(rival), "first declared here");
  }
  if (kind != NodeKind::Parameter && !compilation_.dialect.redeclare_in_let) {
    error.note(
        "in this dialect, the names that one `let` declares must differ; an inner `let` may hide them");
  } else if (kind == NodeKind::FunDec || kind == NodeKind::TypeDec) {
    error.note(format("adjacent {}s form one recursive group, so their names must differ", noun_for(kind)));
  }
}

}  // namespace tigc
