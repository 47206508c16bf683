// Connects a run to its Control and its progress callback, for all of solve, fit, rows and plan.
#pragma once

#include <functional>
#include <utility>

#include "run/run.h"
#include "solve/control.h"
#include "solve/verdict.h"

namespace repack {

/// A run that the control or the callback can cancel, and that reports to both. They must outlive it.
class ReportingRun : public Run {
 public:
  ReportingRun(const Effort& effort, Control& control, const ProgressCallback& callback)
      : Run(effort, control, [this] { report(); }), control_(control), callback_(callback) {}

  /// Makes the first report, which must precede the first round. `fill` sets each report's counts and bounds.
  void start(std::function<void(Progress&)> fill) {
    fill_ = std::move(fill);
    report();
  }

  /// Before `start` there is nothing to report.
  void report() {
    if (!fill_) return;
    Progress progress{seconds(), fraction()};
    fill_(progress);
    control_.publish(progress);
    if (callback_ && !callback_(progress)) cancel();
  }

  /// Stamps the snapshot with the time, and makes it the control's best layout.
  template <class AnySnapshot>
  void publish(AnySnapshot& snapshot) {
    snapshot.seconds = seconds();
    control_.publish([snapshot] { return make_result(snapshot); });
  }

  /// Publishes the final snapshot, builds its result, and makes the last report.
  template <class AnySnapshot>
  Result finish(AnySnapshot& snapshot, Stop stop) {
    snapshot.stop = stop;
    publish(snapshot);
    Result result = make_result(snapshot);
    result.seconds = seconds();
    // Reports may go on while a certificate is made, when the solver that filled them is gone.
    if (fill_) {
      Progress last;
      fill_(last);
      fill_ = [last](Progress& progress) {
        progress = {progress.seconds, progress.fraction,      last.added,
                    last.moved,       last.added_upper_bound, last.moved_lower_bound};
      };
    }
    report();
    return result;
  }

 private:
  Control& control_;
  const ProgressCallback& callback_;
  std::function<void(Progress&)> fill_;
};

}  // namespace repack
