#include "sema/tiger/errors/name_errors.hpp"

#include "dialect/describe.hpp"
#include "dialect/library.hpp"
#include "support/format.hpp"

namespace tigc {

void TigerNameErrors::stray_break(NodeId exit, NodeId outer_loop, std::span<const SymbolId> functions) {
  Diagnostic& error = compilation_.reject(exit, Code::BreakOutsideLoop, tree_.span(exit),
                                          "`break` is not in the body of a loop");
  if (outer_loop == NodeId::none) return;
  // A node comes after those inside it.
  const bool leaves_function = !functions.empty() && tree_[functions.back()].node < outer_loop;
  const std::string_view around = !leaves_function                               ? "initial value"
                                  : is_object_node(tree_[functions.back()].kind) ? "member"
                                                                                 : "function";
  error.message = format("`break` is not in the body of a loop of its own {}", around);
  error.label(tree_.span(outer_loop), format("this loop is outside the {}", around));
}

void TigerNameErrors::reserved_name(SymbolId symbol) {
  compilation_
      .reject(tree_[symbol].node, Code::ReservedName, tree_.span(symbol),
              format("{} is the library's, and cannot be declared again", quoted(tree_.name_of(symbol))))
      .note("in this dialect, only a variable may hide a name of the library");
}

bool TigerNameErrors::explain_by_class(Diagnostic& error, NameId name) const {
  if (tree_[name] == "self") {
    error.note(
        "`self` is the receiver only in the body of a method, outside the functions and classes in it");
    return true;
  }
  for (const SymbolId symbol : tree_.symbols()) {
    const NodeKind kind = tree_[symbol].kind;
    if (tree_[symbol].name != name ||
        kind != (error.code == Code::UndefinedFunction ? NodeKind::MethodDec : NodeKind::Attribute)) {
      continue;
    }
    error.label(tree_.span(symbol), "a member of that name is declared here");
    error.note(format("a member is reached through an object, as in `self.{}`", tree_[name]));
    return true;
  }
  return false;
}

/// Names the first few libraries that have the function; or the switch that predefines the type.
bool TigerNameErrors::explain_by_other_library(Diagnostic& error, Space space, NameId name) const {
  if (space == Space::Type) {
    const std::string_view type = tree_[name];
    const std::string_view key = type == "unit"     ? "unit-type"
                                 : type == "float"  ? "floats"
                                 : type == "Object" ? "objects"
                                                    : "";
    if (!key.empty()) {
      error.note(
          format("it is predefined {}", where_switch_differs(*find_switch(key), compilation_.dialect)));
    }
    return !key.empty();
  }
  if (compilation_.dialect.objects && explain_by_class(error, name)) return true;
  if (error.code != Code::UndefinedFunction) return false;
  const std::string others =
      dialects_that([&](const Dialect& other) { return has_library_function(other, tree_[name]); });
  if (others.empty()) return false;
  error.note(
      format("this dialect's library lacks {}, which {} has; a `--prelude` can declare it as a primitive",
             quoted(tree_[name]), others));
  return true;
}

void TigerNameErrors::suggest_keywords(Diagnostic& error, NameId name, NearestWord& nearest) const {
  if (error.code != Code::UndefinedVariable) return;
  const std::string_view word = tree_[name];
  if (word == "true" || word == "false") {
    const std::string digit = word == "true" ? "1" : "0";
    error.certain_help("conditions are ints: write " + quoted(digit), {{error.span, digit}});
  }
  if (word == "null" || word == "NULL") {
    error.certain_help("the empty record is `nil`", {{error.span, "nil"}});
  }
  for (const std::string_view keyword : {"nil", "break"}) nearest.consider(keyword);
}

}  // namespace tigc
