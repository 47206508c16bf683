// What other threads may do to a run: cancel it, and read its progress and its best layout.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <mutex>
#include <optional>
#include <utility>

#include "model/plan.h"
#include "model/result.h"

namespace repack {

struct Progress {
  double seconds = 0;
  double fraction = 0;  ///< The part of the time or work limit that is spent, from 0 to 1.
  std::int64_t added = 0;
  std::int64_t moved = 0;
  std::int64_t added_upper_bound = 0;
  std::int64_t moved_lower_bound = 0;
};

/// Called on the thread that called solve: at the start, some 20 times a second, and at the end.
/// Returning false cancels the run.
using ProgressCallback = std::function<bool(const Progress&)>;

/// All members are safe on any thread.
class Control : public CancelFlag {
 public:
  /// Builds a verified result or plan when called. It owns all that it reads, so it may outlive the run.
  template <class Answer>
  using Maker = std::function<Answer()>;

  [[nodiscard]] Progress progress() const {
    const std::lock_guard lock(mutex_);
    return progress_;
  }

  /// The best layout so far; empty until a run has accepted its input.
  [[nodiscard]] std::optional<Result> best() const { return made_by(make_best_); }
  [[nodiscard]] std::optional<Plan> best_plan() const { return made_by(make_plan_); }

  void publish(const Progress& progress) {
    const std::lock_guard lock(mutex_);
    progress_ = progress;
  }

  void publish(Maker<Result> make) { replace(make_best_, std::move(make)); }
  void publish_plan(Maker<Plan> make) { replace(make_plan_, std::move(make)); }

  void reset() {
    const std::lock_guard lock(mutex_);
    clear();
    progress_ = {};
    make_best_.reset();
    make_plan_.reset();
  }

 private:
  // A run must not wait for another thread, so an answer is not made under the lock.
  template <class Answer>
  std::optional<Answer> made_by(const std::shared_ptr<const Maker<Answer>>& slot) const {
    std::unique_lock lock(mutex_);
    // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): the copy outlasts the lock.
    const std::shared_ptr<const Maker<Answer>> make = slot;
    lock.unlock();
    return make ? std::optional<Answer>((*make)()) : std::nullopt;
  }

  template <class Answer>
  void replace(std::shared_ptr<const Maker<Answer>>& slot, Maker<Answer> make) {
    auto shared = std::make_shared<const Maker<Answer>>(std::move(make));
    const std::lock_guard lock(mutex_);
    slot.swap(shared);
  }

  mutable std::mutex mutex_;
  Progress progress_;
  std::shared_ptr<const Maker<Result>> make_best_;
  std::shared_ptr<const Maker<Plan>> make_plan_;
};

}  // namespace repack
