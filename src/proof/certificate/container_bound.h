// An upper bound on the centres in a division's slots, with the steps that prove it. It starts from counts
// and areas, and is lowered by the branch and prune, as a Valuation is.
#pragma once

#include "proof/certificate/refutation.h"

namespace repack::certification {

class ContainerBound {
 public:
  /// `occupied` has, in rising order, the tiles of a known layout. No time is spent on refuting that many.
  ContainerBound(const Grid& grid, Division division, const std::vector<int>& lifted,
                 const std::vector<int>& occupied, Task& task);

  [[nodiscard]] const std::vector<int>& tiles() const { return tiles_; }
  [[nodiscard]] int upper() const;
  /// Whether `advance` can lower the bound no further.
  [[nodiscard]] bool settled() const;
  /// Tries to lower the bound by `excess`, or failing that by less, for about `budget` of work.
  void advance(int excess, Work budget, Task& task);

  [[nodiscard]] ContainerProof proof() const;
  /// Returns the movable disks within `reach` of a slot, in rising order.
  [[nodiscard]] std::vector<int> disks_within(double reach) const;

 private:
  struct PartBound {
    [[nodiscard]] bool settled() const;
    void refute(std::optional<Refutation>& refutation, int wanted, Work budget, Task& task);

    Part part;
    int upper = 0;
    int floor = 0;      // No lower bound than this is sought.
    std::string steps;  // It is empty while the bound is the number of cliques.
    std::optional<Refutation> decisive;
    std::optional<Refutation> next_lower;
  };

  std::vector<int> tiles_;
  std::string first_steps_;
  std::vector<PartBound> parts_;
};

}  // namespace repack::certification
