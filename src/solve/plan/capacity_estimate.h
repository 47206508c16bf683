// Estimates how many disks one kind of sheet takes for each number of moves: from below by layouts, and from
// above by proofs.
#pragma once

#include <map>
#include <memory>
#include <vector>

#include "solve/attempt.h"
#include "solve/plan/sharing.h"

namespace repack::plan {

/// Runs one attempt for each of some budgets: 0 to 4, then doubling, up to the whole.
class CapacityEstimate {
 public:
  /// More than `wanted` disks are of no use.
  CapacityEstimate(std::shared_ptr<const Problem> problem, int wanted, std::int64_t budget);

  [[nodiscard]] const std::shared_ptr<const Problem>& problem() const { return problem_; }

  /// Gives an empty sheet its pattern. Until then, it is known to take no disk.
  void lay_pattern(Task& task);
  /// Makes the other first layouts with no move. It must follow `lay_pattern`.
  void start(Run& run);
  /// Whether a round with at most so many moves could learn anything.
  [[nodiscard]] bool busy(std::int64_t most_moves) const { return next_budget(most_moves) >= 0; }
  /// Runs such a round. Returns whether it improved a layout or a bound.
  bool step(std::int64_t most_moves, Run& run);
  [[nodiscard]] Work work() const { return work_; }

  [[nodiscard]] const Tradeoff& found() const { return found_; }
  /// No layout adds more than the last point that has at most its moves.
  [[nodiscard]] Tradeoff bounds() const;
  /// Returns the bound on the gain with the whole budget of moves.
  [[nodiscard]] Bounds gain_bound() const;
  /// Returns a layout whose parts include those that give this point of `found`.
  [[nodiscard]] const std::shared_ptr<const Change>& layout(TradeoffPoint point) const {
    return layouts_.at(point.moves).change;
  }

 private:
  struct Budget {
    int moves;
    std::unique_ptr<Attempt> attempt;  // Null until it first gets work.
  };
  struct KnownLayout {
    std::int64_t added;
    std::shared_ptr<const Change> change;
  };

  [[nodiscard]] int next_budget(std::int64_t most_moves) const;
  [[nodiscard]] int most_gain(int moves) const;
  void begin(Budget& budget);
  void take_layout(const Attempt& attempt);

  std::shared_ptr<const Problem> problem_;
  int wanted_;
  std::vector<Budget> budgets_;
  std::map<std::int64_t, KnownLayout> layouts_;  // By their moves.
  Tradeoff found_{{0, 0}};
  Bounds whole_;  // The bound that holds however many disks move.
  Work work_ = 0;
};

}  // namespace repack::plan
