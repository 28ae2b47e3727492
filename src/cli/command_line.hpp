#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "support/choices.hpp"

namespace CLI {  // NOLINT(readability-identifier-naming)
class App;
}

namespace tigc {

using Arguments = std::vector<std::string>;

/// The options of one command. It hides CLI11, which is slow to compile, from the commands.
class CommandLine {
 public:
  CommandLine(const std::string& command, const std::string& description);
  ~CommandLine();

  struct Option {
    std::string names;  ///< Such as "-o,--output".
    std::string value_name;
    std::string help;
    bool is_required = false;
  };

  void flag(const std::string& names, bool& target, const std::string& help);
  void text(const Option& option, std::string& target);
  /// An option that may be given many times.
  void texts(const Option& option, Arguments& target);
  /// The same, and it takes all the words up to the next option.
  void text_runs(const Option& option, Arguments& target);
  void number(const Option& option, uint64_t& target, uint64_t least = 0, uint64_t most = UINT64_MAX);
  void seconds(const Option& option, double& target);
  /// The arguments that are not options. `count` is exact; 0 means one or more.
  void operands(const std::string& name, Arguments& target, const std::string& help, int count = 0);
  void optional_operands(const std::string& name, Arguments& target, const std::string& help);

  template <class Target, class Enum, size_t Count>
  void choice(const Option& option, Target& target, const Choices<Enum, Count>& choices) {
    one_of(option, choices.all(),
           [&target, &choices](const std::string& name) { target = *choices.find(name); });
  }

  void version(const std::string& text);
  void footer(const std::string& text);

  /// False if it has answered `--help` or `--version` instead. Throws UsageError.
  bool parse(Arguments arguments);

 private:
  void one_of(const Option& option, const Arguments& names,
              const std::function<void(const std::string&)>& set);

  std::unique_ptr<CLI::App> app_;
};

}  // namespace tigc
