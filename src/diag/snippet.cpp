#include "diag/snippet.hpp"

#include <algorithm>
#include <tuple>

#include "diag/paint.hpp"
#include "support/format.hpp"
#include "support/utf8.hpp"

namespace tigc {
namespace {

constexpr size_t tab_width = 4;
constexpr uint32_t widest_line = 200;  ///< In bytes. Of a longer line only a window is shown.
constexpr uint32_t window_lead = 40;
constexpr uint32_t window_size = 120;

struct Marker {
  Span span;
  std::string_view text;
  bool is_primary;
  const SourceFile* file;
  uint32_t line;
};

/// Source text as a terminal shows it, and how many cells it takes.
struct Shown {
  std::string text;
  size_t width = 0;
};

Shown show(std::string_view source) {
  Shown shown;
  while (!source.empty()) {
    const Character character = first_character(source);
    if (character.code == '\t') {
      const size_t blanks = tab_width - shown.width % tab_width;
      shown.text.append(blanks, ' ');
      shown.width += blanks;
    } else {
      shown.text += printable(source.substr(0, character.size));
      shown.width += is_printable(character) ? display_width(character.code) : 1;
    }
    source.remove_prefix(character.size);
  }
  return shown;
}

class Snippet {
 public:
  Snippet(const Diagnostic& diagnostic, const Sources& sources, bool color)
      : diagnostic_(diagnostic), sources_(sources), color_(color) {
    add_marker(diagnostic.span, diagnostic.caption, true);
    for (const Label& label : diagnostic.labels) add_marker(label.span, label.text, false);
    const SourceFile* home = &sources.file_at(diagnostic.span.begin);
    std::stable_sort(markers_.begin(), markers_.end(), [&](const Marker& a, const Marker& b) {
      return std::tuple(a.file != home, a.span.begin) < std::tuple(b.file != home, b.span.begin);
    });
    file_ = home;
  }

  std::string render() {
    for (const Marker& marker : markers_) {
      if (marker.file != file_) announce_file(marker);
      if (marker.line != line_ || !is_in_window(marker)) source_row(marker);
      marker_row(marker);
    }
    for (const std::string& note : diagnostic_.notes) remark("note", note);
    for (const Help& help : diagnostic_.helps) {
      if (!help.is_inline) remark("help", help.text);
    }
    for (const Label& suspect : diagnostic_.suspects) {
      const Position at = sources_.position(suspect.span.begin);
      remark("suspect", format("at {}:{}, {}", at.line, at.column, suspect.text));
    }
    return text_;
  }

 private:
  void add_marker(Span span, std::string_view text, bool is_primary) {
    const SourceFile& file = sources_.file_at(span.begin);
    if (file.text().empty()) return;
    markers_.push_back({span, text, is_primary, &file, file.position(span.begin).line});
    gutter_width_ = std::max(gutter_width_, std::to_string(markers_.back().line).size() + 1);
  }

  std::string gutter(std::string_view number, std::string_view bar) const {
    return paint(format("{:>{}} {}", number, gutter_width_, bar), ink::blue, color_);
  }

  void announce_file(const Marker& marker) {
    text_ += format("{} {}\n", gutter("", "-->"), sources_.place(marker.span.begin));
    file_ = marker.file;
    line_ = 0;
  }

  bool is_in_window(const Marker& marker) const {
    return marker.span.begin >= window_.begin && (marker.span.begin < window_.end || !is_cut_on_right_);
  }

  /// Moves back to the start of the character that holds this byte.
  uint32_t character_start(uint32_t offset, Span line) const {
    const auto is_continuation = [&](uint32_t at) { return (file_->text({at, at + 1})[0] & 0xC0) == 0x80; };
    for (int steps = 0; steps < 3 && offset > line.begin && offset < line.end && is_continuation(offset);
         ++steps) {
      --offset;
    }
    return offset;
  }

  void source_row(const Marker& marker) {
    if (line_ != 0 && marker.line > line_ + 1) text_ += gutter("", ":") + "\n";
    line_ = marker.line;
    const Span line = file_->line_span(line_);
    window_ = line;
    if (line.end - line.begin > widest_line) {
      window_.begin =
          character_start(std::max(marker.span.begin, line.begin + window_lead) - window_lead, line);
      window_.end = character_start(std::min(window_.begin + window_size, line.end), line);
    }
    lead_ = window_.begin > line.begin ? "..." : "";
    is_cut_on_right_ = window_.end < line.end;
    text_ += format("{} {}{}{}\n", gutter(std::to_string(line_), "|"), lead_, show(file_->text(window_)).text,
                    is_cut_on_right_ ? "..." : "");
  }

  void marker_row(const Marker& marker) {
    const size_t start = show(file_->text({window_.begin, marker.span.begin})).width;
    const size_t stop = show(file_->text({window_.begin, std::min(marker.span.end, window_.end)})).width;
    std::string row(std::max(stop, start + 1) - start, marker.is_primary ? '^' : '-');
    if (!marker.text.empty()) row.append(" ").append(marker.text);
    const std::string_view primary_ink = diagnostic_.is_error() ? ink::red : ink::yellow;
    text_ += format("{} {}{}\n", gutter("", "|"), std::string(lead_.size() + start, ' '),
                    paint(row, marker.is_primary ? primary_ink : ink::blue, color_));
  }

  void remark(std::string_view kind, std::string_view text) {
    text_ += format("{} {}: {}\n", gutter("", "="), paint(kind, ink::bold, color_), text);
  }

  const Diagnostic& diagnostic_;
  const Sources& sources_;
  bool color_;
  std::vector<Marker> markers_;
  size_t gutter_width_ = 2;
  std::string text_;

  // The source row that was printed last.
  const SourceFile* file_ = nullptr;
  uint32_t line_ = 0;
  Span window_{};
  std::string_view lead_;
  bool is_cut_on_right_ = false;
};

}  // namespace

std::string render_snippet(const Diagnostic& diagnostic, const Sources& sources, bool color) {
  return Snippet(diagnostic, sources, color).render();
}

}  // namespace tigc
