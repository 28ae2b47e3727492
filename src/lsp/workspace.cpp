#include "lsp/workspace.hpp"

#include <algorithm>

#include "lsp/uri.hpp"
#include "support/files.hpp"
#include "support/format.hpp"
#include "support/text.hpp"

namespace tigc::lsp {
namespace {

std::string with_plain_line_ends(std::string_view text) {
  return text.find('\r') == std::string_view::npos ? std::string(text)
                                                   : replaced(replaced(text, "\r\n", "\n"), "\r", "\n");
}

std::string nearest_dialect_file(const std::string& path) {
  for (std::string folder = folder_of(path); !folder.empty();
       folder = folder_of(folder.substr(0, folder.size() - 1))) {
    if (std::string file = folder + "tigc.toml"; identify_file(file)) return file;
  }
  return "";
}

void apply_change(std::string& text, const Json& change, Unit unit) {
  std::string inserted = with_plain_line_ends(change["text"].text());
  if (change["range"].is_null()) {
    text = std::move(inserted);
    return;
  }
  const Lines lines(text, unit);
  const size_t begin = lines.offset_of(point_from(change["range"]["start"]));
  const size_t end = lines.offset_of(point_from(change["range"]["end"]));
  if (end < begin) throw Refusal(Refusal::InvalidParams, "a change ends before it starts");
  text.replace(begin, end - begin, inserted);
}

std::optional<int64_t> version_in(const Json& parameters) {
  const Json version = parameters["textDocument"]["version"];
  return version.is_integer() ? std::optional(version.integer()) : std::nullopt;
}

}  // namespace

Point point_from(const Json& position) { return {position["line"].count(), position["character"].count()}; }

Document& Workspace::open(const Json& parameters) {
  const Json item = parameters["textDocument"];
  const std::string uri(item["uri"].text());
  const bool is_ml = item["languageId"].is_text() && item["languageId"].text().ends_with("ml");
  Document opened{uri, path_of_uri(uri).value_or(is_ml ? "untitled.ml" : "untitled.tig"),
                  version_in(parameters), with_plain_line_ends(item["text"].text())};
  return documents_.insert_or_assign(uri, std::move(opened)).first->second;
}

Document& Workspace::change(const Json& parameters) {
  Document& document = find(parameters);
  for (const Json& change : parameters["contentChanges"].items()) apply_change(document.text, change, unit);
  document.version = version_in(parameters);
  return document;
}

void Workspace::close(const Json& parameters) { documents_.erase(documents_.find(find(parameters).uri)); }

Document& Workspace::find(const Json& parameters) {
  const std::string_view uri = parameters["textDocument"]["uri"].text();
  const auto found = documents_.find(uri);
  if (found == documents_.end()) throw Refusal(Refusal::InvalidParams, format("{} is not open", quoted(uri)));
  return found->second;
}

void Workspace::check(Document& document, bool needs_helps) {
  constexpr size_t large = 128 << 10;
  document.lines.clear();
  document.uris.clear();
  document.program.reset();
  document.has_helps = needs_helps || document.text.size() < large;
  try {
    view::Editor editor{{}, document.has_helps};
    for (const auto& [uri, other] : documents_) {
      if (other.path.starts_with('/')) editor.buffers.emplace(other.path, other.text);
    }
    view::Program program(document.text,
                          configure_(document.path, document.text, nearest_dialect_file(document.path)),
                          document.path, editor);
    document.complaint = trimmed(program.complaint());
    if (!document.complaint.empty()) return;
    for (const view::File& file : program.files()) {
      const bool is_own = document.uris.empty();
      document.uris.push_back(is_own ? document.uri : file.is_built_in ? "" : uri_for(file.name));
      document.lines.emplace_back(file.text, unit, is_own && document.text.starts_with("\xEF\xBB\xBF"));
    }
    document.program = std::move(program);
  } catch (const std::exception& error) {
    document.complaint = error.what();
  }
}

std::vector<Document*> Workspace::readers_of(const std::string& path) {
  std::vector<Document*> readers;
  const std::string changed = path.empty() ? "" : absolute_path(path);
  const auto is_changed = [&](const view::File& file) {
    return !file.is_built_in && absolute_path(file.name) == changed;
  };
  const auto misses_file = [](const view::Diagnostic& each) { return each.code == "missing-import"; };
  for (auto& [uri, document] : documents_) {
    if (document.path == path) continue;
    if (path.empty() ||
        (document.program && (std::ranges::any_of(document.program->files(), is_changed) ||
                              std::ranges::any_of(document.program->diagnostics(), misses_file)))) {
      readers.push_back(&document);
    }
  }
  return readers;
}

/// An editor knows an open file by its own spelling of the URI.
std::string Workspace::uri_for(const std::string& path) const {
  const std::string absolute = absolute_path(path);
  for (const auto& [uri, document] : documents_) {
    if (document.path.starts_with('/') && absolute_path(document.path) == absolute) return uri;
  }
  return uri_of_path(absolute);
}

}  // namespace tigc::lsp
