#include "driver/helps/encodings.hpp"

#include <algorithm>

#include "support/format.hpp"
#include "support/utf8.hpp"

namespace tigc {
namespace {

/// In Shift_JIS, Big5 and GBK, the second byte of a character may be that of a backslash.
bool hides_backslash(std::string_view text, std::string_view before) {
  for (size_t at = text.find(before, 1); at != std::string_view::npos; at = text.find(before, at + 1)) {
    const size_t line = text.rfind('\n', at) + 1;
    if (!is_ascii(text.substr(at - 1, 1)) && !is_utf8(text.substr(line, at - line))) return true;
  }
  return false;
}

bool comes_of_raw_bytes(const Diagnostic& fault, const SourceFile& file) {
  constexpr uint32_t farthest = 4096;
  const uint32_t start = std::max(fault.span.begin, file.span().begin + farthest) - farthest;
  const std::string_view so_far = file.text({start, fault.span.end});
  if (fault.code == Code::BadEscape) {
    const std::string_view line = so_far.substr(0, fault.span.begin - start + 1);
    return line.size() > 1 && !is_ascii(line.substr(line.size() - 2, 1)) && hides_backslash(line, "\\");
  }
  // A hidden backslash before a quote turns the strings inside out from there on.
  return hides_backslash(so_far, "\\\"") ||
         (fault.code != Code::UnclosedString && !is_utf8(file.text(fault.span)));
}

}  // namespace

void explain_encodings(Compilation& compilation, const std::string& encoding,
                       const std::vector<std::string>& misread) {
  for (Diagnostic& fault : compilation.diagnostics.all()) {
    if (phase_of(fault.code) != Phase::Lexical && fault.code != Code::NotUtf8) continue;
    const SourceFile& file = compilation.sources.file_at(fault.span.begin);
    const bool is_binary = fault.code == Code::BinaryFile;
    if (std::count(misread.begin(), misread.end(), file.name()) > 0) {
      if (!is_binary && is_ascii(file.text(fault.span)) && !comes_of_raw_bytes(fault, file)) continue;
      if (!fault.is_error()) fault.message = "this string is not UTF-8, and its bytes are kept as they are";
      fault.message += format("; {} is probably wrong for this file", quoted("--encoding " + encoding));
      fault.notes.clear();
      fault.helps.clear();
    } else if (!is_binary && comes_of_raw_bytes(fault, file)) {
      if (fault.is_error()) fault.message += "; the file is not UTF-8, and may need `--encoding`";
      fault.note(
          "a file in another encoding is read with, say, `--encoding shift_jis` or `--encoding latin1`");
    }
  }
}

}  // namespace tigc
