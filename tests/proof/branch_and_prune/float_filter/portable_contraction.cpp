#include "portable_contraction.h"

#include "proof/branch_and_prune/float_filter/contraction.h"

namespace repack::testing {

Contraction contract_portable(RegionSet& set, int last) { return contract_all(set, last); }

}  // namespace repack::testing
