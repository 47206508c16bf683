// Tents: functions of the plane whose heights at the centres of any layout add up to at most 1.
#pragma once

#include <algorithm>
#include <vector>

#include "geometry/point.h"
#include "support/contains.h"

namespace repack {

/// With r the distance from its middle in pitches, a tent's height is (0.73 - r) / 0.46, cut off at 0 and at
/// 1. So the heights of m centres under it add up to at most 1 if their r add up to 0.73 m - 0.46:
/// - Two have a sum of at least 1.
/// - Three have one of at least sqrt(3), as for the Fermat point of the smallest triangle.
/// - From the middle, any two are seen over 86 degrees apart, since r < 0.73. So there are at most four, and
///   then neighbours are under 102 degrees apart. Two such have a sum above 1.25, and all four above 2.5.
///
/// Its volume is 0.841, where a centre of the densest packing has an area of 0.866: tents lose 3%.
struct Tent {
  static constexpr double kRadius = 0.73;
  static constexpr double kSlope = 1 / 0.46;
  static constexpr int kNoOwner = -1;

  /// The height so many pitches from the middle, but falling on below 0. That makes it concave in the plane.
  static double roof(double r) { return std::min(1.0, kSlope * (kRadius - r)); }
  static double height(double r) { return std::max(0.0, roof(r)); }

  Point middle;
  /// A disk that may move. The tent then counts only the placed centres that overlap that disk.
  int owner = kNoOwner;
  double weight = 0;
};

using Tents = std::vector<Tent>;

/// A place for a centre, and the disks that may move which a centre there overlaps.
struct Spot {
  Point place;
  std::vector<int> disks;

  [[nodiscard]] bool counts_for(int owner) const { return owner == Tent::kNoOwner || contains(disks, owner); }
};

}  // namespace repack
