#include "proof/shard_kernel.h"

namespace repack {

Admission admit_avx2(Crowd& crowd, int last) { return admit(crowd, last); }

}  // namespace repack
