#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "support/choices.hpp"

namespace tigc {

enum class ColorChoice : uint8_t { Auto, Always, Never };
constexpr Choices<ColorChoice, 3> color_choices{{"auto", "always", "never"}};

/// Makes a closed pipe, a full quota or a closed standard stream an ordinary failed write.
void prepare_standard_streams();

/// As much of standard input as is ready, or "" at its end.
std::string read_input();

/// Throws FileError.
void print_out(std::string_view text);
/// Never fails: there is nowhere left to say so.
void print_err(std::string_view text) noexcept;

/// In columns; 0 if standard output is no terminal.
size_t terminal_width();
bool errors_go_to_terminal();
bool wants_color(ColorChoice choice);

}  // namespace tigc
