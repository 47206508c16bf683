// The rule *lift*. A layout lifts some disks, and places as many centres as it lifts and adds. A placed
// centre *overlaps* the given disks that were nearer than the pitch to it, all of which must be lifted.
//
// The links connect the disks that any one centre overlaps, and those of any one hole. So the lifted disks
// fall into connected sets, and each placed centre belongs to one of those sets, or to a hole that is next to
// none of them.
#include <map>
#include <set>

#include "rules.h"

namespace verify {
namespace {

// Five centres at most overlap one disk, as any two of them are seen from it more than 60 degrees apart.
// Putting the disk back in their place leaves a layout with one move fewer, which adds at most this many
// fewer.
constexpr Int kGainPerMove = 4;
constexpr Int kMostChoices = 200'000'000;
constexpr int kMostMoves = 1000;
constexpr std::size_t kMostRemembered = 200'000;

using Disks = std::vector<int>;  // They are in rising order.

bool has(const Disks& disks, int disk) { return std::binary_search(disks.begin(), disks.end(), disk); }

struct GainingSet {
  Disks disks;
  Int gain;
};

class Lifting {
 public:
  Lifting(const Sheet& sheet, const LiftedSets& proof)
      : sheet_(sheet),
        proof_(proof),
        links_(sheet.disks.size()),
        holes_of_(sheet.disks.size()),
        blocked_(sheet.disks.size()) {
    for (const auto& [a, b] : proof.links) {
      links_[a].insert(b);
      links_[b].insert(a);
    }
    for (const Container& hole : proof.holes) {
      for (const int disk : hole.disks) holes_of_[disk].insert(&hole);
    }
  }

  // Returns the most centres that fit with nothing lifted.
  Int check_holes() {
    std::vector<bool> listed(sheet_.tile_count());
    const auto region_of = [&](int tile) { return sheet_.region(tile, [](int) { return false; }); };
    Int total = 0;
    for (const Container& hole : proof_.holes) {
      for (const int tile : hole.tiles) listed[tile] = true;
      check_steps(sheet_, hole, region_of, false);
      total += hole.at_most;
    }
    for (int tile = 0; tile < sheet_.tile_count(); ++tile)
      require(listed[tile] || region_of(tile).vanishes(), "a tile that is in no hole may hold a centre");
    return total;
  }

  // Returns the most that lifting up to the proof's number of disks adds to that.
  Int check_sets() {
    if (proof_.moves == 0) return 0;
    require(proof_.moves <= kMostMoves, "the lifted sets are for too many moves");
    std::set<Disks> listed;
    for (const Container& set : proof_.sets) {
      require(!set.disks.empty() && std::is_sorted(set.disks.begin(), set.disks.end(), std::less_equal<>()),
              "the disks of a lifted set must rise");
      listed.insert(set.disks);
      if (const Int gain = gain_of(set); gain > 0) gaining_.push_back({set.disks, gain});
    }
    for (int disk = 0; disk < sheet_.disks.size(); ++disk) {
      if (sheet_.instance.locked[disk]) continue;
      require(listed.count({disk}) > 0, "a movable disk is in no lifted set by itself");
      if (proof_.moves > 1) check_links(disk);
    }
    // Every connected set grows from one disk by one neighbour at a time.
    for (const Disks& set : listed) {
      if (static_cast<int>(set.size()) >= proof_.moves) continue;
      for (const int disk : neighbours_of(set)) {
        if (has(set, disk) || sheet_.instance.locked[disk]) continue;
        Disks larger = set;
        larger.insert(std::upper_bound(larger.begin(), larger.end(), disk), disk);
        require(listed.count(larger) > 0, "a connected set of disks is not listed");
      }
    }
    std::sort(gaining_.begin(), gaining_.end(), [](const GainingSet& a, const GainingSet& b) {
      return a.gain * static_cast<Int>(b.disks.size()) > b.gain * static_cast<Int>(a.disks.size());
    });
    choose(0, proof_.moves, 0);
    return best_;
  }

 private:
  // Returns the disks themselves, those that they have a link to, and those that share a hole with them.
  [[nodiscard]] std::set<int> neighbours_of(const Disks& disks) const {
    std::set<int> neighbours(disks.begin(), disks.end());
    for (const int disk : disks) {
      neighbours.insert(links_[disk].begin(), links_[disk].end());
      for (const Container* hole : holes_of_[disk]) neighbours.insert(hole->disks.begin(), hole->disks.end());
    }
    return neighbours;
  }

  // Two disks need no link if each centre that overlaps both also overlaps a third that is nearer to each
  // than they are to each other. By induction on that distance, they are then connected through the third.
  void check_links(int disk) const {
    const Point a = sheet_.disks[disk];
    const Int pitch = sheet_.pitch;
    const std::vector<int> near = sheet_.disks.near({a, a}, 2 * pitch);
    const std::set<int> linked = neighbours_of({disk});
    for (const int other : near) {
      if (other < disk || linked.count(other) > 0 || sheet_.instance.locked[other]) continue;
      const Point b = sheet_.disks[other];
      Obstacles lens{{}, {{a, pitch}, {b, pitch}}, {}};
      for (const int third : near) {
        const Point c = sheet_.disks[third];
        if (square(c - a) < square(b - a) && square(c - b) < square(b - a))
          lens.forbidden.push_back({c, pitch});
      }
      const Cell about({a - Point{pitch, pitch}, a + Point{pitch, pitch}});
      require(Region{about, std::make_shared<Obstacles>(std::move(lens))}.vanishes(),
              "two disks lack a link");
    }
  }

  // A tile's region depends only on the lifted disks that reach it, so many sets share it.
  Region region_of(int tile, const Disks& lifted, bool must_vanish) {
    Disks key{must_vanish ? -1 - tile : tile};
    for (const int disk : lifted) {
      if (sheet_.box(tile).near({sheet_.disks[disk], sheet_.disks[disk]}, sheet_.pitch)) key.push_back(disk);
    }
    if (regions_.size() > kMostRemembered) regions_.clear();
    const auto [entry, fresh] = regions_.try_emplace(std::move(key));
    if (fresh) {
      entry->second = sheet_.region(tile, [&](int disk) { return has(lifted, disk); });
      require(!must_vanish || entry->second.vanishes(),
              "a tile that a lifted set does not list may hold a centre");
    }
    return entry->second;
  }

  // The set's container has the tiles that its disks reach, and those of its holes, whose own bounds it
  // replaces.
  Int gain_of(const Container& set) {
    std::set<int> tiles;
    std::set<const Container*> holes;
    for (const int disk : set.disks) {
      for (const int tile : sheet_.tiles_near(sheet_.disks[disk])) tiles.insert(tile);
      holes.insert(holes_of_[disk].begin(), holes_of_[disk].end());
    }
    Int gain = set.at_most - static_cast<Int>(set.disks.size());
    for (const Container* hole : holes) {
      tiles.insert(hole->tiles.begin(), hole->tiles.end());
      gain -= hole->at_most;
    }
    for (const int tile : set.tiles) tiles.erase(tile);
    for (const int tile : tiles) region_of(tile, set.disks, true);
    check_steps(
        sheet_, set, [&](int tile) { return region_of(tile, set.disks, false); }, false);
    return gain;
  }

  // Tries each choice of sets that are not neighbours. They are sorted by gain per disk, which bounds what is
  // to come.
  void choose(std::size_t first, Int moves, Int gain) {
    best_ = std::max(best_, gain);
    for (std::size_t i = first; i < gaining_.size(); ++i) {
      const auto& [disks, own] = gaining_[i];
      const auto size = static_cast<Int>(disks.size());
      if (gain + moves * own / size <= best_) return;
      require(++choices_ < kMostChoices, "there are too many choices of lifted sets");
      if (size > moves ||
          std::any_of(disks.begin(), disks.end(), [&](int disk) { return blocked_[disk] > 0; }))
        continue;
      for (const int disk : neighbours_of(disks)) ++blocked_[disk];
      choose(i + 1, moves - size, gain + own);
      for (const int disk : neighbours_of(disks)) --blocked_[disk];
    }
  }

  const Sheet& sheet_;
  const LiftedSets& proof_;
  std::vector<std::set<int>> links_;
  std::vector<std::set<const Container*>> holes_of_;
  std::vector<int> blocked_;  // For each disk, the number of chosen sets that it is a neighbour of.
  std::map<Disks, Region> regions_;
  std::vector<GainingSet> gaining_;
  Int best_ = 0;
  Int choices_ = 0;
};

}  // namespace

Int bound_by_lifted_sets(const Sheet& sheet, const LiftedSets& proof, int moves) {
  Lifting lifting(sheet, proof);
  const Int in_holes = lifting.check_holes();
  return in_holes + lifting.check_sets() + kGainPerMove * std::max(0, moves - proof.moves);
}

}  // namespace verify
