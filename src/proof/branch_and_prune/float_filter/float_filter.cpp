#include "proof/branch_and_prune/float_filter/float_filter.h"

#include <algorithm>
#include <cassert>

#include "run/instruction_set.h"

namespace repack {

FloatRegion float_region_of(const Box& box) {
  const auto left = static_cast<float>(box.low.x);
  const auto right = static_cast<float>(box.high.x);
  const auto bottom = static_cast<float>(box.low.y);
  const auto top = static_cast<float>(box.high.y);
  return {{left, right, right, left, left, left, left, left},
          {bottom, bottom, top, top, top, top, top, top},
          FloatRegion::kRounding,
          4};
}

std::vector<ContractionKernel> supported_contractions() {
#ifdef REPACK_X86_KERNELS
  if (widest_instruction_set() >= InstructionSet::kAvx2) return {contract_avx2, contract_baseline};
#endif
  return {contract_baseline};
}

// The sets are left uninitialised: they are large, and each part is written before it is read.
FloatFilter::FloatFilter(int most) : sets_(new RegionSet[most]), contract_(supported_contractions().front()) {
  assert(most <= RegionSet::kMost);
}

bool FloatFilter::passes(int kept, const FloatRegion& region, Task& task) {
  RegionSet& set = sets_[kept];
  if (kept == 0) {
    set.boxes = {};
  } else {
    set.boxes = sets_[kept - 1].boxes;
    std::copy_n(sets_[kept - 1].regions, kept, set.regions);
  }
  set.regions[kept] = region;
  const Contraction contraction = contract_(set, kept);
  task.spend(100 + Work{35} * contraction.cuts);
  return contraction.fits;
}

}  // namespace repack
