#include "placement.h"

#include <numeric>

#include "rules.h"

namespace verify {
namespace {

constexpr int kMostHalvings = 20'000;
constexpr int kMostSweepsAtLeaf = 8;
constexpr int kMostDepth = 200;
constexpr std::size_t kMostCutsPerSlot = 100;
constexpr std::size_t kMostPieces = 100'000;
// Each halving copies all slots, so a large container gets few.
constexpr std::size_t kMostCopies = 200'000;

}  // namespace

bool Placement::cut(int slot, int by) {
  Region& region = slots[slot].region;
  if (slot == by || region.cell.empty()) return false;
  const Int error = region.cell.error();
  const bool deep = region.cell.cut_near(slots[by].region.cell, pitch_);
  if (region.cell.error() != error) region.contract();
  return deep;
}

// An occupied slot holds a centre, so no other centre lies where all of its cell is too near.
void Placement::occupy(int slot, Cell part) {
  slots[slot].occupied = true;
  if (refuted_) return;
  slots[slot].region = slots[slot].region.with(std::move(part));
  refuted_ = slots[slot].region.cell.empty();
  std::vector<int> occupied;
  std::vector<int> others;
  for (int i = 0; i < static_cast<int>(slots.size()); ++i)
    (slots[i].occupied ? occupied : others).push_back(i);
  if (static_cast<Int>(occupied.size()) >= wanted) others.clear();
  for (const int other : occupied) {
    if (!refuted_) cut(slot, other);
    refuted_ = slots[slot].region.cell.empty();
  }
  std::vector<int> changed{slot};
  for (std::size_t next = 0; next < std::min(changed.size(), kMostCutsPerSlot * occupied.size()); ++next) {
    for (const int other : occupied) {
      if (refuted_) return;
      if (cut(other, changed[next]) &&
          std::find(changed.begin() + next, changed.end(), other) == changed.end())
        changed.push_back(other);
      refuted_ = slots[other].region.cell.empty();
    }
  }
  if (refuted_) return;
  std::sort(changed.begin(), changed.end());
  changed.erase(std::unique(changed.begin(), changed.end()), changed.end());
  for (const int by : changed) {
    for (const int other : others) cut(other, by);
  }
}

// Whether each place of one region is nearer than the pitch to each of the other.
bool Placement::conflict(const Region& a, const Region& b, int& halvings, int depth) const {
  if (a.cell.empty() || b.cell.empty() || a.cell.wholly_near(b.cell, pitch_)) return true;
  const bool first = a.cell.extent() >= b.cell.extent();
  const auto in_half = [&](bool upper) {
    const Region& larger = first ? a : b;
    return conflict(larger.with(larger.cell.half(upper)), first ? b : a, halvings, depth + 1);
  };
  return --halvings > 0 && depth < kMostDepth && in_half(false) && in_half(true);
}

void Placement::group(const std::vector<int>& members) {
  for (std::size_t i = 0; i < members.size() && !refuted_; ++i) {
    for (std::size_t j = 0; j <= i; ++j) {
      int halvings = 5 * kMostDepth;
      require(conflict(slots[members[i]].region, slots[members[j]].region, halvings, 0),
              "a group may hold two centres");
    }
  }
  for (const int member : members) slots[member].group = groups_;
  ++groups_;
}

void Placement::group_the_rest() {
  for (int i = 0; i < static_cast<int>(slots.size()); ++i) {
    if (slots[i].group < 0) group({i});
  }
}

bool Placement::refuted_by_cuts() const {
  int halvings = kMostHalvings;
  return refuted_by_cuts(halvings, 0);
}

bool Placement::refuted_by_cuts(int& halvings, int depth) const {
  if (refuted_) return true;
  Placement occupied({}, wanted, pitch_);
  std::copy_if(slots.begin(), slots.end(), std::back_inserter(occupied.slots),
               [](const Slot& slot) { return slot.occupied; });
  if (occupied.slots.empty() || --halvings < 0 || depth == kMostDepth ||
      depth * occupied.slots.size() > kMostCopies)
    return false;
  // Cuts that were too shallow to be passed on may yet add up to a contradiction.
  for (int sweep = 0; sweep < (depth == 0 ? kMostSweepsAtLeaf : 0) && !occupied.refuted_; ++sweep) {
    for (int i = 0; i < static_cast<int>(occupied.slots.size()); ++i)
      occupied.occupy(i, occupied.slots[i].region.cell);
  }
  if (occupied.refuted_) return true;
  const auto widest = std::max_element(
      occupied.slots.begin(), occupied.slots.end(),
      [](const Slot& a, const Slot& b) { return a.region.cell.extent() < b.region.cell.extent(); });
  for (const bool upper : {false, true}) {
    Placement half = occupied;
    half.occupy(static_cast<int>(widest - occupied.slots.begin()), widest->region.cell.half(upper));
    if (!half.refuted_by_cuts(halvings, depth + 1)) return false;
  }
  return true;
}

// Every slot has a group, and so holds at most one centre.
bool Placement::too_few() const {
  std::vector<Int> groups;
  for (const Slot& slot : slots) {
    if (!slot.region.cell.empty()) groups.push_back(slot.group);
  }
  std::sort(groups.begin(), groups.end());
  if (refuted_ || std::unique(groups.begin(), groups.end()) - groups.begin() < wanted) return true;
  return constraints && std::any_of(constraints->begin(), constraints->end(), [&](const Constraint& weights) {
           Int sum = 0;
           Int missing = wanted;
           std::vector<Int> open;
           for (const Slot& slot : slots) {
             if (slot.occupied) {
               sum += weights[slot.tile];
               --missing;
             } else if (!slot.region.cell.empty()) {
               open.push_back(weights[slot.tile]);
             }
           }
           std::sort(open.rbegin(), open.rend());
           return missing < 0 || std::accumulate(open.begin(), open.begin() + missing, sum) < 0;
         });
}

// If the count fails, this looks for slots that cannot be occupied, the smallest first and with a rising
// effort.
bool Placement::refuted_by_count() {
  group_the_rest();
  if (too_few()) return true;
  std::vector<int> order;
  for (int i = 0; i < static_cast<int>(slots.size()); ++i) {
    if (!slots[i].occupied && !slots[i].region.cell.empty()) order.push_back(i);
  }
  std::sort(order.begin(), order.end(),
            [&](int a, int b) { return slots[a].region.cell.extent() < slots[b].region.cell.extent(); });
  order.resize(std::min(order.size(), 10 * kMostCopies / (slots.size() + 1)));
  for (int effort = 4; effort < kMostHalvings; effort *= 8) {
    for (const int slot : order) {
      if (slots[slot].region.cell.empty()) continue;
      Placement trial = *this;
      trial.occupy(slot, slots[slot].region.cell);
      if (int halvings = effort; !trial.refuted_by_cuts(halvings, 0)) continue;
      slots[slot].region.cell.clear();
      if (too_few()) return true;
    }
  }
  return false;
}

bool Placement::refuted_by_area() const {
  std::vector<Region> pieces;
  for (const Slot& slot : slots) pieces.push_back(slot.region);
  for (int depth = 0; depth < kMostDepth && !refuted_; ++depth) {
    std::vector<Point> corners;
    Int error = 0;
    for (const Region& piece : pieces) {
      corners.insert(corners.end(), piece.cell.corners().begin(), piece.cell.corners().end());
      error = std::max(error, piece.cell.error());
    }
    if (oler_refutes(std::move(corners), error, pitch_, wanted)) return true;
    if (pieces.size() > kMostPieces) return false;
    std::vector<Region> halves;
    for (const Region& piece : pieces) {
      if (piece.cell.empty()) continue;
      for (const bool upper : {false, true}) halves.push_back(piece.with(piece.cell.half(upper)));
    }
    pieces = std::move(halves);
  }
  return refuted_;
}

}  // namespace verify
