#include "lsp/framing.hpp"

#include <algorithm>
#include <cctype>
#include <charconv>
#include <utility>

#include "support/format.hpp"
#include "support/text.hpp"

namespace tigc::lsp {
namespace {

constexpr size_t longest_header = 1000;
constexpr size_t longest_body = size_t{1} << 30;
constexpr std::string_view length_field = "content-length:";

/// The rest of a body that was longer than its header said may stand before the field.
std::optional<size_t> length_in(std::string_view line) {
  const auto* field =
      std::find_end(line.begin(), line.end(), length_field.begin(), length_field.end(),
                    [](unsigned char byte, char lower) { return std::tolower(byte) == lower; });
  if (field == line.end()) return std::nullopt;
  const std::string_view digits =
      trimmed(line.substr(static_cast<size_t>(field - line.begin()) + length_field.size()));
  size_t length = 0;
  const auto [end, error] = std::from_chars(digits.begin(), digits.end(), length);
  return error == std::errc{} && end == digits.end() && length <= longest_body ? std::optional(length)
                                                                               : std::nullopt;
}

}  // namespace

void Framer::feed(std::string_view bytes) { bytes_.erase(0, std::exchange(taken_, 0)).append(bytes); }

std::optional<Frame> Framer::next() {
  while (!is_in_body_) {
    const std::optional<std::string_view> line = take_line();
    if (!line) return std::nullopt;
    if (!trimmed(*line).empty()) {
      has_header_ = true;
      if (const std::optional<size_t> length = length_in(*line)) length_ = length;
    } else if (length_) {
      is_in_body_ = true;
    } else if (std::exchange(has_header_, false)) {
      return Frame{"", format("a header needs a `Content-Length` of at most {}", longest_body)};
    }
  }
  if (bytes_.size() - taken_ < *length_) return std::nullopt;
  Frame frame{bytes_.substr(taken_, *length_), ""};
  taken_ += *std::exchange(length_, std::nullopt);
  is_in_body_ = has_header_ = false;
  return frame;
}

/// Of a very long line only the end is kept, so junk takes no memory.
std::optional<std::string_view> Framer::take_line() {
  const size_t end = std::min(bytes_.find('\n', taken_), bytes_.size());
  taken_ = std::max(taken_ + longest_header, end) - longest_header;
  if (end == bytes_.size()) return std::nullopt;
  const size_t begin = std::exchange(taken_, end + 1);
  return std::string_view(bytes_).substr(begin, end - begin);
}

std::string framed(std::string_view body) {
  return format("Content-Length: {}\r\n\r\n{}", body.size(), body);
}

}  // namespace tigc::lsp
