// The vectors that the kernels compute with: xsimd's where it serves the processor, and PlainBatch elsewhere.
// The kernels call their functions without a namespace, so that each type finds its own.
#pragma once

#include <xsimd/config/xsimd_config.hpp>

#include "support/plain_batch.h"

// The NEON of 32-bit Arm is left out: it has no doubles, and only estimates roots and quotients.
#if !defined(REPACK_PORTABLE_KERNELS) && (XSIMD_WITH_SSE2 || XSIMD_WITH_NEON64 || defined(__wasm_simd128__))
#define REPACK_WITH_XSIMD 1
#include <xsimd/xsimd.hpp>
#else
#define REPACK_WITH_XSIMD 0
#endif

namespace repack {

/// Takes the place of an instruction set of xsimd.
struct Portable {};

template <class Real, class Arch>
struct BatchChoice;

template <class Real>
struct BatchChoice<Real, Portable> {
  using Type = PlainBatch<Real>;
};

template <class Real, class Arch>
using BatchOf = typename BatchChoice<Real, Arch>::Type;

#if REPACK_WITH_XSIMD

template <class Real, class Arch>
struct BatchChoice {
  using Type = xsimd::batch<Real, Arch>;
};

#if XSIMD_VERSION_MAJOR < 9
template <class Real, class Arch>
Real reduce_add(xsimd::batch<Real, Arch> lanes) {
  return xsimd::hadd(lanes);
}
#endif

#endif

}  // namespace repack
