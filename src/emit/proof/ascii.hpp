#pragma once

#include <string>
#include <string_view>

namespace tigc {

/// A line of a proof with the signs and Greek letters spelled out. What stands in double quotes is the
/// program's.
std::string in_ascii(std::string_view text);

/// The name of a Greek letter, as in "alpha"; "" for any other character.
std::string_view greek_name(char32_t letter);

}  // namespace tigc
