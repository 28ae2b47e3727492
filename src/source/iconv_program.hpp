#pragma once

#include <string>
#include <string_view>

#include "support/pages.hpp"

// glibc's iconv loads a shared library for each encoding. A static program can do that safely only where the
// system's glibc is the release that it was linked with. Elsewhere it runs the system's `iconv` program.
namespace tigc {

bool is_linked_statically();
bool can_call_iconv();

class IconvProgram {
 public:
  explicit IconvProgram(std::string encoding) : encoding_(std::move(encoding)) {}

  /// Throws UsageError if there is no such program.
  bool knows_encoding() const;

  /// Moves text from `input` to `text`, in UTF-8, up to the end (true) or to a bad byte (false).
  bool convert_some(std::string_view& input, Bytes& text);

 private:
  std::string encoding_;
  /// Each bad byte costs a run of the program. After so many, all the rest count as bad.
  int failures_left_ = 100;
};

}  // namespace tigc
