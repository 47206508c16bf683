// Damped molecular dynamics under the energy, for one instruction set. Included by kernel_set.h alone.
#pragma once

#include "energy/kernel_energy.h"

namespace repack {

/// Leapfrog steps for points of mass 1.
template <class Arch>
void stir(const Field<float>& field, const Motion& motion) {
  using Forces = Energy<float, Arch>;
  using Batch = typename Forces::Batch;
  // The fastest mode of a hexagonal lattice has a frequency of the root of 12, so steps must be below 0.57.
  constexpr float kTimeStep = 0.45F;
  constexpr float kFastest = 0.5F;  // Keeps a heap of points, which is stiffer, from blowing up.
  Forces forces(field);
  const int length = 2 * field.size + kLanes;
  float* const x = field.position;
  float* const gradient = field.scratch;
  float* const velocity = field.scratch + (kScratchVectors - 1) * (length + kLanes);
  const Batch damping(static_cast<float>(motion.damping));
  std::int64_t work = forces.follow(x, 0);
  for (int step = 0; step < motion.steps; ++step) {
    forces.evaluate(x, gradient);
    Batch drift(0);
    for (int i = 0; i < length; i += Forces::kWidth) {
      const Batch pushed =
          fnma(Batch(kTimeStep), Forces::load(gradient + i), damping * Forces::load(velocity + i));
      const Batch speed = min(max(pushed, Batch(-kFastest)), Batch(kFastest));
      const Batch place = fma(Batch(kTimeStep), speed, Forces::load(x + i));
      speed.store_unaligned(velocity + i);
      place.store_unaligned(x + i);
      drift = max(drift, abs(place - Forces::load(forces.anchors() + i)));
    }
    if (any(drift > Batch(Forces::kFreeDrift))) work += forces.follow(x);
    motion.spend(motion.context, work + 20 + forces.work() + 2 * length / Forces::kWidth);
    work = 0;
  }
}

}  // namespace repack
