// Finds bounds.
#pragma once

#include "model/goal.h"
#include "model/problem.h"
#include "model/run.h"

namespace repack {

/// Oler's inequality for the whole sheet, which holds for any number of moves and takes no time.
void bound_by_area(const Problem& problem, const Goal& goal, Bounds& bounds);

/// If no point is free, nothing can be added without a move.
void bound_by_free_space(const Problem& problem, const Goal& goal, Bounds& bounds, Run& run);

}  // namespace repack
