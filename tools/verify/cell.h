// A cell is a polygon that encloses the places where a centre may lie. This module has the rule *cut*, which
// is the only way in which a cell shrinks.
#pragma once

#include <boost/container/static_vector.hpp>

#include "numbers.h"

namespace verify {

inline constexpr std::size_t kMostCorners = 24;
using Corners = boost::container::static_vector<Point, kMostCorners>;

/// Every possible place is within `error` of the polygon's outline, or the outline winds about it. So it is
/// within `error` of the corners' convex hull. The polygon itself need not be convex.
class Cell {
 public:
  Cell() = default;
  /// The cell is empty if the box's low corner exceeds its high one.
  explicit Cell(const Box& box, Int error = 0);

  [[nodiscard]] bool empty() const { return corners_.empty(); }
  [[nodiscard]] const Corners& corners() const { return corners_; }
  [[nodiscard]] const Box& box() const { return box_; }
  [[nodiscard]] Int error() const { return error_; }
  [[nodiscard]] Int extent() const { return box_.size().x + box_.size().y; }
  void clear() { corners_.clear(); }

  // Each of these removes some of the places that it names, and no others. It returns whether it cut deep.

  /// Removes places that are nearer than `radius` to all of the other cell.
  bool cut_near(const Cell& other, Int radius);
  /// Removes places that are nearer than `radius` to the segment from `a` to `b`, which may be a point.
  bool cut_near(Point a, Point b, Int radius);
  /// Removes places outside the circle.
  bool cut_beyond(const Circle& circle);

  /// Returns the part that lies at or below `at` along the axis, or at or above it.
  [[nodiscard]] Cell part(Int Point::*axis, Int at, bool upper) const;
  [[nodiscard]] Cell half(bool upper) const;

  /// Whether each place is surely nearer than `distance` to each place of the other.
  [[nodiscard]] bool wholly_near(const Cell& other, Int distance) const;
  /// Whether each place is surely farther than `distance` from the segment.
  [[nodiscard]] bool clear_of(Point a, Point b, Int distance) const;

 private:
  template <class Forbidden>
  bool cut(const Forbidden& forbidden);

  Corners corners_;
  Box box_;
  Int error_ = 0;
};

/// Whether `p` is surely nearer than `radius` to the segment from `a` to `b`.
bool near_segment(Point p, Point a, Point b, Int radius);

}  // namespace verify
