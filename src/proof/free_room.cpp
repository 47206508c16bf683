#include "proof/free_room.h"

#include <algorithm>
#include <atomic>

namespace repack {
namespace {

constexpr int kMaxSweeps = 40;
constexpr int kTilesPerTask = 4096;

// Cuts by each obstacle in turn until the piece hardly shrinks.
void sweep(Piece& piece, const Points& obstacles, const Relaxation& relaxation, Task& task) {
  for (int round = 0; round < kMaxSweeps; ++round) {
    double deepest = 0;
    for (const Point& obstacle : obstacles) {
      deepest = std::max(deepest, piece.exclude(&obstacle, 1, relaxation.error, relaxation.pitch));
      if (piece.empty()) break;
    }
    task.spend(Work{40} * count(obstacles));
    if (piece.empty() || deepest <= 0.02 * piece.extent()) return;
  }
}

}  // namespace

Relaxation::Relaxation(const Problem& problem, double slack)
    : domain(problem.domain.grown(slack + 2 * problem.error)),
      pitch(below(1 - slack)),
      error(problem.error) {}

Tiling::Tiling(const Box& box, double pitch) : box_(box) {
  if (box.empty()) return;
  // The margin below the pitch outweighs any rounding of the tiles' edges, and any fuzz to come.
  const double diagonal = pitch * (1 - 1e-5);
  const bool wide = box.size().x >= box.size().y;
  const Point size = wide ? box.size() : transposed(box.size());
  const int fewest = static_cast<int>(size.y / diagonal) + 1;
  double best = kInfinity;
  for (int across = fewest; across <= 2 * fewest + 1; ++across) {
    const double height = size.y / across;
    const double along = std::floor(size.x / std::sqrt(diagonal * diagonal - height * height)) + 1;
    if (along * across >= best) continue;
    best = along * across;
    columns_ = wide ? static_cast<int>(std::min(along, 1e9)) : across;
    rows_ = wide ? across : static_cast<int>(std::min(along, 1e9));
  }
}

// Neighbours compute their shared edge alike, and the last edge is the box's own: the tiles leave no crack.
Box Tiling::tile(int column, int row) const {
  const auto corner = [&](int i, int j) {
    return Point{i == columns_ ? box_.high.x : box_.low.x + box_.size().x * i / columns_,
                 j == rows_ ? box_.high.y : box_.low.y + box_.size().y * j / rows_};
  };
  return {corner(column, row), corner(column + 1, row + 1)};
}

void carve(Piece& piece, const Points& obstacles, const Relaxation& relaxation, Task& task) {
  sweep(piece, obstacles, relaxation, task);
}

std::optional<std::vector<Piece>> free_pieces(const Problem& problem, const Relaxation& relaxation, int limit,
                                              Run& run) {
  const Tiling tiling(relaxation.domain, relaxation.pitch);
  const std::int64_t tiles = std::int64_t{tiling.columns()} * tiling.rows();
  // A disk reaches into at most this many tiles.
  constexpr std::int64_t kTilesPerDisk = 25;
  if (tiles > limit + kTilesPerDisk * problem.disks.size()) return std::nullopt;
  std::vector<Piece> pieces;
  constexpr int kTasks = 64;
  for (std::int64_t start = 0; start < tiles; start += std::int64_t{kTasks} * kTilesPerTask) {
    std::vector<std::vector<Piece>> found(
        std::min<std::int64_t>(kTasks, (tiles - start - 1) / kTilesPerTask + 1));
    run.round(count(found), [&](Task& task) {
      const std::int64_t first = start + std::int64_t{task.index()} * kTilesPerTask;
      Points obstacles;
      for (std::int64_t i = first; i < std::min(tiles, first + kTilesPerTask); ++i) {
        const Box tile =
            tiling.tile(static_cast<int>(i % tiling.columns()), static_cast<int>(i / tiling.columns()));
        obstacles.clear();
        problem.disks.for_each_near(tile.centre(), 1.5, [&](int, Point p) { obstacles.push_back(p); });
        std::sort(obstacles.begin(), obstacles.end(), [&](Point a, Point b) {
          return squared_distance(a, tile.centre()) < squared_distance(b, tile.centre());
        });
        Piece piece(tile, 0);
        carve(piece, obstacles, relaxation, task);
        task.spend(150);
        if (!piece.empty()) found[task.index()].push_back(piece);
      }
    });
    if (run.interrupted()) return std::nullopt;
    for (const std::vector<Piece>& part : found) pieces.insert(pieces.end(), part.begin(), part.end());
    if (count(pieces) > limit) return std::nullopt;
  }
  return pieces;
}

}  // namespace repack
