#include "sheet.h"

namespace verify {
namespace {

constexpr int kMostSweeps = 60;
constexpr int kHalvingsToVanish = 4000;
// Even disks that overlap by their radius are never so crowded. The limit keeps each search for neighbours
// short.
constexpr std::size_t kMostWithinPitch = 40;

std::vector<Int> edges_of(const std::vector<Int>& lines, Int half) {
  std::vector<Int> edges{-half};
  for (const Int line : lines) edges.push_back(std::max(-half, std::min(line, half)));
  edges.push_back(half);
  return edges;
}

}  // namespace

std::vector<Point> in_units(const std::vector<ExactPoint>& points, const Rational& scale) {
  std::vector<Point> rounded;
  for (const ExactPoint& p : points) rounded.push_back(floor_of(p * scale));
  return rounded;
}

void Region::contract() {
  bool deep = true;
  for (int sweep = 0; sweep < kMostSweeps && deep && !cell.empty(); ++sweep) {
    deep = false;
    for (const auto& [centre, radius] : obstacles->forbidden)
      deep = cell.cut_near(centre, centre, radius) || deep;
    for (const Circle& circle : obstacles->bounding) deep = cell.cut_beyond(circle) || deep;
    for (const Wall& wall : obstacles->walls) {
      for (const Chord* chord : wall.chords) deep = chord->cut(cell, wall.reach) || deep;
      if (!cell.empty() && wall.curve->side(cell, std::max<Int>(0, -wall.reach)) == Side::kForbidden)
        cell.clear();
    }
  }
}

Region Region::with(Cell part) const {
  Region region{std::move(part), obstacles};
  region.contract();
  return region;
}

bool Region::vanishes() const {
  std::vector<Region> open{*this};
  for (int halvings = 0; !open.empty();) {
    const Region region = std::move(open.back());
    open.pop_back();
    if (region.cell.empty()) continue;
    if (++halvings > kHalvingsToVanish) return false;
    for (const bool upper : {false, true}) open.push_back(with(region.cell.half(upper)));
  }
  return true;
}

Sheet::Sheet(const Certificate& certificate, const Rational& slack)
    : instance(certificate.instance),
      scale(kUnits / (instance.diameter + instance.gap)),
      pitch(floor_of(kUnits - slack * scale) - 2 * kRounding),
      disks(in_units(instance.disks, scale)),
      movable(static_cast<int>(std::count(instance.locked.begin(), instance.locked.end(), false))) {
  const Rational inset = instance.diameter / 2 + instance.margin - slack;
  const Rational keep_away = instance.diameter / 2 + instance.gap - slack;
  half = floor_of((instance.size * Rational(1, 2) - ExactPoint{inset, inset}) * scale) + Point{1, 1};
  columns = edges_of(certificate.columns, half.x);
  rows = edges_of(certificate.rows, half.y);
  if (instance.round) shapes.bounding.push_back({{}, std::max<Int>(0, half.x)});
  for (const auto& [centre, radius] : instance.round_keep_outs)
    shapes.forbidden.push_back(
        {floor_of(centre * scale), floor_of((radius + keep_away) * scale) - kRounding});
  for (const Boundary& boundary : instance.boundaries) {
    const Rational reach = (boundary.keep_out ? keep_away : inset) - boundary.curve_error;
    shapes.walls.push_back({&curves.emplace_back(boundary, scale), floor_of(reach * scale), {}});
  }
  for (int disk = 0; disk < disks.size(); ++disk) {
    if (disks.near({disks[disk], disks[disk]}, kUnits).size() > kMostWithinPitch)
      throw BadInput("the given disks lie in a heap");
  }
}

Box Sheet::box(int tile) const {
  const std::size_t column = tile % (columns.size() - 1);
  const std::size_t row = tile / (columns.size() - 1);
  return {{columns[column], rows[row]}, {columns[column + 1], rows[row + 1]}};
}

std::vector<int> Sheet::tiles_near(Point p) const {
  // This counts the inner lines below a value, which is the number of the column or row that holds it.
  const auto index = [](const std::vector<Int>& edges, Int value) {
    return static_cast<int>(std::lower_bound(edges.begin() + 1, edges.end() - 1, value) - edges.begin()) - 1;
  };
  std::vector<int> tiles;
  for (int row = index(rows, p.y - pitch); row <= index(rows, p.y + pitch); ++row) {
    for (int column = index(columns, p.x - pitch); column <= index(columns, p.x + pitch); ++column) {
      const int tile = row * static_cast<int>(columns.size() - 1) + column;
      if (box(tile).near({p, p}, pitch)) tiles.push_back(tile);
    }
  }
  return tiles;
}

Region Sheet::region(int tile, const std::function<bool(int)>& lifted) const {
  Cell cell(box(tile));
  Obstacles near{{}, shapes.bounding, {}};
  for (const int disk : disks.near(cell.box(), pitch)) {
    if (!lifted(disk)) near.forbidden.push_back({disks[disk], pitch});
  }
  for (const Circle& circle : shapes.forbidden) {
    if (cell.box().near({circle.centre, circle.centre}, circle.radius)) near.forbidden.push_back(circle);
  }
  for (Wall wall : shapes.walls) {
    if (cell.empty()) break;
    for (const Chord& chord : wall.curve->chords) {
      if (!cell.clear_of(chord.a, chord.b, std::max<Int>(0, wall.reach) + chord.deviation))
        wall.chords.push_back(&chord);
    }
    if (!wall.chords.empty() || wall.curve->side(cell, 0) != Side::kAllowed)
      near.walls.push_back(std::move(wall));
  }
  return Region{{}, std::make_shared<Obstacles>(std::move(near))}.with(cell);
}

}  // namespace verify
