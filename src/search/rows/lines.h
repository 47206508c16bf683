// The free stretches of the straight lines of one direction.
#pragma once

#include <vector>

#include "model/problem.h"
#include "run/run.h"

namespace repack::rows {

/// From `low` to `high` along a line. Both are free.
struct Stretch {
  double low;
  double high;
};

/// A point is `along` the lines and `across` them; a line is known by the latter.
class Lines {
 public:
  /// `way` is a unit vector. A point is free if it breaks no distance by more than `slack`.
  Lines(const Problem& problem, Point way, double slack);

  [[nodiscard]] Point way() const { return way_; }
  [[nodiscard]] Point to_frame(Point p) const { return seen_along(way_, p); }
  [[nodiscard]] Point to_domain(Point p) const { return turned_to(way_, p); }
  /// Holds the domain, in the frame.
  [[nodiscard]] const Box& bounds() const { return bounds_; }
  /// The lines that run along a side of the domain, the longest sides first.
  [[nodiscard]] const std::vector<double>& along_sides() const { return along_sides_; }

  /// Replaces `free` with the free stretches of a line, in their order.
  void find_free(double across, std::vector<Stretch>& free, Task& task) const;

 private:
  // A line can enter or leave the domain only where it crosses one of these: a circle if it has a radius, and
  // else a segment.
  struct Border {
    Point from;
    Point to;
    double radius;
  };

  [[nodiscard]] Box in_frame(const Box& box) const;
  [[nodiscard]] int band_of(double across) const;
  void add_border(const Border& border, double low, double high);
  void add_borders();
  void take_out_disks(double across, std::vector<Stretch>& free) const;

  const Domain& domain_;
  Point way_;
  double slack_;
  Box bounds_;
  std::vector<double> along_sides_;
  std::vector<Border> borders_;
  // For each band of lines a pitch deep, the borders that reach into it, and the disks in their order along
  // it.
  std::vector<std::vector<int>> band_borders_;
  std::vector<Points> band_disks_;
};

}  // namespace repack::rows
