#include "proof/shard_kernel.h"

namespace repack {

Admission admit_baseline(Crowd& crowd, int last) { return admit(crowd, last); }

}  // namespace repack
