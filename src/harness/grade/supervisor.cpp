#include "harness/grade/supervisor.hpp"

#include <dirent.h>
#include <fcntl.h>
#include <grp.h>
#include <poll.h>
#include <spawn.h>
#include <sys/prctl.h>
#include <sys/signalfd.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <charconv>
#include <csignal>
#include <cstring>

namespace tigc {
namespace {

/// How long a command's helpers, such as a `tee`, may outlive it.
constexpr int grace_milliseconds = 300;
constexpr int tick_milliseconds = 10;

/// The supervisor's end of the socket. Below it are the command's standard streams.
constexpr int control = 3;

/// A command as `exec` takes it.
struct Launch {
  char* const* words;
  char* const* environment;
};

/// The pipes of other tests must not stay open here.
void keep_only(int socket) {
  dup2(socket, control);
  fcntl(control, F_SETFD, FD_CLOEXEC);
  if (syscall(SYS_close_range, control + 1, ~0U, 0) == 0) return;
  for (int descriptor = control + 1; descriptor < getdtablesize(); ++descriptor) close(descriptor);
}

/// Between commands the standard streams are kept taken, so that no descriptor that arrives has their
/// numbers.
void set_streams(int input, int output, int errors) {
  dup2(input, STDIN_FILENO);
  dup2(output, STDOUT_FILENO);
  dup2(errors, STDERR_FILENO);
}

bool receive_strings(const Order& order, Launch& launch) {
  static std::array<char, Order::most_bytes> bytes;
  static std::array<char*, Order::most_strings + 2> strings;
  if (recv(control, bytes.data(), order.byte_count, MSG_WAITALL) != static_cast<ssize_t>(order.byte_count)) {
    return false;
  }
  size_t count = 0;
  for (char* at = bytes.data(); at < bytes.data() + order.byte_count; at += std::strlen(at) + 1) {
    strings[count++] = at;
    if (count == order.word_count) strings[count++] = nullptr;
  }
  strings[count] = nullptr;
  launch = {strings.data(), strings.data() + order.word_count + 1};
  return true;
}

/// posix_spawn cannot change the user. The supervisor itself stays root, out of the command's reach.
int start_as_user(const Order& order, const Launch& launch, pid_t& command) {
  std::array<int, 2> failure{};
  if (pipe2(failure.data(), O_CLOEXEC) != 0) return errno;
  command = fork();
  int error = command < 0 ? errno : 0;
  if (command == 0) {
    for (int number = 1; number < NSIG; ++number) std::signal(number, SIG_DFL);
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, nullptr);
    if (setpgid(0, 0) == 0 && setgroups(0, nullptr) == 0 && setgid(order.group) == 0 &&
        setuid(order.user) == 0) {
      prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0);
      execvpe(launch.words[0], launch.words, launch.environment);
    }
    error = errno;
    _exit(write(failure[1], &error, sizeof error) < 0 ? 2 : 1);
  }
  close(failure[1]);
  if (read(failure[0], &error, sizeof error) > 0) waitpid(command, nullptr, 0);
  close(failure[0]);
  return error;
}

int start(const Order& order, const Launch& launch, pid_t& command) {
  if (order.user != 0) return start_as_user(order, launch, command);
  sigset_t none;
  sigset_t all;
  sigemptyset(&none);
  sigfillset(&all);
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setsigmask(&attributes, &none);
  posix_spawnattr_setsigdefault(&attributes, &all);
  posix_spawnattr_setflags(&attributes,
                           POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSIGDEF);
  return posix_spawnp(&command, launch.words[0], nullptr, &attributes, launch.words, launch.environment);
}

/// In /proc/PID/stat the parent follows the name, which ends at the last ')', and the state.
bool is_own_child(int proc, const char* process) {
  const int folder = openat(proc, process, O_RDONLY | O_DIRECTORY);
  const int file = openat(folder, "stat", O_RDONLY);
  std::array<char, 256> buffer{};
  const ssize_t size = read(file, buffer.data(), buffer.size() - 1);
  close(file);
  close(folder);
  const char* name_end = std::strrchr(buffer.data(), ')');
  constexpr ssize_t to_parent = sizeof ") S " - 1;
  pid_t parent = 0;
  if (name_end != nullptr && buffer.data() + size - name_end > to_parent) {
    std::from_chars(name_end + to_parent, buffer.data() + size, parent);
  }
  return parent == getpid();
}

void kill_children() {
  const int proc = open("/proc", O_RDONLY | O_DIRECTORY);
  alignas(dirent64) std::array<char, 4096> entries{};
  for (ssize_t size = 0; (size = getdents64(proc, entries.data(), entries.size())) > 0;) {
    for (const char* at = entries.data(); at < entries.data() + size;
         at += reinterpret_cast<const dirent64*>(at)->d_reclen) {
      const char* name = reinterpret_cast<const dirent64*>(at)->d_name;
      pid_t process = 0;
      std::from_chars(name, name + std::strlen(name), process);
      if (process > 0 && is_own_child(proc, name)) kill(process, SIGKILL);
    }
  }
  close(proc);
}

class Watch {
 public:
  Watch(pid_t command, int child_signals) : command_(command), child_signals_(child_signals) {}

  SupervisorReport until_the_end() {
    while (reap() && !has_ended_ && wait(-1)) continue;
    for (int waited = 0; has_ended_ && waited < grace_milliseconds && reap(); waited += tick_milliseconds) {
      wait(tick_milliseconds);
    }
    report_.left_children = has_ended_ && reap();
    // Each round ends one generation, whose children then become this process's own.
    constexpr int most_rounds = 500;
    for (int round = 0; round < most_rounds && reap(); ++round) {
      kill(-command_, SIGKILL);
      kill_children();
      poll(nullptr, 0, round == 0 ? 1 : tick_milliseconds);
    }
    return report_;
  }

 private:
  /// Collects the children that have ended, and says whether any is left.
  bool reap() {
    int status = 0;
    pid_t child = 0;
    while ((child = waitpid(-1, &status, WNOHANG)) > 0) {
      if (child != command_) continue;
      has_ended_ = true;
      report_.wait_status = status;
    }
    return child == 0;
  }

  /// Sleeps until a child changes. False if tigc has asked for the end.
  bool wait(int milliseconds) const {
    std::array<pollfd, 2> events = {{{child_signals_, POLLIN, 0}, {control, POLLIN, 0}}};
    poll(events.data(), events.size(), milliseconds);
    signalfd_siginfo ignored{};
    while (read(child_signals_, &ignored, sizeof ignored) > 0) continue;
    return events[1].revents == 0;
  }

  pid_t command_;
  int child_signals_;
  bool has_ended_ = false;
  SupervisorReport report_;
};

}  // namespace

void supervise(int socket) {
  keep_only(socket);
  setsid();
  prctl(PR_SET_CHILD_SUBREAPER, 1);
  std::signal(SIGCHLD, SIG_DFL);
  sigset_t signals;
  sigfillset(&signals);
  sigprocmask(SIG_SETMASK, &signals, nullptr);
  const int child_signals = signalfd(-1, &signals, SFD_NONBLOCK | SFD_CLOEXEC);

  const int nothing = open("/dev/null", O_RDWR | O_CLOEXEC);
  set_streams(nothing, nothing, nothing);

  Order order;
  OrderMessage::Streams streams{};
  Launch launch{};
  while (OrderMessage(order).receive(control, streams) && receive_strings(order, launch)) {
    set_streams(streams[CommandInput], streams[CommandOutput], streams[CommandErrors]);
    pid_t command = 0;
    SupervisorReport report{fchdir(streams[CommandFolder]) == 0 ? start(order, launch, command) : errno};
    for (const int stream : streams) close(stream);
    set_streams(nothing, nothing, nothing);
    if (report.start_error == 0) report = Watch(command, child_signals).until_the_end();
    if (write(control, &report, sizeof report) != sizeof report) break;
  }
  _exit(0);
}

}  // namespace tigc
