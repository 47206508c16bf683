#include "energy/portable_kernels.h"

#include "energy/kernel_set.h"

namespace repack::testing {

std::vector<Kernels> kernels_with_portable() {
  std::vector<Kernels> kernels = supported_kernels();
  if (REPACK_WITH_XSIMD) kernels.push_back(make_kernels<Portable>("portable"));
  return kernels;
}

}  // namespace repack::testing
