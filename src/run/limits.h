// The limits of a run, the flag that cancels it, and the reasons for which it ends.
#pragma once

#include <atomic>
#include <cstdint>
#include <limits>
#include <optional>

namespace repack {

struct Effort {
  double time_limit = 10;                                        ///< Seconds, 0 or more; may be infinite.
  double stall_limit = std::numeric_limits<double>::infinity();  ///< Seconds without a better layout.
  std::optional<std::int64_t> work_limit;  ///< Units of about a microsecond of one core.
  int threads = 0;                         ///< 0 stands for available_cores().
  std::uint64_t seed = 1;
};

/// It is safe on any thread. It stays set until it is cleared, so it also stops runs that start later.
class CancelFlag {
 public:
  void cancel() { cancelled_.store(true, std::memory_order_relaxed); }
  void clear() { cancelled_.store(false, std::memory_order_relaxed); }
  [[nodiscard]] bool cancelled() const { return cancelled_.load(std::memory_order_relaxed); }

 private:
  std::atomic<bool> cancelled_{false};
};

/// Why a run ended. A snapshot of a run that goes on says kRunning; a proof method that can do no more,
/// kExhausted.
enum class Stop : std::uint8_t {
  kProved,
  kFound,
  kEpsilon,
  kTimeLimit,
  kWorkLimit,
  kCancelled,
  kRunning,
  kExhausted,
  kStalled
};

}  // namespace repack
