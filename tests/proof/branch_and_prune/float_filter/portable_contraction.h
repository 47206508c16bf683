// The library has the portable contraction only where it has no other, so the tests compile their own.
#pragma once

#include "proof/branch_and_prune/float_filter/float_region.h"

namespace repack::testing {

Contraction contract_portable(RegionSet& set, int last);

}  // namespace repack::testing
