#pragma once

#include <cstddef>
#include <functional>
#include <string>

namespace tigc {

/// The cores that this process may use, and has the CPU quota for.
unsigned available_cores();

/// How many cores the quotas of this process's control groups can keep busy; UINT_MAX if there is none.
/// /proc and /sys are sought under `root`.
unsigned cores_by_quota(const std::string& root);

/// Calls `work(i)` for each i below `count` on up to `jobs` threads, and `deliver(i)` after it:
/// in order, and one at a time. The first exception stops the rest and reaches the caller.
void for_each_in_order(size_t count, unsigned jobs, const std::function<void(size_t)>& work,
                       const std::function<void(size_t)>& deliver);

}  // namespace tigc
