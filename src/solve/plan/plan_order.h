// Plans where the disks that are given or ordered are not all of one size, or where the order has fillers.
#pragma once

#include "model/plan.h"
#include "model/question.h"
#include "solve/plan/plan_snapshot.h"
#include "solve/reporting_run.h"

namespace repack::plan {

/// The inventory must come from `validated`. The results have one part for each size; `share_parts` gives
/// them those of the order.
PlanSnapshot plan_order(const Inventory& inventory, const Question& question, ReportingRun& run,
                        const PlanListener& listener);

}  // namespace repack::plan
