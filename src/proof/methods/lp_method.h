// The LP bound of lp_bound/lp_bound.h as a bounding method.
#pragma once

#include "proof/lp_bound/lp_bound.h"
#include "proof/methods/bounding_method.h"

namespace repack {

class LpMethod : public BoundingMethod {
 public:
  explicit LpMethod(ProofContext& context)
      : BoundingMethod(context), lp_(context.goal.moves == 0 ? context.space : context.lifted_space) {}

  [[nodiscard]] bool busy() const override;
  void step(Run& run) override;

  /// The number of moves that the weights are tuned for: the budget, or when minimising moves, the least
  /// number that is not refuted yet.
  [[nodiscard]] int moves() const;
  [[nodiscard]] const LpBound& bound() const { return lp_; }

 private:
  LpBound lp_;
};

}  // namespace repack
