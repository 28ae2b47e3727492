#include "sema/tiger/errors/name_errors.hpp"

#include "dialect/dialect_file.hpp"
#include "dialect/library.hpp"
#include "support/format.hpp"

namespace tigc {

void TigerNameErrors::stray_break(NodeId exit, NodeId outer_loop) {
  Diagnostic& error = compilation_.reject(exit, Code::BreakOutsideLoop, tree_.span(exit),
                                          "`break` is not in the body of a loop");
  if (outer_loop == NodeId::none) return;
  error.message = "`break` is not in the body of a loop of its own function";
  error.label(tree_.span(outer_loop), "this loop is outside the function");
}

bool TigerNameErrors::explain_by_other_library(Diagnostic& error, Space space, NameId name) const {
  const bool is_call = error.code == Code::UndefinedFunction;
  std::vector<std::string> options;
  for (const char* other : {"mini", "epita"}) {
    const Dialect dialect = load_dialect(other);
    if (is_call ? has_library_function(dialect, tree_[name])
                : space == Space::Type && dialect.unit_type && tree_[name] == "unit") {
      options.push_back(format("`--dialect {}`", other));
    }
  }
  if (options.empty()) return false;
  error.help(format("it is predefined in {}{}", listed(options, "and"),
                    is_call ? "; or declare it as a primitive in a file for `--prelude`" : ""));
  return true;
}

void TigerNameErrors::suggest_keywords(Diagnostic& error, NameId name, NearestWord& nearest) const {
  if (error.code != Code::UndefinedVariable) return;
  if (tree_[name] == "true" || tree_[name] == "false") error.help("conditions are ints: write 1 or 0");
  if (tree_[name] == "null" || tree_[name] == "NULL") error.help("the empty record is `nil`");
  for (const std::string_view keyword : {"nil", "break"}) nearest.consider(keyword);
}

}  // namespace tigc
