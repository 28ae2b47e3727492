#pragma once

#include <array>
#include <cstdint>

#include "harness/grade/process.hpp"

namespace tigc {

/// The descriptors that a supervisor starts with. The first three are its command's standard streams.
enum SupervisorStream : uint8_t {
  CommandInput,
  CommandOutput,
  CommandErrors,
  Control,
  SupervisorStreamCount
};

/// A command, made ready before the fork.
struct Launch {
  char* const* words;
  char* const* environment;
  const char* folder;      ///< Empty for the current one.
  const Account* account;  ///< Null for tigc's own.
};

/// What a supervisor writes to `Control` before it ends.
struct SupervisorReport {
  int start_error = 0;
  int wait_status = 0;
  bool left_children = false;
};

/// The life of a child of tigc that stands between it and one command. Whatever the command leaves behind
/// becomes this process's child, even after leaving its process group, and so can be found and ended.
/// It ends everything as soon as `Control` has nothing more to read, so also when tigc itself is killed.
/// It comes of forking a process that has threads, and therefore never allocates.
[[noreturn]] void supervise(const Launch& launch, std::array<int, SupervisorStreamCount> streams);

}  // namespace tigc
