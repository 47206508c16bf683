// The instance in units, with every requirement rounded to the lenient side, and cut into tiles. Whatever
// holds for all sets of centres here holds for all layouts that break distances by no more than the slack.
#pragma once

#include <functional>
#include <memory>

#include "curve.h"
#include "point_index.h"

namespace verify {

/// No centre is nearer than `reach` to the curve. If that is negative, one may lie so far on its forbidden
/// side.
struct Wall {
  const Curve* curve;
  Int reach;
  std::vector<const Chord*> chords;  ///< Those that may reach the region.
};

/// What may forbid places of a region. Leaving any of it out is sound.
struct Obstacles {
  std::vector<Circle> forbidden;  ///< No centre is inside one of these.
  std::vector<Circle> bounding;   ///< No centre is outside one of these.
  std::vector<Wall> walls;
};

/// A cell, and the obstacles that cut it anew whenever it has shrunk.
struct Region {
  Cell cell;
  std::shared_ptr<const Obstacles> obstacles;

  /// Cuts by the obstacles until that stalls.
  void contract();
  [[nodiscard]] Region with(Cell part) const;
  /// Whether halving and cutting leave nothing of it.
  [[nodiscard]] bool vanishes() const;
};

class Sheet {
 public:
  Sheet(const Certificate& certificate, const Rational& slack);

  [[nodiscard]] int tile_count() const { return static_cast<int>((columns.size() - 1) * (rows.size() - 1)); }
  /// Returns the tiles that reach nearer than the pitch to the point, and perhaps some more.
  [[nodiscard]] std::vector<int> tiles_near(Point p) const;
  /// Returns the free part of a tile. The disks for which `lifted` holds are no obstacles.
  [[nodiscard]] Region region(int tile, const std::function<bool(int)>& lifted) const;
  [[nodiscard]] Box box(int tile) const;

  const Instance& instance;
  Rational scale;            ///< The number of units in the user's unit.
  Int pitch;                 ///< No two centres are nearer, even if those of the given disks are rounded.
  Point half;                ///< No centre is farther from the origin along either axis.
  std::vector<Int> columns;  ///< The edges of the tiles, from -half.x to half.x.
  std::vector<Int> rows;
  PointIndex disks;
  int movable;
  std::deque<Curve> curves;  ///< One for each of the instance's boundaries.
  Obstacles shapes;          ///< All obstacles but the disks.
};

/// Returns the points in units, rounded.
std::vector<Point> in_units(const std::vector<ExactPoint>& points, const Rational& scale);

}  // namespace verify
