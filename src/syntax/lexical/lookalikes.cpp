#include "syntax/lexical/lookalikes.hpp"

#include <array>

namespace tigc {
namespace {

struct Range {
  char32_t first = 0;
  char32_t last = 0;
  Lookalike lookalike{};
};

constexpr std::array<Range, 15> ranges = {{
    {0x00A0, 0x00A0, {"a no-break space", ' '}},
    {0x00AB, 0x00AB, {"an angle quote", '"'}},
    {0x00BB, 0x00BB, {"an angle quote", '"'}},
    {0x00D7, 0x00D7, {"a multiplication sign", '*'}},
    {0x00F7, 0x00F7, {"a division sign", '/'}},
    {0x037E, 0x037E, {"a Greek question mark", ';'}},
    {0x2000, 0x200A, {"a typographic space", ' '}},
    {0x2010, 0x2015, {"a dash", '-'}},
    {0x2018, 0x201B, {"a curly quote", '\''}},
    {0x201C, 0x201F, {"a curly quote", '"'}},
    {0x202F, 0x202F, {"a narrow no-break space", ' '}},
    {0x2212, 0x2212, {"a minus sign", '-'}},
    {0x3000, 0x3000, {"an ideographic space", ' '}},
    {0x3001, 0x3001, {"an ideographic comma", ','}},
    {0x3002, 0x3002, {"an ideographic full stop", '.'}},
}};

// The full-width forms stand in the same order as ASCII.
constexpr char32_t first_full_width = 0xFF01;
constexpr char32_t last_full_width = 0xFF5E;

}  // namespace

std::optional<Lookalike> lookalike_of(char32_t code) {
  if (code >= first_full_width && code <= last_full_width) {
    return Lookalike{"a full-width sign", static_cast<char>(code - first_full_width + '!')};
  }
  for (const Range& range : ranges) {
    if (code >= range.first && code <= range.last) return range.lookalike;
  }
  return std::nullopt;
}

}  // namespace tigc
