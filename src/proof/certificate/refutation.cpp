#include "proof/certificate/refutation.h"

#include "proof/certificate/steps.h"
#include "proof/heuristic/witness.h"

namespace repack::certification {
namespace {

// A cut shallower than this part of a region's extent is not propagated to its neighbours.
constexpr double kLeastCut = 0.04;
// Two slots of a clique are nearer than the pitch by this much, which the checker confirms in few halvings.
constexpr double kClearConflict = 1e-6;
// These keep a proof within the checker's limits.
constexpr int kMostOpenNodes = 480;
constexpr std::size_t kLongestSteps = 25'000'000;

}  // namespace

Part::Part(const FreeSpace& space, const Division& division, std::vector<int> members,
           std::vector<int> lifted, Task& task)
    : container{&space, std::move(lifted), {}}, numbers(std::move(members)), symmetric(division.symmetric()) {
  std::vector<Slot>& slots = container.slots;
  for (const int number : numbers) {
    slots.push_back(division.slots[number]);
    if (!division.rings.empty()) rings.push_back(division.rings[number]);
  }
  near = slots_within(slots, space.pitch(), task);
  cliques = cover_by_cliques(conflicts_among(slots, near, space.pitch() - kClearConflict, task));
  for (const std::vector<int>& weights : division.constraints) {
    std::vector<std::pair<int, int>>& falling = constraints.emplace_back();
    for (int slot = 0; slot < count(slots); ++slot) falling.emplace_back(weights[numbers[slot]], slot);
    std::sort(falling.rbegin(), falling.rend());
  }
}

void Part::contract(int slot, ActiveRegion& region, Task& task) const {
  if (rings.empty()) return container.space->contract(region, obstacles[slot], task);
  rings[slot].contract(region);
  task.spend(200);
}

Refutation::Refutation(const Part& part, int wanted) : wanted_(wanted), open_(1) {
  Node& root = open_.back();
  for (const Slot& slot : part.container.slots) root.regions.push_back(slot.region);
  if (!part.rings.empty()) root = {std::move(root.regions), {0}, 1, 0, 0};
}

// A taken slot holds a centre, so no other lies where all of its region is too near. Returns false if a taken
// region becomes empty.
bool Refutation::propagate(const Part& part, Node& node, Task& task) const {
  const double pitch = part.container.space->pitch();
  const auto cut = [&](int slot, int by) {
    ActiveRegion& region = node.regions[slot];
    task.spend(25);
    if (region.empty() || !region.exposed_to(node.regions[by], pitch)) return 0.0;
    const double depth = region.exclude(node.regions[by], pitch);
    task.spend(150);
    if (depth > 0) part.contract(slot, region, task);
    return depth;
  };
  if (node.regions[node.changed].empty()) return false;
  std::vector<int> queue{node.changed};
  for (int next = 0; next < count(queue); ++next) {
    for (const int slot : part.near[queue[next]]) {
      if (slot >= node.next || node.regions[slot].empty()) continue;
      const double depth = cut(slot, queue[next]);
      if (node.regions[slot].empty()) return false;
      if (depth > kLeastCut * node.regions[slot].extent() &&
          std::find(queue.begin() + next, queue.end(), slot) == queue.end())
        queue.push_back(slot);
    }
  }
  if (count(node.taken) == wanted_) return true;
  sort_unique(queue);
  for (const int by : queue) {
    for (const int slot : part.near[by]) {
      if (slot >= node.next) cut(slot, by);
    }
  }
  return true;
}

bool Refutation::too_few(const Part& part, const Node& node) const {
  std::vector<bool> left(node.regions.size());
  for (int slot = 0; slot < count(node.regions); ++slot) {
    if (!node.regions[slot].empty()) left[part.cliques[slot]] = true;
  }
  if (std::count(left.begin(), left.end(), true) < wanted_) return true;
  return std::any_of(part.constraints.begin(), part.constraints.end(), [&](const auto& falling) {
    std::int64_t sum = 0;
    int missing = wanted_ - count(node.taken);
    for (const auto& [weight, slot] : falling) {
      if (!node.regions[slot].empty() && (slot < node.next || missing-- > 0)) sum += weight;
    }
    return sum < 0;
  });
}

// These two replace the last open node by its two children.
void Refutation::take_or_leave(const Part& part) {
  Node& without = open_.back();
  while (without.regions[without.next].empty()) ++without.next;
  const int slot = without.next++;
  add_step(steps_, 't', {part.label(slot)});
  Node with = without;
  with.taken.push_back(with.changed = slot);
  without.regions[slot].clear();
  open_.push_back(std::move(with));
}

// At some depths this first tries to make a layout of the regions' middles. It returns false if that ends the
// search.
bool Refutation::halve(const Part& part, Task& task) {
  Node& node = open_.back();
  const int slot = *std::max_element(node.taken.begin(), node.taken.end(), [&](int a, int b) {
    return node.regions[a].extent() < node.regions[b].extent();
  });
  const ActiveRegion whole = node.regions[slot];
  if (whole.extent() <= kSpare / 4 + 4 * whole.error_radius()) return false;
  if (node.halvings++ % (2 * wanted_) == wanted_ / 2) {
    Points middles;
    for (const int taken : node.taken) middles.push_back(node.regions[taken].middle());
    if (make_witness(part.container, middles, task)) return false;
  }
  const DividingLine line = DividingLine::across(whole.box(), middle_of(part.container.space->problem()));
  line.add_step(steps_, part.label(slot));
  node.changed = slot;
  Node lower = node;
  for (Node* child : {&lower, &node}) {
    child->regions[slot] = line.part_of(whole, child == &node);
    part.contract(slot, child->regions[slot], task);
  }
  open_.push_back(std::move(lower));
  return true;
}

Refutation::State Refutation::advance(const Part& part, Work budget, Task& task) {
  for (const Work until = task.spent() + budget; !open_.empty();) {
    if (task.spent() > until) return State::kOpen;
    if (count(open_) > kMostOpenNodes || steps_.size() > kLongestSteps) return State::kFailed;
    Node& node = open_.back();
    task.spend(100 + Work{15} * count(node.regions));
    const bool contradicts = node.changed >= 0 && !propagate(part, node, task);
    node.changed = -1;
    if (contradicts || too_few(part, node)) {
      steps_ += contradicts ? 'n' : 'c';
      open_.pop_back();
    } else if (count(node.taken) < wanted_) {
      take_or_leave(part);
    } else if (!halve(part, task)) {
      return State::kFailed;
    }
  }
  return State::kRefuted;
}

}  // namespace repack::certification
