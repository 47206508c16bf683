// A branch and prune that writes down its tree. It prunes only by what the checker can repeat, and so has no
// float filter. The solver's own, in branch_and_prune/, stays free of any cost for certificates.
#pragma once

#include "proof/certificate/division.h"
#include "proof/free_space/container.h"

namespace repack::certification {

/// Some slots of a division that are bounded together, in the order in which they are decided.
struct Part {
  Part(const FreeSpace& space, const Division& division, std::vector<int> members, std::vector<int> lifted,
       Task& task);

  /// Removes from `region`, a part of the slot's, what the obstacles or the slot's ring forbid.
  void contract(int slot, ActiveRegion& region, Task& task) const;
  /// The number by which the steps of this part's own proof name a slot.
  [[nodiscard]] int label(int slot) const { return symmetric ? numbers[slot] : slot; }

  Container container;
  std::vector<int> numbers;  ///< For each slot, its number in the division.
  bool symmetric;
  Graph near;                ///< Joins the slots that may be nearer than the pitch.
  std::vector<int> cliques;  ///< For each slot, a group of slots that holds at most one centre in all.
  std::vector<Obstacles> obstacles;  ///< For each slot, once the branch and prune has begun.
  std::vector<Ring> rings;
  /// Each has the weight and the index of every slot, the heaviest first.
  std::vector<std::vector<std::pair<int, int>>> constraints;
};

/// Shows that a part does not hold `wanted` centres.
class Refutation {
 public:
  enum class State : std::uint8_t {
    kOpen,
    kRefuted,
    kFailed  ///< The centres fit, or all but fit, or the proof is too long for the checker.
  };

  Refutation(const Part& part, int wanted);

  /// Goes on for about `budget` of work.
  State advance(const Part& part, Work budget, Task& task);
  [[nodiscard]] int wanted() const { return wanted_; }
  [[nodiscard]] const std::string& steps() const { return steps_; }

 private:
  /// Slots are decided in their order. So a slot before `next` is either taken or empty.
  struct Node {
    std::vector<ActiveRegion> regions;
    std::vector<int> taken;
    int next = 0;
    int changed = -1;  ///< A taken slot whose region has not cut the others yet, or -1.
    int halvings = 0;
  };

  bool propagate(const Part& part, Node& node, Task& task) const;
  [[nodiscard]] bool too_few(const Part& part, const Node& node) const;
  void take_or_leave(const Part& part);
  bool halve(const Part& part, Task& task);

  int wanted_;
  std::vector<Node> open_;  // The last is the next to be refuted.
  std::string steps_;
};

}  // namespace repack::certification
