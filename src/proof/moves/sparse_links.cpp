#include "proof/moves/sparse_links.h"

#include <algorithm>

namespace repack {
namespace {

// A link is kept if this many bisections do not show it to be needless, which is always sound.
constexpr int kHalvings = 6;

// A centre overlaps a disk if it is nearer than the pitch to the disk's true place, which `error` may hide.
double overlap_radius(const FreeSpace& space) { return above(space.pitch() + space.problem().error); }

// Whether each centre in the region that overlaps both `a` and `b` surely overlaps one of `thirds`.
bool always_third(const FreeSpace& space, ActiveRegion region, Point a, Point b, const Points& thirds,
                  double margin, int halvings) {
  for (int sweep = 0; sweep < 2; ++sweep) {
    for (const Point end : {a, b}) region.exclude_beyond({end, overlap_radius(space) + margin});
    for (const Point third : thirds) region.exclude(&third, 1, space.problem().error, space.pitch());
  }
  return region.empty() ||
         (halvings > 0 && always_third(space, region.half(false), a, b, thirds, margin, halvings - 1) &&
          always_third(space, region.half(true), a, b, thirds, margin, halvings - 1));
}

bool is_linked(const FreeSpace& space, int first, int second, double margin) {
  const CellGrid& disks = space.problem().disks;
  const Point a = disks[first];
  const Point b = disks[second];
  const double square = squared_distance(a, b) - margin;
  Points thirds;
  disks.for_each_near(a, overlap_reach(space), [&](int, Point p) {
    if (squared_distance(a, p) < square && squared_distance(b, p) < square) thirds.push_back(p);
  });
  const ActiveRegion near(Box{a, a}.grown(overlap_radius(space) + margin), space.problem().error);
  return thirds.empty() || !always_third(space, near, a, b, thirds, margin, kHalvings);
}

}  // namespace

double overlap_reach(const FreeSpace& space) { return above(2 * overlap_radius(space)); }

std::vector<int> sparse_links_of(const FreeSpace& space, int disk, double margin) {
  const Problem& problem = space.problem();
  std::vector<int> links;
  problem.disks.for_each_near(problem.disks[disk], overlap_reach(space) + 2 * margin, [&](int other, Point) {
    if (other != disk && problem.locked[other] == 0 &&
        is_linked(space, std::min(disk, other), std::max(disk, other), margin))
      links.push_back(other);
  });
  std::sort(links.begin(), links.end());
  return links;
}

}  // namespace repack
