// The entry to src/proof/certificate. It proves a claim a second time, by those arguments that repack-verify
// knows, and writes down its choices. Nothing here needs to be trusted: a fault can only make a certificate
// fail its check.
#pragma once

#include "model/certificate.h"
#include "model/problem.h"
#include "run/run.h"

namespace repack {

/// Throws Error if the instance is beyond the checker's limits.
void require_certifiable(const Instance& instance);

/// Returns a certificate for `wanted`, or the nearest to it that was found before the run was over. With
/// `fewest_moves`, that is one for fewer moves if there is any. `layout` is the best known, in the user's
/// unit, with the given disks first.
Certificate certify(const Problem& problem, Claim wanted, bool fewest_moves, const Points& layout, Run& run);

}  // namespace repack
