#include "support/output.hpp"

#include <algorithm>

namespace tigc {

Output::Output(Sink sink, size_t capacity)
    : sink_(std::move(sink)), buffer_(capacity), next_(buffer_.data()), end_(next_ + capacity) {}

Output& Output::indent(size_t level) {
  // A fill of constant size compiles to a few stores; only its start is kept.
  constexpr size_t widest = 2 * deepest_indent;
  if (room() < widest) flush();
  std::memset(next_, ' ', widest);
  next_ += std::min(2 * level, widest);
  return *this;
}

void Output::flush() {
  const std::string_view pending(buffer_.data(), static_cast<size_t>(next_ - buffer_.data()));
  next_ = buffer_.data();
  handed_over_ += pending.size();
  if (!pending.empty()) sink_(pending);
}

Output& Output::write_through(std::string_view text) {
  flush();
  handed_over_ += text.size();
  sink_(text);
  return *this;
}

void Output::write_each(std::string_view before, std::string_view text, std::string_view after) {
  *this << before << text << after;
}

std::string captured(const std::function<void(Output&)>& write) {
  constexpr size_t small_buffer = 512;
  std::string text;
  Output out([&](std::string_view bytes) { text += bytes; }, small_buffer);
  write(out);
  out.flush();
  return text;
}

}  // namespace tigc
