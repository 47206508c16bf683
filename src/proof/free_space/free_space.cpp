#include "proof/free_space/free_space.h"

#include <algorithm>
#include <numeric>

#include "proof/sheet_bounds/oler.h"
#include "proof/sheet_bounds/oriented_box.h"

namespace repack {
namespace {

// Contraction sweeps over the obstacles until the deepest cut is below this part of the region's extent.
constexpr double kLeastProgress = 0.02;
constexpr int kMaxSweeps = 40;
constexpr int kTilesPerTask = 2048;
constexpr int kTasksPerRound = 64;
// Four bisections are enough to separate the isolated free points of one tile.
constexpr int kMaxSplits = 4;
constexpr double kLeastExtentToSplit = 1e-3;

}  // namespace

FreeSpace::FreeSpace(const Problem& problem, bool all_lifted)
    : problem_(problem),
      all_lifted_(all_lifted),
      slack_(all_lifted ? problem.slacks.given : problem.slacks.proof),
      domain_(problem.drawn_box.grown(slack_ + 2 * problem.error)),
      pitch_(below(1 - slack_)),
      tiling_(domain_, pitch_),
      rim_(problem.domain.rim) {
  // The rim's centre and its radius are each off by less than the error of scaling.
  if (rim_) rim_->radius += slack_ + 3 * problem.error;
}

int FreeSpace::capacity() const {
  const int in_box = oler_bound(domain_, 0, pitch_);
  if (rim_ && in_box > 0) return std::min(in_box, oler_bound(Points{rim_->centre}, rim_->radius, pitch_));
  const Sheet& sheet = problem_.instance->sheet;
  if (sheet.outline.empty()) return in_box;
  // This works in the user's unit, where the outline is exact. Both lengths are rounded down by far more than
  // they err.
  constexpr double kDown = 1 - 1e-12;
  const double inset =
      kDown * sheet.inset() - (slack_ + 1e-12) * sheet.pitch() - sheet.outline.curve_error / kDown;
  return std::min({in_box, oler_bound(oriented_centre_box(problem_, slack_), 0, pitch_),
                   boundary_bound(sheet.outline, inset, kDown * pitch_ * sheet.pitch())});
}

Obstacles FreeSpace::obstacles_of(const Box& box, const std::vector<int>& lifted) const {
  const Point centre = box.centre();
  Obstacles obstacles;
  Points& disks = obstacles.disks;
  disks.reserve(8);
  for_each_obstacle(centre, 1 + distance(box.low, centre), lifted, [&](int, Point p) {
    if (squared_distance(p, box.clamp(p)) < 1) disks.push_back(p);
  });
  std::sort(disks.begin(), disks.end(),
            [&](Point a, Point b) { return squared_distance(a, centre) < squared_distance(b, centre); });
  if (const Walls* walls = problem_.domain.walls()) {
    obstacles.may_be_behind = walls->behind(centre);
    walls->for_each_near(box, [&](int index) {
      const Wall& wall = (*walls)[index];
      if (wall.breach(centre).depth < -distance(box.low, centre)) return;
      obstacles.walls.push_back(index);
      obstacles.may_be_behind = obstacles.may_be_behind || wall.is_edge();
    });
  }
  return obstacles;
}

// No centre is nearer to the wall than this. If it is negative, a centre may lie that far behind the wall.
double FreeSpace::sure_reach(const Wall& wall) const { return below(wall.reach - wall.error - slack_); }

// Whether the region lies on the forbidden side of the walls. Moving the edges to their true places sweeps
// over no point that is farther from them than their error. So a convex set that is clear of all edges, and
// has one point behind them, is behind the true ones. It holds no centre if it is also too far behind for the
// slack.
bool FreeSpace::wholly_behind(const ActiveRegion& region) const {
  const Walls& walls = *problem_.domain.walls();
  bool clear = walls.behind(*region.begin());
  if (!clear) return false;
  const double farthest = 2 * (slack_ + 2 * walls.largest_error() + region.error_radius() + problem_.error);
  walls.for_each_edge(region.box().grown(farthest), [&](int index) {
    const Wall& wall = walls[index];
    clear = clear && region.clear_of(wall.edge, wall.error + std::max(0.0, -sure_reach(wall)));
  });
  return clear;
}

double FreeSpace::cut_by_shape(ActiveRegion& region, const Obstacles& obstacles) const {
  double deepest = rim_ ? region.exclude_beyond(*rim_) : 0;
  for (const int index : obstacles.walls) {
    const Wall& wall = (*problem_.domain.walls())[index];
    deepest = std::max(deepest, region.exclude_near(wall.edge, sure_reach(wall)));
  }
  if (obstacles.may_be_behind && !region.empty() && wholly_behind(region)) region.clear();
  return deepest;
}

void FreeSpace::contract(ActiveRegion& region, const Obstacles& obstacles, Task& task) const {
  for (int sweep = 0; sweep < kMaxSweeps && !region.empty(); ++sweep) {
    double deepest = 0;
    int cuts = 0;
    for (; cuts < count(obstacles.disks) && !region.empty(); ++cuts) {
      deepest = std::max(deepest, region.exclude(&obstacles.disks[cuts], 1, problem_.error, pitch_));
    }
    if (!problem_.domain.plain()) {
      deepest = std::max(deepest, cut_by_shape(region, obstacles));
      cuts += 1 + count(obstacles.walls) + (obstacles.may_be_behind ? 3 : 0);
    }
    task.spend(Work{60} * cuts);
    if (deepest <= kLeastProgress * region.extent()) return;
  }
}

void FreeSpace::add_slots(Tile tile, const std::vector<int>& lifted, std::vector<Slot>& slots,
                          Task& task) const {
  const Obstacles obstacles = obstacles_of(tiling_.box(tile), lifted);
  task.spend(200);
  // The tiles' edges are rounded, and so not quite symmetric. With this error radius each slot still covers
  // the mirror image of the opposite tile, as symmetry breaking needs.
  add_parts({tile, ActiveRegion(tiling_.box(tile), 2 * problem_.error)}, obstacles, 0, slots, task);
}

// A tile's free points may lie in far corners of it. One convex region about them all would have few sure
// conflicts. The sign of that is a forbidden middle.
bool FreeSpace::worth_splitting(const ActiveRegion& region, const Obstacles& obstacles, int depth) const {
  if (depth >= kMaxSplits || region.extent() <= kLeastExtentToSplit) return false;
  const Point middle = region.middle();
  const double deep = pitch_ - kLeastProgress * region.extent();
  return std::any_of(obstacles.disks.begin(), obstacles.disks.end(),
                     [&](Point p) { return distance(p, middle) < deep; }) ||
         (!obstacles.walls.empty() && problem_.domain.excess(middle) > 1 - deep);
}

// A bisection is kept if it at least halves the total extent.
void FreeSpace::add_parts(const Slot& slot, const Obstacles& obstacles, int depth, std::vector<Slot>& slots,
                          Task& task) const {
  Slot whole = slot;
  contract(whole.region, obstacles, task);
  if (whole.region.empty()) return;
  if (worth_splitting(whole.region, obstacles, depth)) {
    const std::size_t first = slots.size();
    for (const bool upper : {false, true})
      add_parts({slot.tile, whole.region.half(upper)}, obstacles, depth + 1, slots, task);
    const double left =
        std::accumulate(slots.begin() + first, slots.end(), 0.0,
                        [](double sum, const Slot& part) { return sum + part.region.extent(); });
    if (left < 0.5 * whole.region.extent()) return;
    slots.resize(first);
  }
  slots.push_back(whole);
}

std::optional<std::vector<Slot>> FreeSpace::all_slots(int limit, Run& run) const {
  const std::int64_t tiles = tiling_.size();
  // On a rectangle, every tile that no disk reaches is a slot.
  if (problem_.domain.plain() && tiles > limit + kTilesPerDisk * problem_.disks.size()) return std::nullopt;
  std::vector<Slot> slots;
  for (std::int64_t start = 0; start < tiles; start += std::int64_t{kTasksPerRound} * kTilesPerTask) {
    std::vector<std::vector<Slot>> found(
        std::min<std::int64_t>(kTasksPerRound, (tiles - start - 1) / kTilesPerTask + 1));
    run.round(count(found), [&](Task& task) {
      const std::int64_t first = start + std::int64_t{task.index()} * kTilesPerTask;
      for (std::int64_t i = first; i < std::min(tiles, first + kTilesPerTask); ++i) {
        const Tile tile{static_cast<int>(i % tiling_.columns()), static_cast<int>(i / tiling_.columns())};
        add_slots(tile, {}, found[task.index()], task);
      }
    });
    if (run.interrupted()) return std::nullopt;
    for (const std::vector<Slot>& part : found) slots.insert(slots.end(), part.begin(), part.end());
    if (count(slots) > limit) return std::nullopt;
  }
  return slots;
}

}  // namespace repack
