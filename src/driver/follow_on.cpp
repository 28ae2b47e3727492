#include "driver/follow_on.hpp"

#include <algorithm>

#include "tree/walk.hpp"

namespace tigc {
namespace {

/// What is wrong for want of something, which the text in doubt may hold.
bool awaits_later_text(Code code) {
  return code == Code::UntypedNil || code == Code::NeedsAnnotation || code == Code::AmbiguousType ||
         code == Code::DefaultedType || code == Code::UnknownMember || code == Code::NoOverload;
}

/// In ML a token that is lost may change how a whole item is read, long before the parser stops.
bool is_whole_declaration(const Tree& tree, NodeId id) {
  const Group items = tree[tree.get<node::Program>(tree.root).items];
  return tree.is<node::VarDec>(id) || tree.is<node::FunDec>(id) || tree.is<node::TypeDec>(id) ||
         std::binary_search(items.begin(), items.end(), id);
}

/// Whether a node is a use of a name that the text in doubt declares, or might.
bool leans_on_doubt(const Compilation& compilation, NodeId id) {
  const Tree& tree = compilation.tree;
  if (!is_use(tree.kind(id))) return false;
  const SymbolId symbol = compilation.annotations.binding_of(id);
  if (symbol == SymbolId::none) return !tree.is<node::Variable>(id);
  const Span declaration = tree.span(tree[symbol].node);
  return compilation.main_file->span().contains(declaration) && declaration.end > *compilation.first_doubt;
}

/// The declarations that end before the first doubt, and lean on nothing after it. Each one's nodes come
/// just before it.
std::vector<Span> settled_declarations(const Compilation& compilation) {
  const Tree& tree = compilation.tree;
  std::vector<Span> settled;
  std::optional<uint32_t> last_leaning;
  for (const NodeId id : tree.program_nodes()) {
    const Span span = tree.span(id);
    if (span.begin == span.end || span.end > *compilation.first_doubt) continue;
    if (leans_on_doubt(compilation, id)) last_leaning = span.begin;
    if (is_whole_declaration(tree, id) && (!last_leaning || *last_leaning < span.begin)) {
      settled.push_back(span);
    }
  }
  return settled;
}

}  // namespace

void without_follow_on_errors(Compilation& compilation, const std::function<void()>& passes) {
  Diagnostics found = std::exchange(compilation.diagnostics, Diagnostics());
  passes();
  std::swap(found, compilation.diagnostics);
  std::erase_if(found.all(), [&](const Diagnostic& each) {
    return each.span.end > *compilation.first_doubt || awaits_later_text(each.code);
  });
  if (found.all().empty()) return;

  const std::vector<Span> settled = settled_declarations(compilation);
  for (Diagnostic& each : found.all()) {
    if (std::none_of(settled.begin(), settled.end(), [&](Span span) { return span.contains(each.span); })) {
      continue;
    }
    // No edit can be tried on a program that does not parse.
    each.helps.clear();
    compilation.diagnostics.report(each.code, each.span, "") = each;
  }
}

}  // namespace tigc
