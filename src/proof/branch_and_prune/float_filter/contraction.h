// The float filter's kernel: constraint propagation among float regions, with one corner of a region in each
// vector lane. Only the contraction_*.cpp files include it, and each compiles it for its own instruction set.
#pragma once

#include <cstdint>

#include "proof/branch_and_prune/float_filter/bits.h"
#include "proof/branch_and_prune/float_filter/float8.h"
#include "proof/branch_and_prune/float_filter/float_region.h"

namespace repack {
namespace {

// A shallower cut would only use up corners.
inline constexpr float kShallowestCut = 4e-3F;
/// A region is propagated again once the depths of its cuts add up to this part of its extent.
inline constexpr float kUrgent = 0.03F;
/// A new corner is aimed this far inside the forbidden set, in squared distance, so that it passes the test
/// for being there.
inline constexpr float kInsideMargin = 1e-5F;
/// Each turn cuts a region at most once, so its error radius stays far below the pitch.
inline constexpr int kMostTurns = 1000;

/// A point in each lane.
struct Point8 {
  Float8 x;
  Float8 y;
};

inline Point8 operator-(Point8 a, Point8 b) { return {a.x - b.x, a.y - b.y}; }
inline Float8 dots(Point8 a, Point8 b) { return a.x * b.x + a.y * b.y; }
inline Float8 squares(Point8 a) { return dots(a, a); }
inline Point8 corners_of(const FloatRegion& region) { return {load(region.x), load(region.y)}; }
inline Point8 corner_of(const FloatRegion& region, int i) { return {all(region.x[i]), all(region.y[i])}; }

/// Estimates where the segment from `in` to `out` first reaches a squared distance of `square` from one of
/// the centres.
inline Point8 crossing(Point8 centres, Point8 in, Point8 out, Float8 square) {
  const Point8 way = out - in;
  const Point8 from = in - centres;
  const Float8 length = squares(way);
  const Float8 along = dots(from, way);
  const Float8 reach = roots(along * along + length * larger(square - squares(from), all(0))) - along;
  const Float8 part = smaller(larger(least(reach) * all(1 / first_of(length)), all(0)), all(1));
  return {in.x + part * way.x, in.y + part * way.y};
}

/// How a region's corners lie to the set that another region forbids: the points that are nearer than the
/// pitch to all of it.
struct Exclusion {
  Float8 square;    ///< A point is surely forbidden if all its squared distances from the other's corners are
                    ///< less.
  Float8 farthest;  ///< For each corner, the largest of those squared distances.
  Float8 nearest;   ///< The least of `farthest`.
  float depth;      ///< Roughly how far the deepest corner is inside.
};

inline Exclusion exclusion_of(const FloatRegion& region, const FloatRegion& other) {
  // One kRounding is for the new corners' distance from the old edges. The other is for the radius and the
  // squared distances, which together are off by less than 8 roundings of 6e-8.
  const float radius = 1 - region.error_radius - other.error_radius - 2 * FloatRegion::kRounding;
  const Float8 square = all(radius * radius);
  const Point8 corners = corners_of(region);
  const auto to = [&](int i) { return squares(corners - corner_of(other, i)); };
  const Float8 farthest = larger(larger(larger(to(0), to(1)), larger(to(2), to(3))),
                                 larger(larger(to(4), to(5)), larger(to(6), to(7))));
  const Float8 nearest = least(farthest);
  return {square, farthest, nearest, first_of(square - nearest) / 2};
}

/// Does what ActiveRegion::exclude does, for the stretch of the outline about the deepest corner, which must
/// be forbidden. Returns whether it cut.
inline bool exclude(FloatRegion& region, const FloatRegion& other, const Exclusion& exclusion) {
  const auto& [square, farthest, nearest, depth] = exclusion;
  const int size = region.size;
  const unsigned whole = (1U << size) - 1;
  const unsigned outside = ~less_bits(farthest, square) & whole;
  if (outside == 0) {
    region.size = 0;
    return true;
  }
  /// Counting on from the deepest corner, those before `first` and after `last` are forbidden, and are cut
  /// off.
  const int deepest = lowest_bit(~less_bits(nearest, farthest));
  const unsigned onward = ((outside | outside << size) >> deepest) & whole;
  const int first = lowest_bit(onward);
  const int last = highest_bit(onward);
  const int kept = last - first + 1;
  if (kept + 2 > FloatRegion::kCorners) return false;

  const auto index = [&](int i) { return deepest + i - (deepest + i >= size ? size : 0); };
  const auto corner = [&](int i) { return corner_of(region, index(i)); };
  const Point8 centres = corners_of(other);
  const Point8 entry = crossing(centres, corner(last + 1), corner(last), square - all(kInsideMargin));
  const Point8 exit = crossing(centres, corner(first - 1), corner(first), square - all(kInsideMargin));
  if (less_bits(larger(squares(entry - centres), squares(exit - centres)), square) != 0xFF) return false;
  store(region.x, spliced(region.x, size, index(first), kept, entry.x, exit.x));
  store(region.y, spliced(region.y, size, index(first), kept, entry.y, exit.y));
  region.size = kept + 2;
  region.error_radius += FloatRegion::kRounding;
  return true;
}

/// A subset of a RegionSet, one bit for each region.
using Members = std::uint64_t;

/// The lowest and the highest corner of a box in each lane.
struct Box8 {
  Point8 low;
  Point8 high;
};

/// Updates the box of region `i`, and returns it in every lane.
inline Box8 measure(RegionSet& set, int i) {
  const Point8 corners = corners_of(set.regions[i]);
  const auto most = [](Float8 a) { return all(0) - least(all(0) - a); };
  const Box8 box{{least(corners.x), least(corners.y)}, {most(corners.x), most(corners.y)}};
  set.boxes.low_x[i] = first_of(box.low.x);
  set.boxes.low_y[i] = first_of(box.low.y);
  set.boxes.high_x[i] = first_of(box.high.x);
  set.boxes.high_y[i] = first_of(box.high.y);
  return box;
}

/// Guesses as ActiveRegion::exposed_to does, with one bit for each lane.
inline unsigned exposed(const Box8& box, const Box8& to) {
  const auto along = [&](Float8 Point8::*axis, Float8& gap) {
    const Float8 size = to.high.*axis - to.low.*axis;
    const Float8 reach = larger(box.low.*axis - to.low.*axis, to.high.*axis - box.high.*axis);
    gap = larger(reach - size, all(0));
    return larger(reach, size * all(0.5F));
  };
  Point8 gap{};
  const Point8 most{along(&Point8::x, gap.x), along(&Point8::y, gap.y)};
  return less_bits(larger(squares({most.x, gap.y}), squares({gap.x, most.y})), all(1));
}

/// Returns those of the regions 0 to `last` whose boxes pass a test, which takes eight at a time.
template <class Test>
Members members_where(const RegionSet::Boxes& boxes, int last, Test test) {
  Members members = 0;
  for (int i = 0; i <= last; i += 8) {
    const Box8 eight{{load(boxes.low_x + i), load(boxes.low_y + i)},
                     {load(boxes.high_x + i), load(boxes.high_y + i)}};
    members |= Members{test(eight)} << i;
  }
  return members & ((Members{2} << last) - 1);
}

inline int most_urgent(Members waiting, const float* urgency) {
  int best = 0;
  float most = 0;
  for (; waiting != 0; waiting &= waiting - 1) {
    const int i = lowest_bit(waiting);
    best = urgency[i] > most ? i : best;
    most = urgency[i] > most ? urgency[i] : most;
  }
  return best;
}

/// The new region is first cut by all others. After that, whichever region has shrunk most is the next to cut
/// its neighbours, which saves about half the cuts.
#ifdef __GNUC__
[[gnu::flatten]]
#endif
inline Contraction
contract_all(RegionSet& set, int last) {
  const RegionSet::Boxes& boxes = set.boxes;
  const Members newcomer = Members{1} << last;
  const Box8 whole = measure(set, last);
  int cuts = 0;
  Members near = members_where(boxes, last, [&](const Box8& box) { return exposed(whole, box); });
  for (near &= ~newcomer; near != 0; near &= near - 1, ++cuts) {
    const FloatRegion& other = set.regions[lowest_bit(near)];
    const Exclusion exclusion = exclusion_of(set.regions[last], other);
    if (exclusion.depth > kShallowestCut) exclude(set.regions[last], other, exclusion);
    if (set.regions[last].size == 0) return {false, cuts};
  }

  float urgency[RegionSet::kMost] = {};
  Exclusion exclusions[RegionSet::kMost];
  urgency[last] = 1;
  Members waiting = newcomer;
  for (int turn = 0; waiting != 0 && turn < kMostTurns; ++turn) {
    const int from = most_urgent(waiting, urgency);
    urgency[from] = 0;
    waiting &= ~(Members{1} << from);
    const Box8 own = measure(set, from);
    near = members_where(boxes, last, [&](const Box8& box) { return exposed(box, own); });
    Members hit = 0;
    for (near &= ~(Members{1} << from); near != 0; near &= near - 1, ++cuts) {
      const int i = lowest_bit(near);
      exclusions[i] = exclusion_of(set.regions[i], set.regions[from]);
      hit |= Members{exclusions[i].depth > kShallowestCut} << i;
    }
    for (; hit != 0; hit &= hit - 1) {
      const int i = lowest_bit(hit);
      if (!exclude(set.regions[i], set.regions[from], exclusions[i])) continue;
      const float depth = exclusions[i].depth;
      if (set.regions[i].size == 0) return {false, cuts};
      const float extent = boxes.high_x[i] - boxes.low_x[i] + boxes.high_y[i] - boxes.low_y[i];
      urgency[i] += depth / (extent + kShallowestCut);
      waiting |= Members{urgency[i] > kUrgent} << i;
    }
  }
  return {true, cuts};
}

}  // namespace
}  // namespace repack
