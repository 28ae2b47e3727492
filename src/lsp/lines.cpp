#include "lsp/lines.hpp"

#include <algorithm>

#include "support/utf8.hpp"

namespace tigc::lsp {

Lines::Lines(std::string_view text, Unit unit, bool lacks_mark)
    : text_(text), unit_(unit), mark_width_(lacks_mark ? width_of(3) : 0) {
  for (size_t end = text.find('\n'); end != std::string_view::npos; end = text.find('\n', end + 1)) {
    starts_.push_back(end + 1);
  }
}

Point Lines::point_of(size_t offset) const {
  offset = std::min(offset, text_.size());
  const auto line =
      static_cast<size_t>(std::upper_bound(starts_.begin(), starts_.end(), offset) - starts_.begin()) - 1;
  Stop at{starts_[line], line == 0 ? mark_width_ : 0};
  if (offset - at.offset > stop_distance) {
    std::vector<Stop>& stops = stops_.try_emplace(line, 1, at).first->second;
    while (stops.back().offset + stop_distance <= offset) {
      stops.push_back(walk(stops.back(), stops.back().offset + stop_distance));
    }
    at = std::ranges::upper_bound(stops, offset, {}, &Stop::offset)[-1];
  }
  return {line, walk(at, offset).character};
}

Lines::Stop Lines::walk(Stop from, size_t offset) const {
  while (from.offset < offset) {
    const size_t bytes = first_character(text_.substr(from.offset)).size;
    from = {from.offset + bytes, from.character + width_of(bytes)};
  }
  return from;
}

size_t Lines::offset_of(Point point) const {
  if (point.line >= starts_.size()) return text_.size();
  size_t offset = starts_[point.line];
  for (size_t character = point.line == 0 ? mark_width_ : 0;
       character < point.character && offset < text_.size() && text_[offset] != '\n';) {
    const size_t bytes = first_character(text_.substr(offset)).size;
    offset += bytes;
    character += width_of(bytes);
  }
  return offset;
}

}  // namespace tigc::lsp
