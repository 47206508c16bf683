// The library has the portable kernels only where it has no others, so the tests compile their own.
#pragma once

#include "energy/kernel.h"

namespace repack::testing {

std::vector<Kernels> kernels_with_portable();

}  // namespace repack::testing
