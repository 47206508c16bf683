#include "proof/free_space/active_region.h"

#include <algorithm>
#include <cassert>
#include <limits>

namespace repack {
namespace {

constexpr double kEpsilon = std::numeric_limits<double>::epsilon();
// A cut of less than this part of a region's width would use up corners for next to nothing.
constexpr double kShallowestPart = 1e-2;

// A squared distance in doubles is off by less than 3 epsilons of itself, wherever the points are. So one
// that is computed as less than this is truly less than radius^2.
double safe_square(double radius) { return radius > 0 ? radius * radius * (1 - 8 * kEpsilon) : 0; }

// Bounds how far a + s (b - a), computed in doubles for 0 <= s <= 1, is off the segment, if the box holds a
// and b.
double rounding(const Box& box) {
  const double x = std::max(std::abs(box.low.x), std::abs(box.high.x));
  const double y = std::max(std::abs(box.low.y), std::abs(box.high.y));
  return kEpsilon * (x + y + 2 * (box.size().x + box.size().y));
}

// Four kinds of convex forbidden set follow. For each, `depth(p)` is positive only if p is surely inside, and
// is then about its distance from the boundary. `exit(in, out, margin)` estimates the part of the way from
// `in` to `out` that lies inside by `margin`; its result is tested, and need not be right.
//
// This one holds the points that are nearer than a radius to all of some centres.
class DiskIntersection {
 public:
  DiskIntersection(const Point* centres, int count, double radius)
      : centres_(centres), count_(count), square_(safe_square(radius)) {}

  [[nodiscard]] double depth(Point p) const {
    // The centre that was too far from the last point is likely too far from this one.
    if (squared_distance(p, centres_[last_]) >= square_) return 0;
    double farthest = 0;
    for (int i = 0; i < count_; ++i) {
      const double square = squared_distance(p, centres_[i]);
      last_ = square > farthest ? i : last_;
      farthest = std::max(farthest, square);
    }
    if (farthest >= square_) return 0;
    return (square_ - farthest) / 2;
  }

  [[nodiscard]] double exit(Point in, Point out, double margin) const {
    const Point way = out - in;
    const double length = dot(way, way);
    const double square = square_ - 4 * margin;
    double part = 1;
    for (int i = 0; i < count_; ++i) {
      if (squared_distance(in + part * way, centres_[i]) < square) continue;
      const Point from = in - centres_[i];
      const double along = dot(from, way);
      const double spare = square - dot(from, from);
      if (spare <= 0) return 0;
      const double root = std::sqrt(along * along + length * spare);
      part = std::min(part, along > 0 ? spare / (along + root) : (root - along) / length);
    }
    return part;
  }

 private:
  const Point* centres_;
  int count_;
  double square_;
  mutable int last_ = 0;
};

// The points nearer than a radius to a segment, which is convex. The radius must be narrowed by the segment's
// rounding, since the point that is measured to may be that far off it.
struct Capsule {
  Point a;
  Point b;
  double radius;

  [[nodiscard]] double depth(Point p) const {
    const double square = squared_distance(p, nearest_on_segment(p, a, b));
    return square < safe_square(radius) ? radius - std::sqrt(square) : 0;
  }

  // The distance is convex along the way, so Newton's method closes in from outside.
  [[nodiscard]] double exit(Point in, Point out, double margin) const {
    constexpr int kSteps = 24;
    margin += rounding(box_of(a, b)) + 4 * kEpsilon * radius;
    double part = 1;
    for (int step = 0; step < kSteps; ++step) {
      const Point p = in + part * (out - in);
      const Point away = p - nearest_on_segment(p, a, b);
      const double length = std::sqrt(dot(away, away));
      const double slope = dot(away, out - in);
      if (length < radius - margin || slope <= 0) break;
      part = std::max(0.0, part - (length - radius + 3 * margin) * length / slope);
    }
    return part;
  }
};

// The points more than `limit` from `centre` in the direction `normal`.
struct Beyond {
  Point centre;
  Point normal;
  double limit;

  [[nodiscard]] double depth(Point p) const { return std::max(0.0, dot(p - centre, normal) - limit); }

  [[nodiscard]] double exit(Point in, Point out, double margin) const {
    const double fall = dot(in - out, normal);
    return fall > 0 ? std::clamp((depth(in) - 2 * margin - 8 * kEpsilon * limit) / fall, 0.0, 1.0) : 0;
  }
};

// The points beyond a value along one axis.
struct HalfPlane {
  double Point::*axis;
  double limit;
  double sign;

  [[nodiscard]] double depth(Point p) const { return std::max(0.0, sign * (p.*axis - limit)); }

  [[nodiscard]] double exit(Point in, Point out, double margin) const {
    return std::clamp((in.*axis - limit - 2 * sign * margin) / (in.*axis - out.*axis), 0.0, 1.0);
  }
};

// The chord of a stretch of an arc. Each point of either is within `deviation` of the other: that is the
// sagitta, as the arc is at most half a circle, plus the error of the two ends, which take under 16 roundings
// each.
struct ArcChord {
  ArcChord(const Edge& arc, double first, double last)
      : part(arc.part(first, last)),
        deviation(part.sagitta() * (1 + 32 * kEpsilon) + 32 * rounding(box_of(arc.from, arc.to))) {}

  Edge part;
  double deviation;
};

}  // namespace

ActiveRegion::ActiveRegion(const Box& box, double error_radius)
    : corners_{box.low, {box.high.x, box.low.y}, box.high, {box.low.x, box.high.y}},
      box_(box),
      error_radius_(error_radius),
      size_(box.empty() ? 0 : 4) {}

ActiveRegion ActiveRegion::within(const Points& corners, double error_radius) {
  assert(!corners.empty() && count(corners) <= kMaxCorners);
  ActiveRegion region(bounding_box(corners), error_radius);
  std::copy(corners.begin(), corners.end(), region.corners_.begin());
  region.size_ = count(corners);
  return region;
}

Point ActiveRegion::middle() const {
  Point sum;
  for (const Point p : *this) sum = sum + (p - corners_[0]);
  return corners_[0] + 1.0 / size_ * sum;
}

// `forbidden` must already be narrowed by the error radius and by one rounding, so that the true points of
// the edges next to the new corners are forbidden too.
template <class Forbidden>
double ActiveRegion::cut(const Forbidden& forbidden) {
  std::array<double, kMaxCorners> depth;  // NOLINT(*-member-init): hot, and written before it is read
  double deepest = 0;
  int inside = 0;
  for (int i = 0; i < size_; ++i) {
    depth[i] = forbidden.depth(corners_[i]);
    deepest = std::max(deepest, depth[i]);
    inside += depth[i] > 0 ? 1 : 0;
  }
  if (inside == size_) {
    size_ = 0;
    return kInfinity;
  }
  // A cut no deeper than its own error would only add corners.
  const double error = rounding(box_);
  if (deepest <= 16 * error + kShallowestPart * std::min(box_.size().x, box_.size().y)) return 0;

  std::array<Point, 2 * kMaxCorners> kept;
  int size = 0;
  for (int i = 0, j = size_ - 1; i < size_; j = i++) {
    if ((depth[i] > 0) != (depth[j] > 0)) {
      const Point in = corners_[depth[i] > 0 ? i : j];
      const Point out = corners_[depth[i] > 0 ? j : i];
      const Point crossing = in + forbidden.exit(in, out, error + kEpsilon) * (out - in);
      kept[size++] = forbidden.depth(crossing) > 0 ? crossing : in;
    }
    if (depth[i] <= 0) kept[size++] = corners_[i];
  }
  if (size > kMaxCorners) return 0;
  std::copy_n(kept.begin(), size, corners_.begin());
  size_ = size;
  box_ = bounding_box(*this);
  error_radius_ += 2 * error;
  return deepest;
}

double ActiveRegion::exclude(const Point* centres, int count, double error_radius, double pitch) {
  return empty() ? 0
                 : cut(DiskIntersection(centres, count,
                                        below(pitch - error_radius - error_radius_ - rounding(box_))));
}

double ActiveRegion::exclude_near(Point a, Point b, double radius) {
  if (empty()) return 0;
  const double narrowed =
      radius * (1 - 8 * kEpsilon) - error_radius_ - rounding(box_) - rounding(box_of(a, b));
  return cut(Capsule{a, b, below(narrowed)});
}

// The points near an arc do not form a convex set, but they contain many: the points near enough to the chord
// of any stretch of the arc, or to any one point of it. Taking the stretch and the point that face the region
// leaves a loss that is only quadratic in the region's size.
double ActiveRegion::exclude_near(const Edge& edge, double radius) {
  if (!edge.is_arc()) return exclude_near(edge.from, edge.to, radius);
  double first = 1;
  double last = -1;
  double nearest = 0;
  double least = radius * radius;
  for (const Point corner : *this) {
    const double place = edge.place_of(corner);
    const double square = squared_distance(corner, edge.at(place));
    if (square >= radius * radius) continue;
    first = std::min(first, place);
    last = std::max(last, place);
    if (square < least) nearest = place;
    least = std::min(least, square);
  }
  if (first > last) return 0;
  const auto exclude_along = [&](const ArcChord& chord) {
    return exclude_near(chord.part.from, chord.part.to, radius - chord.deviation);
  };
  // The stretch reaches past the forbidden corners, because the cut ends beyond them.
  const double more = extent() / 2 / edge.length();
  const double along = exclude_along({edge, std::max(-1.0, first - more), std::min(1.0, last + more)});
  return std::max(along, exclude_along({edge, nearest, nearest}));
}

// Any tangent will do, so its normal need not be exact. It is longer than 1 by at most 3 epsilons, and the
// product with it is off by at most 3 epsilons of the distance from the centre.
double ActiveRegion::exclude_beyond(const Circle& circle) {
  if (empty()) return 0;
  const Point farthest = *std::max_element(begin(), end(), [&](Point p, Point q) {
    return squared_distance(p, circle.centre) < squared_distance(q, circle.centre);
  });
  const double length = distance(farthest, circle.centre);
  if (length <= std::max(circle.radius, kEpsilon)) return 0;
  const double limit = above(circle.radius + error_radius_ + rounding(box_)) + 16 * kEpsilon * (length + 1);
  return cut(Beyond{circle.centre, 1 / length * (farthest - circle.centre), limit});
}

// The region is clear if the boxes are apart, or if all corners are well on one side of the segment's line. A
// corner's offset from that line is off by at most 6 epsilons of its distance from `a`.
bool ActiveRegion::clear_of(Point a, Point b, double reach) const {
  const Box span = box_of(a, b);
  const double needed =
      above((reach + error_radius_) * (1 + 8 * kEpsilon)) + 8 * (rounding(box_) + rounding(span));
  if (std::max({span.low.x - box_.high.x, box_.low.x - span.high.x, span.low.y - box_.high.y,
                box_.low.y - span.high.y}) > needed) {
    return true;
  }
  const Point normal = left_normal(b - a);
  const auto all_on = [&](double side) {
    return std::all_of(begin(), end(), [&](Point p) { return side * dot(p - a, normal) > needed; });
  };
  return all_on(1) || all_on(-1);
}

// Bisects a stretch of the arc until its chords are clear by more than their deviation. It gives up once they
// deviate too little for that to help.
bool ActiveRegion::clear_of(const Edge& arc, double first, double last, double reach) const {
  const ArcChord chord(arc, first, last);
  if (clear_of(chord.part.from, chord.part.to, reach + chord.deviation)) return true;
  const double middle = (first + last) / 2;
  return chord.part.sagitta() > std::max(kShallowestPart * extent(), chord.deviation / 2) &&
         clear_of(arc, first, middle, reach) && clear_of(arc, middle, last, reach);
}

bool ActiveRegion::clear_of(const Edge& edge, double reach) const {
  return edge.is_arc() ? clear_of(edge, -1, 1, reach) : clear_of(edge.from, edge.to, reach);
}

// It is the polygon that is divided. Each part keeps the whole error radius, so no place is lost.
ActiveRegion ActiveRegion::part(double Point::*axis, double at, bool upper) const {
  const double sign = upper ? -1 : 1;
  ActiveRegion part = *this;
  if (part.cut(HalfPlane{axis, at + sign * 2 * rounding(box_), sign}) > 0) return part;
  // The cut failed, as the region has too many corners or is too small. Its box can always be divided.
  Box box = box_;
  (upper ? box.low : box.high).*axis = std::clamp(at, box_.low.*axis, box_.high.*axis);
  return {box, error_radius_};
}

ActiveRegion ActiveRegion::half(bool upper) const {
  double Point::*const axis = box_.size().x >= box_.size().y ? &Point::x : &Point::y;
  return part(axis, box_.centre().*axis, upper);
}

bool ActiveRegion::conflicts(const ActiveRegion& other, double pitch) const {
  const DiskIntersection near(other.begin(), other.size_, below(pitch - error_radius_ - other.error_radius_));
  return std::all_of(begin(), end(), [&](Point p) { return near.depth(p) > 0; });
}

bool ActiveRegion::apart(const ActiveRegion& other, double reach) const {
  const Point gap{std::max({0.0, box_.low.x - other.box_.high.x, other.box_.low.x - box_.high.x}),
                  std::max({0.0, box_.low.y - other.box_.high.y, other.box_.low.y - box_.high.y})};
  const double needed = above(reach + error_radius_ + other.error_radius_);
  return dot(gap, gap) * (1 - 8 * kEpsilon) >= needed * needed;
}

}  // namespace repack
