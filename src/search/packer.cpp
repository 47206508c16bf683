#include "search/packer.h"

#include <algorithm>
#include <utility>

#include "search/starts.h"

namespace repack {
namespace {

constexpr int kWalkers = 16;
constexpr int kStaleHops = 60;
constexpr Work kWorkPerPoint = 10 * kMicrosecond;

}  // namespace

Packer::Packer(const Box& domain, const Leeway& leeway, Points fixed, int wanted, const Points& hint)
    : domain_(domain), leeway_(leeway), fixed_(std::move(fixed)), wanted_(wanted), hint_{hint, count(hint)} {
  hint_.points.insert(hint_.points.end(), fixed_.begin(), fixed_.end());
}

std::optional<Points> Packer::step(Run& run) {
  walkers_.resize(kWalkers);
  const int counted = run.round(kWalkers, [&](Task& task) {
    Walker walker = walkers_[task.index()];
    advance(walker, task);
    if (walker.energy == 0) task.end_round();
    walkers_[task.index()] = std::move(walker);
  });
  ++rounds_;
  for (int i = 0; i < counted; ++i) {
    if (walkers_[i].energy > 0) continue;
    Points found = walkers_[i].scene.mobile_points();
    walkers_.clear();
    return found;
  }
  std::stable_sort(walkers_.begin(), walkers_.end(),
                   [](const Walker& a, const Walker& b) { return a.energy < b.energy; });
  walkers_.erase(
      std::remove_if(walkers_.begin(), walkers_.end(), [](const Walker& w) { return w.stale >= kStaleHops; }),
      walkers_.end());
  walkers_.resize(std::min(count(walkers_), kWalkers / 2));
  return std::nullopt;
}

void Packer::resize(const Box& domain) {
  domain_ = domain;
  for (Walker& walker : walkers_) walker = {std::move(walker.scene)};
}

void Packer::advance(Walker& walker, Task& task) const {
  Minimiser minimiser(domain_, leeway_, task);
  const Work budget = kWorkPerPoint * (wanted_ + count(fixed_));
  if (walker.scene.mobile == 0) {
    const bool from_hint = hint_.mobile > 0 && task.index() % 8 == 0;
    while (walker.energy > 0 && task.spent() < budget / 2) {
      Scene scene = from_hint ? hint_ : random_start(domain_, fixed_, wanted_, task);
      adjust_count(scene, domain_, wanted_, task);
      const double energy = minimiser.relax(scene, {walker.energy, 10});
      if (energy < walker.energy || walker.scene.mobile == 0) walker = {std::move(scene), energy};
    }
  }
  hop(walker, minimiser, kStaleHops, budget);
  if (walker.energy == 0) minimiser.ease(walker.scene);
}

}  // namespace repack
