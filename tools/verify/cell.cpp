#include "cell.h"

namespace verify {
namespace {

// A place along an edge is a number of these parts of its length.
constexpr Int kWhole = Int{1} << 44;

Point along(Point from, Point to, Int part) {
  const Point way = to - from;
  return from +
         Point{static_cast<Int>(Wide{way.x} * part / kWhole), static_cast<Int>(Wide{way.y} * part / kWhole)};
}

// Three kinds of convex forbidden set follow. `holds(p, margin)` is true only if all within `margin` of p is
// in the set. `exit` proposes how far along the way from `in` to `out` that stays true; it is tested, and may
// be wrong.

// The points that are nearer than a radius to all of some centres.
struct DiskIntersection {
  const Corners& centres;  // There is at least one.
  Int radius;
  mutable std::size_t last_too_far =
      0;  // It is tried first, as it is likely too far from the next point as well.

  [[nodiscard]] bool holds(Point p, Int margin) const {
    if (!nearer(p, centres[last_too_far], radius - margin)) return false;
    for (std::size_t i = 0; i < centres.size(); ++i) {
      if (nearer(p, centres[i], radius - margin)) continue;
      last_too_far = i;
      return false;
    }
    return true;
  }

  [[nodiscard]] Int exit(Point in, Point out, Int margin) const {
    const auto real = [](Point p) {
      return Vector<double>{static_cast<double>(p.x), static_cast<double>(p.y)};
    };
    const Int spare_for_rounding = radius / kWhole + kRounding;
    const auto reach = static_cast<double>(radius - margin - spare_for_rounding);
    const Vector<double> way = real(out - in);
    double part = 1;
    for (const Point centre : centres) {
      if (nearer(out, centre, radius - margin - 2 * kRounding)) continue;
      const Vector<double> from = real(in - centre);
      const double slope = from.x * way.x + from.y * way.y;
      const double spare = reach * reach - from.x * from.x - from.y * from.y;
      if (spare <= 0) return 0;
      const double length = way.x * way.x + way.y * way.y;
      part = std::min(part, (std::sqrt(slope * slope + length * spare) - slope) / length);
    }
    return static_cast<Int>(part * kWhole);
  }
};

// The points that are nearer than a radius to a segment.
struct Capsule {
  Point a;
  Point b;
  Int radius;

  [[nodiscard]] bool holds(Point p, Int margin) const { return near_segment(p, a, b, radius - margin); }

  [[nodiscard]] Int exit(Point in, Point out, Int margin) const {
    Int part = 0;
    for (Int step = kWhole / 2; step > 0; step /= 2)
      part += holds(along(in, out, part + step), margin) ? step : 0;
    return part;
  }
};

// The points that are more than `offset` from `base` in the direction of `normal`, which is at most `length`
// long. The offset is not negative.
struct HalfPlane {
  Point base;
  Point normal;
  Int length;
  Int offset;

  [[nodiscard]] Wide depth(Point p, Int margin) const {
    return dot(p - base, normal) - Wide{offset + margin} * length;
  }
  [[nodiscard]] bool holds(Point p, Int margin) const { return depth(p, margin) > 0; }

  [[nodiscard]] Int exit(Point in, Point out, Int margin) const {
    const double part =
        static_cast<double>(depth(in, margin + kRounding)) / static_cast<double>(dot(in - out, normal));
    return static_cast<Int>(std::clamp(part * (1 - 1e-15), 0.0, 1.0) * kWhole);
  }
};

}  // namespace

bool near_segment(Point p, Point a, Point b, Int radius) {
  if (nearer(p, a, radius) || nearer(p, b, radius)) return true;
  if (radius <= 0 || dot(p - a, b - a) <= 0 || dot(p - b, a - b) <= 0) return false;
  const Wide offset = cross(b - a, p - a);
  return std::max<Wide>(offset, -offset) < Wide{radius} * (root_above(square(b - a)) - 1);
}

Cell::Cell(const Box& box, Int error) : box_(box), error_(error) {
  if (box.low.x <= box.high.x && box.low.y <= box.high.y)
    corners_ = {box.low, {box.high.x, box.low.y}, box.high, {box.low.x, box.high.y}};
}

// Each stretch of the outline that lies in the forbidden set gives way to its chord. The stretch and the
// chord form a loop within that convex set, so no winding number changes outside of it. The chord's ends are
// then rounded, which moves the outline by less than kRounding.
template <class Forbidden>
bool Cell::cut(const Forbidden& forbidden) {
  const Int margin = error_ + kRounding;
  boost::container::static_vector<bool, kMostCorners> inside;
  const auto any_deeper = [&](Int depth) {
    for (std::size_t i = 0; i < corners_.size(); ++i) {
      if (inside[i] && forbidden.holds(corners_[i], margin + depth)) return true;
    }
    return false;
  };
  for (const Point corner : corners_) inside.push_back(forbidden.holds(corner, margin));
  const auto removed = static_cast<std::size_t>(std::count(inside.begin(), inside.end(), true));
  if (removed == 0) return false;
  if (removed == corners_.size()) {
    clear();
    return true;
  }
  // A shallow cut would use up corners for next to nothing.
  if (!any_deeper(4 * kRounding + std::min(box_.size().x, box_.size().y) / 256)) return false;
  const bool deep = any_deeper(4 * kRounding + extent() / 32);
  boost::container::static_vector<Point, 2 * kMostCorners> kept;
  for (std::size_t i = 0, last = corners_.size() - 1; i < corners_.size(); last = i++) {
    if (inside[i] != inside[last]) {
      const Point in = corners_[inside[i] ? i : last];
      const Point out = corners_[inside[i] ? last : i];
      const Point end = along(in, out, std::clamp<Int>(forbidden.exit(in, out, margin), 0, kWhole));
      kept.push_back(forbidden.holds(end, margin) ? end : in);
    }
    if (!inside[i]) kept.push_back(corners_[i]);
  }
  if (kept.size() > kMostCorners) return false;
  corners_.assign(kept.begin(), kept.end());
  box_ = {kept.front(), kept.front()};
  for (const Point corner : corners_) box_ = box_.with(corner);
  error_ += kRounding;
  return deep;
}

// The point of a convex hull that is farthest from any other point is a corner.
bool Cell::cut_near(const Cell& other, Int radius) {
  return box_.near(other.box_, radius) && cut(DiskIntersection{other.corners_, radius - other.error_});
}

bool Cell::cut_near(Point a, Point b, Int radius) {
  if (!box_.near(Box{a, a}.with(b), radius)) return false;
  return a == b ? cut(DiskIntersection{{a}, radius}) : cut(Capsule{a, b, radius});
}

// It cuts along the tangent that faces the farthest corner.
bool Cell::cut_beyond(const Circle& circle) {
  Point normal;
  for (const Point corner : corners_) {
    if (square(corner - circle.centre) > square(normal)) normal = corner - circle.centre;
  }
  return cut(HalfPlane{circle.centre, normal, root_above(square(normal)), circle.radius});
}

Cell Cell::part(Int Point::*axis, Int at, bool upper) const {
  HalfPlane rest{{}, {}, 1, 0};
  rest.base.*axis = at;
  rest.normal.*axis = upper ? -1 : 1;
  // A polygon with no corner to spare gives way to its box.
  Cell part = corners_.size() < kMostCorners ? *this : Cell(box_, error_);
  part.cut(rest);
  return part;
}

Cell Cell::half(bool upper) const {
  Int Point::*const axis = box_.size().x >= box_.size().y ? &Point::x : &Point::y;
  return part(axis, box_.middle().*axis, upper);
}

bool Cell::wholly_near(const Cell& other, Int distance) const {
  const DiskIntersection near{other.corners_, distance - other.error_};
  return std::all_of(corners_.begin(), corners_.end(), [&](Point p) { return near.holds(p, error_); });
}

// Either the boxes are apart, or all corners are well on one side of the segment's line.
bool Cell::clear_of(Point a, Point b, Int distance) const {
  if (!box_.near(Box{a, a}.with(b), distance + error_ + 1)) return true;
  const Point way = b - a;
  const Int length = root_above(square(way));
  const auto all_beyond = [&](Point normal) {
    const HalfPlane side{a, normal, length, distance};
    return std::all_of(corners_.begin(), corners_.end(), [&](Point p) { return side.holds(p, error_); });
  };
  return all_beyond({-way.y, way.x}) || all_beyond({way.y, -way.x});
}

}  // namespace verify
