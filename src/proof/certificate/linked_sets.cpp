#include "proof/certificate/linked_sets.h"

#include "proof/certificate/grid.h"
#include "proof/moves/sparse_links.h"

namespace repack::certification {
namespace {

// Centres that overlap disks farther apart than 3 cannot touch, but a hole between them may pass on their
// effect.
constexpr double kLongestLink = 6;
constexpr std::int64_t kMostTries = 5'000'000;

class Chooser {
 public:
  Chooser(const std::map<std::vector<int>, int>& gains, DiskGraph& graph, Task& task)
      : sets_(gains.begin(), gains.end()), graph_(graph), task_(task) {
    std::stable_sort(sets_.begin(), sets_.end(), [](const auto& a, const auto& b) {
      return a.second * count(b.first) > b.second * count(a.first);
    });
  }

  // The sets are sorted by gain per disk, which bounds what is still to come. Returns false if it gives up.
  bool extend(int first, int moves, const std::vector<int>& blocked) {
    if (current_.gain > best.gain) best = current_;
    for (int i = first; i < count(sets_); ++i) {
      const auto& [disks, gain] = sets_[i];
      if (current_.gain + moves * gain / count(disks) <= best.gain) break;
      if (++tries_ > kMostTries) return false;
      task_.spend(100);
      const auto is_blocked = [&](int disk) {
        return std::binary_search(blocked.begin(), blocked.end(), disk);
      };
      if (count(disks) > moves || std::any_of(disks.begin(), disks.end(), is_blocked)) continue;
      std::vector<int> more = blocked;
      for (const int disk : disks) {
        more.push_back(disk);
        for (const int other : graph_.neighbours(disk)) more.push_back(other);
      }
      sort_unique(more);
      task_.spend(Work{30} * count(more));
      current_.sets.push_back(disks);
      current_.gain += gain;
      if (!extend(i + 1, moves - count(disks), more)) return false;
      current_.sets.pop_back();
      current_.gain -= gain;
    }
    return true;
  }

  Choice best;

 private:
  std::vector<std::pair<std::vector<int>, int>> sets_;
  DiskGraph& graph_;
  Task& task_;
  Choice current_;
  std::int64_t tries_ = 0;
};

}  // namespace

DiskGraph::DiskGraph(const FreeSpace& space, std::vector<std::vector<int>> disks_by_hole)
    : space_(space), disks_by_hole_(std::move(disks_by_hole)), holes_by_disk_(space.problem().disks.size()) {
  for (int hole = 0; hole < count(disks_by_hole_); ++hole) {
    for (const int disk : disks_by_hole_[hole]) holes_by_disk_[disk].push_back(hole);
  }
}

const std::vector<int>& DiskGraph::links(int disk) {
  const auto [entry, is_new] = links_.try_emplace(disk);
  if (is_new) entry->second = sparse_links_of(space_, disk, 2 * kSpare);
  return entry->second;
}

std::vector<int> DiskGraph::neighbours(int disk) {
  std::vector<int> disks = links(disk);
  for (const int hole : holes_by_disk_[disk])
    disks.insert(disks.end(), disks_by(hole).begin(), disks_by(hole).end());
  sort_unique(disks);
  disks.erase(std::remove(disks.begin(), disks.end(), disk), disks.end());
  return disks;
}

std::vector<int> DiskGraph::holes_by(const std::vector<int>& disks) const {
  std::vector<int> holes;
  for (const int disk : disks)
    holes.insert(holes.end(), holes_by_disk_[disk].begin(), holes_by_disk_[disk].end());
  sort_unique(holes);
  return holes;
}

bool DiskGraph::link_nearest(const std::vector<std::vector<int>>& sets) {
  const CellGrid& disks = space_.problem().disks;
  std::tuple<double, int, int> nearest{kLongestLink, -1, -1};
  std::vector<int> earlier;
  for (const std::vector<int>& set : sets) {
    for (const int a : set) {
      for (const int b : earlier) nearest = std::min(nearest, {distance(disks[a], disks[b]), a, b});
    }
    earlier.insert(earlier.end(), set.begin(), set.end());
  }
  const auto [length, a, b] = nearest;
  if (a < 0) return false;
  for (const auto& [from, to] : {std::pair(a, b), std::pair(b, a)}) {
    std::vector<int> more = links(from);
    more.insert(std::upper_bound(more.begin(), more.end(), to), to);
    links_[from] = std::move(more);
  }
  return true;
}

std::optional<Choice> best_choice(const std::map<std::vector<int>, int>& gains, int moves, DiskGraph& graph,
                                  Task& task) {
  Chooser chooser(gains, graph, task);
  return chooser.extend(0, moves, {}) ? std::optional(std::move(chooser.best)) : std::nullopt;
}

}  // namespace repack::certification
