#include "solve/order/fit_order.h"

#include <algorithm>
#include <memory>
#include <string>
#include <utility>

#include "proof/order/sheet_room.h"
#include "search/unequal/size_annealing.h"
#include "solve/order/order_verdict.h"
#include "solve/order/size_by_size.h"
#include "support/error.h"

namespace repack {
namespace {

// Annealing takes up to this many disks, and the polish, which factorises a matrix, up to that many.
constexpr int kMostAnnealed = 20'000;
constexpr int kMostPolished = 400;
// Up to this many disks, annealing passes the layouts of SizeBySize in less time than they take.
constexpr int kFewDisks = 60;
// The polish gets at most one part in this many of the work, once it has had its first allowance.
constexpr int kPolishShare = 10;
constexpr Work kPolishAllowance = 50 * kMillisecond;
// The search for each size in the passes of SizeBySize that do search.
constexpr Work kSizeSearchWork = 2 * kMillisecond;

class OrderFit {
 public:
  OrderFit(const FitParameter& parameter, Order wanted, const Question& question, ReportingRun& run)
      : parameter_(parameter), question_(question), run_(run) {
    const Sheet& sheet = parameter.sheet();
    family_ = {parameter.family(), parameter.shaped_domain(), {}, parameter.unknown() == Unknown::kGap};
    std::sort(wanted.begin(), wanted.end(),
              [](const Part& a, const Part& b) { return a.diameter > b.diameter; });
    for (const Part& part : wanted) {
      const double shrink = (sheet.diameter - part.diameter) / (family_.pitch_varies ? 2 : 2 * sheet.pitch());
      family_.shrinks.insert(family_.shrinks.end(), *part.wanted, shrink);
      diameters_.insert(diameters_.end(), *part.wanted, part.diameter);
    }
    best_.size = family_.pitch_varies ? 1 / sheet.diameter : kInfinity;
  }

  Result solve() {
    lay_columns();
    run_.start([this](Progress& progress) {
      progress.added = snapshot_ ? family_.disks() : 0;
      progress.added_upper_bound = snapshot_ ? added_upper_bound(*snapshot_) : kMaxDisks;
    });
    if (family_.disks() > kFewDisks || !snapshot_) {
      place_size_by_size(0);
      place_size_by_size(kSizeSearchWork);
    }
    const bool anneals = family_.disks() <= kMostAnnealed && best_.size < kInfinity;
    unequal::SizeAnnealing annealing(family_);
    while (anneals && goes_on()) {
      for (const Fitted& found : annealing.step(best_, run_)) offer(found);
      polish_if_due();
    }
    require_argument(snapshot_.has_value(), Cause("no_layout_found"), failure_);
    return run_.finish(*snapshot_, is_least()    ? Stop::kFound
                                   : run_.over() ? run_.reason()
                                                 : Stop::kExhausted);
  }

 private:
  // No sheet is smaller than what the largest disk needs.
  [[nodiscard]] bool is_least() const { return best_.size <= family_.least_size(); }
  bool goes_on() { return !is_least() && !run_.over(); }

  // Returns null, and says why in `failure_`, if that size gives no valid sheet.
  std::shared_ptr<const OrderProblem> problem_at(double size) {
    const auto instance = std::make_shared<Instance>(Instance{parameter_.sheet_at(size), {}, {}, {}});
    if (std::string fault = parameter_.fault_of(instance->sheet, family_.disks()); !fault.empty()) {
      failure_ = std::move(fault);
      return nullptr;
    }
    validate(*instance);
    validate(*instance, question_.parts);
    return std::make_shared<OrderProblem>(instance, question_.parts);
  }

  // Makes the layout the answer if it is the best so far and passes the verifier. Returns whether it did.
  bool offer(const Fitted& layout) {
    if (snapshot_ && layout.size >= best_.size) return false;
    const std::shared_ptr<const OrderProblem> problem = problem_at(layout.size);
    if (!problem) return false;
    const Sheet& sheet = problem->instance->sheet;
    const auto change = std::make_shared<OrderChange>();
    int size = 0;
    for (const Point p : parameter_.points_on(sheet, layout)) {
      while (problem->sizes[size].diameter != diameters_[change->placed.size()]) ++size;
      change->placed.push_back({sheet.origin + (sheet.pitch() * p + sheet.inset() * Point{1, 1}), size});
    }
    if (!is_valid(*problem, *change, problem->verifier)) {
      failure_ = FitParameter::verifier_fault(sheet);
      return false;
    }
    best_ = layout;
    polished_ = false;
    snapshot_ = {problem, question_, change, {}, {{0, family_.disks()}}};
    snapshot_->bounds.most_added = family_.disks();
    snapshot_->bounds.most_uncounted = most_parts(*problem);
    snapshot_->found_after = run_.seconds();
    run_.note_improvement();
    run_.publish(*snapshot_);
    run_.reserve(4 * finishing_seconds(sheet, family_.disks()));
    return true;
  }

  // This gives an answer even if the run is interrupted at once, unless the sheet is given and crowded.
  void lay_columns() {
    constexpr int kHalvings = 6;
    constexpr int kMostGrowths = 64;
    double low = family_.least_size();
    double high = family_.pitch_varies ? best_.size : low;
    std::optional<Fitted> layout = family_.in_columns(high);
    for (int doublings = 0; !layout && !family_.pitch_varies && doublings < kMostGrowths; ++doublings) {
      low = std::exchange(high, 2 * high + 1);
      layout = family_.in_columns(high);
    }
    for (int halvings = 0; layout && low < layout->size && halvings < kHalvings; ++halvings) {
      const double middle = (low + layout->size) / 2;
      if (std::optional<Fitted> smaller = family_.in_columns(middle)) {
        layout = std::move(smaller);
      } else {
        low = middle;
      }
    }
    if (layout) offer(*layout);
  }

  // Returns whether a pass of SizeBySize places all disks at that size.
  bool passes_at(double size, Work search_work) {
    const std::shared_ptr<const OrderProblem> problem = problem_at(size);
    if (!problem) return false;
    SizeBySize pass(*problem, {}, search_work, {1, 0});
    while (!pass.done() && !run_.over()) pass.step(run_);
    std::vector<PlacedDisk> placed = pass.change().placed;
    if (count(placed) < family_.disks()) return false;
    std::stable_sort(placed.begin(), placed.end(),
                     [](const PlacedDisk& a, const PlacedDisk& b) { return a.size < b.size; });
    const Sheet& sheet = problem->instance->sheet;
    Fitted layout{{}, size};
    for (const PlacedDisk& disk : placed)
      layout.points.push_back(1 / sheet.pitch() * (disk.centre - sheet.origin - sheet.inset() * Point{1, 1}));
    return offer(layout);
  }

  // Takes strides below the best size, and halves them from the first that fails.
  void place_size_by_size(Work search_work) {
    constexpr double kLastStrain = 1e-3;
    if (!snapshot_ && (best_.size == kInfinity || !passes_at(best_.size, search_work))) return;
    bool failed = false;
    for (double strain = search_work == 0 ? 0.05 : 0.01; strain > kLastStrain && goes_on();) {
      failed = !passes_at(family_.compressed(best_.size, strain), search_work) || failed;
      if (failed) strain /= 2;
    }
  }

  void polish_if_due() {
    if (polished_ || !snapshot_ || is_least() || family_.disks() > kMostPolished ||
        polish_work_ > kPolishAllowance + run_.work() / kPolishShare)
      return;
    const Work start = run_.work();
    Fitted layout = best_;
    if (run_.single([&](Task& task) { family_.polish(layout, task); })) offer(layout);
    polish_work_ += run_.work() - start;
    polished_ = true;
  }

  const FitParameter& parameter_;
  const Question& question_;
  ReportingRun& run_;
  unequal::MixedFamily family_;
  std::vector<double> diameters_;  // For each of the family's disks.
  Fitted best_;                    // Before the first layout, it has the largest size that may be tried.
  bool polished_ = false;
  Work polish_work_ = 0;
  std::optional<OrderSnapshot> snapshot_;
  std::string failure_ = "no layout was found for the order, even with no gap";
};

}  // namespace

Result fit_order(const FitParameter& parameter, const Order& wanted, const Question& question,
                 ReportingRun& run) {
  return OrderFit(parameter, wanted, question, run).solve();
}

}  // namespace repack
