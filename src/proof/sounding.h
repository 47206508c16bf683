// How low some weighted tents are, at the worst place of a plot.
#pragma once

#include <optional>

#include "proof/camp.h"

namespace repack {

struct Depth {
  double low = kInfinity;    ///< For any centre in the plot, the tents that count it add up to this or more.
  std::optional<Spot> bare;  ///< The lowest that was seen, if that is below 1.
};

/// `low` is within about `precision` of the truth, or of 1.
Depth sound(const Camp& camp, const Piece& plot, const Tents& tents, double precision, Task& task);

}  // namespace repack
