// A thread's floating-point environment: its rounding mode, traps, flags and treatment of subnormal numbers.
#pragma once

#include <array>
#include <cfenv>
#include <cfloat>
#include <cstdint>

// The build sets the compiler's flags to avoid both, but cannot see every flag that a host's build adds.
#if defined(__FAST_MATH__) || __FINITE_MATH_ONLY__ || defined(_M_FP_FAST) || defined(_M_FP_CONTRACT)
#error "The error bounds need IEEE arithmetic: build without -ffast-math, /fp:fast and /fp:contract."
#elif FLT_EVAL_METHOD < 0 || FLT_EVAL_METHOD == 2
#error "The error bounds need doubles without excess precision: on x86, build for SSE2."
#endif

namespace repack {

#if defined(__MINGW32__) && defined(__x86_64__)

// MinGW-w64's fesetenv sets only the x87 unit, and not the SSE unit, which is what computes with doubles.
struct FloatState {
  std::array<std::uint32_t, 7> x87;
  std::uint32_t sse;
};

inline void save(FloatState& state) {
  // fnstenv also masks the x87 traps, which fldenv undoes.
  asm volatile("fnstenv %0; fldenv %0; stmxcsr %1" : "=m"(state.x87), "=m"(state.sse) : : "memory");
}

inline void restore(const FloatState& state) {
  asm volatile("fldenv %0; ldmxcsr %1" : : "m"(state.x87), "m"(state.sse) : "memory");
}

inline void reset_float_state() {
  const std::uint32_t all_traps_masked = 0x1F80;
  asm volatile("fninit; ldmxcsr %0" : : "m"(all_traps_masked) : "memory");
}

#else

struct FloatState {
  std::fenv_t environment;
};

inline void save(FloatState& state) { std::fegetenv(&state.environment); }
inline void restore(const FloatState& state) { std::fesetenv(&state.environment); }
inline void reset_float_state() { std::fesetenv(FE_DFL_ENV); }

#endif

}  // namespace repack
