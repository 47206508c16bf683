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

// These are parts of the pitch, and keep each slot of a round sheet narrower than it.
constexpr double kLongestChord = 0.99;
constexpr double kLongestDiagonal = 0.95;
constexpr double kHighestRow = 0.7;
constexpr int kRoundPlaces = 4;

// The checker replaces the tiles of a round sheet by seven slots: a point of the rim, and then the rim and
// the core (see sectors.h), each below, within and above a band about the x axis. This class divides those
// further.
class RoundDivider {
 public:
  RoundDivider(const Circle& rim, double pitch, int band_in_hundredths)
      : rim_(rim),
        pitch_(pitch),
        band_(band_in_hundredths / 100.0),
        core_(std::sqrt(std::max(0.0, rim.radius * rim.radius - pitch * pitch)) + kSpare) {
    // The checker's rim is smaller than this one by about kSpare.
    const Ring edge{rim.centre, rim.radius - 2 * kSpare, rim.radius};
    const ActiveRegion first = ActiveRegion::within({rim.centre + Point{rim.radius, 0}}, 2 * kSpare);
    division = {{}, {{{}, first}}, "r0." + std::to_string(100 + band_in_hundredths).substr(1), {edge}, {}};
    const std::array heights{-rim.radius, -band_, band_, rim.radius};
    for (const Ring& ring : {edge, Ring{rim.centre, 0, core_}}) {
      for (int side = -1; side <= 1; ++side) {
        const Box box{rim.centre + Point{-rim.radius, heights[side + 1]},
                      rim.centre + Point{rim.radius, heights[side + 2]}};
        division.slots.push_back({{0, side}, ActiveRegion(box, kSpare)});
        division.rings.push_back(ring);
      }
    }
    divide_rim();
    divide_core();
    std::vector<int>& sides = division.constraints.emplace_back();
    for (int i = 0; i < count(division.slots); ++i) {
      auto& [tile, region] = division.slots[i];
      tile.column = i;
      sides.push_back(tile.row);
      for (int sweep = 0; sweep < 2 && i > 0; ++sweep) {
        division.rings[i].contract(region);
        region.exclude(first, pitch);
      }
    }
  }

  Division division;

 private:
  int split_at(int slot, double Point::*axis, double at) {
    return split(division, slot, {rim_.centre, axis, at, kRoundPlaces});
  }

  // No other centre on the rim is within an angle of pitch / radius of the first one.
  void divide_rim() {
    split_at(2, &Point::x, 0);
    const double gap = pitch_ / rim_.radius;
    const double span = kPi - std::asin(band_ / rim_.radius) - gap;
    const int arcs =
        static_cast<int>(std::ceil(span / (2 * std::asin(kLongestChord * pitch_ / (2 * rim_.radius)))));
    for (int i = 1; i < arcs; ++i) {
      for (const int slot : {1, 3}) split_at(slot, &Point::x, rim_.radius * std::cos(gap + span * i / arcs));
    }
  }

  void divide_core() {
    divide_row(5, -band_, band_);
    const int rows = static_cast<int>(std::ceil((core_ - band_) / (kHighestRow * pitch_)));
    for (const double low : {-core_, band_}) {
      int slot = low < 0 ? 4 : 6;
      for (int row = 0; row < rows; ++row) {
        const double top = low + (core_ - band_) * (row + 1) / rows;
        const int rest = row + 1 < rows ? split_at(slot, &Point::y, top) : slot;
        divide_row(std::exchange(slot, rest), top - (core_ - band_) / rows, top);
      }
    }
  }

  void divide_row(int slot, double low, double high) {
    const double nearest = std::clamp(0.0, low, high);
    const double width = 2 * std::sqrt(core_ * core_ - nearest * nearest);
    const double height = std::min(high - low, 2 * core_);
    const int columns = static_cast<int>(
        std::ceil(width / std::sqrt(std::pow(kLongestDiagonal * pitch_, 2) - height * height)));
    for (int column = 1; column < columns; ++column)
      slot = split_at(slot, &Point::x, width * column / columns - width / 2);
  }

  Circle rim_;
  double pitch_;
  double band_;  // Half its height.
  double core_;  // Its radius.
};

// Takes the band that leaves the fewest slots.
Division slide_to_the_rim(const Grid& grid, const Circle& rim) {
  const auto left = [](const Division& division) {
    return std::count_if(division.slots.begin(), division.slots.end(),
                         [](const Slot& slot) { return !slot.region.empty(); });
  };
  std::optional<Division> best;
  const double pitch = grid.space().pitch();
  for (int hundredths = static_cast<int>(20 * pitch); hundredths < 42.5 * pitch; ++hundredths) {
    Division division = RoundDivider(rim, pitch, hundredths).division;
    if (!best || left(division) < left(*best)) best = std::move(division);
  }
  best->tiles = grid.all();
  return std::move(*best);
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
    // The sweep goes round the sheet from the occupied slot, first through the side that has more centres.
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
