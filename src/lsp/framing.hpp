#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace tigc::lsp {

/// The body of a message; or, if its header was no good, why.
struct Frame {
  std::string body;
  std::string fault;
};

/// Cuts a stream of bytes into messages. After junk, it finds its feet at the next `Content-Length`.
class Framer {
 public:
  void feed(std::string_view bytes);
  /// Empty until more bytes are fed.
  std::optional<Frame> next();

 private:
  std::optional<std::string_view> take_line();

  std::string bytes_;
  size_t taken_ = 0;
  std::optional<size_t> length_;
  bool has_header_ = false;
  bool is_in_body_ = false;
};

std::string framed(std::string_view body);

}  // namespace tigc::lsp
