#include "run/processors.h"

#include <algorithm>
#include <thread>

#ifdef __linux__
#include <sched.h>

#include <array>

#include "run/cpu_quota.h"
#elif defined(_WIN32)
#include <windows.h>

#include <bitset>
#endif

namespace repack {
namespace {

int cores_of_affinity() {
#ifdef __linux__
  std::array<cpu_set_t, 8> mask{};  // One holds 1024 cores, and the kernel refuses a mask that is too short.
  if (sched_getaffinity(0, sizeof mask, mask.data()) == 0) return CPU_COUNT_S(sizeof mask, mask.data());
#elif defined(_WIN32)
  // The mask is empty for a process that spans several groups of 64 cores.
  DWORD_PTR mask = 0;
  DWORD_PTR all = 0;
  if (GetProcessAffinityMask(GetCurrentProcess(), &mask, &all) != 0 && mask != 0)
    return static_cast<int>(std::bitset<64>(mask).count());
#endif
  return static_cast<int>(std::thread::hardware_concurrency());
}

}  // namespace

int available_cores([[maybe_unused]] const std::string& root) {
  const int cores = std::max(1, cores_of_affinity());
#ifdef __linux__
  if (cores > 1) return std::min(cores, cpu_quota(root));
#endif
  return cores;
}

}  // namespace repack
