// Divides the free parts of some tiles into slots, and records the steps by which the checker does the same.
#pragma once

#include "proof/branch_and_prune/sectors.h"
#include "proof/certificate/grid.h"

namespace repack::certification {

struct Division {
  std::vector<int> tiles;   ///< Those that have a free part. The first slots start as these.
  std::vector<Slot> slots;  ///< They are numbered as the checker numbers them. Some may be empty.
  std::string steps;
  /// For each slot, if the centres were slid to the rim of a round sheet. The first slot is then occupied.
  std::vector<Ring> rings;
  /// Each has a weight for each slot, and those of the occupied slots add up to 0 or more.
  std::vector<std::vector<int>> constraints;

  /// Whether the steps have used a symmetry, after which the checker bounds no part by itself.
  [[nodiscard]] bool symmetric() const { return !rings.empty() || !constraints.empty(); }
};

/// `lifted` must be sorted.
Division divide(const Grid& grid, const std::vector<int>& tiles, const std::vector<int>& lifted, Task& task);

/// Divides all tiles, and breaks the sheet's symmetry if it is small and unobstructed.
Division divide_whole_sheet(const Grid& grid, Task& task);

/// Returns the slots that are not empty, in groups that are a pitch apart. Each group is in the order in
/// which the branch and prune should decide it. A symmetric division makes one group.
std::vector<std::vector<int>> parts_of(const Division& division, double pitch, Task& task);

}  // namespace repack::certification
