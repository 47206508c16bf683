// The state of a planner, from which a plan is made: at the end of the run, or for a control during it.
#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "model/plan.h"

namespace repack::plan {

/// It owns its parts, so another thread may use it later.
struct PlanSnapshot {
  /// Sheets that have the same layout: given ones, or else some of one stock.
  struct Batch {
    std::function<Result()> make_result;  ///< Verifying takes long, so it waits until the plan is wanted.
    std::vector<int> given;               ///< Indices into the inventory's given sheets.
    int stock = -1;                       ///< An index into the inventory's stock.
    std::int64_t bought = 0;
  };

  Plan summary;                ///< All of the plan but its sheets, its parts, and the disks added and moved.
  std::vector<Batch> batches;  ///< They include every given sheet once.
};

/// A planner calls this whenever it has a better plan, and with its last.
using PlanListener = std::function<void(PlanSnapshot)>;

/// Verifies each layout, and shares the parts of `order` among the sheets.
Plan assemble(const PlanSnapshot& snapshot, const Inventory& inventory, const Order& order);

}  // namespace repack::plan
