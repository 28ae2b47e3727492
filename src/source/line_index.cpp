#include "source/line_index.hpp"

#include "support/utf8.hpp"

namespace tigc {
namespace {

/// Inline, where std::popcount would call the C++ runtime on a processor that is not known to count bits.
uint32_t count_bits(uint64_t bits) {
  bits -= bits >> 1 & 0x5555555555555555U;
  bits = (bits & 0x3333333333333333U) + (bits >> 2 & 0x3333333333333333U);
  return static_cast<uint32_t>(((bits + (bits >> 4)) & 0x0F0F0F0F0F0F0F0FU) * 0x0101010101010101U >> 56);
}

uint32_t count_bits_below(uint64_t bits, uint32_t bit) {
  return count_bits(bits & ((uint64_t{1} << bit) - 1));
}

}  // namespace

LineIndex::LineIndex(std::string_view text) : blocks_(text.size() / block_size + 1), lines_{{0, 0}} {
  if (!is_ascii(text)) mark_continuations(text);
  for (size_t end = text.find('\n'); end != std::string_view::npos; end = text.find('\n', end + 1)) {
    blocks_[end / block_size].line_ends |= uint64_t{1} << end % block_size;
    lines_.push_back({static_cast<uint32_t>(end + 1), 0});
  }
  for (size_t i = 1; i < blocks_.size(); ++i) {
    const Block& previous = blocks_[i - 1];
    blocks_[i].lines_before = previous.lines_before + count_bits(previous.line_ends);
    blocks_[i].continuations_before = previous.continuations_before + count_bits(previous.continuations);
  }
  for (Line& line : lines_) line.characters_before = characters_before(line.offset);
}

void LineIndex::mark_continuations(std::string_view text) {
  for (size_t at = 0; at < text.size();) {
    const size_t next = at + first_character(text.substr(at)).size;
    while (++at < next) blocks_[at / block_size].continuations |= uint64_t{1} << at % block_size;
  }
}

uint32_t LineIndex::characters_before(uint32_t offset) const {
  const Block& block = blocks_[offset / block_size];
  const uint32_t within =
      block.continuations == 0 ? 0 : count_bits_below(block.continuations, offset % block_size);
  return offset - block.continuations_before - within;
}

Position LineIndex::position(uint32_t offset) const {
  const Block& block = blocks_[offset / block_size];
  const uint32_t line = block.lines_before + count_bits_below(block.line_ends, offset % block_size);
  return {line + 1, characters_before(offset) - lines_[line].characters_before + 1};
}

}  // namespace tigc
