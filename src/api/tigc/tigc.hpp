#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

/// The library's public interface, and the only header that is installed.
/// Its functions keep no state, never print and never exit, and may be called from many threads at once.
namespace tigc {

/// Each takes the values of the command's option of the same name. An empty string means the default.
struct Options {
  std::string dialect = {};
  std::string inference = {};
  std::string emit = {};
  std::string stop_after = {};
  std::string encoding = {};
  std::vector<std::string> preludes = {};
  std::vector<std::string> import_folders = {};
  std::size_t max_errors = 100;
  std::string rules = {};
  std::size_t width = 100;
};

/// An error or a warning. Lines and columns count from 1, and the end is just past the last character.
struct Message {
  bool is_error = true;
  std::string code;
  std::string text;
  std::string file;
  unsigned line = 0;
  unsigned column = 0;
  unsigned end_line = 0;
  unsigned end_column = 0;
};

struct Result {
  int status = 0;           ///< The command's exit status: 0 if the program is accepted.
  std::string output;       ///< What the command would write to standard output.
  std::string diagnostics;  ///< What it would write to standard error.
  std::vector<Message> messages;
};

/// Checks a program in memory.
/// `name` stands in messages, picks ML if it ends in .ml, and says where imports are sought.
Result check(std::string_view source, const Options& options = {}, const std::string& name = "program.tig");

Result check_file(const std::string& path, const Options& options = {});

/// What a running program reads and writes, and how long it may go on.
struct RunOptions {
  std::string input = {};
  std::uint64_t max_steps = UINT64_MAX;
  /// If set, it gets the output as that is written, in place of `Result::output`.
  std::function<void(std::string_view)> on_output = {};
};

/// Checks a Tiger program in memory, then executes it, as `tigc run` does.
/// A run-time error is the last of the messages.
Result run(std::string_view source, const Options& options = {}, const RunOptions& run_options = {},
           const std::string& name = "program.tig");

/// What `tigc explain` says of a message's code.
Result explain(std::string_view code);

struct DialectSummary {
  std::string name;
  std::string language;  ///< "tiger", "ml" or "ocaml".
  std::string summary;
};

/// The built-in dialects, in alphabetical order.
std::vector<DialectSummary> dialects();

std::string_view version();

}  // namespace tigc
