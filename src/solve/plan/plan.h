// Adds a number of disks, or an order, over several sheets: at the least cost, and then with the fewest
// moves.
#pragma once

#include "model/plan.h"
#include "model/question.h"
#include "solve/control.h"

namespace repack {

/// The question must have a number to add, or an order; its moves are shared. Throws Error for bad input,
/// with the source of the sheet at fault. The control gets progress, and the best plan so far.
Plan make_plan(const Inventory& inventory, const Question& question, Control& control,
               const ProgressCallback& callback = {});

}  // namespace repack
