#include "run/processors.h"

#include <gtest/gtest.h>
#include <unistd.h>

#include <filesystem>
#include <fstream>
#include <set>
#include <string>
#include <thread>

#include "run/cpu_quota.h"
#include "run/run.h"

#ifdef __linux__
#include <sched.h>
#endif

namespace repack::testing {
namespace {

/// A mock of /proc and /sys in a temporary folder.
class Processors : public ::testing::Test {
 protected:
  void TearDown() override { std::filesystem::remove_all(root()); }

  // Under Emscripten all processes have the same id, so the folder also has the test's name.
  static std::string root() {
    return ::testing::TempDir() + "repack-cgroups-" + std::to_string(getpid()) +
           ::testing::UnitTest::GetInstance()->current_test_info()->name();
  }

  static void put(const std::string& path, const std::string& text) {
    std::filesystem::create_directories(std::filesystem::path(root() + path).parent_path());
    std::ofstream(root() + path) << text << '\n';
  }

  /// The mounts follow more than a block of others.
  static void join(const std::string& groups, const std::string& mounts) {
    std::string others;
    for (int i = 0; i < 200; ++i) others += "22 1 8:1 / / rw,relatime shared:1 - ext4 /dev/sda1 rw\n";
    put("/proc/self/cgroup", groups);
    put("/proc/self/mountinfo", others + mounts);
  }

  static void join_version_2(const std::string& group) {
    join("0::" + group, "30 22 0:26 / /sys/fs/cgroup rw,nosuid shared:4 - cgroup2 cgroup2 rw,nsdelegate");
  }

  static int quota() { return cpu_quota(root()); }
};

TEST_F(Processors, QuotaIsRoundedUpToWholeCores) {
  join_version_2("/");
  for (const auto& [text, cores] :
       {std::pair{"1000 100000", 1}, {"100000 100000", 1}, {"100001 100000", 2}, {"150000 50000", 3}}) {
    put("/sys/fs/cgroup/cpu.max", text);
    EXPECT_EQ(quota(), cores) << text;
  }
}

TEST_F(Processors, WhatIsMissingOrSenselessSetsNoQuota) {
  EXPECT_EQ(quota(), kNoQuota);
  join_version_2("/job");
  EXPECT_EQ(quota(), kNoQuota);
  for (const char* text : {"max 100000", "", "5", "5 0", "0 5", "-1 5", "5 -1", "9223372036854775807 1",
                           "99999999999999999999 1"}) {
    put("/sys/fs/cgroup/job/cpu.max", text);
    EXPECT_EQ(quota(), kNoQuota) << text;
  }
}

TEST_F(Processors, TheTightestAncestorHolds) {
  join_version_2("/pods/pod:1/job");
  put("/sys/fs/cgroup/pods/other/cpu.max", "100000 100000");
  put("/sys/fs/cgroup/pods/cpu.max", "800000 100000");
  put("/sys/fs/cgroup/pods/pod:1/cpu.max", "300000 100000");
  put("/sys/fs/cgroup/pods/pod:1/job/cpu.max", "max 100000");
  EXPECT_EQ(quota(), 3);
  put("/sys/fs/cgroup/pods/pod:1/job/cpu.max", "200000 100000");
  EXPECT_EQ(quota(), 2);
}

TEST_F(Processors, Version1HoldsWhereItHasTheController) {
  join("0::/job\n5:cpuset:/other\n4:cpuacct,cpu:/jobs/job\n1:name=systemd:/other",
       "31 22 0:27 / /v2 rw - cgroup2 cgroup2 rw\n32 22 0:28 / /cpuset rw - cgroup cgroup rw,cpuset\n"
       "33 22 0:29 / /cpu,cpuacct rw - cgroup cgroup rw,cpu,cpuacct");
  put("/v2/job/cpu.max", "100000 100000");
  for (const std::string folder : {"/cpuset/jobs", "/cpu,cpuacct/jobs", "/cpu,cpuacct/jobs/job"})
    put(folder + "/cpu.cfs_period_us", "50000");
  put("/cpuset/jobs/cpu.cfs_quota_us", "50000");
  put("/cpu,cpuacct/jobs/job/cpu.cfs_quota_us", "-1");
  EXPECT_EQ(quota(), kNoQuota);
  put("/cpu,cpuacct/jobs/cpu.cfs_quota_us", "175000");
  EXPECT_EQ(quota(), 4);
}

TEST_F(Processors, AContainerMayMountItsOwnGroupAlone) {
  const std::string mount = R"(33 22 0:29 /docker/a\134b /my\040groups ro - cgroup cgroup rw,cpu)";
  put("/my groups/cpu.cfs_quota_us", "200000");
  put("/my groups/cpu.cfs_period_us", "100000");
  for (const auto& [group, cores] : {std::pair{R"(/docker/a\b)", 2},
                                     {R"(/docker/a\b/job)", 2},
                                     {R"(/docker/a\bc)", kNoQuota},
                                     {"/", kNoQuota}}) {
    join(std::string("4:cpu:") + group, mount);
    EXPECT_EQ(quota(), cores) << group;
  }
}

TEST_F(Processors, AGroupOutsideTheNamespaceHasNoQuotaThatWeSee) {
  join_version_2("/../job");
  put("/sys/fs/cgroup/cpu.max", "100000 100000");
  EXPECT_EQ(quota(), kNoQuota);
}

#ifdef __linux__

/// Runs `body` on a thread that may use only `cores` cores. Returns false if this process has fewer.
template <class Body>
bool on_cores(int cores, Body body) {
  cpu_set_t mask;
  if (sched_getaffinity(0, sizeof mask, &mask) != 0 || CPU_COUNT(&mask) < cores) return false;
  for (int core = 0; CPU_COUNT(&mask) > cores; ++core) CPU_CLR(core, &mask);
  std::thread([&] {
    ASSERT_EQ(sched_setaffinity(0, sizeof mask, &mask), 0);
    body();
  }).join();
  return true;
}

TEST_F(Processors, TheLesserOfMaskAndQuotaHolds) {
  join_version_2("/");
  put("/sys/fs/cgroup/cpu.max", "800000 100000");
  ASSERT_TRUE(on_cores(1, [] { EXPECT_EQ(available_cores(root()), 1); }));
  if (!on_cores(2, [] { EXPECT_EQ(available_cores(root()), 2); })) GTEST_SKIP() << "needs two cores";
  put("/sys/fs/cgroup/cpu.max", "50000 100000");
  on_cores(2, [] { EXPECT_EQ(available_cores(root()), 1); });
}

TEST_F(Processors, ARunStartsAThreadForEachAvailableCore) {
  using Paths = std::set<std::filesystem::path>;
  const auto threads = [] { return Paths(std::filesystem::directory_iterator("/proc/self/task"), {}); };
  for (const int cores : {1, 2}) {
    on_cores(cores, [&] {
      const Paths before = threads();
      const CancelFlag control;
      repack::Run run(Effort{}, control);
      run.round(8, [](Task& /*task*/) {});
      Paths started = threads();
      for (const auto& thread : before) started.erase(thread);
      EXPECT_EQ(static_cast<int>(started.size()), available_cores() - 1);
    });
  }
}

#endif

}  // namespace
}  // namespace repack::testing
