// The certificate of the LP bound is its weighted tents. The checker finds for itself that they cover the
// sheet.
#include "proof/certificate/method.h"
#include "proof/lp_bound/lp_bound.h"

namespace repack::certification {
namespace {

// The weights are raised by a factor in this range. The least outweighs all rounding of heights, and the
// greater it is, the fewer halvings the checker needs.
constexpr double kLeastFactor = 1.0003;
constexpr double kGreatestFactor = 1.1;
constexpr int kTentPlaces = 6;
constexpr double kHeaviest = 1000;

// The checker counts the disks that stay at their own slack, and knows no other.
Problem with_one_slack(Problem problem) {
  problem.slacks.proof = problem.slacks.given;
  return problem;
}

class TentsMethod : public Method {
 public:
  explicit TentsMethod(Context& context)
      : context_(context),
        problem_(with_one_slack(context.problem)),
        space_(problem_, context.moves() > 0),
        lp_(space_) {}

  [[nodiscard]] bool busy() const override {
    return !outdone_ && Grid::suits(space_) && lp_.may_refute(context_.moves(), context_.useless());
  }

  void step(Run& run) override {
    const std::optional<Loads> loads = lp_.step(context_.moves(), run);
    if (!loads) return;
    Task task;
    const Grid grid(space_, task);
    context_.offer([&](int moves) { return bound(*loads, kLeastFactor, moves); }, grid.lines(),
                   [&](Claim claim) {
                     double factor = kGreatestFactor;
                     while (factor > kLeastFactor && bound(*loads, factor, claim.moves) > claim.added_at_most)
                       factor = 1 + 0.9 * (factor - 1);
                     return written(std::max(factor, kLeastFactor));
                   });
  }

 private:
  // Rounding a tent's middle changes its height at each of up to four disks by less than 4e-6, and rounding
  // its weight adds less than 1e-6.
  [[nodiscard]] std::int64_t bound(Loads loads, double factor, int moves) const {
    for (const Tent& tent : lp_.tents()) loads.base += 2e-5 * tent.weight + 1e-6;
    loads.base *= factor;
    for (double& load : loads.of_disks) load *= factor;
    const std::vector<double> gains = loads.gains();
    return static_cast<std::int64_t>(std::min<double>(gains[std::min(moves, count(gains) - 1)], kUnlimited));
  }

  [[nodiscard]] std::vector<WeightedTent> written(double factor) const {
    std::vector<WeightedTent> tents;
    for (const Tent& tent : lp_.tents()) {
      if (tent.weight == 0) continue;
      const Point middle = tent.middle - middle_of(problem_);
      tents.push_back(
          {{rounded(middle.x, kTentPlaces), rounded(middle.y, kTentPlaces)},
           static_cast<int>(std::find(kProfiles.begin(), kProfiles.end(), tent.profile) - kProfiles.begin()),
           static_cast<int>(std::ceil(std::min(tent.weight * factor, kHeaviest) * 1e6)),
           tent.owner == Tent::kNoOwner ? -1 : problem_.original[tent.owner]});
    }
    return tents;
  }

  Context& context_;
  const Problem problem_;
  const FreeSpace space_;
  LpBound lp_;
  const bool outdone_ = LpBound::outdone(space_, context_.moves());
};

}  // namespace

std::unique_ptr<Method> tents_method(Context& context) { return std::make_unique<TentsMethod>(context); }

}  // namespace repack::certification
