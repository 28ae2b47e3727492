#include "cli/command_line.hpp"

#include <CLI/CLI.hpp>
#include <algorithm>
#include <charconv>

#include "cli/console.hpp"
#include "support/errors.hpp"
#include "support/format.hpp"
#include "support/utf8.hpp"

namespace tigc {
namespace {

/// CLI11 would split an operand such as "[a,b]" into a list. A final zero byte, which no argument can
/// hold, stops that.
std::string guarded(const std::string& argument) {
  return argument.ends_with(']') ? argument + '\0' : argument;
}

std::string unguarded(const std::string& value) { return value.substr(0, value.find('\0')); }

CLI::Option* add(CLI::App& app, const CommandLine::Option& option,
                 const std::function<void(const std::string&)>& set) {
  // The last one wins, so that a Makefile's default can be overridden.
  return app
      .add_option_function<std::string>(
          option.names, [set](const std::string& value) { set(unguarded(value)); }, option.help)
      ->type_name(option.value_name)
      ->required(option.is_required)
      ->multi_option_policy(CLI::MultiOptionPolicy::TakeLast);
}

template <class Number>
bool read_number(const std::string& text, Number& number) {
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  return error == std::errc{} && end == text.data() + text.size();
}

CLI::Option* add_list(CLI::App& app, const std::string& names, Arguments& target, const std::string& help) {
  const auto append = [&target](const CLI::results_t& values) {
    std::transform(values.begin(), values.end(), std::back_inserter(target), unguarded);
    return true;
  };
  return app.add_option(names, append, help)->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
}

}  // namespace

CommandLine::CommandLine(const std::string& command, const std::string& description)
    : app_(std::make_unique<CLI::App>(description, command)) {
  app_->get_formatter()->column_width(28);
}

CommandLine::~CommandLine() = default;

void CommandLine::flag(const std::string& names, bool& target, const std::string& help) {
  app_->add_flag_callback(
      names, [&target] { target = true; }, help);
}

void CommandLine::text(const Option& option, std::string& target) {
  add(*app_, option, [&target, names = option.names](const std::string& value) {
    if (value.empty()) throw UsageError(format("{} needs a value that is not empty", names));
    target = value;
  });
}

void CommandLine::texts(const Option& option, Arguments& target) {
  add_list(*app_, option.names, target, option.help)->type_name(option.value_name);
}

void CommandLine::text_runs(const Option& option, Arguments& target) {
  add_list(*app_, option.names, target, option.help)
      ->type_name(option.value_name)
      ->expected(1, -1)
      ->allow_extra_args();
}

void CommandLine::number(const Option& option, uint64_t& target, uint64_t least, uint64_t most) {
  add(*app_, option, [&target, names = option.names, least, most](const std::string& value) {
    if (read_number(value, target) && target >= least && target <= most) return;
    const std::string range =
        most == UINT64_MAX ? format("{} or more", least) : format("from {} to {}", least, most);
    throw UsageError(format("{} needs a whole number, {}, not {}", names, range, quoted(value)));
  });
}

void CommandLine::seconds(const Option& option, double& target) {
  add(*app_, option, [&target, names = option.names](const std::string& value) {
    constexpr double day = 86'400;
    if (read_number(value, target) && target > 0 && target <= day) return;
    throw UsageError(
        format("{} needs a positive number of seconds, up to a day, not {}", names, quoted(value)));
  });
}

void CommandLine::operands(const std::string& name, Arguments& target, const std::string& help, int count) {
  CLI::Option* option = add_list(*app_, name, target, help)->type_name("")->required();
  if (count == 0) {
    option->expected(1, -1)->allow_extra_args();
  } else {
    option->expected(count);
  }
}

void CommandLine::optional_operands(const std::string& name, Arguments& target, const std::string& help) {
  add_list(*app_, name, target, help)->type_name("")->expected(0, -1)->allow_extra_args();
}

void CommandLine::one_of(const Option& option, const Arguments& names,
                         const std::function<void(const std::string&)>& set) {
  Option described = option;
  described.help += ": " + join(names, ", ");
  add(*app_, described, [names, set, flag = option.names](const std::string& value) {
    if (std::find(names.begin(), names.end(), value) == names.end()) {
      throw UsageError(no_such_choice(value, flag, names));
    }
    set(value);
  });
}

void CommandLine::version(const std::string& text) {
  app_->set_version_flag("--version", text, "Print the version and exit");
}

void CommandLine::footer(const std::string& text) { app_->footer(text); }

bool CommandLine::parse(Arguments arguments) {
  std::transform(arguments.begin(), arguments.end(), arguments.begin(), guarded);
  std::reverse(arguments.begin(), arguments.end());
  try {
    app_->parse(arguments);
    return true;
  } catch (const CLI::CallForHelp&) {
    print_out(app_->help());
  } catch (const CLI::CallForVersion& version) {
    print_out(format("{}\n", version.what()));
  } catch (const CLI::ParseError& error) {
    // An unknown option is the likelier reason why something required seems to be missing.
    const Arguments unknown = app_->remaining();
    const std::string reason = unknown.empty() ? printable(error.what())
                                               : "unexpected argument " + quoted(unguarded(unknown.front()));
    throw UsageError(format("{}; see `{} --help`", reason, app_->get_name()));
  }
  return false;
}

}  // namespace tigc
