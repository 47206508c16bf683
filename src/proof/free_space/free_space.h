// The free space is the set of places where a new centre may lie: the centres of the paper's holes
// (Definition 1), or of its slots once some disks are lifted (Definition 5). This module encloses it from
// outside, tile by tile. All proofs see the sheet through it.
#pragma once

#include <optional>
#include <vector>

#include "model/problem.h"
#include "proof/free_space/active_region.h"
#include "proof/free_space/tiling.h"
#include "run/run.h"

namespace repack {

/// The slots of a larger free space are not kept in memory, and only bounds on the whole sheet apply to it.
inline constexpr int kMaxSlots = 250'000;
/// A disk reaches into fewer tiles than this.
inline constexpr std::int64_t kTilesPerDisk = 25;

/// An active region within one tile. A tile may have several slots, of which at most one holds a centre. (The
/// paper's slots are single positions; each of these stands for many.)
struct Slot {
  Tile tile;
  ActiveRegion region;
};

/// What may forbid a part of one tile. Leaving any of it out is sound, as that only enlarges the free space.
struct Obstacles {
  Points disks;                ///< The centres of disks that stay, the nearest first.
  std::vector<int> walls;      ///< Indices into the domain's walls.
  bool may_be_behind = false;  ///< Whether a part may be outside the outline, or inside a keep-out.
};

/// A proof must hold even for layouts that break distances by half the tolerance, and despite the rounding
/// that scaled the problem. So the domain here is grown by a slack, and the pitch is shortened by it.
class FreeSpace {
 public:
  /// With `all_lifted`, only the locked disks are obstacles, and the others count among the centres to place.
  /// Those may overlap each other as they were given, so the slack is then at least that overlap.
  FreeSpace(const Problem& problem, bool all_lifted);

  [[nodiscard]] const Problem& problem() const { return problem_; }
  /// A box that holds every allowed centre.
  [[nodiscard]] const Box& domain() const { return domain_; }
  [[nodiscard]] double pitch() const { return pitch_; }
  [[nodiscard]] const Tiling& tiling() const { return tiling_; }
  /// Whether a centre may lie anywhere in that box, so that the free space surely has the box's symmetries.
  [[nodiscard]] bool unobstructed_box() const { return problem_.domain.plain() && no_disk_stays(); }
  /// The circle that bounds the centres of a round sheet, if a centre may lie anywhere within it.
  [[nodiscard]] std::optional<Circle> unobstructed_circle() const {
    return !problem_.domain.map && no_disk_stays() ? rim_ : std::nullopt;
  }
  /// An upper bound on the centres that the domain holds, from its area and perimeter alone.
  [[nodiscard]] int capacity() const;

  /// Whether the disk is no obstacle because of `all_lifted`.
  [[nodiscard]] bool may_lift(int disk) const { return all_lifted_ && problem_.locked[disk] == 0; }

  /// Visits the disks within `radius` of `centre` that stay on the sheet. `lifted` must be sorted.
  template <class Visit>
  void for_each_obstacle(Point centre, double radius, const std::vector<int>& lifted, Visit&& visit) const {
    problem_.disks.for_each_near(centre, radius, [&](int disk, Point p) {
      if (all_lifted_ ? problem_.locked[disk] != 0
                      : !std::binary_search(lifted.begin(), lifted.end(), disk)) {
        visit(disk, p);
      }
    });
  }

  /// The obstacles that may reach into the box.
  [[nodiscard]] Obstacles obstacles_of(const Box& box, const std::vector<int>& lifted) const;

  /// Shrinks a region to about the convex hull of its part that is free of the obstacles. It may become
  /// empty.
  void contract(ActiveRegion& region, const Obstacles& obstacles, Task& task) const;

  /// Whether to try bisecting a contracted region that `depth` bisections of a tile have made.
  [[nodiscard]] bool worth_splitting(const ActiveRegion& region, const Obstacles& obstacles, int depth) const;

  /// Appends slots that together hold all the free points of the tile.
  void add_slots(Tile tile, const std::vector<int>& lifted, std::vector<Slot>& slots, Task& task) const;

  /// Returns the slots of all tiles, or nothing if the run stopped or there are more than `limit`.
  [[nodiscard]] std::optional<std::vector<Slot>> all_slots(int limit, Run& run) const;

 private:
  [[nodiscard]] bool no_disk_stays() const {
    return problem_.disks.size() == (all_lifted_ ? problem_.movable : 0);
  }

  [[nodiscard]] double sure_reach(const Wall& wall) const;
  double cut_by_shape(ActiveRegion& region, const Obstacles& obstacles) const;
  [[nodiscard]] bool wholly_behind(const ActiveRegion& region) const;
  void add_parts(const Slot& slot, const Obstacles& obstacles, int depth, std::vector<Slot>& slots,
                 Task& task) const;

  const Problem& problem_;
  bool all_lifted_;
  double slack_;
  Box domain_;
  double pitch_;
  Tiling tiling_;
  std::optional<Circle> rim_;
};

}  // namespace repack
