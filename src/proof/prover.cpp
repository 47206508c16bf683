#include "proof/prover.h"

#include "proof/free_room.h"
#include "proof/oler.h"

namespace repack {

void bound_by_area(const Problem& problem, const Goal& goal, Bounds& bounds) {
  // The inequality counts the kept disks too, so it needs a slack that they also keep.
  const Relaxation relaxation(problem, problem.leeway.given);
  const int most = oler_bound(relaxation.domain, 0, relaxation.pitch);
  bounds.limit_gain(std::max(0, most - problem.disks.size()),
                    most == 0
                        ? "the sheet is too small for a disk"
                        : "by Oler's inequality the sheet holds at most " + std::to_string(most) + " in all");
  if (bounds.most_gain < goal.gain && goal.gain != kUnlimited)
    bounds.require_moves(goal.moves + 1, bounds.gain_argument);
}

void bound_by_free_space(const Problem& problem, const Goal& goal, Bounds& bounds, Run& run) {
  if (!free_pieces(problem, Relaxation(problem, problem.leeway.proof), 0, run)) return;
  const std::string argument = "no place on the sheet is free";
  if (goal.moves == 0) bounds.limit_gain(0, argument);
  if (goal.gain != kUnlimited) bounds.require_moves(1, argument);
}

}  // namespace repack
