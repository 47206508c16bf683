// The certificate of the exact algorithm for few moves. moves/blueprint.h explains its argument.
#include <list>

#include "proof/certificate/container_bound.h"
#include "proof/certificate/linked_sets.h"
#include "proof/certificate/method.h"
#include "proof/combinatorics/connected_sets.h"
#include "proof/methods/bounding_method.h"

namespace repack::certification {
namespace {

using Disks = std::vector<int>;

// A centre that overlaps a disk this near to a hole could touch one in the hole, or share a tile with it.
constexpr double kNextToHole = 2 + 1e-6;
constexpr int kSetsPerRound = 512;
constexpr int kSetsPerTask = 16;
// These keep a proof within the checker's limits.
constexpr int kMostFreeTiles = 200'000;
constexpr int kMostSets = 200'000;
constexpr int kMostMoves = 1000;

class LiftedSetsMethod : public Method {
 public:
  explicit LiftedSetsMethod(Context& context) : context_(context), space_(context.problem, false) {
    for (int disk = 0; disk < context.problem.disks.size(); ++disk) {
      if (context.problem.locked[disk] == 0) movable_.push_back(disk);
    }
    // With nothing to lift, the holes are the whole sheet.
    busy_ = !movable_.empty() && Grid::suits(space_) &&
            space_.tiling().size() <= kMostFreeTiles + kTilesPerDisk * context.problem.disks.size();
  }

  [[nodiscard]] bool busy() const override {
    return busy_ && (!graph_ || in_holes() + gain_ < context_.useless());
  }

  void step(Run& run) override {
    if (!graph_) return grid_ ? narrow_holes(run) : find_holes(run);
    if (!open_.empty()) return narrow_sets(run);
    if (listing_) return list_sets(run);
    choose(run);
  }

 private:
  struct OpenSet {
    Disks disks;
    ContainerBound bound;
    int break_even;  // The bound at which the set gains nothing.
    int floor;       // A subset gains so much that no lower bound is to be had.
  };

  [[nodiscard]] int in_holes() const {
    int sum = 0;
    for (const std::optional<ContainerBound>& hole : holes_) sum += hole->upper();
    return sum;
  }

  void find_holes(Run& run) {
    std::vector<std::vector<int>> tiles_by_hole;
    std::vector<int> occupied;
    run.single([&](Task& task) {
      const Grid& grid = grid_.emplace(space_, task);
      const Division all = divide(grid, grid.all(), {}, task);
      busy_ = count(all.slots) <= kMostFreeTiles;
      if (!busy_) return;
      for (const std::vector<int>& part : parts_of(all, space_.pitch(), task)) {
        std::vector<int>& tiles = tiles_by_hole.emplace_back();
        for (const int slot : part) tiles.push_back(grid.number(all.slots[slot].tile));
        sort_unique(tiles);
      }
      occupied = grid.occupied_by(context_.layout, {});
    });
    holes_.resize(tiles_by_hole.size());
    const auto bound_hole = [&](int hole, Task& task) {
      holes_[hole].emplace(*grid_, divide(*grid_, tiles_by_hole[hole], {}, task), Disks(), occupied, task);
    };
    if (busy_ && in_parts(run, count(holes_), kSetsPerTask, bound_hole)) offer(0);
  }

  void narrow_holes(Run& run) {
    std::vector<ContainerBound*> open;
    for (std::optional<ContainerBound>& hole : holes_) {
      if (!hole->settled()) open.push_back(&*hole);
    }
    const int excess = in_holes() + kGainPerMove * context_.moves() - context_.wanted.added_at_most;
    if (open.empty() || excess <= 0) return begin_to_lift();
    const auto narrow = [&](int i, Task& task) { open[i]->advance(excess, kRound / count(open) + 1, task); };
    if (in_parts(run, count(open), 1 + count(open) / kSetsPerTask, narrow)) offer(0);
  }

  void begin_to_lift() {
    busy_ = context_.moves() > 0;
    std::vector<Disks> disks_by_hole;
    for (const std::optional<ContainerBound>& hole : holes_) {
      disks_by_hole.push_back(hole->upper() > 0 ? hole->disks_within(kNextToHole) : Disks());
    }
    graph_.emplace(space_, std::move(disks_by_hole));
    list_from(moves_ = 1);
  }

  void list_from(int size) {
    size_ = size;
    listed_ = 0;
    listing_.emplace(
        movable_, [this](int disk) { return size_ > 1 ? graph_->neighbours(disk) : Disks(); }, size);
  }

  [[nodiscard]] OpenSet open_set(const Disks& disks, Task& task) const {
    std::vector<int> tiles;
    Points standing;
    int break_even = count(disks);
    int inherited = 0;
    for (int i = 0; i < count(disks); ++i) {
      grid_->add_near(standing.emplace_back(context_.problem.disks[disks[i]]), tiles);
      Disks subset = disks;
      subset.erase(subset.begin() + i);
      if (const auto found = gains_.find(subset); found != gains_.end())
        inherited = std::max(inherited, found->second);
    }
    for (const int hole : graph_->holes_by(disks)) {
      tiles.insert(tiles.end(), holes_[hole]->tiles().begin(), holes_[hole]->tiles().end());
      break_even += holes_[hole]->upper();
    }
    sort_unique(tiles);
    return {disks,
            {*grid_, divide(*grid_, tiles, disks, task), disks, grid_->occupied_by(standing, disks), task},
            break_even,
            break_even + inherited};
  }

  void list_sets(Run& run) {
    std::vector<Disks> batch;
    run.single([&](Task& task) {
      while (listing_ && count(batch) < kSetsPerRound && task.spent() < kRound) {
        task.spend(400);
        std::optional<Disks> set = listing_->next();
        if (!set) {
          listing_.reset();
          if (size_ < moves_ && listed_ > 0) list_from(size_ + 1);
        } else if (!set->empty()) {
          ++listed_;
          if (sets_.count(*set) == 0) batch.push_back(std::move(*set));
        }
      }
    });
    std::vector<std::optional<OpenSet>> fresh(batch.size());
    if (!in_parts(run, count(batch), kSetsPerTask,
                  [&](int i, Task& task) { fresh[i] = open_set(batch[i], task); }))
      return;
    for (std::optional<OpenSet>& set : fresh) open_.push_back(std::move(*set));
    file_settled();
  }

  void narrow_sets(Run& run) {
    std::vector<OpenSet*> open;
    for (OpenSet& set : open_) open.push_back(&set);
    const auto narrow = [&](int i, Task& task) {
      open[i]->bound.advance(open[i]->bound.upper() - open[i]->floor, kRound / count(open) + 1, task);
    };
    if (in_parts(run, count(open), 1 + count(open) / kSetsPerTask, narrow)) file_settled();
  }

  void file_settled() {
    open_.remove_if([&](const OpenSet& set) {
      if (set.bound.upper() > set.floor && !set.bound.settled()) return false;
      if (set.bound.upper() > set.break_even) gains_[set.disks] = set.bound.upper() - set.break_even;
      sets_[set.disks] = set.bound.proof();
      return true;
    });
    busy_ = count(sets_) <= kMostSets;
  }

  void choose(Run& run) {
    const int most_moves = std::min(context_.moves(), kMostMoves);
    // If there is no connected set of this size there is no larger one, so the sets at hand serve for all
    // moves.
    if (listed_ == 0) moves_ = most_moves;
    std::optional<Choice> choice;
    if (!run.single([&](Task& task) { choice = best_choice(gains_, moves_, *graph_, task); })) return;
    busy_ = choice.has_value();
    if (!busy_) return;
    offer(choice->gain);
    // Sets that each gain may not all gain together. A link between two of them has their union bounded as
    // well.
    if (in_holes() + choice->gain > context_.wanted.added_at_most && graph_->link_nearest(choice->sets))
      return list_from(2);
    gain_ = choice->gain;
    busy_ = moves_ < most_moves;
    if (busy_) list_from(++moves_);
  }

  void offer(int gain) {
    const std::int64_t base = in_holes() + gain;
    const auto bound = [&](int moves) {
      return base + std::int64_t{kGainPerMove} * std::max(0, std::min(moves, count(movable_)) - moves_);
    };
    context_.offer(bound, grid_->lines(), [&](Claim) { return proof(); });
  }

  [[nodiscard]] LiftedSetsProof proof() {
    const std::vector<int>& original = context_.problem.original;
    const auto with_disks = [&](ContainerProof container, const Disks& disks) {
      for (const int disk : disks) container.disks.push_back(original[disk]);
      sort_unique(container.disks);
      return container;
    };
    LiftedSetsProof proof{moves_, {}, {}, {}};
    for (int hole = 0; hole < count(holes_); ++hole)
      proof.holes.push_back(with_disks(holes_[hole]->proof(), graph_ ? graph_->disks_by(hole) : Disks()));
    for (const auto& [disks, container] : sets_) proof.sets.push_back(with_disks(container, disks));
    for (const int disk : moves_ > 1 ? movable_ : Disks()) {
      for (const int other : graph_->links(disk)) {
        if (disk < other) proof.links.emplace_back(original[disk], original[other]);
      }
    }
    return proof;
  }

  Context& context_;
  const FreeSpace space_;
  Disks movable_;
  bool busy_ = false;
  std::optional<Grid> grid_;
  std::vector<std::optional<ContainerBound>> holes_;
  std::optional<DiskGraph> graph_;  // It is made once the holes' bounds are final.
  int moves_ = 0;                   // The number of moves that is being worked on.
  int gain_ = 0;                    // The bound on what fewer moves add to the holes.
  std::optional<ConnectedSets> listing_;
  int size_ = 0;  // That of the sets that are being listed.
  std::int64_t listed_ = 0;
  std::list<OpenSet> open_;
  std::map<Disks, ContainerProof> sets_;
  std::map<Disks, int> gains_;  // Of the sets that may gain.
};

}  // namespace

std::unique_ptr<Method> lifted_sets_method(Context& context) {
  return std::make_unique<LiftedSetsMethod>(context);
}

}  // namespace repack::certification
