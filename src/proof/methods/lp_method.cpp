#include "proof/methods/lp_method.h"

#include <algorithm>

namespace repack {

int LpMethod::moves() const {
  const Goal& goal = context_.goal;
  return goal.fewest_moves ? std::min(std::max(1, context_.bounds.least_moves), goal.moves) : goal.moves;
}

bool LpMethod::busy() const {
  return !LpBound::outdone(context_.lifted_space, moves()) && !context_.colour_coding() &&
         moves() <= context_.moves_to_prove() &&
         lp_.may_refute(moves(), std::min(context_.goal.gain, context_.bounds.most_gain));
}

void LpMethod::step(Run& run) {
  const std::optional<Loads> loads = lp_.step(moves(), run);
  if (!loads) return;
  const Goal& goal = context_.goal;
  const std::string argument = std::string("a linear programme shares out the room that each disk needs") +
                               (goal.moves > 0 ? ", and no choice of disks to move frees more" : "");
  const std::vector<double> gains = loads->gains();
  const auto most = [&](int budget) {
    return static_cast<int>(std::min<double>(gains[std::min(budget, count(gains) - 1)], kUnlimited));
  };
  context_.record(goal.moves, most(goal.moves), argument);
  if (goal.gain == kUnlimited) return;
  // The weights hold for every number of moves, and so also bound the moves that the goal needs. With a
  // budget of 0 they hold only for 0 moves, but then no disk has a load and `gains` has just that entry.
  for (int budget = 0; budget < count(gains) && most(budget) < goal.gain; ++budget)
    context_.record(budget, most(budget), argument);
}

}  // namespace repack
