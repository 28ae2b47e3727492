#include "lsp/capabilities.hpp"

namespace tigc::lsp {

Client client_with(const Json& capabilities) {
  const Json documents = capabilities["textDocument"];
  return {documents["hover"]["contentFormat"].has_item("markdown"),
          documents["documentSymbol"]["hierarchicalDocumentSymbolSupport"].is_true(),
          documents["signatureHelp"]["signatureInformation"]["parameterInformation"]["labelOffsetSupport"]
              .is_true()};
}

Unit unit_for(const Json& capabilities) {
  for (const Json& offer : capabilities["general"]["positionEncodings"].items()) {
    if (const std::optional<Unit> unit = offer.is_text() ? units.find(offer.text()) : std::nullopt) {
      return *unit;
    }
  }
  return Unit::Utf16;
}

void write_greeting(Writer& json, const Json& capabilities) {
  constexpr int incremental = 2;
  const auto write_own_capabilities = [&] {
    json.member("positionEncoding", units.name_of(unit_for(capabilities)));
    json.key("textDocumentSync").object([&] {
      json.member("openClose", true);
      json.member("change", incremental);
      json.member("save", true);
    });
    for (const char* provider :
         {"hoverProvider", "definitionProvider", "referencesProvider", "documentHighlightProvider",
          "documentSymbolProvider", "codeActionProvider", "inlayHintProvider"}) {
      json.member(provider, true);
    }
    if (capabilities["textDocument"]["rename"]["prepareSupport"].is_true()) {
      json.key("renameProvider").object([&] { json.member("prepareProvider", true); });
    } else {
      json.member("renameProvider", true);
    }
    json.key("completionProvider").object([&] { json.key("triggerCharacters").values({"."}); });
    json.key("signatureHelpProvider").object([&] { json.key("triggerCharacters").values({"(", ","}); });
    json.key("semanticTokensProvider").object([&] {
      json.key("legend"), write_token_legend(json);
      json.member("full", true);
    });
  };
  json.object([&] {
    json.key("capabilities").object(write_own_capabilities);
    json.key("serverInfo").object([&] {
      json.member("name", "tigc");
      json.member("version", version());
    });
  });
}

}  // namespace tigc::lsp
