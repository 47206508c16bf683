// The graph on the movable disks whose connected sets a certificate lists, and the best choice among such
// sets. It follows the checker's rule *lift*, which has fewer refinements than moves/blueprint.h.
#pragma once

#include <map>

#include "proof/free_space/free_space.h"

namespace repack::certification {

/// Two disks are *neighbours* if they have a link, or lie next to one hole. All lists of disks are in rising
/// order.
class DiskGraph {
 public:
  /// Takes the disks next to each hole.
  DiskGraph(const FreeSpace& space, std::vector<std::vector<int>> disks_by_hole);

  /// Links are found when they are first needed, so only one task at a time may call these two.
  const std::vector<int>& links(int disk);
  std::vector<int> neighbours(int disk);

  [[nodiscard]] const std::vector<int>& disks_by(int hole) const { return disks_by_hole_[hole]; }
  [[nodiscard]] std::vector<int> holes_by(const std::vector<int>& disks) const;

  /// Links the nearest two disks of different sets, so that those sets are bounded as one. Returns false if
  /// none are near enough for that to help.
  bool link_nearest(const std::vector<std::vector<int>>& sets);

 private:
  const FreeSpace& space_;
  std::vector<std::vector<int>> disks_by_hole_;
  std::vector<std::vector<int>> holes_by_disk_;
  std::map<int, std::vector<int>> links_;
};

struct Choice {
  std::vector<std::vector<int>> sets;
  int gain = 0;
};

/// Returns the sets, no two of them neighbours and with at most `moves` disks in all, whose gains add up to
/// the most. Returns nothing if there are too many choices for the checker.
std::optional<Choice> best_choice(const std::map<std::vector<int>, int>& gains, int moves, DiskGraph& graph,
                                  Task& task);

}  // namespace repack::certification
