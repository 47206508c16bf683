#include "solve/plan/plan_order.h"

#include <algorithm>
#include <utility>

#include "solve/order/order_attempt.h"
#include "solve/order/order_verdict.h"
#include "solve/plan/cost_bound.h"
#include "solve/plan/cover_search.h"
#include "solve/plan/part_shares.h"
#include "solve/plan/purchase.h"
#include "support/error.h"

namespace repack::plan {
namespace {

// The search for a cover gets this many times the work of the proofs, and as much as the fillers.
constexpr int kCoverShare = 6;
// Once the status is proven, this many more passes seek fewer programmes, or more of an order that does not
// fit.
constexpr int kPassesOnceSettled = 30;
// Better covers are laid out only so often that this takes about a tenth of the work.
constexpr int kWorkPerLayingOut = 10;

// The layout of a batch's sheets. Its attempt holds the required disks, and adds the fillers.
struct BatchLayout {
  int supply = 0;
  std::int64_t sheets = 0;
  std::shared_ptr<const OrderProblem> problem;
  std::unique_ptr<OrderAttempt> attempt;

  [[nodiscard]] const OrderChange& change() const { return attempt->incumbent().best(); }
};

class OrderPlanner {
 public:
  OrderPlanner(const Inventory& inventory, const Question& question, ReportingRun& run, PlanListener listener)
      : question_(question),
        run_(run),
        listener_(std::move(listener)),
        problem_(inventory, question),
        bound_(problem_, run),
        search_(problem_, question.seed),
        cover_(problem_) {}

  PlanSnapshot plan() {
    const std::int64_t wanted = cover_.missing_disks();
    run_.start([this, wanted](Progress& progress) {
      progress.added = total([](const OrderChange& change) { return change.gain(); });
      progress.moved = moved();
      progress.added_upper_bound = std::max(problem_.has_fillers ? kMaxDisks : wanted, progress.added);
    });
    search_.start(run_);
    lay_out();
    while (!run_.over() && step()) {
    }
    if (search_.best().better_than(cover_)) lay_out();
    const bool proved = status() == Status::kOptimal || status() == Status::kInfeasible;
    PlanSnapshot last = snapshot(proved ? Stop::kProved : run_.over() ? run_.reason() : Stop::kExhausted);
    listener_(last);
    run_.report();
    return last;
  }

 private:
  template <class Measure>
  [[nodiscard]] std::int64_t total(const Measure& measure) const {
    std::int64_t sum = 0;
    for (const BatchLayout& layout : layouts_) sum += layout.sheets * measure(layout.change());
    return sum;
  }
  [[nodiscard]] std::int64_t moved() const {
    return total([](const OrderChange& change) { return change.moves(); });
  }

  // Nothing is proven of the moves, so only a plan without any has the fewest.
  [[nodiscard]] bool settled() const {
    if (!cover_.complete()) return bound_.infeasible();
    return cover_.cost() <= bound_.least_cost() * (1 + kSameCost) && moved() == 0;
  }
  [[nodiscard]] bool fills() const { return problem_.has_fillers && cover_.complete() && !layouts_.empty(); }
  [[nodiscard]] Status status() const {
    if (!cover_.complete()) return settled() ? Status::kInfeasible : Status::kUnknown;
    return settled() && !fills() ? Status::kOptimal : Status::kFeasible;
  }

  // Gives a round to the proofs, the fillers or the cover. Returns false if none has anything left to do.
  bool step() {
    if (!settled()) last_pass_ = search_.passes() + kPassesOnceSettled;
    const bool searches =
        !settled() || (search_.passes() < last_pass_ && (!cover_.complete() || cover_.programmes() > 1));
    // A proof that the order does not fit goes on, as it may yet find the part that is to blame.
    const bool proves = bound_.busy() && searches && !(settled() && cover_.complete());
    const Work start = run_.work();
    if (proves && kCoverShare * proof_work_ <= cover_work_) {
      bound_.step(run_);
      proof_work_ += std::max(kMicrosecond, run_.work() - start);
    } else if (fills() && (!searches || filler_work_ < cover_work_)) {
      add_fillers();
      filler_work_ += std::max(kMicrosecond, run_.work() - start);
    } else if (searches) {
      if (search_.step(run_)) run_.note_improvement();
      cover_work_ += run_.work() - start;
    } else {
      return false;
    }
    if (run_.work() >= next_laying_out_ && search_.best().better_than(cover_)) lay_out();
    return true;
  }

  void add_fillers() {
    OrderAttempt& attempt =
        *std::min_element(layouts_.begin(), layouts_.end(), [](const auto& a, const auto& b) {
           return a.attempt->work() / a.sheets < b.attempt->work() / b.sheets;
         })->attempt;
    const double before = attempt.incumbent().value().filler_area;
    attempt.step(run_);
    if (attempt.incumbent().value().filler_area > before) note_better_plan();
  }

  void note_better_plan() {
    found_after_ = run_.seconds();
    run_.note_improvement();
    double seconds = 0;
    for (const BatchLayout& layout : layouts_) seconds += layout_seconds(*layout.problem, layout.change());
    run_.reserve(seconds);
    listener_(snapshot(Stop::kRunning));
  }

  // With `gathers`, the disks are packed anew from one end if that holds them all, which leaves one offcut.
  [[nodiscard]] BatchLayout layout_of(const SheetBatch& batch, bool with_fillers, bool gathers) {
    Demand counts(problem_.demand.size());
    for (const auto& [size, number] : batch.counts) counts[size] = number;
    std::vector<int> classes;
    BatchLayout layout{batch.supply, batch.sheets,
                       problem_.narrowed(batch.supply, counts, with_fillers, classes), nullptr};
    const OrderProblem& problem = *layout.problem;
    const OrderChange change =
        batch.pattern ? without_needless_moves(problem, layout_for(problem, classes, *batch.pattern))
                      : OrderChange{};
    layout.attempt = std::make_unique<OrderAttempt>(problem, search_within(change.moves()));
    if (gathers && !run_.interrupted()) layout.attempt->insert_greedily(run_);
    layout.attempt->offer(change);
    run_.count_work(10 * kMicrosecond + kMicrosecond * (problem.disks.size() + count(change.placed)));
    if (!layout.attempt->incumbent().value().complete)
      throw Error(ErrorKind::kInternal, "a sheet's layout was lost; please report this plan");
    if (with_fillers) {
      SizeBySize filling(problem, layout.change(), 0, {0, 1});
      while (!filling.done() && !run_.interrupted()) filling.step(run_);
      layout.attempt->offer(filling.change());
    }
    return layout;
  }

  // Makes the best cover the plan. A given sheet that takes none of the counts still takes fillers.
  void lay_out() {
    const Work start = run_.work();
    const Cover& best = search_.best();
    const bool with_fillers = problem_.has_fillers && best.complete();
    std::vector<BatchLayout> layouts;
    const int lightest = best.lightest();
    for (int batch = 0; batch < count(best.batches()); ++batch)
      layouts.push_back(layout_of(best.batches()[batch], with_fillers, batch == lightest && !with_fillers));
    for (int supply = 0; supply < count(problem_.supplies); ++supply) {
      if (problem_.supplies[supply].stock < 0 && best.left_of(supply) > 0)
        layouts.push_back(layout_of({supply, nullptr, {}, best.left_of(supply)}, with_fillers, false));
    }
    // An interruption may have cut the fillers short, which only a lower cost makes up for.
    if (fills() && run_.interrupted() && best.cost() >= cover_.cost()) return;
    std::stable_sort(layouts.begin(), layouts.end(), [](const BatchLayout& a, const BatchLayout& b) {
      return std::pair(a.supply, -a.attempt->incumbent().value().required_area) <
             std::pair(b.supply, -b.attempt->incumbent().value().required_area);
    });
    layouts_ = std::move(layouts);
    cover_ = best;
    next_laying_out_ = run_.work() + kWorkPerLayingOut * (run_.work() - start);
    note_better_plan();
  }

  [[nodiscard]] std::function<Result()> result_maker(const BatchLayout& layout, Stop stop) const {
    Question question;
    if (!question_.parts.empty()) question.parts = layout.problem->order;
    const OrderIncumbent& incumbent = layout.attempt->incumbent();
    return [state = OrderSnapshot{layout.problem, question, incumbent.share(), layout.attempt->bounds(),
                                  incumbent.tradeoff(), stop, run_.seconds(), found_after_}] {
      return make_result(state);
    };
  }

  [[nodiscard]] PlanSnapshot snapshot(Stop stop) const {
    PlanSnapshot state;
    std::vector<int> taken(problem_.supplies.size());
    for (const BatchLayout& layout : layouts_) {
      const Supply& supply = problem_.supplies[layout.supply];
      PlanSnapshot::Batch batch{
          result_maker(layout, stop), {}, supply.stock, supply.stock >= 0 ? layout.sheets : 0};
      for (std::int64_t sheet = batch.bought; sheet < layout.sheets; ++sheet)
        batch.given.push_back(supply.given[taken[layout.supply]++]);
      state.batches.push_back(std::move(batch));
    }
    Plan& plan = state.summary;
    plan.status = status();
    plan.stop = stop;
    plan.cost = cover_.cost();
    // A layout that uses more than half the tolerance may beat a bound.
    plan.cost_lower_bound =
        cover_.complete() ? std::min(bound_.least_cost(), plan.cost) : bound_.least_cost();
    if (plan.status == Status::kInfeasible && bound_.misfit() >= 0) {
      for (const Part& part : question_.parts) {
        if (part.wanted.value_or(0) > 0 && part.diameter >= problem_.diameters[bound_.misfit()])
          plan.proof += fits_nowhere(part);
      }
    }
    plan.found_after = found_after_;
    plan.seconds = run_.seconds();
    return state;
  }

  const Question& question_;
  ReportingRun& run_;
  PlanListener listener_;
  CuttingStock problem_;
  CostBound bound_;
  CoverSearch search_;
  Cover cover_;  // The one that is laid out.
  std::vector<BatchLayout>
      layouts_;  // By supply, and the fullest first. They include the unused given sheets.
  Work cover_work_ = 0;
  Work proof_work_ = 0;
  Work filler_work_ = 0;
  Work next_laying_out_ = 0;
  int last_pass_ = kPassesOnceSettled;
  double found_after_ = 0;
};

}  // namespace

PlanSnapshot plan_order(const Inventory& inventory, const Question& question, ReportingRun& run,
                        const PlanListener& listener) {
  return OrderPlanner(inventory, question, run, listener).plan();
}

}  // namespace repack::plan
