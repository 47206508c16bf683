// The interface between the arguments that have certificates and the run that writes one.
#pragma once

#include <functional>
#include <memory>

#include "model/goal.h"
#include "proof/certificate/grid.h"

namespace repack::certification {

/// The claim that is wanted, and the certificate that comes nearest to it so far.
struct Context {
  /// Takes a proof if it gives a stronger claim, and is not too large for the checker. `bound` tells how many
  /// disks so many moves add at most. `write` is called only if the proof is needed.
  void offer(const std::function<std::int64_t(int)>& bound, const GridLines& lines,
             const std::function<Certificate::Proof(Claim)>& write);

  [[nodiscard]] bool reached() const { return best.claim == wanted; }
  /// A bound of this or more is of no use.
  [[nodiscard]] int useless() const { return std::max(best.claim.added_at_most, wanted.added_at_most + 1); }
  /// The wanted claim's moves, but no more than there are movable disks.
  [[nodiscard]] int moves() const { return std::min(wanted.moves, problem.movable); }

  const Problem& problem;  ///< Its slacks include kSpare.
  const Claim wanted;
  /// Whether a claim for fewer moves is a better substitute for the wanted one than a claim for more disks.
  const bool fewest_moves;
  const Points layout;  ///< The centres of the best known layout, without the locked disks.
  Certificate best;
};

class Method {
 public:
  virtual ~Method() = default;

  /// Whether another round could be of use.
  [[nodiscard]] virtual bool busy() const = 0;
  /// Runs one round, which may offer proofs. The method must be `busy()`, and the run not interrupted.
  virtual void step(Run& run) = 0;

  Work work = 0;  ///< What its rounds have taken so far.
};

inline constexpr Work kRound = 20 * kMillisecond;

/// Bounds the sheet with all movable disks taken off. It offers Oler's bound for the rectangle or circle at
/// once.
std::unique_ptr<Method> whole_sheet_method(Context& context);
/// Bounds the holes, and then what lifting each connected set of 1, 2, ... disks adds to them.
std::unique_ptr<Method> lifted_sets_method(Context& context);
/// Solves the linear programme of the LP bound.
std::unique_ptr<Method> tents_method(Context& context);

}  // namespace repack::certification
