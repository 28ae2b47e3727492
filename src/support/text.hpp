#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace tigc {

/// Without the white space at both ends.
std::string_view trimmed(std::string_view text);

/// The pieces between separators. A separator at the very end starts no further piece.
std::vector<std::string_view> split(std::string_view text, char separator);

/// Removes the first word from the text, and returns it.
std::string_view take_word(std::string_view& text);

std::string replaced(std::string_view text, std::string_view part, std::string_view replacement);

/// The text as a TOML string, in double quotes. Bytes that are not UTF-8 become U+FFFD.
std::string toml_string(std::string_view text);

/// Splits a command as a shell does, by blanks, quotes and backslashes, but expands nothing.
/// Throws UsageError.
std::vector<std::string> split_command(std::string_view command);

}  // namespace tigc
