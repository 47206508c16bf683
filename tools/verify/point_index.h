// Finds the points near a box without looking at all of them.
#pragma once

#include <tuple>
#include <vector>

#include "numbers.h"

namespace verify {

/// The points are sorted into bands of one pitch, and along x within each.
class PointIndex {
 public:
  explicit PointIndex(std::vector<Point> points) : points_(std::move(points)) {
    for (int i = 0; i < size(); ++i) sorted_.emplace_back(points_[i].y / kUnits, points_[i].x, i);
    std::sort(sorted_.begin(), sorted_.end());
  }

  [[nodiscard]] int size() const { return static_cast<int>(points_.size()); }
  Point operator[](int index) const { return points_[index]; }

  /// Returns the indices of all points that are nearer than `distance` to the box.
  [[nodiscard]] std::vector<int> near(const Box& box, Int distance) const {
    std::vector<int> found;
    for (Int band = (box.low.y - distance) / kUnits; band <= (box.high.y + distance) / kUnits; ++band) {
      auto entry = std::lower_bound(sorted_.begin(), sorted_.end(), Entry{band, box.low.x - distance, 0});
      for (; entry != sorted_.end() && *entry < Entry{band, box.high.x + distance, 0}; ++entry) {
        const int index = std::get<2>(*entry);
        if (box.near({points_[index], points_[index]}, distance)) found.push_back(index);
      }
    }
    return found;
  }

 private:
  using Entry = std::tuple<Int, Int, int>;

  std::vector<Point> points_;
  std::vector<Entry> sorted_;
};

}  // namespace verify
