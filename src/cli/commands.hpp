#pragma once

#include "cli/command_line.hpp"

// Each command turns its arguments into calls of the library, and returns the exit status.
namespace tigc {

int check_command(const Arguments& arguments);
int run_command(const Arguments& arguments);
int judge_command(const Arguments& arguments);
int test_command(const Arguments& arguments);
int grade_command(const Arguments& arguments);
int suite_command(const Arguments& arguments);
int shrink_command(const Arguments& arguments);
int gen_command(const Arguments& arguments);
int diff_command(const Arguments& arguments);
int dialect_command(const Arguments& arguments);
int lsp_command(const Arguments& arguments);
int explain_command(const Arguments& arguments);

/// Chooses the command, and turns whatever it throws into a message and a status.
int run_command_line(Arguments arguments);

}  // namespace tigc
