// Takes the needless moves out of a change.
#pragma once

#include <vector>

#include "model/problem.h"
#include "model/result.h"

namespace repack {

/// The parts of a change that can be made or left out independently, as no lifted disk of one is in the way
/// of a placed point of another.
struct Parts {
  std::vector<Change> moving;  ///< Each lifts at least one disk, and gains at least one.
  Points free;                 ///< Placed points that need no move.
};

/// Splits a change, after putting back each lifted disk that has fewer than two placed points in its way.
Parts split(const Problem& problem, const Change& change);

/// Joins the parts that reach `gain` with the fewest moves (all, if they fall short), and drops what exceeds
/// it.
Change join(const Problem& problem, const Parts& parts, int gain);

/// What subsets of the parts gain for their moves.
std::vector<TradeoffPoint> tradeoffs(const Parts& parts);

}  // namespace repack
