#include "solve/plan/plan_snapshot.h"

#include <memory>
#include <utility>

#include "solve/plan/part_shares.h"

namespace repack::plan {

Plan assemble(const PlanSnapshot& snapshot, const Inventory& inventory, const Order& order) {
  Plan plan = snapshot.summary;
  if (!plan.proof.empty()) plan.proof.pop_back();  // The last line needs no newline.
  plan.sheets.resize(inventory.given.size());
  for (const PlanSnapshot::Batch& batch : snapshot.batches) {
    Result result = batch.make_result();
    const std::int64_t sheets = count(batch.given) + batch.bought;
    plan.added += sheets * result.added;
    plan.moved += sheets * result.moved;
    // Sheets that share a layout may still differ in their disks' ids.
    for (const int given : batch.given) {
      result.instance = inventory.given[given].instance;
      plan.sheets[given] = {std::make_shared<const Result>(result), inventory.given[given].source};
    }
    if (batch.bought == 0) continue;
    const Inventory::Stock& stock = inventory.stock[batch.stock];
    result.instance = stock.instance;
    plan.sheets.insert(
        plan.sheets.end(), batch.bought,
        {std::make_shared<const Result>(std::move(result)), stock.source, batch.stock, stock.cost});
  }
  share_parts(order, plan);
  return plan;
}

}  // namespace repack::plan
