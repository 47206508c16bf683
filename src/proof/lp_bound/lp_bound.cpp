#include "proof/lp_bound/lp_bound.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "proof/value/valuation.h"

namespace repack {
namespace {

constexpr Work kLpRound = 10 * kMillisecond;
constexpr Work kPassPerCell = 20 * kMicrosecond;
// Each pass takes more steps than the last, and is certified more precisely.
constexpr int kFirstSteps = 60;
constexpr int kMoreSteps = 3;
constexpr double kFirstPrecision = 0.04;
constexpr double kPrecisionFactor = 0.65;
constexpr double kFinestPrecision = 0.002;
// After this many passes the bound is within a percent of the programme's estimate.
constexpr int kMostPasses = 40;
constexpr std::int64_t kMostEntries = 8'000'000;
// The estimate can be trusted after so many passes, to about this part of itself.
constexpr int kPassesToEstimate = 4;
constexpr double kEstimateError = 0.03;
// On an unobstructed convex sheet the LP bound beats Oler's inequality along the edge, and loses to it
// inside. It wins up to about this ratio of area to perimeter, in pitches.
constexpr double kMostAreaPerEdge = 2.5;

}  // namespace

std::optional<Loads> LpBound::step(int moves, Run& run) {
  if (!programme_) {
    covered_ = CoveredDomain::make(space_, run);
    possible_ = covered_ && run.single([&](Task& task) { programme_.emplace(*covered_, moves, task); });
    return std::nullopt;
  }
  if (std::exchange(moves_, moves) != moves) passes_alike_ = 0;
  programme_->set_moves(moves);
  const int steps = kFirstSteps + kMoreSteps * passes_;
  if (programme_->steps() < steps) {
    const Work until = run.work() + kLpRound;
    while (programme_->steps() < steps && run.work() < until && !run.over()) programme_->step(run);
    return std::nullopt;
  }
  const double precision = std::max(kFinestPrecision, kFirstPrecision * std::pow(kPrecisionFactor, passes_));
  std::optional<CertifiedDual> found = certify_dual(*covered_, programme_->close_pass(), precision, run);
  if (!found) return std::nullopt;
  programme_->renew(std::move(found->uncovered), run);
  ++passes_alike_;
  if (++passes_ == kMostPasses || programme_->entries() > kMostEntries) {
    possible_ = false;
    programme_.reset();
  }
  tents_ = std::move(found->tents);
  return std::move(found->loads);
}

bool LpBound::outdone(const FreeSpace& space, int moves) {
  const Problem& problem = space.problem();
  const bool unobstructed = problem.domain.walls() == nullptr && problem.disks.size() == problem.movable &&
                            moves == problem.movable;
  const Point size = space.domain().size();
  const bool wide = size.x * size.y > kMostAreaPerEdge * 2 * (size.x + size.y);
  return unobstructed && (wide || space.capacity() <= kLargestExactValue);
}

bool LpBound::may_refute(int moves, int gain) const {
  if (!possible_) return false;
  return moves < moves_ || passes_alike_ < kPassesToEstimate ||
         programme_->estimate() * (1 - kEstimateError) < gain;
}

bool LpBound::will_refute(int moves, int gain) const {
  return possible_ && moves == moves_ && passes_alike_ >= kPassesToEstimate && programme_->estimate() < gain;
}

Work LpBound::first_work() const { return passes_ > 0 ? 0 : kPassPerCell * cells_; }

}  // namespace repack
