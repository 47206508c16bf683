// All kernels for one instruction set. Included by the kernel_*.cpp files and a test alone.
#pragma once

#include "energy/kernel_descent.h"
#include "energy/kernel_motion.h"

namespace repack {

template <class Arch>
Kernels make_kernels(const char* name) {
  return {name,
          {Descent<float, Arch>::evaluate, Descent<float, Arch>::descend},
          {Descent<double, Arch>::evaluate, Descent<double, Arch>::descend},
          stir<Arch>};
}

}  // namespace repack
