#pragma once

#include <sys/types.h>

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace tigc {

struct Account {
  std::string name;
  uid_t user = 0;
  gid_t group = 0;
};

struct ProcessRequest {
  std::vector<std::string> words;  ///< The program, sought in PATH, and its arguments. No shell sees them.
  std::string input_path = "/dev/null";
  std::string folder;              ///< Where it runs, if not here.
  std::optional<Account> account;  ///< As whom it runs, with `folder` as its home. This needs root.
  double timeout_seconds = 10;
  size_t most_output = size_t{8} << 20;  ///< Of both streams together.
  std::function<bool()> must_stop;       ///< Is asked several times a second.
};

struct ProcessResult {
  enum class End : uint8_t { Exited, Signalled, TimedOut, Flooded, LeftChildren, Stopped, NeverStarted };
  End end = End::Exited;
  int status = 0;  ///< The exit status, the signal, or the errno that kept it from starting.
  std::string out;
  std::string err;
};

/// Runs a command to its end, and leaves nothing that it started running.
/// Throws FileError if the fault is not the command's, as when no process or pipe can be had.
ProcessResult run_process(const ProcessRequest& request);

}  // namespace tigc
