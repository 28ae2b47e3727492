#include "lsp/lines.hpp"

#include <algorithm>

#include "support/utf8.hpp"

namespace tigc::lsp {

Lines::Lines(std::string_view text, Unit unit, bool lacks_mark)
    : text_(text), unit_(unit), mark_width_(lacks_mark ? width_of(3) : 0), last_point_{0, mark_width_} {
  for (size_t end = text.find('\n'); end != std::string_view::npos; end = text.find('\n', end + 1))
    starts_.push_back(end + 1);
}

Point Lines::point_of(size_t offset) const {
  offset = std::min(offset, text_.size());
  const auto line =
      static_cast<size_t>(std::upper_bound(starts_.begin(), starts_.end(), offset) - starts_.begin()) - 1;
  if (line != last_point_.line) {
    last_offset_ = starts_[line];
    last_point_ = {line, line == 0 ? mark_width_ : 0};
  }
  while (last_offset_ > offset) {
    size_t bytes = 1;
    while (bytes < 4 && bytes < last_offset_ &&
           (static_cast<unsigned char>(text_[last_offset_ - bytes]) & 0xC0U) == 0x80)
      ++bytes;
    if (first_character(text_.substr(last_offset_ - bytes)).size != bytes) bytes = 1;
    last_offset_ -= bytes;
    last_point_.character -= width_of(bytes);
  }
  while (last_offset_ < offset) {
    const size_t bytes = first_character(text_.substr(last_offset_)).size;
    last_offset_ += bytes;
    last_point_.character += width_of(bytes);
  }
  return last_point_;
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
