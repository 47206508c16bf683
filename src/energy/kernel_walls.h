// The walls' part of the energy, for one instruction set. Included by kernel_energy.h alone.
#pragma once

#include "energy/kernel.h"
#include "support/batch.h"

namespace repack {

/// Adds the gradient, and returns the energy by lanes: the squares of each point's two deepest breaches. The
/// blocks' scratch must hold the points' coordinates.
template <class Real, class Arch>
BatchOf<Real, Arch> add_wall_blocks(const WallBlocks<Real>& walls, int stride, Real* gradient) {
  using Batch = BatchOf<Real, Arch>;
  constexpr int kWidth = Batch::size;
  // One breach for each lane. The direction out of it is (x, y) / length.
  struct LaneBreach {
    Batch depth, x, y, length;
  };
  const auto pick = [](const auto& which, const LaneBreach& a, const LaneBreach& b) {
    return LaneBreach{select(which, a.depth, b.depth), select(which, a.x, b.x), select(which, a.y, b.y),
                      select(which, a.length, b.length)};
  };
  const int lanes = walls.blocks * kWidth;
  Real* const own_x = walls.scratch;
  Real* const own_y = walls.scratch + lanes;
  const Batch zero(0);
  const Batch tiny(Real(1e-30));
  Batch total = zero;
  for (int block = 0; block < walls.blocks; ++block) {
    const Batch px = Batch::load_unaligned(own_x + block * kWidth);
    const Batch py = Batch::load_unaligned(own_y + block * kWidth);
    LaneBreach first{zero, zero, zero, Batch(1)};
    LaneBreach second = first;
    for (int slot = walls.starts[block]; slot < walls.starts[block + 1]; ++slot) {
      const Real* const values = walls.slots + slot * kSlotValues * kWidth;
      const auto value = [values](SlotValue which) { return Batch::load_unaligned(values + which * kWidth); };
      const Batch dx = px - value(kStartX);
      const Batch dy = py - value(kStartY);
      const Batch along = min(max(fma(dx, value(kUnitX), dy * value(kUnitY)), zero), value(kLength));
      const Batch ex = fnma(along, value(kUnitX), dx);
      const Batch ey = fnma(along, value(kUnitY), dy);
      const Batch length = value(kSign) * sqrt(fma(ex, ex, fma(ey, ey, tiny)));
      const LaneBreach own{value(kBase) - length, ex, ey, length};
      const auto deepest = own.depth > first.depth;
      second = pick(deepest, first, pick(own.depth > second.depth, own, second));
      first = pick(deepest, own, first);
    }
    total += fma(first.depth, first.depth, second.depth * second.depth);
    const Batch one = (first.depth + first.depth) / first.length;
    const Batch two = (second.depth + second.depth) / second.length;
    fma(one, first.x, two * second.x).store_unaligned(own_x + block * kWidth);
    fma(one, first.y, two * second.y).store_unaligned(own_y + block * kWidth);
  }
  for (int i = 0; i < lanes; ++i) {
    gradient[walls.points[i]] -= own_x[i];
    gradient[stride + walls.points[i]] -= own_y[i];
  }
  return total;
}

}  // namespace repack
