// Follows the steps of a container's proof. They apply the rules *branch*, *count*, *area* and *symmetry*.
#include <array>

#include "placement.h"
#include "rules.h"

namespace verify {
namespace {

// These bound the stack, and the memory of the open cases together.
constexpr int kMostOpenCases = 500;
constexpr std::size_t kMostSlots = 500'000;
constexpr std::size_t kMostObstacles = 10'000'000;

// Of a layout's mirror images, take the one whose tiles weigh most. Its weight less that of any image is not
// negative.
void break_mirror_symmetry(const Sheet& sheet, const Step& step, Placement& placement) {
  const auto symmetric = [](const std::vector<Int>& edges) {
    return std::equal(edges.begin(), edges.end(), edges.rbegin(), [](Int a, Int b) { return a == -b; });
  };
  require(symmetric(sheet.columns) && symmetric(sheet.rows), "the tiles are not symmetric");
  const int columns = static_cast<int>(sheet.columns.size()) - 1;
  const int rows = static_cast<int>(sheet.rows.size()) - 1;
  std::vector<Constraint> constraints(sheet.columns == sheet.rows ? 7 : 3);
  for (std::size_t image = 1; image <= constraints.size(); ++image) {
    for (int tile = 0; tile < columns * rows; ++tile) {
      int column = (image & 1) != 0 ? columns - 1 - tile % columns : tile % columns;
      int row = (image & 2) != 0 ? rows - 1 - tile / columns : tile / columns;
      if ((image & 4) != 0) std::swap(column, row);
      constraints[image - 1].push_back(Int{step.whole(tile, -kMostCount, kMostCount)} -
                                       step.whole(row * columns + column, -kMostCount, kMostCount));
    }
  }
  placement.constraints = std::make_shared<std::vector<Constraint>>(std::move(constraints));
}

// A centre at a distance r from the middle can slide straight out to the rim, of radius R, unless another
// lies farther out in that direction. That one would be nearer to it than sqrt(R^2 - r^2). So all centres
// beyond the core, of radius sqrt(R^2 - pitch^2), can go to the rim; and so can the outermost. A turn then
// brings that one to the x axis. Mirroring in that axis, if need be, leaves at least as many centres above a
// band about it as below.
void slide_to_the_rim(const Sheet& sheet, Int band, Placement& placement) {
  require(sheet.instance.round && band >= 0, "the sheet is not round, or the band is negative");
  const Circle rim = sheet.shapes.bounding.front();
  const Circle core{{}, root_above(std::max<Wide>(0, square(rim.radius) - square(sheet.pitch)))};
  const Circle first{{rim.radius, 0}, sheet.pitch};
  // The slots below, within and above the band count as the tiles 0, 1 and 2.
  placement.constraints = std::make_shared<std::vector<Constraint>>(1, Constraint{-1, 0, 1});
  placement.slots = {{{Cell({first.centre, first.centre}), std::make_shared<Obstacles>()}, true, -1, 1}};
  const std::array heights{-rim.radius, -band, band, rim.radius};
  for (const Obstacles& ring : {Obstacles{{rim, first}, {rim}, {}}, Obstacles{{first}, {core}, {}}}) {
    for (int side = 0; side < 3; ++side) {
      const Cell cell({{-rim.radius, heights[side]}, {rim.radius, heights[side + 1]}});
      placement.slots.push_back({Region{{}, std::make_shared<Obstacles>(ring)}.with(cell), false, -1, side});
    }
  }
}

class Replay {
 public:
  Replay(const Sheet& sheet, std::string_view steps) : sheet_(sheet), steps_(steps) {}

  void check(Placement placement, bool whole_sheet) {
    // A symmetry holds only before any other step has supposed something.
    if (whole_sheet && steps_.substr(0, 1) == "m") {
      break_mirror_symmetry(sheet_, next_step(steps_), placement);
    } else if (whole_sheet && steps_.substr(0, 1) == "r") {
      slide_to_the_rim(sheet_, next_step(steps_).length(0), placement);
    }
    refute(std::move(placement), 0, 0);
    require(steps_.empty(), "steps are left after the proof has ended");
  }

 private:
  // `held` is the number of slots in the cases that are still open.
  void refute(Placement placement, int depth, std::size_t held) {
    std::vector<Slot>& slots = placement.slots;
    while (true) {
      require(depth < kMostOpenCases && held + slots.size() < kMostSlots,
              "the proof has too many open cases");
      require(placement.wanted > 0, "the bounds of the parts add up to too much");
      const Step step = next_step(steps_);
      const auto slot_at = [&](std::size_t index) {
        return step.whole(index, 0, static_cast<int>(slots.size()) - 1);
      };
      const auto slots_from = [&](std::size_t index) {
        std::vector<int> members;
        for (; index < step.numbers.size(); ++index) members.push_back(slot_at(index));
        return members;
      };
      const auto refute_case = [&](int slot, Cell part) {
        Placement supposed = placement;
        supposed.occupy(slot, std::move(part));
        refute(std::move(supposed), depth + 1, held + slots.size());
      };
      switch (step.letter) {
        case 't':  // The slot holds a centre, or none.
          placement.group_the_rest();
          require(!slots[slot_at(0)].occupied, "a slot is taken twice");
          refute_case(slot_at(0), slots[slot_at(0)].region.cell);
          slots[slot_at(0)].region.cell.clear();
          break;
        case 'x':
        case 'y': {  // A line divides a slot into two slots or, if it is occupied, into two cases.
          const Slot whole = slots[slot_at(0)];
          const auto part = [&](bool upper) {
            return whole.region.cell.part(step.letter == 'x' ? &Point::x : &Point::y, step.length(1), upper);
          };
          if (whole.occupied) {
            refute_case(slot_at(0), part(false));
            placement.occupy(slot_at(0), part(true));
          } else {
            slots[slot_at(0)].region = whole.region.with(part(false));
            slots.push_back({whole.region.with(part(true)), false, whole.group, whole.tile});
          }
          break;
        }
        case 'g':
          placement.group(slots_from(0));
          break;
        case 'p':
          remove_part(placement, step.whole(0, 0, kMostCount), slots_from(1), depth, held);
          break;
        case 'c':
          return require(placement.refuted_by_count(), "a count leaves room for too many centres");
        case 'n':
          return require(placement.refuted_by_cuts(), "the occupied slots may all hold a centre");
        case 'o':
          return require(round_sheet_is_too_small(placement.wanted) || placement.refuted_by_area(),
                         "Oler's inequality leaves room for too many centres");
        default:
          throw NotProven("a step is out of its place");
      }
    }
  }

  // If some slots hold at most `most` centres, the others hold the rest, and perhaps more. Taking the surplus
  // off would break a supposition about which slots are occupied, so there must be none.
  void remove_part(Placement& placement, int most, const std::vector<int>& members, int depth,
                   std::size_t held) {
    std::vector<Slot>& slots = placement.slots;
    require(!placement.constraints &&
                std::none_of(slots.begin(), slots.end(), [](const Slot& slot) { return slot.occupied; }),
            "a part is set aside after a supposition");
    require(held + slots.size() + members.size() < kMostSlots, "the proof has too many open cases");
    std::vector<Slot> part;
    for (const int member : members) {
      part.push_back({slots[member].region});
      slots[member].region.cell.clear();
    }
    refute(Placement(std::move(part), most + 1, sheet_.pitch), depth + 1, held + slots.size());
    placement.wanted -= most;
  }

  [[nodiscard]] bool round_sheet_is_too_small(Int wanted) const {
    return sheet_.instance.round &&
           oler_refutes({Point{}}, sheet_.shapes.bounding.front().radius, sheet_.pitch, wanted);
  }

  const Sheet& sheet_;
  std::string_view steps_;
};

}  // namespace

void check_steps(const Sheet& sheet, const Container& container, const std::function<Region(int)>& region_of,
                 bool whole_sheet) {
  require(container.tiles.size() < kMostSlots, "a container has too many tiles");
  std::vector<Slot> slots;
  std::size_t obstacles = 0;
  for (const int tile : container.tiles) {
    obstacles +=
        slots.emplace_back(Slot{region_of(tile), false, -1, tile}).region.obstacles->forbidden.size();
    require(obstacles < kMostObstacles, "a container's tiles meet too many disks and keep-outs");
  }
  Replay(sheet, container.steps)
      .check(Placement(std::move(slots), Int{container.at_most} + 1, sheet.pitch), whole_sheet);
}

}  // namespace verify
