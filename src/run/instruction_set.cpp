#include "run/instruction_set.h"

#ifdef _MSC_VER
#include <immintrin.h>
#include <intrin.h>

#include <array>
#endif

namespace repack {

#ifdef _MSC_VER

namespace {

// /arch:AVX2 and /arch:AVX512 let the compiler use more extensions than the kernels name, so all are asked
// for.
constexpr unsigned kLeaf1ForAvx2 = 1U << 12U | 1U << 27U | 1U << 28U;    // These are FMA, XGETBV and AVX.
constexpr unsigned kLeaf7ForAvx2 = 1U << 3U | 1U << 5U | 1U << 8U;       // These are BMI1, AVX2 and BMI2.
constexpr unsigned kLeaf7ForAvx512 = 3U << 16U | 1U << 28U | 3U << 30U;  // These are F, DQ, CD, BW and VL.
constexpr unsigned kSavedForAvx2 = 0x06;
constexpr unsigned kSavedForAvx512 = 0xE6;

InstructionSet ask_processor() {
  const auto cpuid = [](int leaf) {
    std::array<int, 4> registers{};
    __cpuidex(registers.data(), leaf, 0);
    return registers;
  };
  const auto has = [](auto bits, unsigned wanted) {
    return (static_cast<unsigned>(bits) & wanted) == wanted;
  };
  if (cpuid(0)[0] < 7 || !has(cpuid(1)[2], kLeaf1ForAvx2)) return InstructionSet::kBaseline;
  const int extensions = cpuid(7)[1];
  const auto saved = _xgetbv(0);
  if (!has(extensions, kLeaf7ForAvx2) || !has(saved, kSavedForAvx2)) return InstructionSet::kBaseline;
  return has(extensions, kLeaf7ForAvx512) && has(saved, kSavedForAvx512) ? InstructionSet::kAvx512
                                                                         : InstructionSet::kAvx2;
}

}  // namespace

InstructionSet widest_instruction_set() {
  static const InstructionSet widest = ask_processor();  // Asking is slow in a virtual machine.
  return widest;
}

#else

InstructionSet widest_instruction_set() {
  if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("fma")) return InstructionSet::kBaseline;
  return __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512cd") ? InstructionSet::kAvx512
                                                                                  : InstructionSet::kAvx2;
}

#endif

}  // namespace repack
