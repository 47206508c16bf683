#include "search/search.h"

#include <algorithm>

#include "search/first_layouts.h"

namespace repack {

void Search::step(Run& run) {
  const Change& best = incumbent_.best();
  const bool all_may_move = goal_.moves >= problem_.movable;
  // With next to no free space, other ways to fill it find nothing new.
  if (!overlaid_ && (best.gain() * 100 > problem_.disks.size() || (all_may_move && repacker_work_ > 0))) {
    overlaid_ = true;
    if (!incumbent_.reached()) offer_overlays(problem_, goal_, incumbent_, run);
    return;
  }
  const Work start = run.work();
  const double share = packer_share();
  if (share == 1 ||
      static_cast<double>(packer_work_) < share * static_cast<double>(packer_work_ + repacker_work_)) {
    pack(run);
    packer_work_ += run.work() - start;
  } else {
    if (!repacker_) repacker_.emplace(problem_, goal_, incumbent_);
    repacker_->step(run);
    repacker_work_ += run.work() - start;
  }
}

double Search::packer_share() const {
  const Change& best = incumbent_.best();
  const int points = problem_.disks.size() + best.gain();
  if (incumbent_.reached() || points >= Packer::kMaxPoints) return 0;
  if (problem_.disks.size() == 0) return 1;
  if (goal_.moves >= problem_.movable) return 0.8;
  // The packer then moves only what is placed: it pays where that is a good part of the sheet.
  return count(best.placed) * 5 > points ? 0.5 : 0.05;
}

void Search::pack(Run& run) {
  const Change& best = incumbent_.best();
  const bool all_may_move = goal_.moves >= problem_.movable;
  if (!packer_ || packer_gain_ != best.gain() || (!all_may_move && lifted_ != best.lifted)) {
    Points fixed;
    Points hint = best.placed;
    std::vector<bool> lifted(problem_.disks.size());
    for (const int disk : best.lifted) lifted[disk] = true;
    lifted_ = best.lifted;
    for (int disk = 0; disk < problem_.disks.size(); ++disk) {
      if (lifted[disk]) continue;
      const bool lift = all_may_move && problem_.locked[disk] == 0;
      (lift ? hint : fixed).push_back(problem_.disks[disk]);
      if (lift) lifted_.push_back(disk);
    }
    packer_.emplace(problem_.domain, problem_.leeway, std::move(fixed), count(hint) + 1, hint);
    packer_gain_ = best.gain();
  }
  if (std::optional<Points> placed = packer_->step(run)) incumbent_.offer({lifted_, std::move(*placed)});
}

}  // namespace repack
