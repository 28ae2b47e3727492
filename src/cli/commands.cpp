#include "cli/commands.hpp"

#include <array>

#include "cli/console.hpp"
#include "support/errors.hpp"

namespace tigc {
namespace {

struct Command {
  std::string_view name;
  int (*run)(const Arguments&);
};

constexpr std::array<Command, 11> commands = {{
    {"run", run_command},
    {"judge", judge_command},
    {"test", test_command},
    {"grade", grade_command},
    {"suite", suite_command},
    {"shrink", shrink_command},
    {"gen", gen_command},
    {"diff", diff_command},
    {"dialect", dialect_command},
    {"lsp", lsp_command},
    {"explain", explain_command},
}};

int dispatch(Arguments arguments) {
  for (const Command& command : commands) {
    if (arguments.empty() || arguments.front() != command.name) continue;
    arguments.erase(arguments.begin());
    return command.run(arguments);
  }
  return check_command(arguments);
}

}  // namespace

int run_command_line(Arguments arguments) {
  try {
    return dispatch(std::move(arguments));
  } catch (const std::exception& error) {
    const Complaint complaint = complaint_about(error);
    print_err(complaint.text);
    return complaint.status;
  }
}

}  // namespace tigc
