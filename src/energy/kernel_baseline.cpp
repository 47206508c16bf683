// The kernel for the compiler's default target (SSE2, NEON, or none), and the choice among the kernels.
#include "energy/kernel_set.h"
#include "run/instruction_set.h"

namespace repack {

Kernels baseline_kernels() {
#if !REPACK_WITH_XSIMD
  return make_kernels<Portable>("portable");
#elif XSIMD_WITH_NEON64
  return make_kernels<xsimd::neon64>("neon");
#else
  return make_kernels<xsimd::default_arch>("baseline");
#endif
}

std::vector<Kernels> supported_kernels() {
  std::vector<Kernels> kernels;
#ifdef REPACK_X86_KERNELS
  if (widest_instruction_set() >= InstructionSet::kAvx512) kernels.push_back(avx512_kernels());
  if (widest_instruction_set() >= InstructionSet::kAvx2) kernels.push_back(avx2_kernels());
#endif
  kernels.push_back(baseline_kernels());
  return kernels;
}

}  // namespace repack
