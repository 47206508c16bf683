// Which of the kernels for x86-64 this machine can run.
#pragma once

#include <cstdint>

namespace repack {

/// Each includes those before it, and AVX2 includes FMA.
enum class InstructionSet : std::uint8_t { kBaseline, kAvx2, kAvx512 };

/// Unlike xsimd's own test, this also asks whether the system saves the wide registers.
InstructionSet widest_instruction_set();

}  // namespace repack
