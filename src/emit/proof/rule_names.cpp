#include "emit/proof/rule_names.hpp"

#include <algorithm>

#include "diag/render.hpp"
#include "support/utf8.hpp"

namespace tigc {

std::string_view rule_name(const Tree& tree, NodeId id) {
  static constexpr std::array names = {
#define TIGC_RULE(Node, name, rule) std::string_view(rule),
      TIGC_NODES(TIGC_RULE)
#undef TIGC_RULE
  };
  if (tree.is<node::Definition>(id) && tree.get<node::Definition>(id).is_recursive) return "Rec";
  if (tree.is<node::Bindings>(id) && tree.get<node::Bindings>(id).is_recursive) return "Rec";
  return names[static_cast<size_t>(tree.kind(id))];
}

std::string excerpt(const Sources& sources, Span span, size_t characters) {
  // Enough to fill the excerpt even if the source is deeply indented.
  constexpr size_t bytes_per_character = 8;
  const std::string_view whole = sources.text(span);
  const bool is_cut = whole.size() > bytes_per_character * characters;
  std::string text = printable(shortened(whole, is_cut ? bytes_per_character * characters : whole.size()));
  text.erase(std::unique(text.begin(), text.end(), [](char a, char b) { return a == ' ' && b == ' '; }),
             text.end());
  return shortened(text, characters);
}

std::string fault_headline(const Compilation& compilation) {
  const std::optional<FailedRule>& failure = compilation.annotations.failure;
  if (!failure) return headline(*compilation.diagnostics.first_error(), compilation.sources);
  return headline({failure->code, failure->span, failure->message, {}, {}, {}, {}}, compilation.sources);
}

}  // namespace tigc
