#include "lsp/answer.hpp"

#include <map>

namespace tigc::lsp {

std::optional<size_t> Answer::cursor(const Json& parameters) const {
  const Json position = parameters["position"];
  return point_from(position).line < document.lines.front().count() ? std::optional(offset_of(position))
                                                                    : std::nullopt;
}

void Answer::write_point(size_t file, size_t offset) const {
  const Point point = document.lines[file].point_of(offset);
  json.object([&] {
    json.member("line", point.line);
    json.member("character", point.character);
  });
}

void Answer::write_range(std::string_view name, view::Range range) const {
  json.key(name).object([&] {
    json.key("start"), write_point(range.file, range.begin);
    json.key("end"), write_point(range.file, range.end);
  });
}

void Answer::write_location(view::Range range) const {
  json.object([&] {
    json.member("uri", document.uris[range.file]);
    write_range("range", range);
  });
}

void Answer::write_workspace_edit(const std::vector<view::Edit>& edits) const {
  std::map<std::string_view, std::vector<view::Edit>> by_uri;
  for (const view::Edit& edit : edits) by_uri[document.uris[edit.range.file]].push_back(edit);
  const auto write_edit = [&](const view::Edit& edit) {
    json.object([&] {
      write_range("range", edit.range);
      json.member("newText", edit.text);
    });
  };
  json.object([&] {
    json.key("changes").object([&] {
      for (const auto& [uri, own] : by_uri) json.key(uri).array(own, write_edit);
    });
  });
}

}  // namespace tigc::lsp
