#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "tigc/tigc.hpp"

namespace tigc::lsp {

/// The options for a file, given its text and the nearest `tigc.toml`, if any. It may throw.
using Configure =
    std::function<Options(const std::string& path, std::string_view text, const std::string& dialect_file)>;

/// A language server: bytes in, bytes out. It knows programs only through the library's public headers.
class Server {
 public:
  using Send = std::function<void(std::string_view bytes)>;

  Server(Configure configure, Send send);
  ~Server();

  /// Answers each message that these bytes complete. It throws only what `send` does.
  void receive(std::string_view bytes);

  /// Whether the editor has said `exit`.
  bool has_ended() const;
  /// 0 once the editor has said `shutdown`, and otherwise 1.
  int status() const;

 private:
  class Session;
  std::unique_ptr<Session> session_;
};

}  // namespace tigc::lsp
