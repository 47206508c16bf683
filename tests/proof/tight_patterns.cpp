#include "proof/tight_patterns.h"

#include <algorithm>
#include <cmath>

namespace repack::testing {
namespace {

Points square_rows(Random& random, int rows) {
  const int first = random.chance(0.3) ? -2 - random.below(rows == 1 ? 12 : 3) : 0;
  const int columns = 1 + random.below(rows == 1 ? 10 : 5);
  Points points;
  for (int row = 0; row < rows; ++row) {
    for (int column = first; column < columns; ++column) points.push_back({1.0 * column, 1.0 * row});
  }
  return points;
}

// Hexagonal for a spacing of 1; a wider spacing lets the rows sink into each other.
Points staggered_rows(Random& random, double spacing) {
  const int rows = 2 + random.below(4);
  const int columns = 2 + random.below(4);
  const int shorter = random.below(2);
  const double rise = std::sqrt(1 - spacing * spacing / 4);
  Points points;
  for (int row = 0; row < rows; ++row) {
    for (int column = 0; column < columns - row % 2 * shorter; ++column)
      points.push_back({spacing * (column + row % 2 * 0.5), row * rise});
  }
  return points;
}

// Fills a box until nothing more fits, with points that each touch two others or walls.
Points jam(Random& random) {
  const Box box{{0, 0}, {random.uniform(0.3, 4), random.uniform(0.3, 3)}};
  Points points;
  Points corners{{random.chance(0.5) ? 0 : random.uniform(0, box.high.x), 0}};
  while (!corners.empty()) {
    const Point p = corners[random.below(count(corners))];
    for (const Point q : points) {
      const double apart = distance(p, q);
      if (apart > 2) continue;
      const Point aside = std::sqrt(1 - apart * apart / 4) / apart * Point{p.y - q.y, q.x - p.x};
      corners.insert(corners.end(), {0.5 * (p + q) + aside, 0.5 * (p + q) - aside});
    }
    for (const Point wall : {box.low, box.high}) {
      const Point gap = wall - p;
      for (const double sign : {-1, 1}) {
        if (std::abs(gap.x) <= 1) corners.push_back({wall.x, p.y + sign * std::sqrt(1 - gap.x * gap.x)});
        if (std::abs(gap.y) <= 1) corners.push_back({p.x + sign * std::sqrt(1 - gap.y * gap.y), wall.y});
      }
    }
    points.push_back(p);
    const auto blocked = [&](Point corner) {
      return box.excess(corner) > 0 || std::any_of(points.begin(), points.end(),
                                                   [&](Point q) { return distance(corner, q) < 1 - 1e-15; });
    };
    corners.erase(std::remove_if(corners.begin(), corners.end(), blocked), corners.end());
  }
  return points;
}

}  // namespace

Points tight_pattern(Random& random) {
  switch (random.below(6)) {
    case 0:
      return square_rows(random, 1);
    case 1:
      return square_rows(random, 2 + random.below(3));
    case 2:
      return staggered_rows(random, 1);
    case 3:
      return staggered_rows(random, random.uniform(1, std::sqrt(3.0)));
    default:
      return jam(random);
  }
}

}  // namespace repack::testing
