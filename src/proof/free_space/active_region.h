// An active region is a small polygon that encloses every place where one centre may still lie. This module
// shrinks such polygons without ever losing a place to rounding. The idea is Nurmela and Östergård's "method
// of active areas", which Markót and Csendes made rigorous with interval arithmetic.
//
// Lengths in all of src/proof are scaled so that two centres must be 1 apart. A `pitch` argument is that
// distance less what the tolerance allows, and so a little below 1.
#pragma once

#include <array>

#include "geometry/edge.h"

namespace repack {

/// The polygon is kept in midpoint-radius arithmetic: its corners are doubles, and one `error_radius` bounds
/// all the rounding so far.
///
/// The invariant: every possible place is within `error_radius` of the closed outline, or the outline winds
/// about it. So it is within `error_radius` of the corners' convex hull, which is all that the queries use. A
/// cut replaces a stretch of the outline inside a convex forbidden set by a chord. That changes no winding
/// number outside the set, so rounding need not keep the outline convex. Where a new corner lies is only
/// estimated. Soundness rests on a test that the corner is forbidden, and on its distance from the old edge,
/// which is added to `error_radius`.
class ActiveRegion {
 public:
  static constexpr int kMaxCorners = 14;

  ActiveRegion() = default;
  ActiveRegion(const Box& box, double error_radius);
  /// Takes from 1 to kMaxCorners corners, in their order along the outline.
  static ActiveRegion within(const Points& corners, double error_radius);

  [[nodiscard]] bool empty() const { return size_ == 0; }
  [[nodiscard]] const Point* begin() const { return corners_.data(); }
  [[nodiscard]] const Point* end() const { return corners_.data() + size_; }
  [[nodiscard]] int size() const { return size_; }
  [[nodiscard]] double error_radius() const { return error_radius_; }
  [[nodiscard]] const Box& box() const { return box_; }
  /// The mean of the corners.
  [[nodiscard]] Point middle() const;
  /// Half the perimeter of the bounding box, as a measure of how large the region still is.
  [[nodiscard]] double extent() const { return box_.size().x + box_.size().y; }

  void clear() { size_ = 0; }

  /// Removes places that are nearer than `pitch` to every point within `error_radius` of the hull of
  /// `centres`: wherever in there another centre lies, it forbids them. Each `exclude` function may leave
  /// forbidden places in, but removes no other. It returns roughly how deep it cut, and 0 if nothing changed.
  double exclude(const Point* centres, int count, double error_radius, double pitch);
  double exclude(const ActiveRegion& other, double pitch) {
    return exclude(other.begin(), other.size_, other.error_radius_, pitch);
  }

  /// Removes places that are nearer than `radius` to an edge. An arc must be at most half a circle.
  double exclude_near(const Edge& edge, double radius);

  /// Removes places outside `circle`, by a cut along one tangent.
  double exclude_beyond(const Circle& circle);

  /// Whether every place is surely farther than `reach` from an edge. An arc must be at most half a circle.
  [[nodiscard]] bool clear_of(const Edge& edge, double reach) const;

  /// Guesses from the bounding boxes whether `exclude` could cut anything. A wrong guess only loses time.
  [[nodiscard]] bool exposed_to(const ActiveRegion& other, double pitch) const {
    const auto reach = [&](double Point::*axis) {
      const double at = std::clamp(other.box_.centre().*axis, box_.low.*axis, box_.high.*axis);
      return std::max(at - other.box_.low.*axis, other.box_.high.*axis - at);
    };
    // The other's farthest corner is at least this far along one axis, and at least the gap along the other.
    const Point most{reach(&Point::x), reach(&Point::y)};
    const Point gap = most - other.box_.size();
    const double x = std::max(gap.x, 0.0);
    const double y = std::max(gap.y, 0.0);
    return std::max(most.x * most.x + y * y, x * x + most.y * most.y) < pitch * pitch;
  }

  /// Returns the part that lies at or below `at` along the axis, or at or above it. The two cover the region.
  [[nodiscard]] ActiveRegion part(double Point::*axis, double at, bool upper) const;
  /// Returns one of two halves that together cover the region.
  [[nodiscard]] ActiveRegion half(bool upper) const;

  /// Whether every place is surely nearer than `pitch` to every place of the other, so that at most one of
  /// the two regions holds a centre.
  [[nodiscard]] bool conflicts(const ActiveRegion& other, double pitch) const;
  /// Whether every place is surely at least `reach` from every place of the other.
  [[nodiscard]] bool apart(const ActiveRegion& other, double reach) const;

 private:
  template <class Forbidden>
  double cut(const Forbidden& forbidden);
  double exclude_near(Point a, Point b, double radius);
  [[nodiscard]] bool clear_of(Point a, Point b, double reach) const;
  [[nodiscard]] bool clear_of(const Edge& arc, double first, double last, double reach) const;

  std::array<Point, kMaxCorners> corners_;
  Box box_;
  double error_radius_ = 0;
  int size_ = 0;
};

/// These round outward a `length` that was computed as a sum of a few terms, none above 4: the exact sum is
/// at least `below(length)` and at most `above(length)`.
inline double below(double length) { return length - 4e-15; }
inline double above(double length) { return length + 4e-15; }

}  // namespace repack
