// Looks for the least of some boxes that holds a given number of points.
#pragma once

#include <optional>

#include "search/packer.h"
#include "search/polish.h"

namespace repack {

class Fitter {
 public:
  /// Starts from the best pattern, whatever the time limit.
  Fitter(const Shapes& shapes, int points);

  /// Runs one round. Returns whether the best is better now.
  bool step(Run& run);

  /// Whether there is anything to gain, and there are few enough points to search at all.
  [[nodiscard]] bool searches() const {
    return best_.size > 0 && count(best_.points) > 1 && count(best_.points) <= Packer::kMaxPoints;
  }
  [[nodiscard]] const Fitted& best() const { return best_; }

 private:
  [[nodiscard]] double target() const;
  [[nodiscard]] std::optional<Fitted> tighten(const Points& points, Task& task) const;

  Shapes shapes_;
  Fitted best_;
  double shortfall_;  // How far below the best size the packer aims, as a part of it.
  std::optional<Packer> packer_;
};

}  // namespace repack
