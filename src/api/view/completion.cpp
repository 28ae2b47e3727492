// What could stand at an offset. A made-up name is put there, and the real passes say what they sought.

#include <cctype>
#include <set>

#include "api/view/analysis.hpp"
#include "tree/walk.hpp"

namespace tigc::view {
namespace {

constexpr std::string_view made_up_name = "tigc_name_at_cursor";

bool is_in_name(char byte) {
  return std::isalnum(static_cast<unsigned char>(byte)) != 0 || byte == '_' || byte == '\'';
}

size_t start_of_name(std::string_view text, size_t end) {
  while (end > 0 && is_in_name(text[end - 1])) --end;
  return end;
}

/// In OCaml, `List.ma` is one name.
Range name_around(std::string_view text, size_t offset, Language language) {
  Range name{0, start_of_name(text, offset), offset};
  while (name.end < text.size() && is_in_name(text[name.end])) ++name.end;
  if (language == Language::Ocaml && name.begin > 0 && text[name.begin - 1] == '.') {
    name.begin = start_of_name(text, name.begin - 1);
  }
  return name;
}

std::optional<std::vector<Id>> sought_at(const Analysis& probed, size_t offset) {
  const NodeId id = probed.node_at(offset);
  if (id == NodeId::none) return std::nullopt;
  const Tree& tree = probed.tree();
  const Annotations& annotations = probed.annotations();
  switch (tree.kind(id)) {
    case NodeKind::Field: return probed.members_of(annotations.type_of(tree.get<node::Field>(id).record));
    case NodeKind::MethodCall:
      return probed.members_of(annotations.type_of(tree.get<node::MethodCall>(id).receiver));
    case NodeKind::FieldValue: return probed.members_of(annotations.type_of(probed.parent_of(id)));
    default: break;
  }
  if (!is_use(tree.kind(id))) return std::nullopt;
  std::vector<Id> visible;
  for (const SymbolId symbol : annotations.probe->visible) visible.push_back(index_of(symbol));
  return visible;
}

}  // namespace

Completion Program::complete(size_t offset) const {
  const std::string_view text = files().front().text;
  Completion completion;
  if (!analysis_->has_tree() || offset > text.size()) return completion;
  const Range name = name_around(text, offset, analysis_->compilation->dialect.language);
  completion.replaced = {0, name.begin, offset};
  if (name.begin < offset && std::isalpha(static_cast<unsigned char>(text[name.begin])) == 0) {
    return completion;
  }

  // The name of a field in a new record parses only with a value.
  for (const std::string_view after : {" ", " = 0 "}) {
    const std::string changed = std::string(text.substr(0, name.begin))
                                    .append(made_up_name)
                                    .append(after)
                                    .append(text.substr(name.end));
    const Analysis probed = analysis_->changed({{0, changed}}, static_cast<uint32_t>(name.begin));
    const std::optional<std::vector<Id>> symbols = sought_at(probed, name.begin);
    if (!symbols) continue;
    std::set<std::pair<std::string_view, SymbolKind>> seen;
    for (const Id symbol : *symbols) {
      const std::string_view spelling = probed.tree()[probed.name_of(symbol)];
      if (spelling.empty() || !is_in_name(spelling.front()) ||
          !seen.emplace(spelling, probed.kind_of(symbol)).second) {
        continue;
      }
      completion.candidates.push_back(
          {probed.kind_of(symbol), std::string(spelling), probed.type_text(symbol)});
    }
    break;
  }
  return completion;
}

}  // namespace tigc::view
