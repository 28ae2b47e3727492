#pragma once

#include <cstdint>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "support/choices.hpp"

namespace tigc::lsp {

/// What the `character` of a position counts.
enum class Unit : uint8_t { Utf8, Utf16, Utf32 };
constexpr Choices<Unit, 3> units{{"utf-8", "utf-16", "utf-32"}};

/// Both count from 0.
struct Point {
  size_t line = 0;
  size_t character = 0;
};

/// Converts between the offsets of a text, whose lines end in LF, and the protocol's positions.
class Lines {
 public:
  /// An editor may count a byte order mark that the text is without.
  Lines(std::string_view text, Unit unit, bool lacks_mark = false);

  size_t count() const { return starts_.size(); }
  Point point_of(size_t offset) const;
  /// A point past the end of its line, or of the text, stands for that end.
  size_t offset_of(Point point) const;

 private:
  struct Stop {
    size_t offset;
    size_t character;
  };
  static constexpr size_t stop_distance = 128;

  Stop walk(Stop from, size_t offset) const;
  size_t width_of(size_t bytes) const {
    return unit_ == Unit::Utf8 ? bytes : unit_ == Unit::Utf16 && bytes == 4 ? 2 : 1;
  }

  std::string_view text_;
  Unit unit_;
  size_t mark_width_;
  std::vector<size_t> starts_{0};
  /// By line: places along a long one, so that it is walked only once.
  mutable std::unordered_map<size_t, std::vector<Stop>> stops_;
};

}  // namespace tigc::lsp
