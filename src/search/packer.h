// Looks for a place for a given number of points, all free to move: a population of hopping walkers.
#pragma once

#include <optional>
#include <vector>

#include "search/hopping.h"

namespace repack {

class Packer {
 public:
  /// Beyond this many points, one descent over all of them costs more than it finds.
  static constexpr int kMaxPoints = 3000;

  /// `hint` is a layout of about `wanted` points to start from, besides fresh ones.
  Packer(const Box& domain, const Leeway& leeway, Points fixed, int wanted, const Points& hint);

  /// Runs one round. Returns the points if they are now within the tolerance.
  std::optional<Points> step(Run& run);

  /// Goes on in a slightly different domain, with the walkers that it has.
  void resize(const Box& domain);

 private:
  void advance(Walker& walker, Task& task) const;

  Box domain_;
  Leeway leeway_;
  Points fixed_;
  int wanted_;
  Scene hint_;
  int rounds_ = 0;
  std::vector<Walker> walkers_;
};

}  // namespace repack
