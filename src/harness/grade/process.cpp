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

/// tigc's side of a supervisor. Each thread has one.
class Supervisor {
 public:
  Supervisor() = default;
  Supervisor(const Supervisor&) = delete;
  Supervisor& operator=(const Supervisor&) = delete;
  ~Supervisor() { dismiss(); }

  int socket() const { return socket_.get(); }

  /// Starts a supervisor if none is alive. On failure, errno says why.
  bool send(Order order, const OrderMessage::Streams& streams, std::string_view strings) {
    if (process_ < 0 || !OrderMessage(order).send(socket(), streams)) {
      dismiss();
      if (!start() || !OrderMessage(order).send(socket(), streams)) return false;
    }
    while (!strings.empty()) {
      const ssize_t count =
          TEMP_FAILURE_RETRY(::send(socket(), strings.data(), strings.size(), MSG_NOSIGNAL));
      if (count < 0) return false;
      strings.remove_prefix(static_cast<size_t>(count));
    }
    return true;
  }

  /// None if the supervisor was killed.
  std::optional<SupervisorReport> read_report() {
    SupervisorReport report;
    const bool is_whole =
        TEMP_FAILURE_RETRY(recv(socket(), &report, sizeof report, MSG_WAITALL)) == sizeof report;
    if (!is_whole || report.left_children) dismiss();
    return is_whole ? std::optional(report) : std::nullopt;
  }

  /// Ends the supervisor, and whatever it runs.
  void dismiss() {
    if (process_ < 0) return;
    shutdown(socket(), SHUT_RDWR);
    kill(process_, SIGCONT);
    TEMP_FAILURE_RETRY(waitpid(process_, nullptr, 0));
    socket_.reset();
    process_ = -1;
  }

 private:
  bool start() {
    std::array<int, 2> ends{};
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0) return false;
    socket_.reset(ends[0]);
    const Descriptor theirs(ends[1]);
    process_ = fork();
    if (process_ == 0) supervise(theirs.get());
    return process_ > 0;
  }

  Descriptor socket_;
  pid_t process_ = -1;
};

class Process {
 public:
  Process(const ProcessRequest& request, Supervisor& supervisor)
      : request_(request), supervisor_(supervisor) {}

  ProcessResult run() {
    if (const int error = start(); error != 0) return finish(End::NeverStarted, error);
    read_until(Clock::now() + std::chrono::duration_cast<Clock::duration>(
                                  std::chrono::duration<double>(request_.timeout_seconds)));
    if (cut_short_) {
      supervisor_.dismiss();
      return finish(*cut_short_, 0);
    }
    const std::optional<SupervisorReport> report = supervisor_.read_report();
    if (!report) return finish(End::Signalled, SIGKILL);
    if (report->start_error == EAGAIN || report->start_error == ENOMEM) fail(report->start_error);
    if (report->start_error != 0) return finish(End::NeverStarted, report->start_error);
    if (WIFSIGNALED(report->wait_status)) return finish(End::Signalled, WTERMSIG(report->wait_status));
    return finish(report->left_children ? End::LeftChildren : End::Exited, WEXITSTATUS(report->wait_status));
  }

 private:
  [[noreturn]] void fail(int error) const {
    supervisor_.dismiss();
    throw FileError(format("cannot start {}: {}", quoted(request_.words.front()),
                           std::generic_category().message(error)));
  }

  /// Returns an errno if the request cannot be met.
  int start() {
    std::string strings;
    for (const auto& list : {request_.words, environment_for(request_)}) {
      for (const std::string& each : list) strings.append(each).push_back('\0');
    }
    if (strings.size() > Order::most_bytes ||
        std::cmp_greater(std::ranges::count(strings, '\0'), Order::most_strings)) {
      return E2BIG;
    }

    const Descriptor folder(
        open(request_.folder.empty() ? "." : request_.folder.c_str(), O_PATH | O_DIRECTORY | O_CLOEXEC));
    if (folder.get() < 0) return errno;
    const Descriptor input(open(request_.input_path.c_str(), O_RDONLY | O_CLOEXEC));
    if (input.get() < 0) fail(errno);
    const Descriptor output(open_pipe(output_));
    const Descriptor errors(open_pipe(errors_));

    const Account account = request_.account.value_or(Account{});
    const Order order{request_.words.size(), strings.size(), account.user, account.group};
    if (!supervisor_.send(order, {input.get(), output.get(), errors.get(), folder.get()}, strings)) {
      fail(errno);
    }
    return 0;
  }

  /// Returns the end to write to.
  int open_pipe(Descriptor& ours) const {
    std::array<int, 2> ends{};
    if (pipe2(ends.data(), O_CLOEXEC) != 0) fail(errno);
    ours.reset(ends[0]);
    return ends[1];
  }

  /// Returns when the supervisor has reported and all is read, or when the command must be stopped.
  void read_until(Clock::time_point deadline) {
    constexpr int64_t longest_sleep = 100;
    while (!cut_short_) {
      std::array<pollfd, 3> events = {
          {{output_.get(), POLLIN, 0}, {errors_.get(), POLLIN, 0}, {supervisor_.socket(), POLLIN, 0}}};
      const int64_t left = std::chrono::ceil<std::chrono::milliseconds>(deadline - Clock::now()).count();
      poll(events.data(), events.size(), static_cast<int>(std::clamp<int64_t>(left, 0, longest_sleep)));
      if (events[0].revents != 0) read_some(output_, result_.out);
      if (events[1].revents != 0) read_some(errors_, result_.err);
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
  Supervisor& supervisor_;
  Descriptor output_;
  Descriptor errors_;
  std::optional<End> cut_short_;
  ProcessResult result_;
};

}  // namespace

ProcessResult run_process(const ProcessRequest& request) {
  thread_local Supervisor supervisor;
  return Process(request, supervisor).run();
}

}  // namespace tigc
