#include "solve/plan/capacity_estimate.h"

#include <algorithm>
#include <utility>

#include "model/simplify.h"
#include "proof/free_space/free_space.h"
#include "search/first_layouts.h"

namespace repack::plan {

CapacityEstimate::CapacityEstimate(std::shared_ptr<const Problem> problem, int wanted, std::int64_t budget)
    : problem_(std::move(problem)), wanted_(wanted) {
  constexpr int kEveryBudget = 4;
  const auto most = static_cast<int>(std::min<std::int64_t>(budget, problem_->movable));
  for (int moves = 0; moves < most; moves += moves < kEveryBudget ? 1 : moves)
    budgets_.push_back({moves, nullptr});
  budgets_.push_back({most, nullptr});
  whole_.limit_gain(std::max(0, FreeSpace(*problem_, true).capacity() - problem_->disks.size()),
                    "the sheet has no room for more");
  layouts_[0] = {0, std::make_shared<Change>()};
}

void CapacityEstimate::lay_pattern(Task& task) {
  begin(budgets_.front());
  task.spend(20 * kMicrosecond + 200 * (found_.back().added + count(problem_->domain.all_walls())));
}

// An attempt to add a given number would stop once that is refuted, and learn no more. So it gets a number
// only where that spares filling a sheet that is far too large.
void CapacityEstimate::begin(Budget& budget) {
  Question question;
  question.moves = budget.moves;
  if (wanted_ < whole_.most_gain / 2 - problem_->disks.size() && wanted_ <= free_places_of_pattern(*problem_))
    question.add = wanted_;
  budget.attempt = std::make_unique<Attempt>(*problem_, question);
  take_layout(*budget.attempt);
}

void CapacityEstimate::start(Run& run) {
  Attempt& attempt = *budgets_.front().attempt;
  attempt.cover_holes(run);
  if (!run.interrupted()) attempt.survey_if_cheap(run);
  take_layout(attempt);
}

void CapacityEstimate::take_layout(const Attempt& attempt) {
  const std::shared_ptr<const Change> change = attempt.incumbent().share();
  for (const auto [moves, added] :
       change->lifted.empty() ? Tradeoff{{0, change->gain()}} : tradeoffs(split(*problem_, *change))) {
    KnownLayout& layout = layouts_[moves];
    if (!layout.change || added > layout.added) layout = {added, change};
  }
  found_.clear();
  for (const auto& [moves, layout] : layouts_) {
    const std::int64_t added = std::min<std::int64_t>(layout.added, wanted_);
    if (found_.empty() || added > found_.back().added) found_.push_back({moves, added});
  }
}

// A bound for more moves holds for fewer. One for fewer holds with kGainPerMove more for each further move.
int CapacityEstimate::most_gain(int moves) const {
  std::int64_t most = std::min(wanted_, whole_.most_gain);
  for (const Budget& budget : budgets_) {
    if (!budget.attempt) continue;
    most = std::min(most, budget.attempt->bounds().most_gain +
                              std::int64_t{kGainPerMove} * std::max(0, moves - budget.moves));
  }
  return static_cast<int>(most);
}

Tradeoff CapacityEstimate::bounds() const {
  Tradeoff points;
  const int last = most_gain(budgets_.back().moves);
  for (int moves = 0; points.empty() || points.back().added < last; ++moves) {
    if (const int most = most_gain(moves); points.empty() || most > points.back().added)
      points.push_back({moves, most});
  }
  return points;
}

Bounds CapacityEstimate::gain_bound() const {
  Bounds bounds = whole_;
  if (const Attempt* attempt = budgets_.back().attempt.get())
    bounds.limit_gain(attempt->bounds().most_gain, attempt->bounds().gain_argument);
  return bounds;
}

// Among the budgets whose layout is still below their bound, returns the one that has had the least work, or
// -1. Budgets beyond the first that reaches `most_moves` are ignored.
int CapacityEstimate::next_budget(std::int64_t most_moves) const {
  const auto work_of = [&](int budget) {
    return budgets_[budget].attempt ? budgets_[budget].attempt->work() : 0;
  };
  int next = -1;
  auto point = found_.begin();
  for (int i = 0; i < count(budgets_) && (i == 0 || budgets_[i - 1].moves < most_moves); ++i) {
    while (point + 1 != found_.end() && point[1].moves <= budgets_[i].moves) ++point;
    if (point->added < most_gain(budgets_[i].moves) && (next < 0 || work_of(i) < work_of(next))) next = i;
  }
  return next;
}

bool CapacityEstimate::step(std::int64_t most_moves, Run& run) {
  Budget& budget = budgets_[next_budget(most_moves)];
  const Work start = run.work();
  if (!budget.attempt) begin(budget);
  Attempt& attempt = *budget.attempt;
  // What was found for fewer moves is a head start.
  const auto within = std::find_if(found_.rbegin(), found_.rend(),
                                   [&](TradeoffPoint own) { return own.moves <= budget.moves; });
  if (within->added > attempt.incumbent().best().gain())
    attempt.offer(join(*problem_, split(*problem_, *layout(*within)), static_cast<int>(within->added)));
  const std::shared_ptr<const Change> before = attempt.incumbent().share();
  const int bound = attempt.bounds().most_gain;
  attempt.step(run);
  work_ += run.work() - start;
  if (attempt.incumbent().share() != before) take_layout(attempt);
  return attempt.incumbent().share() != before || attempt.bounds().most_gain != bound;
}

}  // namespace repack::plan
