#include "proof/certificate/division.h"

#include "proof/branch_and_prune/symmetry_breaking.h"
#include "proof/certificate/steps.h"
#include "proof/free_space/container.h"

namespace repack::certification {
namespace {

// A region, or the line that divides it and its two parts.
struct Piece {
  ActiveRegion region;
  std::optional<DividingLine> line;
  std::vector<Piece> parts;
  double extent = 0;  // That of all its undivided pieces together.
};

// This follows FreeSpace::add_parts, but along lines that can be written down.
Piece piece_of(const FreeSpace& space, ActiveRegion region, const Obstacles& obstacles, int depth,
               Task& task) {
  space.contract(region, obstacles, task);
  if (region.empty()) return {};
  if (space.worth_splitting(region, obstacles, depth)) {
    Piece divided{region, DividingLine::across(region.box(), middle_of(space.problem())), {}, 0};
    for (const bool upper : {false, true}) {
      divided.parts.push_back(
          piece_of(space, divided.line->part_of(region, upper), obstacles, depth + 1, task));
      divided.extent += divided.parts.back().extent;
    }
    if (divided.extent == 0) return {};
    if (divided.extent < region.extent() / 2) return divided;
  }
  return {region, std::nullopt, {}, region.extent() + kSpare};
}

// The part below the line keeps the slot's number, and the other gets the next one, which this returns.
int split(Division& division, int slot, const DividingLine& line) {
  line.add_step(division.steps, slot);
  const Slot whole = division.slots[slot];
  division.slots[slot].region = line.part_of(whole.region, false);
  division.slots.push_back({whole.tile, line.part_of(whole.region, true)});
  if (!division.rings.empty()) division.rings.push_back(division.rings[slot]);
  return count(division.slots) - 1;
}

void add_piece(const Piece& piece, int slot, Division& division) {
  division.slots[slot].region = piece.region;
  if (!piece.line) return;
  const int upper = split(division, slot, *piece.line);
  add_piece(piece.parts[0], slot, division);
  add_piece(piece.parts[1], upper, division);
}

// Sweeping along the longer side keeps the front between decided and open slots short.
void sort_along_longer_side(std::vector<int>& group, const std::vector<Slot>& slots) {
  Box bounds;
  for (const int slot : group) bounds.include({1.0 * slots[slot].tile.column, 1.0 * slots[slot].tile.row});
  const auto key = [&](int slot) {
    const Tile tile = slots[slot].tile;
    return bounds.size().x > bounds.size().y ? Tile{tile.row, tile.column} : tile;
  };
  std::stable_sort(group.begin(), group.end(), [&](int a, int b) { return key(a) < key(b); });
}

// The checker keeps that mirror image of a layout whose tiles weigh most. The weights are those of the
// solver's own branch and prune: they compare first the two halves of the sweep, and then its earliest tiles.
void break_mirror_symmetry(const Grid& grid, Division& division) {
  constexpr int kRanks = 17;
  const int columns = grid.columns();
  const int rows = grid.rows();
  std::vector<int> weights;
  for (const Slot& slot : division.slots) {
    const auto [column, row] = slot.tile;
    const int rank = columns > rows ? column * rows + row : row * columns + column;
    const int along = columns > rows ? mirror_weight(column, columns) : mirror_weight(row, rows);
    weights.push_back(along * (4 << kRanks) + (rank < kRanks ? 1 << (kRanks - rank) : 0));
  }
  add_step(division.steps, 'm', weights);
  for (int image = 1; image < (grid.lines().columns == grid.lines().rows ? 8 : 4); ++image) {
    std::vector<int>& constraint = division.constraints.emplace_back();
    for (const Slot& slot : division.slots) {
      Tile other{(image & 1) != 0 ? columns - 1 - slot.tile.column : slot.tile.column,
                 (image & 2) != 0 ? rows - 1 - slot.tile.row : slot.tile.row};
      if ((image & 4) != 0) std::swap(other.column, other.row);
      constraint.push_back(weights[grid.number(slot.tile)] - weights[grid.number(other)]);
    }
  }
}

// These are in pitches, and keep each slot of a round sheet narrower than 1.
constexpr double kLongestChord = 0.99;
constexpr double kLongestDiagonal = 0.95;
constexpr int kRoundPlaces = 4;

// No other centre on the rim is within an angle of 1 / radius of the first one.
void divide_rim(const Circle& rim, int slot, Division& division) {
  const double gap = 1 / rim.radius;
  const int arcs =
      static_cast<int>(std::ceil((kPi - gap) / (2 * std::asin(kLongestChord / (2 * rim.radius)))));
  for (const int half : {slot, split(division, slot, {rim.centre, &Point::y, 0, 0})}) {
    for (int i = 1; i < arcs; ++i)
      split(division, half,
            {rim.centre, &Point::x, rim.radius * std::cos(gap + (kPi - gap) * i / arcs), kRoundPlaces});
  }
}

void divide_core(const Circle& core, int slot, Division& division) {
  if (2 * core.radius <= kLongestDiagonal) return;
  const int columns = static_cast<int>(std::ceil(2 * core.radius / (kLongestDiagonal * std::sqrt(0.5))));
  const double width = 2 * core.radius / columns;
  for (int column = 0; column < columns; ++column) {
    const double left = column * width - core.radius;
    const int rest = column + 1 < columns
                         ? split(division, slot, {core.centre, &Point::x, left + width, kRoundPlaces})
                         : slot;
    const double nearest = std::clamp(0.0, left, left + width);
    const double height = 2 * std::sqrt(core.radius * core.radius - nearest * nearest);
    const int rows =
        static_cast<int>(std::ceil(height / std::sqrt(kLongestDiagonal * kLongestDiagonal - width * width)));
    for (int row = 1; row < rows; ++row)
      slot = split(division, slot, {core.centre, &Point::y, height * row / rows - height / 2, kRoundPlaces});
    slot = rest;
  }
}

// The checker replaces the tiles by three slots: a point of the rim, the rim, and the core (see sectors.h).
// Its rim is smaller than this one by about kSpare.
Division slide_to_the_rim(const Grid& grid, const Circle& rim) {
  const double pitch = grid.space().pitch();
  const Circle core{rim.centre, std::sqrt(std::max(0.0, rim.radius * rim.radius - pitch * pitch)) + kSpare};
  const ActiveRegion all(Box{rim.centre, rim.centre}.grown(rim.radius), 0);
  const Ring edge{rim.centre, rim.radius - 2 * kSpare, rim.radius};
  const ActiveRegion first = ActiveRegion::within({rim.centre + Point{rim.radius, 0}}, 2 * kSpare);
  Division division{
      grid.all(), {{{}, first}, {{}, all}, {{}, all}}, "r", {edge, edge, {core.centre, 0, core.radius}}, {}};
  divide_rim(rim, 1, division);
  divide_core(core, 2, division);
  for (int i = 0; i < count(division.slots); ++i) {
    division.slots[i].tile = {i, 0};
    for (int sweep = 0; sweep < 4; ++sweep) division.rings[i].contract(division.slots[i].region);
  }
  return division;
}

}  // namespace

Division divide(const Grid& grid, const std::vector<int>& tiles, const std::vector<int>& lifted, Task& task) {
  const FreeSpace& space = grid.space();
  Division division;
  std::vector<Piece> pieces;
  for (const int tile : tiles) {
    const ActiveRegion region = grid.region(tile);
    task.spend(200);
    if (region.empty()) continue;
    Piece piece = piece_of(space, region, space.obstacles_of(region.box(), lifted), 0, task);
    if (piece.region.empty()) continue;
    pieces.push_back(std::move(piece));
    division.tiles.push_back(tile);
    division.slots.push_back({grid.tile(tile), {}});
  }
  for (int slot = 0; slot < count(pieces); ++slot) add_piece(pieces[slot], slot, division);
  return division;
}

Division divide_whole_sheet(const Grid& grid, Task& task) {
  const FreeSpace& space = grid.space();
  const std::optional<Circle> rim = space.unobstructed_circle();
  if (is_unobstructed(space) && rim && suits_sectors(*rim, space.pitch()))
    return slide_to_the_rim(grid, *rim);
  Division division = divide(grid, grid.all(), {}, task);
  if (grid.symmetric()) break_mirror_symmetry(grid, division);
  return division;
}

std::vector<std::vector<int>> parts_of(const Division& division, double pitch, Task& task) {
  std::vector<int> numbers;
  std::vector<Slot> slots;
  for (int i = 0; i < count(division.slots); ++i) {
    if (division.slots[i].region.empty()) continue;
    numbers.push_back(i);
    slots.push_back(division.slots[i]);
  }
  if (!division.rings.empty()) {
    // The sweep goes round the sheet, from the occupied slot.
    const auto angle = [&](int slot) {
      const Point way = division.slots[slot].region.middle() - division.rings[0].centre;
      return std::atan2(-way.y, -way.x);
    };
    std::stable_sort(numbers.begin() + 1, numbers.end(), [&](int a, int b) { return angle(a) < angle(b); });
    return {numbers};
  }
  std::vector<std::vector<int>> groups = connected_groups(slots_within(slots, pitch, task));
  for (std::vector<int>& group : groups) {
    for (int& member : group) member = numbers[member];
    sort_along_longer_side(group, division.slots);
  }
  return groups;
}

}  // namespace repack::certification
