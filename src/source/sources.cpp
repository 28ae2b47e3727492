#include "source/sources.hpp"

#include <algorithm>

#include "support/format.hpp"
#include "support/utf8.hpp"

namespace tigc {

SourceFile::SourceFile(std::string name, Bytes text, uint32_t base)
    : name_(std::move(name)), bytes_(std::move(text)), base_(base) {
  bytes_.insert(bytes_.end(), padding, '\0');
}

SourceFile::~SourceFile() = default;

const LineIndex& SourceFile::lines() const {
  if (!lines_) lines_.emplace(text());
  return *lines_;
}

Span SourceFile::line_span(uint32_t line) const {
  const uint32_t end = line < lines().line_count() ? base_ + lines().line_start(line + 1) - 1 : span().end;
  return {base_ + lines().line_start(line), end};
}

const SourceFile& Sources::add(std::string name, Bytes text) {
  // The gap gives the end of each file an offset of its own.
  const uint32_t base = files_.empty() ? 0 : files_.back()->span().end + 1;
  return *files_.emplace_back(std::make_unique<SourceFile>(std::move(name), std::move(text), base));
}

const SourceFile& Sources::file_at(uint32_t offset) const {
  return **std::partition_point(files_.begin(), files_.end() - 1,
                                [&](const auto& file) { return file->span().end < offset; });
}

std::string Sources::place(uint32_t offset) const {
  const Position at = position(offset);
  return format("{}:{}:{}", printable(file_at(offset).name()), at.line, at.column);
}

}  // namespace tigc
