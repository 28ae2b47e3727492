#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <string>

namespace tigc {

class Output;

/// From this many bytes of source on, work on one file is shared between cores.
constexpr size_t worth_a_thread = size_t{256} << 10;

/// The cores that this process may use, and has the CPU quota for.
unsigned available_cores();

/// How many cores the quotas of this process's control groups can keep busy; UINT_MAX if there is none.
/// /proc and /sys are sought under `root`.
unsigned cores_by_quota(const std::string& root);

/// Calls `work(i)` for each i below `count` on up to `jobs` threads, and `deliver(i)` after it:
/// in order, and one at a time. The first exception stops the rest and reaches the caller.
void for_each_in_order(size_t count, unsigned jobs, const std::function<void(size_t)>& work,
                       const std::function<void(size_t)>& deliver);

/// Writes what `write(i, out)` does for each i below `count`, in order, though several are written at once.
void write_in_pieces(Output& out, size_t count, const std::function<void(size_t, Output&)>& write);

/// Fills a ring of slots on a thread of its own, ahead of their reader.
class ReadAhead {
 public:
  static constexpr size_t slots = 8;

  /// `fill` says whether there is more to come.
  explicit ReadAhead(std::function<bool(size_t slot)> fill);
  ~ReadAhead();

  /// Gives back the slot before, and waits for the next. Throws what `fill` did.
  size_t next();

 private:
  struct Ring;
  std::unique_ptr<Ring> ring_;
};

}  // namespace tigc
