// The LP bound: an upper bound for any number of moves on any shape of sheet. It is not from the paper.
//
// The linear programme puts fractions of centres on the sheet, and lifts fractions of disks within the budget
// of moves, so that no tent (certify/tent.h) counts more than it may. Its dual gives each tent a weight, so
// that the weighted tents cover every place where a centre may go. The code in heuristic/ solves the
// programme roughly and is not trusted. The code in certify/ turns its weights, whatever they are, into a
// proof.
#pragma once

#include <optional>

#include "proof/lp_bound/certify/certified_dual.h"
#include "proof/lp_bound/heuristic/tent_programme.h"

namespace repack {

/// Alternates between solving the programme roughly and certifying its dual. One such turn is a *pass*. Only
/// a certified dual gives a bound.
class LpBound {
 public:
  explicit LpBound(const FreeSpace& space)
      : space_(space), cells_(CoveredDomain::size_of(space)), possible_(cells_ > 0) {}

  /// Does a round's worth of work, with the weights tuned for `moves`. Returns new loads if that ended a
  /// pass. They hold for any number of moves.
  std::optional<Loads> step(int moves, Run& run);

  /// The tents that gave the last loads.
  [[nodiscard]] const Tents& tents() const { return tents_; }

  /// Whether Oler's inequality or the branch and prune is sure to do better.
  [[nodiscard]] static bool outdone(const FreeSpace& space, int moves);
  /// Guesses whether further passes may yet prove that `moves` moves add fewer than `gain` disks.
  [[nodiscard]] bool may_refute(int moves, int gain) const;
  /// Guesses whether they are likely to.
  [[nodiscard]] bool will_refute(int moves, int gain) const;
  /// Estimates the work until the first bound, or returns 0 once there is one.
  [[nodiscard]] Work first_work() const;

 private:
  const FreeSpace& space_;
  std::int64_t cells_;
  bool possible_;  // False if the sheet is too large, or the passes have ended.
  std::optional<CoveredDomain> covered_;
  std::optional<TentProgramme> programme_;
  Tents tents_;
  int passes_ = 0;
  int passes_alike_ = 0;  ///< How many of the last passes were for `moves_`.
  int moves_ = 0;
};

}  // namespace repack
