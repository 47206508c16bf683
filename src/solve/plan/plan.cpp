#include "solve/plan/plan.h"

#include <algorithm>
#include <deque>
#include <map>

#include "model/simplify.h"
#include "solve/offcut.h"
#include "solve/plan/allocation.h"
#include "solve/plan/capacity_estimate.h"
#include "solve/plan/kinds.h"
#include "solve/plan/part_shares.h"
#include "solve/plan/plan_order.h"
#include "solve/plan/plan_snapshot.h"
#include "solve/reporting_run.h"
#include "support/error.h"

namespace repack {
namespace plan {
namespace {

// A hard purchase gets this much work at first, and ever more once nothing else is left to do. Its memory
// grows with its work, so that has an end.
constexpr Work kFirstAllowance = 10 * kMillisecond;
constexpr Work kLastAllowance = 2560 * kMillisecond;

class SheetPlanner {
 public:
  SheetPlanner(const Inventory& inventory, const Question& question, ReportingRun& run, PlanListener listener)
      : inventory_(inventory),
        question_(question),
        wanted_(static_cast<int>(question.add.value_or(0))),
        run_(run),
        listener_(std::move(listener)),
        kinds_(accept_all(inventory)),
        is_given_(kinds_.problems.size()) {
    for (const auto& problem : kinds_.problems)
      estimates_.emplace_back(problem, wanted_, move_budget(question));
    for (const int kind : kinds_.of_given) is_given_[kind] = true;
    least_.added = wanted_;
  }

  PlanSnapshot plan() {
    run_.aside([this](Task& task) {
      for (CapacityEstimate& estimate : estimates_) estimate.lay_pattern(task);
    });
    review();
    run_.start([this](Progress& progress) {
      progress.added = best_.added;
      progress.moved = best_.moved;
      progress.added_upper_bound = std::max(least_.added, best_.added);
    });
    const bool started = !run_.interrupted();
    for (CapacityEstimate& estimate : estimates_) {
      if (!run_.interrupted()) estimate.start(run_);
    }
    if (started) review();
    run_.note_improvement();
    bool changed = false;
    for (CapacityEstimate* next = next_estimate(); next != nullptr && !settled() && !run_.over();
         next = next_estimate()) {
      changed = next->step(useful_moves(), run_) || changed;
      if (!changed || (run_.work() < next_review_ && next_estimate() != nullptr)) continue;
      changed = false;
      if (review()) run_.note_improvement();
    }
    if (changed) review();
    while (!purchases_exact_ && allowance_ < kLastAllowance && !settled() && !run_.over()) {
      allowance_ *= 2;
      if (review()) run_.note_improvement();
    }
    PlanSnapshot last = snapshot(settled() ? Stop::kProved : run_.over() ? run_.reason() : Stop::kExhausted);
    listener_(last);
    run_.report();
    return last;
  }

 private:
  [[nodiscard]] bool cost_is_least() const {
    return best_.added == wanted_ && best_.purchase.cost <= least_.purchase.cost * (1 + kSameCost);
  }
  [[nodiscard]] bool infeasible() const { return least_.added < wanted_; }
  [[nodiscard]] bool settled() const {
    return infeasible() || (cost_is_least() && best_.moved <= least_.moved);
  }
  [[nodiscard]] std::int64_t useful_moves() const {
    return cost_is_least() ? best_.moved : move_budget(question_);
  }

  // The given sheets and the stock get half of the work each, and within each the kinds share it evenly.
  CapacityEstimate* next_estimate() {
    const auto given = static_cast<Work>(std::count(is_given_.begin(), is_given_.end(), true));
    const bool buys = best_.added < wanted_ || best_.purchase.capacity > 0;
    CapacityEstimate* next = nullptr;
    Work least = 0;
    for (int kind = 0; kind < count(is_given_); ++kind) {
      const Work had = estimates_[kind].work() * (is_given_[kind] ? given : count(is_given_) - given);
      if ((next != nullptr && had >= least) || (!is_given_[kind] && !buys) ||
          !estimates_[kind].busy(useful_moves()))
        continue;
      next = &estimates_[kind];
      least = had;
    }
    return next;
  }

  template <class TradeoffOf>
  [[nodiscard]] Capacities capacities(const TradeoffOf& tradeoff_of) const {
    Capacities all;
    for (const int kind : kinds_.of_given) all.given.push_back(&tradeoff_of(kind));
    for (int i = 0; i < count(kinds_.of_stock); ++i) {
      const Inventory::Stock& stock = inventory_.stock[i];
      all.stock.push_back({tradeoff_of(kinds_.of_stock[i]).front().added, stock.cost,
                           std::min<std::int64_t>(stock.available.value_or(wanted_), wanted_)});
    }
    return all;
  }

  // Allocates anew, by the layouts and by the bounds. Returns whether the plan is better now.
  bool review() {
    constexpr Work kWorkPerReview = 10;  // So reviews take about a tenth of the work.
    std::vector<Tradeoff> bounds;
    bounds.reserve(estimates_.size());
    double finishing = 0;
    for (const CapacityEstimate& estimate : estimates_) bounds.push_back(estimate.bounds());
    const std::int64_t budget = move_budget(question_);
    Allocation least = least_possible(capacities([&](int kind) -> const Tradeoff& { return bounds[kind]; }),
                                      wanted_, budget, allowance_, run_);
    Allocation best =
        allocate(capacities([&](int kind) -> const Tradeoff& { return estimates_[kind].found(); }), wanted_,
                 budget, allowance_, run_);
    run_.count_work(best.purchase.work + least.purchase.work);
    next_review_ = run_.work() + kWorkPerReview * (best.work + least.work);
    purchases_exact_ = best.purchase.exact && least.purchase.exact;
    // A purchase that was cut short may be worse than the last. That still holds, as capacities found only
    // rise, and their bounds only fall.
    const auto before = best_.rank();
    if (least.purchase.exact || least.rank() > least_.rank()) least_ = std::move(least);
    if (best.purchase.exact || best.rank() <= before) best_ = std::move(best);
    for (int i = 0; i < count(best_.shares); ++i) {
      const Instance& instance = *inventory_.given[i].instance;
      finishing += 3 * finishing_seconds(instance.sheet,
                                         count(instance.disks) + static_cast<int>(best_.shares[i].added));
    }
    run_.reserve(finishing + kSecondsPerMove * static_cast<double>(best_.moved));
    const bool improved = best_.rank() < before;
    if (improved) found_after_ = run_.seconds();
    listener_(snapshot(Stop::kRunning));
    return improved;
  }

  // Returns what makes the result for one sheet, with `added` of the disks that `share` has room for.
  [[nodiscard]] std::function<Result()> result_maker(int kind, TradeoffPoint share, int added,
                                                     Stop stop) const {
    const CapacityEstimate& estimate = estimates_[kind];
    const Problem& problem = *estimate.problem();
    std::shared_ptr<const Change> layout = estimate.layout(share);
    // A sheet that is not full may have had a layout for only as many as are wanted. Gathering is work of the
    // run, so only the final plan gets it.
    const bool gathers =
        stop != Stop::kRunning && share.moves == 0 && (added < share.added || added == wanted_);
    if (gathers) {
      const Point size = problem.domain.box.size();
      const Point way = size.y > size.x ? Point{0, 1} : Point{1, 0};
      layout = std::make_shared<const Change>(
          Change{{}, gather_at_one_end(problem, way, split(problem, *layout).free, added, false, run_)});
    }
    Question question;
    question.add = added;
    question.moves = move_budget(question_);
    const Snapshot unfinished{estimate.problem(), question,    layout, estimate.gain_bound(), {}, stop,
                              run_.seconds(),     found_after_};
    return [unfinished, gathers, added, moves = static_cast<int>(share.moves)] {
      Snapshot own = unfinished;
      Incumbent incumbent(*own.problem, {added, moves});
      incumbent.offer(gathers ? *own.change : join(*own.problem, split(*own.problem, *own.change), added));
      if (incumbent.best().gain() != added)
        throw Error(ErrorKind::kInternal, "a sheet's layout was lost; please report this plan");
      own.change = incumbent.share();
      own.tradeoff = incumbent.tradeoff();
      return make_result(own);
    };
  }

  // The sheets take their shares in their order, so only the last that is used has room left.
  [[nodiscard]] PlanSnapshot snapshot(Stop stop) const {
    PlanSnapshot state;
    Plan& plan = state.summary;
    std::int64_t left = best_.added;
    std::map<std::tuple<int, std::int64_t, int>, int> batch_of;
    for (int i = 0; i < count(inventory_.given); ++i) {
      const int kind = kinds_.of_given[i];
      const TradeoffPoint share = best_.shares[i];
      const auto added = static_cast<int>(std::min(share.added, left));
      const auto [entry, is_new] = batch_of.try_emplace({kind, share.moves, added}, count(state.batches));
      if (is_new) state.batches.push_back({result_maker(kind, share, added, stop), {}});
      state.batches[entry->second].given.push_back(i);
      left -= added;
    }
    for (int i = 0; i < count(inventory_.stock); ++i) {
      const int kind = kinds_.of_stock[i];
      const TradeoffPoint share = estimates_[kind].found().front();
      std::int64_t bought = 0;
      // The full sheets make one batch, and a last one with the rest makes another.
      while (bought < best_.purchase.numbers[i] && left > 0 && share.added > 0) {
        const auto added = static_cast<int>(std::min(share.added, left));
        const std::int64_t sheets = std::min(best_.purchase.numbers[i] - bought, left / added);
        state.batches.push_back({result_maker(kind, share, added, stop), {}, i, sheets});
        bought += sheets;
        left -= sheets * added;
      }
      plan.cost += static_cast<double>(bought) * inventory_.stock[i].cost;
    }
    const bool whole = best_.added - left == wanted_;
    plan.status = whole ? (settled() && !infeasible() ? Status::kOptimal : Status::kFeasible)
                        : (infeasible() ? Status::kInfeasible : Status::kUnknown);
    plan.stop = stop;
    // A layout that uses more than half the tolerance may beat a bound.
    plan.cost_lower_bound = whole ? std::min(least_.purchase.cost, plan.cost) : least_.purchase.cost;
    for (const Part& part : question_.parts) {
      if (plan.status == Status::kInfeasible && least_.added == 0 && part.wanted > 0)
        plan.proof += fits_nowhere(part);
    }
    plan.found_after = found_after_;
    plan.seconds = run_.seconds();
    return state;
  }

  const Inventory& inventory_;
  const Question& question_;
  int wanted_;
  ReportingRun& run_;
  PlanListener listener_;
  Kinds kinds_;
  std::vector<bool> is_given_;  // For each kind.
  std::deque<CapacityEstimate> estimates_;
  Allocation best_;
  Allocation least_;
  Work allowance_ = kFirstAllowance;
  bool purchases_exact_ = true;
  Work next_review_ = 0;
  double found_after_ = 0;
};

// Returns the same question by `add`, if all disks on all sheets are of one size and all parts have counts.
std::optional<Question> as_one_size(const Inventory& inventory, const Question& question) {
  std::optional<Question> equal;
  const auto is_equal = [&](const auto& sheet) {
    equal = as_equal_disks(*sheet.instance, question);
    return equal && equal->add;
  };
  const bool all = std::all_of(inventory.given.begin(), inventory.given.end(), is_equal) &&
                   std::all_of(inventory.stock.begin(), inventory.stock.end(), is_equal);
  return all ? equal : std::nullopt;
}

}  // namespace
}  // namespace plan

Plan make_plan(const Inventory& inventory, const Question& question, Control& control,
               const ProgressCallback& callback) {
  validate(question);
  require_argument(question.add || !question.parts.empty(), Cause("no_count"),
                   "a plan needs the number of disks to add, or an order");
  require_argument(!needs_solve(question), Cause("conflicting_options"),
                   "a plan takes no method, no rows and no certificate, and moves as few as it can unasked");
  require_argument(!inventory.given.empty() || !inventory.stock.empty(), Cause("no_sheet"),
                   "a plan needs a sheet, or stock to buy");
  ReportingRun run(question, control, callback);
  const auto valid = std::make_shared<const Inventory>(plan::validated(inventory, question.parts));
  const std::optional<Question> equal = plan::as_one_size(*valid, question);
  if (!equal) require_several_sizes_allowed(question);
  const auto publish = [&control, valid,
                        order = std::make_shared<const Order>(question.parts)](plan::PlanSnapshot snapshot) {
    control.publish_plan(
        [valid, order, state = std::move(snapshot)] { return plan::assemble(state, *valid, *order); });
  };
  const plan::PlanSnapshot last = equal ? plan::SheetPlanner(*valid, *equal, run, publish).plan()
                                        : plan::plan_order(*valid, question, run, publish);
  Plan plan = plan::assemble(last, *valid, question.parts);
  plan.seconds = run.seconds();
  return plan;
}

}  // namespace repack
