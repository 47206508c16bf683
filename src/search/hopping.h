// Basin hopping: perturb a local minimum of the energy, descend, and keep the result if it is good enough.
#pragma once

#include "search/minimiser.h"

namespace repack {

struct Walker {
  Scene scene;
  double energy = kInfinity;
  int stale = 0;  ///< Hops since the energy last fell by much.
};

/// Hops until the energy is 0, the walker is `stale` hops stale, or the task has spent `until`.
void hop(Walker& walker, Minimiser& minimiser, int stale, Work until);

}  // namespace repack
