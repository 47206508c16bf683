// What is known at one node of a proof by cases. It supposes that exactly `wanted` centres lie in the slots,
// each centre assigned to one slot that holds it. The proof must refute that.
#pragma once

#include "sheet.h"

namespace verify {

struct Slot {
  Region region;
  bool occupied = false;
  Int group = -1;  ///< The slots of one group hold at most one centre in all. It is -1 until that is shown.
  int tile = 0;    ///< The tile that it is a part of.
};

/// Has a weight for each tile. The weights of the tiles of all centres add up to 0 or more.
using Constraint = std::vector<Int>;

class Placement {
 public:
  Placement(std::vector<Slot> given, Int count, Int least_distance)
      : slots(std::move(given)), wanted(count), pitch_(least_distance) {}

  /// Supposes that a centre is assigned to the slot, and that it lies in `part`, a part of the slot's cell.
  void occupy(int slot, Cell part);
  /// Shows that the slots hold at most one centre in all.
  void group(const std::vector<int>& members);
  /// Makes each slot that has no group a group by itself.
  void group_the_rest();

  // The writer of a certificate rounds differently, so these three halve cells further if need be, up to a
  // limit.

  /// Whether the occupied slots cannot all hold their centres.
  [[nodiscard]] bool refuted_by_cuts() const;
  /// Whether too few groups are left, or too little weight.
  [[nodiscard]] bool refuted_by_count();
  /// Whether the slots' convex hull is too small.
  [[nodiscard]] bool refuted_by_area() const;

  std::vector<Slot> slots;
  Int wanted;
  std::shared_ptr<const std::vector<Constraint>> constraints;

 private:
  [[nodiscard]] bool conflict(const Region& a, const Region& b, int& halvings, int depth) const;
  [[nodiscard]] bool refuted_by_cuts(int& halvings, int depth) const;
  [[nodiscard]] bool too_few() const;
  bool cut(int slot, int by);

  Int pitch_;
  Int groups_ = 0;
  bool refuted_ = false;  // An occupied slot has no place left.
};

}  // namespace verify
