// Finds set bits, as C++17 has no means to. Each contraction kernel gets a copy of its own.
#pragma once

#include <cstdint>

#ifdef _MSC_VER
#include <intrin.h>
#endif

namespace repack {
namespace {

// Each returns the place of a set bit, of which there must be one.

#ifdef _MSC_VER

inline int lowest_bit(unsigned bits) {
  unsigned long place = 0;
  _BitScanForward(&place, bits);
  return static_cast<int>(place);
}

// Targets of 32 bits have no scan of 64.
inline int lowest_bit(std::uint64_t bits) {
  const auto low = static_cast<unsigned>(bits);
  return low != 0 ? lowest_bit(low) : 32 + lowest_bit(static_cast<unsigned>(bits >> 32U));
}

inline int highest_bit(unsigned bits) {
  unsigned long place = 0;
  _BitScanReverse(&place, bits);
  return static_cast<int>(place);
}

#else

inline int lowest_bit(unsigned bits) { return __builtin_ctz(bits); }
inline int lowest_bit(std::uint64_t bits) { return __builtin_ctzll(bits); }
inline int highest_bit(unsigned bits) { return 31 - __builtin_clz(bits); }

#endif

}  // namespace
}  // namespace repack
