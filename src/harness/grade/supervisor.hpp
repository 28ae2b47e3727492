#pragma once

#include <sys/socket.h>
#include <sys/types.h>

#include <array>
#include <cstdint>
#include <cstring>

// A supervisor is a child of tigc that runs its commands, one after the other. Whatever a command leaves
// behind becomes the supervisor's child, even after leaving its process group, and so can be found and ended.
// It serves many commands, since forking tigc costs more than most of them do.
namespace tigc {

/// The descriptors that come with an order. The first three are the command's standard streams.
enum OrderStream : uint8_t { CommandInput, CommandOutput, CommandErrors, CommandFolder, OrderStreamCount };

/// What tigc sends. After it come the command's words and then its environment, each ended by a zero byte.
struct Order {
  static constexpr size_t most_bytes = 2 << 20;
  static constexpr size_t most_strings = 16 << 10;

  size_t word_count = 0;
  size_t byte_count = 0;
  uid_t user = 0;  ///< 0 to stay as tigc's own.
  gid_t group = 0;
};

/// An order and its descriptors, as `sendmsg` and `recvmsg` take them.
class OrderMessage {
 public:
  using Streams = std::array<int, OrderStreamCount>;

  explicit OrderMessage(Order& order) : part_{&order, sizeof order} {
    message_.msg_iov = &part_;
    message_.msg_iovlen = 1;
    message_.msg_control = control_.data();
    message_.msg_controllen = control_.size();
  }

  bool send(int socket, const Streams& streams) {
    cmsghdr header{};
    header.cmsg_len = CMSG_LEN(sizeof streams);
    header.cmsg_level = SOL_SOCKET;
    header.cmsg_type = SCM_RIGHTS;
    std::memcpy(control_.data(), &header, sizeof header);
    std::memcpy(control_.data() + CMSG_LEN(0), streams.data(), sizeof streams);
    return sendmsg(socket, &message_, MSG_NOSIGNAL) == sizeof(Order);
  }

  bool receive(int socket, Streams& streams) {
    if (recvmsg(socket, &message_, MSG_WAITALL | MSG_CMSG_CLOEXEC) != sizeof(Order)) return false;
    std::memcpy(streams.data(), control_.data() + CMSG_LEN(0), sizeof streams);
    return message_.msg_controllen == control_.size();
  }

 private:
  iovec part_;
  alignas(cmsghdr) std::array<char, CMSG_SPACE(sizeof(Streams))> control_{};
  msghdr message_{};
};

/// What a supervisor answers, once the command and all that it started have ended.
struct SupervisorReport {
  int start_error = 0;
  int wait_status = 0;
  bool left_children = false;
};

/// The life of a supervisor. It ends everything as soon as `socket` is shut, so also when tigc itself is
/// killed. It comes of forking a process that has threads, and therefore never allocates.
[[noreturn]] void supervise(int socket);

}  // namespace tigc
