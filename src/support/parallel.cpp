#include "support/parallel.hpp"

#include <sched.h>

#include <algorithm>
#include <climits>
#include <condition_variable>
#include <cstdlib>
#include <exception>
#include <mutex>
#include <system_error>
#include <thread>
#include <vector>

#include "support/files.hpp"
#include "support/output.hpp"
#include "support/platform.hpp"
#include "support/text.hpp"

namespace tigc {
namespace {

class OrderedQueue {
 public:
  using Step = std::function<void(size_t)>;

  OrderedQueue(size_t count, const Step& work, const Step& deliver)
      : work_(work), deliver_(deliver), done_(count) {}

  void serve() {
    std::unique_lock lock(mutex_);
    try {
      while (!failure_ && next_to_start_ < done_.size()) {
        const size_t index = next_to_start_++;
        lock.unlock();
        work_(index);
        lock.lock();
        done_[index] = true;
        while (!failure_ && next_to_deliver_ < done_.size() && done_[next_to_deliver_]) {
          deliver_(next_to_deliver_++);
        }
      }
    } catch (...) {
      if (!lock.owns_lock()) lock.lock();
      if (!failure_) failure_ = std::current_exception();
    }
  }

  void rethrow_failure() const {
    if (failure_) std::rethrow_exception(failure_);
  }

 private:
  const Step& work_;
  const Step& deliver_;
  std::mutex mutex_;
  std::vector<bool> done_;
  size_t next_to_start_ = 0;
  size_t next_to_deliver_ = 0;
  std::exception_ptr failure_;
};

/// "" if it cannot be read.
std::string contents_if_any(const std::string& path) {
  constexpr size_t largest = 64 << 10;
  Bytes bytes;
  return read_bytes(path, largest, bytes) ? "" : std::string(bytes.begin(), bytes.end());
}

/// A quota is so many microseconds in each period of so many. Where there is none, it is "max" or -1.
unsigned cores_in_quota(const std::string& group) {
  std::string setting = contents_if_any(group + "/cpu.max");
  if (setting.empty()) {
    setting = contents_if_any(group + "/cpu.cfs_quota_us") + contents_if_any(group + "/cpu.cfs_period_us");
  }
  char* rest = nullptr;
  const long quota = std::strtol(setting.c_str(), &rest, 10);
  const long period = std::strtol(rest, nullptr, 10);
  return quota > 0 && period > 0 ? static_cast<unsigned>((quota + period - 1) / period) : UINT_MAX;
}

}  // namespace

unsigned cores_by_quota(const std::string& root) {
  unsigned cores = UINT_MAX;
  const std::string memberships = contents_if_any(root + "/proc/self/cgroup");
  for (const std::string_view line : split(memberships, '\n')) {
    const std::vector<std::string_view> fields = split(line, ':');
    if (fields.size() != 3) continue;
    const bool is_unified = fields[1].empty();
    if (!is_unified && std::ranges::count(split(fields[1], ','), "cpu") == 0) continue;
    // Every group above the process's own binds it too, and a container sees its own as the top.
    const std::string top = root + (is_unified ? "/sys/fs/cgroup" : "/sys/fs/cgroup/cpu");
    for (std::string group = top + std::string(fields[2]); group.starts_with(top);
         group.resize(group.rfind('/'))) {
      cores = std::min(cores, cores_in_quota(group));
    }
  }
  return cores;
}

unsigned available_cores() {
  cpu_set_t cores;
  if (is_in_browser || sched_getaffinity(0, sizeof cores, &cores) != 0) return 1;
  return std::min(static_cast<unsigned>(CPU_COUNT(&cores)), cores_by_quota(""));
}

void for_each_in_order(size_t count, unsigned jobs, const std::function<void(size_t)>& work,
                       const std::function<void(size_t)>& deliver) {
  OrderedQueue queue(count, work, deliver);
  std::vector<std::thread> helpers;
  try {
    while (helpers.size() + 1 < std::min<size_t>(jobs, count)) helpers.emplace_back([&] { queue.serve(); });
  } catch (const std::system_error&) {
    // With fewer threads than asked for, the work still gets done.
  }
  queue.serve();
  for (std::thread& helper : helpers) helper.join();
  queue.rethrow_failure();
}

/// Only a few pieces wait at a time, and their buffers are used again.
void write_in_pieces(Output& out, size_t count, const std::function<void(size_t, Output&)>& write) {
  constexpr unsigned most_jobs = 4;
  const unsigned jobs = count < 2 ? 1 : std::min(available_cores(), most_jobs);
  if (jobs == 1) {
    for (size_t piece = 0; piece < count; ++piece) write(piece, out);
    return;
  }
  std::vector<std::string> texts(size_t{6} * jobs);
  for (size_t first = 0; first < count; first += texts.size()) {
    const auto work = [&](size_t index) {
      texts[index].clear();
      Output own([&](std::string_view bytes) { texts[index] += bytes; });
      write(first + index, own);
      own.flush();
    };
    for_each_in_order(std::min(texts.size(), count - first), jobs, work,
                      [&](size_t index) { out << texts[index]; });
  }
}

struct ReadAhead::Ring {
  void keep_filled() {
    std::unique_lock lock(mutex);
    for (bool has_more = true; has_more; changed.notify_one()) {
      changed.wait(lock, [&] { return is_dropped || filled + 1 < taken + slots; });
      if (is_dropped) return;
      lock.unlock();
      std::exception_ptr thrown;
      try {
        has_more = fill(filled % slots);
      } catch (...) {
        thrown = std::current_exception();
        has_more = false;
      }
      lock.lock();
      failure = thrown;
      ++filled;
    }
  }

  std::function<bool(size_t)> fill;
  std::mutex mutex;
  std::condition_variable changed;
  size_t filled = 0;
  size_t taken = 0;
  bool is_dropped = false;
  std::exception_ptr failure;
  std::thread thread;
};

ReadAhead::ReadAhead(std::function<bool(size_t)> fill) : ring_(std::make_unique<Ring>()) {
  ring_->fill = std::move(fill);
  try {
    ring_->thread = std::thread(&Ring::keep_filled, ring_.get());
  } catch (const std::system_error&) {
    // With no thread, the reader fills each slot itself.
  }
}

ReadAhead::~ReadAhead() {
  if (!ring_->thread.joinable()) return;
  {
    const std::scoped_lock lock(ring_->mutex);
    ring_->is_dropped = true;
  }
  ring_->changed.notify_one();
  ring_->thread.join();
}

size_t ReadAhead::next() {
  Ring& ring = *ring_;
  if (!ring.thread.joinable()) return ring.fill(0), 0;
  std::unique_lock lock(ring.mutex);
  ring.changed.wait(lock, [&] { return ring.filled > ring.taken; });
  if (ring.failure) std::rethrow_exception(ring.failure);
  ring.changed.notify_one();
  return ring.taken++ % slots;
}

}  // namespace tigc
