#include "proof/audit.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <utility>

#include "proof/sounding.h"
#include "run/parts.h"

namespace repack {
namespace {

constexpr int kPlotsPerTask = 32;
// Where the tents are lower than this, a new one is cheaper than raising all that reach there.
constexpr double kLeastToRaise = 0.6;

// A tent that counts every centre of the plot, at its full height.
Tent shelter(const Camp& camp, const Piece& plot, double weight) {
  Tent tent{plot.box().centre(), Tent::kNoOwner, weight, &kStraight};
  for (const int disk : camp.spot(tent.middle).disks) {
    if (camp.surely_overlaps(plot, disk)) tent.owner = disk;
  }
  return tent;
}

Loads loads_of(const Camp& camp, const Tents& tents, Task& task) {
  Loads loads{0, std::vector<double>(camp.problem().disks.size())};
  for (const Tent& tent : tents) {
    task.spend(50);
    const double weight = tent.weight * (1 + Camp::kMargin);
    if (tent.owner != Tent::kNoOwner) {
      loads.of_disks[tent.owner] += weight;
      continue;
    }
    double left = 1 + Camp::kMargin;
    camp.for_each_under(tent, [&](int disk, double height) {
      left -= height;
      if (camp.room().may_lift(disk)) loads.of_disks[disk] += weight * height;
    });
    loads.base += weight * left;
  }
  return loads;
}

}  // namespace

// A lifted disk takes one of the placed centres for itself.
std::vector<double> Loads::gains() const {
  std::vector<double> falling = of_disks;
  std::sort(falling.begin(), falling.end(), std::greater<>());
  std::vector<double> gains{base};
  for (const double load : falling) {
    if (load > 1) gains.push_back(gains.back() + (load - 1));
  }
  for (double& gain : gains) gain *= 1 + Camp::kMargin;
  return gains;
}

std::optional<Audit> audit(const Camp& camp, Tents tents, double precision, Run& run) {
  const auto unusable = [](const Tent& tent) {
    return tent.weight < 0 || !std::isfinite(tent.weight + tent.middle.x + tent.middle.y);
  };
  tents.erase(std::remove_if(tents.begin(), tents.end(), unusable), tents.end());
  const std::vector<Piece>& plots = camp.plots();
  CellGrid middles(camp.room().domain().grown(1), tents.size());
  for (const Tent& tent : tents) middles.add(tent.middle);
  std::vector<std::vector<int>> over(plots.size());
  std::vector<Depth> depths(plots.size());
  const bool sounded = in_parts(run, count(plots), kPlotsPerTask, [&](int i, Task& task) {
    Tents near;
    const Box& box = plots[i].box();
    const double reach = Tent::kMostRadius * camp.pitch() + distance(box.low, box.centre());
    middles.for_each_near(box.centre(), reach, [&](int tent, Point middle) {
      if (distance(middle, box.clamp(middle)) >= tents[tent].profile->radius() * camp.pitch()) return;
      over[i].push_back(tent);
      near.push_back(tents[tent]);
    });
    task.spend(500 + Work{60} * count(near));
    depths[i] = sound(camp, plots[i], near, precision, task);
  });
  if (!sounded) return std::nullopt;

  std::optional<Audit> result;
  run.single([&](Task& task) {
    Tents raised = tents;
    std::vector<Spot> bare;
    for (int i = 0; i < count(plots); ++i) {
      const double low = std::clamp(depths[i].low, 0.0, 1.0);
      const double factor = 1 / std::max(low, kLeastToRaise);
      for (const int tent : over[i])
        raised[tent].weight = std::max(raised[tent].weight, factor * tents[tent].weight);
      if (low < kLeastToRaise) raised.push_back(shelter(camp, plots[i], 1 - factor * low + Camp::kMargin));
      if (depths[i].bare) bare.push_back(std::move(*depths[i].bare));
      task.spend(Work{3} * count(over[i]));
    }
    result = Audit{loads_of(camp, raised, task), std::move(bare)};
  });
  return result;
}

}  // namespace repack
