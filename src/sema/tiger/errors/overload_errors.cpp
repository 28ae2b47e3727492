#include "sema/tiger/errors/overload_errors.hpp"

#include <algorithm>

#include "support/format.hpp"
#include "tree/walk.hpp"

namespace tigc {

void OverloadErrors::duplicate_overload(SymbolId function, SymbolId rival) {
  report(
      tree_[function].node, Code::DuplicateOverload, tree_.span(function),
      format("the function {} is declared twice with the same parameters", quoted(tree_.name_of(function))))
      .label(tree_.span(rival), "first declared here")
      .note(
          "adjacent functions of one name must differ in their parameters' types; the result does not count");
}

void OverloadErrors::unresolved_call(NodeId call, const std::vector<TypeId>& arguments,
                                     std::vector<SymbolId> candidates, bool is_ambiguous) {
  constexpr size_t most_shown = 5;
  std::vector<std::string> types;
  types.reserve(arguments.size());
  for (const TypeId type : arguments) types.push_back(show(type));
  const std::string name = quoted(tree_[tree_.get<node::Call>(call).name]);
  const std::string given = types.empty() ? "no arguments" : listed(types, "and");
  Diagnostic& error =
      is_ambiguous
          ? report(call, Code::AmbiguousCall, format("more than one function {} takes {}", name, given))
          : report(call, Code::NoOverload, format("no function {} takes {}", name, given));
  std::sort(candidates.begin(), candidates.end());
  candidates.erase(std::unique(candidates.begin(), candidates.end()), candidates.end());
  for (const SymbolId candidate : std::span(candidates).first(std::min(candidates.size(), most_shown))) {
    const std::string type = show(annotations_.type_of(candidate));
    if (tree_.is_in_library(candidate)) {
      error.note(format("the library's {} has type {}", name, type));
    } else {
      error.label(tree_.span(candidate), "this one has type " + type);
    }
  }
  if (candidates.size() > most_shown) error.note(format("there are {} more", candidates.size() - most_shown));
  if (is_ambiguous) error.note("a variable of the type that is meant would choose among them");
}

}  // namespace tigc
