#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "source/line_index.hpp"
#include "source/span.hpp"
#include "support/pages.hpp"

namespace tigc {

/// The decoded text of one file. Offsets are those of its Sources.
class SourceFile {
 public:
  /// Zero bytes after the text: Flex needs two, and Names reads whole words.
  static constexpr size_t padding = 16;

  SourceFile(std::string name, Bytes text, uint32_t base);
  ~SourceFile();  // Not inline: a lightly optimised copy would visit each byte.

  const std::string& name() const { return name_; }
  std::string_view text() const { return {bytes_.data(), bytes_.size() - padding}; }
  std::string_view text(Span span) const { return text().substr(span.begin - base_, span.end - span.begin); }
  Span span() const { return {base_, base_ + static_cast<uint32_t>(text().size())}; }

  /// Flex scans in place, and wants to be able to write.
  char* scan_buffer() const { return bytes_.data(); }

  Position position(uint32_t offset) const { return lines().position(offset - base_); }
  /// A line without its line end.
  Span line_span(uint32_t line) const;

 private:
  const LineIndex& lines() const;

  std::string name_;
  mutable Bytes bytes_;
  uint32_t base_;
  mutable std::optional<LineIndex> lines_;  ///< Most runs never print a place.
};

/// All the files of one compilation, laid end to end in one range of offsets.
class Sources {
 public:
  const SourceFile& add(std::string name, Bytes text);

  const SourceFile& file_at(uint32_t offset) const;
  const std::vector<std::unique_ptr<SourceFile>>& files() const { return files_; }

  std::string_view text(Span span) const { return file_at(span.begin).text(span); }
  Position position(uint32_t offset) const { return file_at(offset).position(offset); }
  /// "FILE:LINE:COLUMN".
  std::string place(uint32_t offset) const;

 private:
  std::vector<std::unique_ptr<SourceFile>> files_;
};

}  // namespace tigc
