#include "proof/certificate/grid.h"

#include <numeric>

#include "proof/branch_and_prune/branching_problem.h"

namespace repack::certification {
namespace {

constexpr int kLinePlaces = 6;
constexpr std::int64_t kMostGridTiles = 3'000'000;
constexpr std::int64_t kMostSymmetricTiles = 256;
// Tiles reach this far beyond the box that an outline allows, so that those beyond them clearly hold no
// centre.
constexpr double kPadding = 0.01;

// Returns the box that is cut into small tiles. What is left of the rectangle makes a frame of long ones.
Box tiled_box(const FreeSpace& space) {
  const Box rectangle = rectangle_of(space);
  if (space.domain().empty()) return rectangle;
  const Box padded = space.domain().grown(kPadding);
  return {rectangle.clamp(padded.low), rectangle.clamp(padded.high)};
}

// These two return the edges of the tiles as corners, of which each axis is taken by itself.
Points even_corners(const FreeSpace& space) {
  const Box box = tiled_box(space);
  const Tiling tiling(box, space.pitch());
  Points corners{box.high};
  for (int column = 0; column < tiling.columns(); ++column) corners.push_back(tiling.box({column, 0}).low);
  for (int row = 0; row < tiling.rows(); ++row) corners.push_back(tiling.box({0, row}).low);
  return corners;
}

Points corners_for_branching(const FreeSpace& space, Task& task) {
  Container whole{&space, {}, {}};
  for (Tile tile; tile.row < space.tiling().rows(); ++tile.row) {
    for (tile.column = 0; tile.column < space.tiling().columns(); ++tile.column)
      space.add_slots(tile, {}, whole.slots, task);
  }
  const BranchingProblem branching(std::move(whole), task);
  Points corners;
  for (const ActiveRegion& region : branching.regions) corners.push_back(region.box().low);
  return corners;
}

// Rounding must not break the symmetry.
void mirror(std::vector<double>& lines) {
  for (std::size_t i = 0; 2 * i < lines.size(); ++i)
    lines[lines.size() - 1 - i] = 2 * i + 1 == lines.size() ? 0 : -lines[i];
}

}  // namespace

double rounded(double value, int places) {
  const double scale = std::pow(10.0, places);
  return std::round(value * scale) / scale + 0.0;  // The sum turns -0 into 0.
}

Point middle_of(const Problem& problem) {
  const Sheet& sheet = problem.instance->sheet;
  return 1 / sheet.pitch() * Point{sheet.width / 2 - sheet.inset(), sheet.height / 2 - sheet.inset()};
}

Box rectangle_of(const FreeSpace& space) {
  return Box{{0, 0}, 2 * middle_of(space.problem())}.grown(1 - space.pitch() + 2 * space.problem().error);
}

bool is_unobstructed(const FreeSpace& space) {
  const Sheet& sheet = space.problem().instance->sheet;
  return sheet.outline.empty() && sheet.keep_outs.empty() &&
         (space.unobstructed_box() || space.unobstructed_circle());
}

bool Grid::suits(const FreeSpace& space) {
  return Tiling(tiled_box(space), space.pitch()).size() <= kMostGridTiles;
}

Grid::Grid(const FreeSpace& space, Task& task)
    : space_(&space),
      middle_(middle_of(space.problem())),
      rectangle_(rectangle_of(space)),
      symmetric_(is_unobstructed(space) && space.unobstructed_box() && !space.domain().empty() &&
                 space.tiling().size() <= kMostSymmetricTiles) {
  const Points corners = symmetric_ ? corners_for_branching(space, task) : even_corners(space);
  const auto lines_along = [&](double Point::*axis) {
    std::vector<double> lines;
    for (const Point corner : corners) {
      if (corner.*axis > rectangle_.low.*axis + kSpare && corner.*axis < rectangle_.high.*axis - kSpare)
        lines.push_back(rounded(corner.*axis - middle_.*axis, kLinePlaces));
    }
    sort_unique(lines);
    if (symmetric_) mirror(lines);
    return lines;
  };
  lines_ = {lines_along(&Point::x), lines_along(&Point::y)};
}

std::vector<int> Grid::all() const {
  std::vector<int> tiles(static_cast<std::size_t>(columns()) * rows());
  std::iota(tiles.begin(), tiles.end(), 0);
  return tiles;
}

Box Grid::box(Tile tile) const {
  Box box = rectangle_;
  if (tile.column > 0) box.low.x = middle_.x + lines_.columns[tile.column - 1];
  if (tile.row > 0) box.low.y = middle_.y + lines_.rows[tile.row - 1];
  if (tile.column + 1 < columns()) box.high.x = middle_.x + lines_.columns[tile.column];
  if (tile.row + 1 < rows()) box.high.y = middle_.y + lines_.rows[tile.row];
  return box;
}

Tile Grid::locate(Point p) const {
  const auto below = [](const std::vector<double>& lines, double at) {
    return static_cast<int>(std::lower_bound(lines.begin(), lines.end(), at) - lines.begin());
  };
  return {below(lines_.columns, p.x - middle_.x), below(lines_.rows, p.y - middle_.y)};
}

ActiveRegion Grid::region(int number) const {
  const Box own = box(tile(number));
  const Box& domain = space_->domain();
  const bool beyond = domain.empty() || own.high.x < domain.low.x || own.high.y < domain.low.y ||
                      own.low.x > domain.high.x || own.low.y > domain.high.y;
  return beyond ? ActiveRegion() : ActiveRegion(own, 2 * space_->problem().error);
}

void Grid::add_near(Point p, std::vector<int>& tiles) const {
  constexpr double kReach = 1 + 1e-6;
  const Tile low = locate(p - Point{kReach, kReach});
  const Tile high = locate(p + Point{kReach, kReach});
  for (Tile tile = low; tile.row <= high.row; ++tile.row) {
    for (tile.column = low.column; tile.column <= high.column; ++tile.column) {
      if (squared_distance(p, box(tile).clamp(p)) < kReach * kReach) tiles.push_back(number(tile));
    }
  }
}

std::vector<int> Grid::occupied_by(const Points& centres, const std::vector<int>& lifted) const {
  std::vector<int> tiles;
  for (const Point centre : centres) {
    bool free = true;
    space_->for_each_obstacle(centre, 1 - space_->problem().slacks.allowed, lifted,
                              [&](int, Point) { free = false; });
    if (free) tiles.push_back(number(locate(centre)));
  }
  sort_unique(tiles);
  return tiles;
}

}  // namespace repack::certification
