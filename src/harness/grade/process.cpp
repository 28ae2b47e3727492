#include "harness/grade/process.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <chrono>
#include <csignal>
#include <optional>
#include <system_error>
#include <utility>

#include "harness/grade/supervisor.hpp"
#include "support/descriptor.hpp"
#include "support/errors.hpp"
#include "support/format.hpp"

namespace tigc {
namespace {

using End = ProcessResult::End;
using Clock = std::chrono::steady_clock;

/// Strings as `exec` takes them.
class WordList {
 public:
  explicit WordList(std::vector<std::string> words) : words_(std::move(words)) {
    for (std::string& word : words_) pointers_.push_back(word.data());
    pointers_.push_back(nullptr);
  }
  char* const* get() const { return pointers_.data(); }

 private:
  std::vector<std::string> words_;
  std::vector<char*> pointers_;
};

/// This process's environment, but for what says who the user is and where the command runs.
std::vector<std::string> environment_for(const ProcessRequest& request) {
  std::vector<std::string> settings;
  for (char* const* setting = environ; *setting != nullptr; ++setting) settings.emplace_back(*setting);
  const auto set = [&](const std::string& start, const std::string& value) {
    std::erase_if(settings, [&](const std::string& setting) { return setting.starts_with(start); });
    settings.push_back(start + value);
  };
  if (!request.folder.empty()) set("PWD=", request.folder);
  if (request.account) {
    set("HOME=", request.folder);
    set("USER=", request.account->name);
    set("LOGNAME=", request.account->name);
  }
  return settings;
}

class Process {
 public:
  explicit Process(const ProcessRequest& request) : request_(request) {}

  ProcessResult run() {
    const pid_t supervisor = start();
    read_until(Clock::now() + std::chrono::duration_cast<Clock::duration>(
                                  std::chrono::duration<double>(request_.timeout_seconds)));
    if (cut_short_) shutdown(ours_[Control].get(), SHUT_WR);

    SupervisorReport report;
    const bool has_report =
        TEMP_FAILURE_RETRY(read(ours_[Control].get(), &report, sizeof report)) == sizeof report;
    TEMP_FAILURE_RETRY(waitpid(supervisor, nullptr, 0));
    if (report.start_error == EAGAIN || report.start_error == ENOMEM) fail(report.start_error);
    if (report.start_error != 0) return finish(End::NeverStarted, report.start_error);
    if (cut_short_) return finish(*cut_short_, 0);
    if (!has_report) return finish(End::Signalled, SIGKILL);
    if (WIFSIGNALED(report.wait_status)) return finish(End::Signalled, WTERMSIG(report.wait_status));
    return finish(report.left_children ? End::LeftChildren : End::Exited, WEXITSTATUS(report.wait_status));
  }

 private:
  [[noreturn]] void fail(int error) const {
    throw FileError(format("cannot start {}: {}", quoted(request_.words.front()),
                           std::generic_category().message(error)));
  }

  pid_t start() {
    std::array<Descriptor, SupervisorStreamCount> theirs;
    theirs[CommandInput].reset(open(request_.input_path.c_str(), O_RDONLY | O_CLOEXEC));
    if (theirs[CommandInput].get() < 0) fail(errno);
    for (const SupervisorStream stream : {CommandOutput, CommandErrors, Control}) {
      std::array<int, 2> ends{};
      if ((stream == Control ? socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data())
                             : pipe2(ends.data(), O_CLOEXEC)) != 0) {
        fail(errno);
      }
      ours_[stream].reset(ends[0]);
      theirs[stream].reset(ends[1]);
    }
    const WordList words(request_.words);
    const WordList environment(environment_for(request_));
    const Launch launch{words.get(), environment.get(), request_.folder.c_str(),
                        request_.account ? &*request_.account : nullptr};

    const pid_t supervisor = fork();
    if (supervisor < 0) fail(errno);
    if (supervisor == 0) {
      supervise(launch, {theirs[0].get(), theirs[1].get(), theirs[2].get(), theirs[3].get()});
    }
    return supervisor;
  }

  /// Returns when the supervisor has reported and all is read, or when the command must be stopped.
  void read_until(Clock::time_point deadline) {
    while (!cut_short_) {
      std::array<pollfd, 3> events = {{{ours_[CommandOutput].get(), POLLIN, 0},
                                       {ours_[CommandErrors].get(), POLLIN, 0},
                                       {ours_[Control].get(), POLLIN, 0}}};
      const auto left = std::chrono::ceil<std::chrono::milliseconds>(deadline - Clock::now()).count();
      constexpr int longest_sleep = 100;
      poll(events.data(), events.size(),
           static_cast<int>(std::clamp<decltype(+left)>(left, 0, longest_sleep)));
      if (events[0].revents != 0) read_some(ours_[CommandOutput], result_.out);
      if (events[1].revents != 0) read_some(ours_[CommandErrors], result_.err);
      const bool has_ended = events[2].revents != 0;
      if (has_ended && events[0].revents == 0 && events[1].revents == 0) return;
      if (!has_ended && left <= 0) cut_short_ = End::TimedOut;
      if (!has_ended && request_.must_stop && request_.must_stop()) cut_short_ = End::Stopped;
    }
  }

  void read_some(Descriptor& stream, std::string& text) {
    std::array<char, 16384> buffer;  // NOLINT(cppcoreguidelines-pro-type-member-init): read fills it.
    const ssize_t count = TEMP_FAILURE_RETRY(read(stream.get(), buffer.data(), buffer.size()));
    if (count <= 0) return stream.reset();
    text.append(buffer.data(), static_cast<size_t>(count));
    if (result_.out.size() + result_.err.size() > request_.most_output) cut_short_ = End::Flooded;
  }

  ProcessResult finish(End end, int status) {
    result_.end = end;
    result_.status = status;
    return std::move(result_);
  }

  const ProcessRequest& request_;
  std::array<Descriptor, SupervisorStreamCount> ours_;
  std::optional<End> cut_short_;
  ProcessResult result_;
};

}  // namespace

ProcessResult run_process(const ProcessRequest& request) { return Process(request).run(); }

}  // namespace tigc
