#pragma once

#include <string>
#include <vector>

#include "helpers/harness.hpp"
#include "helpers/json.hpp"
#include "lsp/framing.hpp"
#include "lsp/server.hpp"
#include "support/format.hpp"
#include "support/json_writer.hpp"
#include "support/text.hpp"

namespace tigc::testing {

inline std::string json_string(std::string_view text) {
  return captured([&](Output& out) { JsonWriter(out).value(text); });
}

inline std::string opening(const std::string& uri, std::string_view text) {
  return format(
      R"({{"method":"textDocument/didOpen","params":{{"textDocument":{{"uri":"{}","version":1,"text":{}}}}}}})",
      uri, json_string(text));
}

/// Plays the editor to a server in this process. What comes back has `'` for `"`, to be easy to match.
class EditorStandIn {
 public:
  static constexpr const char* own_uri = "untitled:1";

  explicit EditorStandIn(const std::string& dialect, const std::string& capabilities = "{}")
      : server(
            [dialect](const std::string&, std::string_view, const std::string&) { return Options{dialect}; },
            [this](std::string_view bytes) { replies_.feed(bytes); }) {
    if (!capabilities.empty()) greeting = request("initialize", R"({"capabilities":)" + capabilities + "}");
  }

  std::string send_bytes(std::string_view bytes) {
    server.receive(bytes);
    std::string all;
    while (const std::optional<lsp::Frame> reply = replies_.next()) {
      EXPECT_TRUE(parse_json(reply->body).HasMember("jsonrpc"));
      all += replaced(reply->body, "\"", "'");
    }
    return all;
  }
  std::string send(const std::string& body) { return send_bytes(lsp::framed(body)); }
  std::string request(const std::string& method, const std::string& parameters) {
    return send(format(R"({{"id":7,"method":"{}","params":{}}})", method, parameters));
  }

  std::string open(std::string_view text, const std::string& uri = own_uri) {
    return send(opening(uri, text));
  }
  std::string change(const std::string& changes, const std::string& uri = own_uri) {
    return send(format(
        R"({{"method":"textDocument/didChange","params":{{"textDocument":{{"uri":"{}","version":2}},"contentChanges":[{}]}}}})",
        uri, changes));
  }
  std::string close(const std::string& uri = own_uri) {
    return send(
        format(R"({{"method":"textDocument/didClose","params":{{"textDocument":{{"uri":"{}"}}}}}})", uri));
  }

  /// Has the parameters of every kind of request.
  std::string ask(const std::string& feature, size_t line, size_t character,
                  const std::string& uri = own_uri) {
    return request(
        "textDocument/" + feature,
        format(
            R"({{"textDocument":{{"uri":"{0}"}},"position":{{"line":{1},"character":{2}}},"newName":"fresh",)"
            R"("range":{{"start":{{"line":{1},"character":0}},"end":{{"line":{1},"character":999}}}}}})",
            uri, line, character));
  }

  lsp::Server server;
  std::string greeting;

 private:
  lsp::Framer replies_;
};

}  // namespace tigc::testing
