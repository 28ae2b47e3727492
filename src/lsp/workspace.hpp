#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "lsp/json.hpp"
#include "lsp/lines.hpp"
#include "lsp/server.hpp"
#include "tigc/view.hpp"

namespace tigc::lsp {

/// A file that is open in the editor.
struct Document {
  std::string uri;
  std::string path;  ///< For one that was never saved, only a name.
  std::optional<int64_t> version = {};
  std::string text = {};  ///< With LF for each line end, which changes no position.

  std::optional<view::Program> program = {};
  std::string complaint = {};  ///< Why there is no program.
  bool has_helps = false;
  /// For each of the program's files.
  std::vector<std::string> uris = {};
  std::vector<Lines> lines = {};
};

class Workspace {
 public:
  explicit Workspace(Configure configure) : configure_(std::move(configure)) {}

  // Each takes the parameters of its notification, and throws a Refusal if they are wrong.
  Document& open(const Json& parameters);
  Document& change(const Json& parameters);
  void close(const Json& parameters);
  Document& find(const Json& parameters);

  /// Trying the helps of a large file would slow the typing, so that waits until they are needed.
  void check(Document& document, bool needs_helps = false);
  /// The other documents whose answers may depend on a file; with no path, all.
  std::vector<Document*> readers_of(const std::string& path);

  Unit unit = Unit::Utf16;

 private:
  std::string uri_for(const std::string& path) const;

  Configure configure_;
  std::map<std::string, Document, std::less<>> documents_;
};

Point point_from(const Json& position);

}  // namespace tigc::lsp
