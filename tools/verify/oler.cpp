// The rule *area*. By Oler's inequality, a convex set of area A and perimeter P holds at most
// 2 A / (sqrt(3) d^2) + P / (2 d) + 1 points that are d apart.
#include "rules.h"

namespace verify {
namespace {

// This is Andrew's monotone chain. The hull runs anticlockwise.
std::vector<Point> convex_hull(std::vector<Point> points) {
  std::sort(points.begin(), points.end(),
            [](Point a, Point b) { return std::tie(a.x, a.y) < std::tie(b.x, b.y); });
  std::vector<Point> hull;
  for (int side = 0; side < 2; ++side) {
    const std::size_t start = hull.size();
    for (const Point p : points) {
      while (hull.size() >= start + 2 && cross(hull.back() - hull[hull.size() - 2], p - hull.back()) <= 0)
        hull.pop_back();
      hull.push_back(p);
    }
    hull.pop_back();
    std::reverse(points.begin(), points.end());
  }
  return hull;
}

}  // namespace

bool oler_refutes(std::vector<Point> points, Int grow, Int pitch, Int count) {
  if (points.empty()) return count > 0;
  const std::vector<Point> hull = convex_hull(std::move(points));
  Rational area;
  Rational perimeter;
  for (std::size_t i = 0; i < hull.size(); ++i) {
    const Point next = hull[(i + 1) % hull.size()];
    area += cross(ExactPoint{hull[i].x, hull[i].y}, ExactPoint{next.x, next.y}) / 2;
    perimeter += root_above(square(next - hull[i]));
  }
  // Steiner's formulas grow the hull. Pi is rounded up, and the root of 3 down.
  const Rational pi = Rational(3'141'592'653'590) / 1'000'000'000'000;
  const Rational root = Rational(1'732'050'807'568) / 1'000'000'000'000;
  area += (perimeter + pi * grow) * grow;
  perimeter += 2 * pi * grow;
  return 2 * area / (root * pitch * pitch) + perimeter / (2 * pitch) + 1 < count;
}

}  // namespace verify
