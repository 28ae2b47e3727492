#include "sema/ocaml/errors/name_errors.hpp"

#include <cctype>

#include "support/format.hpp"
#include "support/text.hpp"
#include "tree/walk.hpp"

namespace tigc {
namespace {

/// Operators of other languages, and what may stand for them here.
constexpr std::array<std::pair<std::string_view, std::string_view>, 6> foreign_signs = {
    {{"%", "mod"}, {"++", "@"}, {"++", "^"}, {"/=", "<>"}, {"=<", "<="}, {"=>", ">="}}};

/// The feature that a name of OCaml's own library belongs to, if the subset lacks it; otherwise "".
std::string feature_named(std::string_view name) {
  const std::string_view module = name.substr(0, name.find('.'));
  if (module == "Array" || name == "array") return "arrays";
  for (const std::string_view word :
       split("raise exn Failure Not_found Invalid_argument Exit Division_by_zero", ' ')) {
    if (name == word) return "exceptions";
  }
  if (module == name || module == "List" || module == "String") return "";
  return "modules other than `List` and `String`";
}

bool explain_by_feature(Diagnostic& error, std::string_view name) {
  const std::string feature = feature_named(name);
  if (!feature.empty()) {
    error.message += format(": {} are outside the subset of OCaml that tigc reads", feature);
  }
  return !feature.empty();
}

}  // namespace

void OcamlNameErrors::undefined_constructor(NodeId use) {
  constexpr size_t most_suggestions = 100;
  const NameId name = tree_.get<node::Construct>(use).name;
  Diagnostic& error =
      compilation_.reject(use, Code::UndefinedConstructor, tree_.name_span(tree_.span(use).begin, name),
                          format("undefined constructor {}", quoted(tree_[name])));
  if (explain_by_feature(error, tree_[name]) || ++undefined_constructors_ > most_suggestions) return;
  NearestWord nearest(tree_[name]);
  visible_.for_each_visible(Space::Value, [&](SymbolId symbol) { nearest.consider(tree_.name_of(symbol)); });
  nearest.consider("true");
  nearest.consider("false");
  error.note("a name that starts with a capital is a constructor, which a `type` must declare");
  if (!nearest.best().empty()) {
    error.help(format("did you mean {}?", quoted(nearest.best())),
               {{error.span, std::string(nearest.best())}});
  }
}

void OcamlNameErrors::one_sided(SymbolId symbol, NodeId other_side) {
  compilation_
      .reject(tree_[symbol].node, Code::UnevenPattern, tree_.span(symbol),
              format("{} is bound on only one side of `|`", quoted(tree_.name_of(symbol))))
      .label(tree_.span(other_side), "a value that matches this would leave it unbound");
}

bool OcamlNameErrors::explain_by_other_library(Diagnostic& error, Space space, NameId name) const {
  const std::string_view spelling = tree_[name];
  if (space == Space::Value && explain_by_missing_rec(error, name)) return true;
  if (explain_by_feature(error, spelling)) return true;
  if (space != Space::Value) return false;
  if (std::isalpha(static_cast<unsigned char>(spelling[0])) == 0 && spelling[0] != '_') {
    error.message = format("undefined operator {}", quoted(spelling));
    for (const auto& [foreign, native] : foreign_signs) {
      if (spelling == foreign) {
        error.help(format("write {}", quoted(native)), {{error.span, format(" {} ", native)}});
      }
    }
    if (spelling.size() > 1 && (spelling.ends_with('-') || spelling.ends_with('!'))) {
      error.note("signs that touch make one operator");
      error.help(format("put a blank before `{}`", spelling.back()),
                 {{{error.span.end - 1, error.span.end - 1}, " "}});
    }
    return true;
  }
  for (const std::string_view module : {"List", "String"}) {
    const std::string qualified = format("{}.{}", module, spelling);
    if (visible_.find(Space::Value, tree_.names.find(qualified)).made_by == 0) continue;
    error.help(format("did you mean {}?", quoted(qualified)), {{error.span, qualified}});
  }
  if (spelling.find('.') != std::string_view::npos) error.note("tigc has only a part of OCaml's library");
  return false;
}

bool OcamlNameErrors::explain_by_missing_rec(Diagnostic& error, NameId name) const {
  for (auto open = open_definitions.rbegin(); open != open_definitions.rend(); ++open) {
    for (const NodeId binding : tree_[tree_.get<node::Bindings>(*open).bindings]) {
      const SymbolId symbol = declared_by(tree_, tree_.get<node::Binding>(binding).pattern);
      if (symbol == SymbolId::none || tree_[symbol].name != name) continue;
      error.label(tree_.span(symbol), "is being defined here");
      error.note("a name is visible in its own definition only after `let rec`");
      const uint32_t keyword = tree_.span(*open).begin;
      error.certain_help("write `let rec`", {{{keyword, keyword + 3}, "let rec"}});
      return true;
    }
  }
  return false;
}

}  // namespace tigc
