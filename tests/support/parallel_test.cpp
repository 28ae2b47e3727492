#include "support/parallel.hpp"

#include <climits>

#include "helpers/harness.hpp"

namespace tigc::testing {
namespace {

TEST(Cores, FollowTheTightestQuota) {
  const Scratch root;
  root.write("proc/self/cgroup", "0::/graders/one\n");
  root.write("sys/fs/cgroup/graders/one/cpu.max", "max 100000\n");
  EXPECT_EQ(cores_by_quota(root.path("")), UINT_MAX);
  root.write("sys/fs/cgroup/graders/cpu.max", "250000 100000\n");
  EXPECT_EQ(cores_by_quota(root.path("")), 3);

  root.write("proc/self/cgroup", "4:cpu,cpuacct:/docker/abc\n");
  root.write("sys/fs/cgroup/cpu/cpu.cfs_quota_us", "50000\n");
  root.write("sys/fs/cgroup/cpu/cpu.cfs_period_us", "100000\n");
  EXPECT_EQ(cores_by_quota(root.path("")), 1);
}

}  // namespace
}  // namespace tigc::testing
