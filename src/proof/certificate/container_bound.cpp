#include "proof/certificate/container_bound.h"

#include <numeric>

#include "proof/certificate/steps.h"
#include "proof/sheet_bounds/oler.h"

namespace repack::certification {
namespace {

// The branch and prune does not end in any useful time on more slots than this.
constexpr int kMostSlotsToBranch = 400;
// The checker's cells may stand out from the writer's by this many pitches, as neither makes shallow cuts.
constexpr double kHullAllowance = 0.003;
// Oler's inequality does not beat a smaller number of cliques.
constexpr int kLeastForArea = 4;

// `in_division` tells whether the steps stand outside the part's own proof.
std::string group_steps(const Part& part, bool in_division) {
  std::vector<std::vector<int>> groups(part.cliques.size());
  for (int slot = 0; slot < count(part.cliques); ++slot)
    groups[part.cliques[slot]].push_back(in_division ? part.numbers[slot] : part.label(slot));
  std::string steps;
  for (const std::vector<int>& group : groups) {
    if (group.size() > 1) add_step(steps, 'g', group);
  }
  return steps;
}

int bound_by_hull(const Container& container) {
  Points corners;
  double error = 0;
  for (const Slot& slot : container.slots) {
    corners.insert(corners.end(), slot.region.begin(), slot.region.end());
    error = std::max(error, slot.region.error_radius());
  }
  return oler_bound(corners, error + kHullAllowance, container.space->pitch());
}

}  // namespace

ContainerBound::ContainerBound(const Grid& grid, Division division, const std::vector<int>& lifted,
                               const std::vector<int>& occupied, Task& task)
    : tiles_(std::move(division.tiles)), first_steps_(std::move(division.steps)) {
  for (std::vector<int>& members : parts_of(division, grid.space().pitch(), task)) {
    PartBound& bound = parts_.emplace_back(
        PartBound{{grid.space(), division, std::move(members), lifted, task}, 0, 0, {}, {}, {}});
    const Part& part = bound.part;
    bound.upper = *std::max_element(part.cliques.begin(), part.cliques.end()) + 1;
    std::vector<int> held;
    for (const Slot& slot : part.container.slots) {
      if (std::binary_search(occupied.begin(), occupied.end(), grid.number(slot.tile)))
        held.push_back(grid.number(slot.tile));
    }
    sort_unique(held);
    bound.floor = count(part.symmetric ? occupied : held);
    if (bound.upper < kLeastForArea || bound.upper <= bound.floor) continue;
    task.spend(Work{600} * count(part.cliques));
    if (const int by_area = bound_by_hull(part.container); by_area < bound.upper) {
      bound.upper = by_area;
      bound.steps = "o";
    }
  }
}

int ContainerBound::upper() const {
  return std::accumulate(parts_.begin(), parts_.end(), 0,
                         [](int sum, const PartBound& bound) { return sum + bound.upper; });
}

bool ContainerBound::PartBound::settled() const {
  return upper <= floor || count(part.cliques) > kMostSlotsToBranch;
}

bool ContainerBound::settled() const {
  return std::all_of(parts_.begin(), parts_.end(), [](const PartBound& bound) { return bound.settled(); });
}

void ContainerBound::PartBound::refute(std::optional<Refutation>& refutation, int wanted, Work budget,
                                       Task& task) {
  for (std::size_t slot = part.obstacles.size(); slot < part.cliques.size(); ++slot)
    part.obstacles.push_back(
        part.container.space->obstacles_of(part.container.slots[slot].region.box(), part.container.lifted));
  if (!refutation || refutation->wanted() != wanted) refutation.emplace(part, wanted);
  const Refutation::State state = refutation->advance(part, budget, task);
  if (state == Refutation::State::kOpen) return;
  if (state == Refutation::State::kFailed) {
    floor = wanted;
  } else {
    steps = group_steps(part, false) + refutation->steps();
    upper = wanted - 1;
  }
  refutation.reset();
}

// Most of the work goes to the count whose refutation would be enough. The rest goes to the upper bound
// itself, which is easier to refute, and so lowers the bound meanwhile.
void ContainerBound::advance(int excess, Work budget, Task& task) {
  const int target = upper() - excess;
  const Work until = task.spent() + budget;
  while (task.spent() < until && upper() > target && !settled()) {
    const Work share = budget / std::count_if(parts_.begin(), parts_.end(),
                                              [](const PartBound& bound) { return !bound.settled(); });
    int left = upper() - target;
    for (PartBound& bound : parts_) {
      if (bound.settled() || left <= 0) continue;
      const int before = bound.upper;
      const int wanted = std::max(bound.floor, bound.upper - left) + 1;
      bound.refute(bound.decisive, wanted, share, task);
      if (bound.decisive && wanted < bound.upper)
        bound.refute(bound.next_lower, bound.upper, share / 8, task);
      left -= before - bound.upper;
    }
  }
}

ContainerProof ContainerBound::proof() const {
  ContainerProof proof{{}, tiles_, upper(), first_steps_};
  for (const PartBound& bound : parts_) {
    if (bound.steps.empty()) {
      proof.steps += group_steps(bound.part, true);
      continue;
    }
    if (bound.part.symmetric) {
      proof.steps += bound.steps;
      return proof;
    }
    std::vector<int> numbers{bound.upper};
    numbers.insert(numbers.end(), bound.part.numbers.begin(), bound.part.numbers.end());
    add_step(proof.steps, 'p', numbers);
    proof.steps += bound.steps;
  }
  proof.steps += 'c';
  return proof;
}

std::vector<int> ContainerBound::disks_within(double reach) const {
  std::vector<int> disks;
  for (const PartBound& bound : parts_) {
    const Problem& problem = bound.part.container.space->problem();
    for (const Slot& slot : bound.part.container.slots) {
      const Box& box = slot.region.box();
      problem.disks.for_each_near(box.centre(), reach + kSlotWidth / 2, [&](int disk, Point p) {
        if (problem.locked[disk] == 0 && distance(p, box.clamp(p)) < reach) disks.push_back(disk);
      });
    }
  }
  sort_unique(disks);
  return disks;
}

}  // namespace repack::certification
