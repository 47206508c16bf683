// Turns the state of a run into a result. Every layout leaves the library this way, through the verifier.
#pragma once

#include <memory>
#include <vector>

#include "model/goal.h"
#include "model/problem.h"
#include "model/question.h"
#include "model/result.h"

namespace repack {

/// The state of a run, as far as a result needs it. It owns its parts, so another thread may use it later.
struct Snapshot {
  std::shared_ptr<const Problem> problem;
  Question question;
  std::shared_ptr<const Change> change;
  Bounds bounds;
  std::vector<TradeoffPoint> tradeoff;
  Stop stop = Stop::kRunning;
  double seconds = 0;
  double found_after = 0;
  SetOut set_out{};
};

/// The bounds as they are reported. A layout may use more of the tolerance than a proof allows for, and so
/// pass a bound: it then counts as meeting it, and the result's proof says so.
int added_upper_bound(const Bounds& bounds, const Change& change);
int moved_lower_bound(const Question& question, const Bounds& bounds, const Change& change);

Status status(const Question& question, const Bounds& bounds, const Change& change);

/// Returns why the run may end now, or kRunning if it may not.
Stop reason_to_stop(const Question& question, const Bounds& bounds, const Change& change);

/// What a result has proven, as one claim.
struct ProvenClaim {
  Claim claim;
  bool fewest_moves;  ///< Whether it is that one move fewer than the lower bound adds too few.
};
ProvenClaim proven_claim(const Question& question, const Result& result, int movable);

/// About how long `make_result` takes.
inline double finishing_seconds(const Sheet& sheet, int disks) {
  return (sheet.plain() ? 3e-7 : 6e-7) * disks;
}

/// Throws Error if the layout fails the verifier, or passes a bound within half the tolerance.
Result make_result(const Snapshot& snapshot);

}  // namespace repack
