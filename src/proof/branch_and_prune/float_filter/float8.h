// Eight floats that are worked on at once, as one or two batches: one for each corner of a FloatRegion.
// Only the contraction kernels include this, and each gets a copy of its own.
#pragma once

#include "support/batch.h"

namespace repack {
namespace {

#if !REPACK_WITH_XSIMD
using FloatBatch = PlainBatch<float>;
#elif defined(__AVX2__)
using FloatBatch = xsimd::batch<float, xsimd::avx2>;
#elif XSIMD_WITH_NEON64
using FloatBatch = xsimd::batch<float, xsimd::neon64>;
#else
using FloatBatch = xsimd::batch<float>;
#endif

struct Float8 {
  static constexpr int kWidth = FloatBatch::size;
  static constexpr int kParts = 8 / kWidth;

  FloatBatch part[kParts];
};

/// Returns the Float8 whose parts are `make(0)`, `make(1)`, ...
template <class Make>
Float8 by_parts(Make make) {
  Float8 result;
  for (int i = 0; i < Float8::kParts; ++i) result.part[i] = make(i);
  return result;
}

// clang-format off
inline Float8 all(float value) { return by_parts([&](int) { return FloatBatch(value); }); }
inline Float8 operator+(Float8 a, Float8 b) { return by_parts([&](int i) { return a.part[i] + b.part[i]; }); }
inline Float8 operator-(Float8 a, Float8 b) { return by_parts([&](int i) { return a.part[i] - b.part[i]; }); }
inline Float8 operator*(Float8 a, Float8 b) { return by_parts([&](int i) { return a.part[i] * b.part[i]; }); }
inline Float8 smaller(Float8 a, Float8 b) { return by_parts([&](int i) { return min(a.part[i], b.part[i]); }); }
inline Float8 larger(Float8 a, Float8 b) { return by_parts([&](int i) { return max(a.part[i], b.part[i]); }); }
inline Float8 roots(Float8 a) { return by_parts([&](int i) { return sqrt(a.part[i]); }); }
// clang-format on
inline float first_of(Float8 a) { return a.part[0].get(0); }

inline Float8 load(const float* from) {
  return by_parts([&](int i) { return FloatBatch::load_unaligned(from + i * Float8::kWidth); });
}

inline void store(float* to, Float8 a) {
  for (int i = 0; i < Float8::kParts; ++i) a.part[i].store_unaligned(to + i * Float8::kWidth);
}

// The three functions below work across lanes, for which xsimd 8 has no means. AVX2 and WebAssembly have
// their own instructions for them, and other processors go through memory.

/// Returns the least of the lanes, in each lane.
inline Float8 least(Float8 a) {
#if REPACK_WITH_XSIMD && defined(__AVX2__)
  __m256 lanes = a.part[0];
  lanes = _mm256_min_ps(lanes, _mm256_permute2f128_ps(lanes, lanes, 1));
  lanes = _mm256_min_ps(lanes, _mm256_permute_ps(lanes, 0x4E));
  return {_mm256_min_ps(lanes, _mm256_permute_ps(lanes, 0xB1))};
#elif REPACK_WITH_XSIMD && defined(__wasm_simd128__)
  v128_t lanes = wasm_f32x4_pmin(a.part[0], a.part[1]);
  lanes = wasm_f32x4_pmin(lanes, wasm_i32x4_shuffle(lanes, lanes, 2, 3, 0, 1));
  lanes = wasm_f32x4_pmin(lanes, wasm_i32x4_shuffle(lanes, lanes, 1, 0, 3, 2));
  return {{lanes, lanes}};
#else
  float lanes[8];
  store(lanes, a);
  const auto lower = [](float x, float y) { return x < y ? x : y; };
  for (int i = 0; i < 4; ++i) lanes[i] = lower(lanes[i], lanes[i + 4]);
  return all(lower(lower(lanes[0], lanes[2]), lower(lanes[1], lanes[3])));
#endif
}

/// Returns a bit for each lane in which `a` is less than `b`.
inline unsigned less_bits(Float8 a, Float8 b) {
#if REPACK_WITH_XSIMD && defined(__AVX2__)
  return _mm256_movemask_ps(a.part[0] < b.part[0]);
#elif REPACK_WITH_XSIMD && defined(__wasm_simd128__)
  return wasm_i32x4_bitmask(a.part[0] < b.part[0]) | wasm_i32x4_bitmask(a.part[1] < b.part[1]) << 4U;
#else
  static constexpr float kBits[8] = {1, 2, 4, 8, 16, 32, 64, 128};
  float bits[8];
  store(bits,
        by_parts([&](int i) { return select(a.part[i] < b.part[i], load(kBits).part[i], FloatBatch(0)); }));
  for (int i = 0; i < 4; ++i) bits[i] += bits[i + 4];
  return static_cast<unsigned>((bits[0] + bits[2]) + (bits[1] + bits[3]));
#endif
}

/// Returns `kept` values of a cyclic list of `size`, from `start` on; then one lane of `next`, and the
/// remaining lanes of `rest`.
inline Float8 spliced(const float* cycle, int size, int start, int kept, Float8 next, Float8 rest) {
#if REPACK_WITH_XSIMD && defined(__AVX2__)
  using Indices = xsimd::batch<int, xsimd::avx2>;
  const Indices from = Indices(_mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7)) + start;
  const Float8 rotated{_mm256_permutevar8x32_ps(load(cycle).part[0], select(from < size, from, from - size))};
#elif REPACK_WITH_XSIMD && defined(__wasm_simd128__)
  using Indices = xsimd::batch<int>;
  const Float8 source = load(cycle);
  const Float8 rotated = by_parts([&](int i) {
    const Indices from = Indices(0, 1, 2, 3) + (start + 4 * i);
    // A swizzle picks bytes, and gives 0 for an index beyond its own 16.
    const Indices bytes = select(from < size, from, from - size) * 0x04040404 + 0x03020100;
    return FloatBatch(wasm_v128_or(wasm_i8x16_swizzle(source.part[0], bytes),
                                   wasm_i8x16_swizzle(source.part[1], bytes ^ Indices(0x10101010))));
  });
#else
  float twice[16] = {};
  store(twice, load(cycle));
  store(twice + size, load(cycle));
  const Float8 rotated = load(twice + start);
#endif
  static constexpr float kLaneNumbers[8] = {0, 1, 2, 3, 4, 5, 6, 7};
  const FloatBatch end(static_cast<float>(kept));
  return by_parts([&](int i) {
    const FloatBatch lane = load(kLaneNumbers).part[i];
    return select(lane < end, rotated.part[i], select(lane == end, next.part[i], rest.part[i]));
  });
}

}  // namespace
}  // namespace repack
