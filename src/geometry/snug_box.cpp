#include "geometry/snug_box.h"

#include <algorithm>

namespace repack {
namespace {

constexpr int kEdgesTried = 8;
constexpr int kSamplesPerSide = 16;

double room_of(const Box& box) { return box.empty() ? kInfinity : (box.size().x + 1) * (box.size().y + 1); }

Box box_along(const std::vector<const Wall*>& outline, Point way) {
  Box box;
  for (const Wall* wall : outline) box.cover(wall->edge.seen_along(way).box());
  return box.grown(-outline.front()->reach);
}

}  // namespace

SnugBox snug_box(const Domain& domain) {
  SnugBox snug{domain.box};
  if (domain.plain() || domain.box.empty()) return snug;
  std::vector<const Wall*> outline;
  for (int i = 0; domain.walls() != nullptr && i < count(domain.walls()->all()); ++i) {
    const Wall& wall = (*domain.walls())[i];
    if (wall.keep_out < 0 && wall.is_edge()) outline.push_back(&wall);
  }
  const auto chord = [](const Wall* wall) { return distance(wall->edge.from, wall->edge.to); };
  std::stable_sort(outline.begin(), outline.end(),
                   [&](const Wall* a, const Wall* b) { return chord(a) > chord(b); });
  for (int i = 0; i < std::min(kEdgesTried, count(outline)); ++i) {
    const Point way = outline[i]->edge.direction(0);
    // A strip as wide as a disk may come out a rounding too narrow.
    const Box box = box_along(outline, way);
    if (!box.grown(1e-9).empty() && room_of(box.grown_or_flat(0)) < 0.999 * room_of(snug.box))
      snug = {box.grown_or_flat(0), way};
  }
  int inside = 0;
  for (int row = 0; row < kSamplesPerSide; ++row) {
    for (int column = 0; column < kSamplesPerSide; ++column) {
      const Point part = 1.0 / kSamplesPerSide * Point{column + 0.5, row + 0.5};
      const Point p = snug.box.low + Point{part.x * snug.box.size().x, part.y * snug.box.size().y};
      inside += domain.holds(snug.to_domain(p), 0.1) ? 1 : 0;
    }
  }
  snug.filled = 1.0 * inside / (kSamplesPerSide * kSamplesPerSide);
  return snug;
}

}  // namespace repack
