// Diagnostics, and the quick fixes that their helps name.

#include <algorithm>

#include "lsp/answer.hpp"
#include "support/format.hpp"

namespace tigc::lsp {
namespace {

/// A fault in another file is shown at the import that brought it in, or else at the top.
view::Range shown_range(const Answer& answer, const view::Diagnostic& diagnostic) {
  return diagnostic.range.file == 0
             ? diagnostic.range
             : answer.program().files()[diagnostic.range.file].import.value_or(view::Range{});
}

std::string full_message(const Answer& answer, const view::Diagnostic& diagnostic) {
  std::string text = diagnostic.message;
  if (diagnostic.range.file != 0) {
    const std::string& path = answer.program().files()[diagnostic.range.file].name;
    text = format("in {}: {}", path.substr(path.rfind('/') + 1), text);
  }
  if (!diagnostic.caption.empty()) text.append("\n").append(diagnostic.caption);
  for (const std::string& note : diagnostic.notes) text.append("\nnote: ").append(note);
  for (const view::Help& help : diagnostic.helps) {
    if (!help.is_said) text.append("\nhelp: ").append(help.text);
  }
  return text;
}

std::vector<view::Remark> other_places(const Answer& answer, const view::Diagnostic& diagnostic) {
  std::vector<view::Remark> places = diagnostic.labels;
  if (diagnostic.range.file != 0) places.insert(places.begin(), {diagnostic.range, diagnostic.message});
  for (const view::Remark& suspect : diagnostic.suspects) {
    places.push_back({suspect.range, "suspect: " + suspect.text});
  }
  std::erase_if(places,
                [&](const view::Remark& place) { return answer.document.uris[place.range.file].empty(); });
  return places;
}

void write_diagnostic(const Answer& answer, const view::Diagnostic& diagnostic) {
  Writer& json = answer.json;
  json.object([&] {
    answer.write_range("range", shown_range(answer, diagnostic));
    json.member("severity", diagnostic.is_error ? 1 : 2);
    json.member("code", diagnostic.code);
    json.member("source", "tigc");
    json.member("message", full_message(answer, diagnostic));
    json.key("relatedInformation").array(other_places(answer, diagnostic), [&](const view::Remark& place) {
      json.object([&] {
        json.key("location"), answer.write_location(place.range);
        json.member("message", place.text);
      });
    });
  });
}

/// Whole lines count, since the cursor seldom stands on the very place. So does the place of a fix.
std::vector<view::Diagnostic> diagnostics_in(const Answer& answer, const Json& range) {
  const Lines& lines = answer.document.lines.front();
  const size_t first = point_from(range["start"]).line;
  const size_t last = point_from(range["end"]).line;
  const auto is_near = [&](view::Range place) {
    return place.file == 0 && lines.point_of(place.begin).line <= last &&
           lines.point_of(place.end).line >= first;
  };
  std::vector<view::Diagnostic> all = answer.program().diagnostics();
  std::erase_if(all, [&](const view::Diagnostic& each) {
    return !is_near(shown_range(answer, each)) &&
           std::ranges::none_of(each.helps, [&](const view::Help& help) {
             return !help.edits.empty() && is_near(help.edits.front().range);
           });
  });
  return all;
}

}  // namespace

void write_diagnostics(const Answer& answer) {
  answer.json.array(answer.program().diagnostics(),
                    [&](const view::Diagnostic& each) { write_diagnostic(answer, each); });
}

bool has_diagnostic_in(const Answer& answer, const Json& range) {
  return !diagnostics_in(answer, range).empty();
}

void answer_code_action(const Answer& answer, const Json& parameters) {
  Writer& json = answer.json;
  const Json kinds = parameters["context"]["only"];
  const bool wants_fixes = kinds.is_null() || kinds.has_item("quickfix") || kinds.has_item("");
  json.array(diagnostics_in(answer, parameters["range"]), [&](const view::Diagnostic& diagnostic) {
    for (const view::Help& help : diagnostic.helps) {
      if (!wants_fixes || help.edits.empty() || answer.document.uris[help.edits.front().range.file].empty()) {
        continue;
      }
      json.object([&] {
        json.member("title", help.text);
        json.member("kind", "quickfix");
        json.member("isPreferred", true);
        json.key("diagnostics").array(std::array{diagnostic}, [&](const auto& own) {
          write_diagnostic(answer, own);
        });
        json.key("edit"), answer.write_workspace_edit(help.edits);
      });
    }
  });
}

}  // namespace tigc::lsp
