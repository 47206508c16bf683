// A stand-in in standard C++ for the few operations of xsimd::batch that the kernels use.
#pragma once

#include <cmath>

namespace repack {

/// It has the lanes of a 128-bit register, so a run counts its work as with SSE2 or NEON.
template <class Real>
struct PlainBatch {
  static constexpr int size = 16 / sizeof(Real);

  Real lane[size];

  PlainBatch() = default;
  explicit PlainBatch(Real value) {
    for (Real& one : lane) one = value;
  }

  static PlainBatch load_unaligned(const Real* from) {
    return by_lanes([&](int i) { return from[i]; });
  }
  void store_unaligned(Real* to) const {
    for (int i = 0; i < size; ++i) to[i] = lane[i];
  }
  [[nodiscard]] Real get(int i) const { return lane[i]; }

  friend Real reduce_add(PlainBatch a) {
    Real sum = 0;
    for (const Real one : a.lane) sum += one;
    return sum;
  }

 private:
  using B = PlainBatch;

  template <class Make>
  static B by_lanes(Make make) {
    B result;
    for (int i = 0; i < size; ++i) result.lane[i] = make(i);
    return result;
  }

  // A comparison gives 1 or 0 in each lane. Products are not fused, as std::fma is slow without hardware.
  // clang-format off
  friend B operator+(B a, B b) { return by_lanes([&](int i) { return a.lane[i] + b.lane[i]; }); }
  friend B operator-(B a, B b) { return by_lanes([&](int i) { return a.lane[i] - b.lane[i]; }); }
  friend B operator*(B a, B b) { return by_lanes([&](int i) { return a.lane[i] * b.lane[i]; }); }
  friend B operator/(B a, B b) { return by_lanes([&](int i) { return a.lane[i] / b.lane[i]; }); }
  friend B operator<(B a, B b) { return by_lanes([&](int i) { return Real(a.lane[i] < b.lane[i]); }); }
  friend B operator==(B a, B b) { return by_lanes([&](int i) { return Real(a.lane[i] == b.lane[i]); }); }
  friend B select(B which, B a, B b) { return by_lanes([&](int i) { return which.lane[i] != 0 ? a.lane[i] : b.lane[i]; }); }
  friend B abs(B a) { return by_lanes([&](int i) { return std::abs(a.lane[i]); }); }
  friend B sqrt(B a) { return by_lanes([&](int i) { return std::sqrt(a.lane[i]); }); }
  // clang-format on
  friend B operator>(B a, B b) { return b < a; }
  friend B operator!=(B a, B b) { return B(1) - (a == b); }
  friend B& operator+=(B& a, B b) { return a = a + b; }
  friend B& operator*=(B& a, B b) { return a = a * b; }
  friend B fma(B a, B b, B c) { return a * b + c; }
  friend B fnma(B a, B b, B c) { return c - a * b; }
  friend bool any(B which) { return reduce_add(which) != 0; }
  // As with SSE2, these give `b` if either is not a number.
  friend B min(B a, B b) { return select(a < b, a, b); }
  friend B max(B a, B b) { return select(a > b, a, b); }
};

}  // namespace repack
