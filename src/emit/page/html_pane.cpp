#include "emit/page/html_pane.hpp"

#include <algorithm>
#include <tuple>

#include "support/utf8.hpp"

namespace tigc {
namespace {

class Pane {
 public:
  Pane(Output& out, std::string_view text, std::vector<PrintedRange> ranges,
       const std::vector<PaneNote>& notes)
      : out_(out), text_(text), ranges_(std::move(ranges)), notes_(notes) {
    // The outer of two ranges comes first: a parent before its child, an expression before its name.
    std::sort(ranges_.begin(), ranges_.end(), [](const PrintedRange& a, const PrintedRange& b) {
      return std::tie(a.begin, b.end, b.expression) < std::tie(b.begin, a.end, a.expression);
    });
  }

  void write() {
    do {
      const size_t line_end = std::min(text_.find('\n', at_), text_.size());
      out_ << "<div class=\"line\">";
      while (at_ < line_end) write_piece(line_end);
      out_ << "</div>";
      ++at_;
      write_notes();
    } while (at_ < text_.size());
    at_ = SIZE_MAX;
    write_notes();
  }

 private:
  /// Writes the text up to the next place where a range or a note starts or ends.
  void write_piece(size_t line_end) {
    while (!open_.empty() && open_.back().end <= at_) open_.pop_back();
    for (; next_range_ < ranges_.size() && ranges_[next_range_].begin <= at_; ++next_range_) {
      open(ranges_[next_range_]);
    }
    for (; next_note_ < notes_.size() && notes_[next_note_].begin <= at_; ++next_note_) {
      marked_end_ = std::max(marked_end_, notes_[next_note_].end);
    }
    const PrintedRange inner =
        open_.empty() ? PrintedRange{0, line_end, NodeId::none, SymbolId::none, false} : open_.back();
    const bool is_marked = marked_end_ > at_;
    const size_t end = std::min({line_end, inner.end, is_marked ? marked_end_ : line_end,
                                 next_range_ < ranges_.size() ? ranges_[next_range_].begin : line_end,
                                 next_note_ < notes_.size() ? notes_[next_note_].begin : line_end});
    out_ << "<span";
    if (inner.expression != NodeId::none) out_ << " data-node=\"" << index_of(inner.expression) << '"';
    if (inner.name != SymbolId::none) out_ << " data-symbol=\"" << index_of(inner.name) << '"';
    out_ << (inner.declares ? " data-declares" : "") << (is_marked ? " data-fault>" : ">");
    write_html_text(out_, text_.substr(at_, end - at_));
    out_ << "</span>";
    at_ = end;
  }

  void open(PrintedRange range) {
    if (range.end <= at_) return;
    if (range.expression == NodeId::none && !open_.empty()) range.expression = open_.back().expression;
    open_.push_back(range);
  }

  void write_notes() {
    for (; shown_notes_ < notes_.size() && notes_[shown_notes_].begin < at_; ++shown_notes_) {
      out_ << (notes_[shown_notes_].is_error ? "<div class=\"note error\">" : "<div class=\"note warning\">");
      write_html_text(out_, notes_[shown_notes_].message);
      out_ << "</div>";
    }
  }

  Output& out_;
  std::string_view text_;
  std::vector<PrintedRange> ranges_;
  const std::vector<PaneNote>& notes_;
  std::vector<PrintedRange> open_;
  size_t at_ = 0;
  size_t next_range_ = 0;
  size_t next_note_ = 0;
  size_t shown_notes_ = 0;
  size_t marked_end_ = 0;
};

}  // namespace

void write_html_text(Output& out, std::string_view text) {
  while (!text.empty()) {
    const Character character = first_character(text);
    switch (character.code) {
      case '&': out << "&amp;"; break;
      case '<': out << "&lt;"; break;
      case '>': out << "&gt;"; break;
      case '"': out << "&quot;"; break;
      case '\t':
      case '\n': out << text.front(); break;
      default: out << printable(text.substr(0, character.size));
    }
    text.remove_prefix(character.size);
  }
}

void write_pane(Output& out, std::string_view text, std::vector<PrintedRange> ranges,
                const std::vector<PaneNote>& notes) {
  Pane(out, text, std::move(ranges), notes).write();
}

}  // namespace tigc
