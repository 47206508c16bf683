#include "proof/free_room.h"

#include <algorithm>
#include <numeric>

namespace repack {
namespace {

constexpr int kMaxSweeps = 40;
constexpr int kTilesPerTask = 2048;
constexpr int kTasksPerRound = 64;
// Enough halvings to part the isolated points of one tile.
constexpr int kMaxSplits = 4;

double slack(const Problem& problem, bool all_lifted) {
  return all_lifted ? problem.leeway.given : problem.leeway.proof;
}

}  // namespace

FreeRoom::FreeRoom(const Problem& problem, bool all_lifted)
    : problem_(problem),
      all_lifted_(all_lifted),
      domain_(problem.domain.grown(slack(problem, all_lifted) + 2 * problem.error)),
      pitch_(below(1 - slack(problem, all_lifted))),
      tiling_(domain_, pitch_) {}

// Leaving an obstacle out is always sound.
void FreeRoom::gather_obstacles(const Box& box, const std::vector<int>& lifted, Points& obstacles) const {
  const Point centre = box.centre();
  obstacles.clear();
  for_each_obstacle(centre, 1 + distance(box.low, centre), lifted, [&](int, Point p) {
    if (squared_distance(p, box.clamp(p)) < 1) obstacles.push_back(p);
  });
  std::sort(obstacles.begin(), obstacles.end(),
            [&](Point a, Point b) { return squared_distance(a, centre) < squared_distance(b, centre); });
}

void FreeRoom::carve(Piece& piece, const Points& obstacles, Task& task) const {
  for (int sweep = 0; sweep < kMaxSweeps && !piece.empty(); ++sweep) {
    double deepest = 0;
    int cuts = 0;
    for (; cuts < count(obstacles) && !piece.empty(); ++cuts) {
      deepest = std::max(deepest, piece.exclude(&obstacles[cuts], 1, problem_.error, pitch_));
    }
    task.spend(Work{60} * cuts);
    if (deepest <= 0.02 * piece.extent()) return;
  }
}

void FreeRoom::add_slots(Tile tile, const std::vector<int>& lifted, std::vector<Slot>& slots,
                         Task& task) const {
  Points obstacles;
  obstacles.reserve(16);
  gather_obstacles(tiling_.box(tile), lifted, obstacles);
  task.spend(200);
  // The fuzz lets a tile stand for its mirror image's mirror image, whatever their edges were rounded to.
  add_parts({tile, Piece(tiling_.box(tile), 2 * problem_.error)}, obstacles, 0, slots, task);
}

// A hull that spans free points far apart hides their conflicts, so it is split where that frees most of it.
void FreeRoom::add_parts(const Slot& slot, const Points& obstacles, int depth, std::vector<Slot>& slots,
                         Task& task) const {
  Slot whole = slot;
  carve(whole.piece, obstacles, task);
  if (whole.piece.empty()) return;
  const Point middle = whole.piece.middle();
  const double deep = pitch_ - 0.02 * whole.piece.extent();
  const bool hollow =
      std::any_of(obstacles.begin(), obstacles.end(), [&](Point p) { return distance(p, middle) < deep; });
  if (hollow && depth < kMaxSplits && whole.piece.extent() > 1e-3) {
    const std::size_t first = slots.size();
    for (const bool upper : {false, true})
      add_parts({slot.tile, whole.piece.half(upper)}, obstacles, depth + 1, slots, task);
    const double left =
        std::accumulate(slots.begin() + first, slots.end(), 0.0,
                        [](double sum, const Slot& part) { return sum + part.piece.extent(); });
    if (left < 0.5 * whole.piece.extent()) return;
    slots.resize(first);
  }
  slots.push_back(whole);
}

std::optional<std::vector<Slot>> FreeRoom::all_slots(int limit, Run& run) const {
  // A disk reaches into fewer tiles than this; the rest would all be slots.
  constexpr std::int64_t kTilesPerDisk = 25;
  const std::int64_t tiles = tiling_.size();
  if (tiles > limit + kTilesPerDisk * problem_.disks.size()) return std::nullopt;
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
