// A document's declarations, each with those inside it.

#include <algorithm>
#include <array>

#include "lsp/answer.hpp"

namespace tigc::lsp {
namespace {

/// Editors read JSON by recursion, so declarations deeper than this are listed side by side.
constexpr size_t deepest_outline = 20;

std::vector<view::Symbol> declared_in(const view::Program& program) {
  std::vector<view::Symbol> symbols;
  for (const view::Mention& mention : program.mentions()) {
    if (mention.declares && mention.range.file == 0 && mention.kind != view::SymbolKind::Parameter) {
      symbols.push_back(program.symbol(mention.symbol));
    }
  }
  return symbols;
}

void write_name_and_kind(Writer& json, const view::Symbol& symbol) {
  // The protocol's number for each view::SymbolKind. Every client knows those up to 18.
  constexpr std::array kinds = {13, 13, 12, 5, 5, 8, 6, 9};
  json.member("name", symbol.name);
  json.member("kind", kinds[static_cast<size_t>(symbol.kind)]);
}

void write_nested(const Answer& answer, const std::vector<view::Symbol>& symbols, size_t& next, size_t end,
                  size_t depth) {
  Writer& json = answer.json;
  json.begin_array();
  while (next < symbols.size() && symbols[next].declaration.end <= end && depth < deepest_outline) {
    const view::Symbol& symbol = symbols[next++];
    json.object([&] {
      write_name_and_kind(json, symbol);
      json.member("detail", symbol.type);
      answer.write_range("range", symbol.declaration);
      answer.write_range("selectionRange", symbol.name_range);
      json.key("children"), write_nested(answer, symbols, next, symbol.declaration.end, depth + 1);
    });
  }
  json.end_array();
}

}  // namespace

void answer_symbols(const Answer& answer, const Json& /*parameters*/) {
  const std::vector<view::Symbol> symbols = declared_in(answer.program());
  if (size_t next = 0; answer.client.nests_symbols) return write_nested(answer, symbols, next, SIZE_MAX, 0);
  answer.json.array(symbols, [&](const view::Symbol& symbol) {
    answer.json.object([&] {
      write_name_and_kind(answer.json, symbol);
      answer.json.key("location"), answer.write_location(symbol.declaration);
    });
  });
}

}  // namespace tigc::lsp
