#include "support/tool.hpp"

#include <spawn.h>
#include <sys/mman.h>
#include <sys/wait.h>

#include <array>
#include <cerrno>

#include "support/descriptor.hpp"
#include "support/files.hpp"

namespace tigc {
namespace {

/// Unlike a pipe, a file in memory never makes either side wait.
Descriptor file_in_memory() { return Descriptor(memfd_create("tigc", MFD_CLOEXEC)); }

std::string contents_of(const Descriptor& file) {
  std::string text;
  std::array<char, 4096> chunk{};
  for (ssize_t size = 0;
       (size = pread(file.get(), chunk.data(), chunk.size(), static_cast<off_t>(text.size()))) > 0;) {
    text.append(chunk.data(), static_cast<size_t>(size));
  }
  return text;
}

}  // namespace

std::optional<ToolResult> run_tool(std::vector<std::string> words, std::string_view input) {
  const std::array<Descriptor, 3> streams{file_in_memory(), file_in_memory(), file_in_memory()};
  if (streams.back().get() < 0) return std::nullopt;
  write_all(streams[0].get(), input, "a file in memory");
  lseek(streams[0].get(), 0, SEEK_SET);

  if (const std::string usual = "/usr/bin/" + words[0]; path_exists(usual)) words[0] = usual;
  std::vector<char*> arguments(words.size() + 1);
  for (size_t at = 0; at < words.size(); ++at) arguments[at] = words[at].data();
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  for (size_t at = 0; at < streams.size(); ++at) {
    posix_spawn_file_actions_adddup2(&actions, streams[at].get(), static_cast<int>(at));
  }
  pid_t child = 0;
  const int error =
      posix_spawnp(&child, arguments[0], &actions, nullptr, arguments.data(), &arguments.back());
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) return std::nullopt;

  // If our parent left SIGCHLD ignored, the status is lost, but a tool that fails also says so.
  int status = 0;
  pid_t ended = 0;
  while ((ended = waitpid(child, &status, 0)) < 0 && errno == EINTR) continue;
  std::string err = contents_of(streams[2]);
  return ToolResult{ended < 0 ? err.empty() : status == 0, contents_of(streams[1]), std::move(err)};
}

}  // namespace tigc
