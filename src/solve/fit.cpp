#include "solve/fit.h"

#include <algorithm>
#include <memory>
#include <string>
#include <string_view>

#include "proof/free_space/free_space.h"
#include "proof/sheet_bounds/oler.h"
#include "solve/order/fit_order.h"
#include "solve/reporting_run.h"
#include "support/error.h"

namespace repack {
namespace {

class Fit {
 public:
  Fit(const Instance& instance, Unknown unknown, int disks, const Question& question, ReportingRun& run)
      : parameter_(instance.sheet, unknown),
        question_(question),
        run_(run),
        fitter_(parameter_.family(), disks, parameter_.shaped_domain(), parameter_.largest_size(), run) {
    question_.add = disks;
  }

  Result solve() {
    accept();
    run_.start([this](Progress& progress) {
      if (!snapshot_) return;
      progress.added = *question_.add;
      progress.added_upper_bound = added_upper_bound(snapshot_->bounds, *snapshot_->change);
    });
    while (goes_on() && !run_.over()) {
      if (fitter_.step(run_)) accept();
    }
    require_argument(snapshot_.has_value(), Cause("no_layout_found"), failure_);
    return run_.finish(*snapshot_, goes_on() ? run_.reason() : Stop::kFound);
  }

 private:
  // Oler's inequality tells when the box cannot shrink, as with a single row.
  [[nodiscard]] bool goes_on() const {
    return fitter_.searches() &&
           oler_bound(parameter_.family().box(fitter_.best().size * (1 - 1e-12)), 0, 1) >= *question_.add;
  }

  // Makes the best packing so far the answer. If it gives no valid sheet, `failure_` says why.
  void accept() {
    const Fitted& best = fitter_.best();
    run_.note_improvement();
    const auto instance = std::make_shared<Instance>(Instance{parameter_.sheet_at(best.size), {}, {}, {}});
    const Sheet& sheet = instance->sheet;
    failure_ = parameter_.fault_of(sheet, count(best.points));
    if (!failure_.empty()) return;
    validate(*instance);
    const auto problem = std::make_shared<Problem>(instance, inspect(*instance));
    const auto change = std::make_shared<Change>(Change{{}, parameter_.points_on(sheet, best)});
    if (!is_valid(*problem, *change, problem->verifier)) {
      failure_ = FitParameter::verifier_fault(sheet);
      return;
    }
    Bounds bounds;
    bounds.most_gain = FreeSpace(*problem, true).capacity();
    snapshot_ = {problem, question_, change, bounds, {{0, *question_.add}}};
    snapshot_->found_after = run_.seconds();
    run_.publish(*snapshot_);
    run_.reserve(finishing_seconds(sheet, count(best.points)));
  }

  const FitParameter parameter_;
  Question question_;
  ReportingRun& run_;
  SizeFitter fitter_;
  std::optional<Snapshot> snapshot_;
  std::string failure_;
};

// Returns the parts that have disks. Throws Error if the order does not suit `fit`.
Order wanted_parts(const Order& order, Unknown unknown, std::int64_t disks) {
  require_argument(disks == 0, Cause("conflicting_options"),
                   "an order takes the place of the number of disks to fit, so give only one");
  require_argument(
      unknown != Unknown::kDiameter, Cause("conflicting_options"),
      "an order states its diameters, so fit can find only the smallest sheet, the least width or "
      "the widest gap for it");
  Order wanted;
  for (const Part& part : order) {
    validate(part);
    require_argument(part.wanted.has_value(), Cause("bad_part"),
                     part_name(part) + " must have a count for fit");
    if (*part.wanted > 0) wanted.push_back(part);
  }
  return wanted;
}

// Gives the sheet the diameter of the order's largest part. An error that is due to that size names the part.
Result fit_parts(Instance instance, Unknown unknown, int disks, const Order& wanted, const Question& question,
                 ReportingRun& run) {
  const Part& largest = *std::max_element(
      wanted.begin(), wanted.end(), [](const Part& a, const Part& b) { return a.diameter < b.diameter; });
  instance.sheet.diameter = largest.diameter;
  try {
    const FitParameter parameter(instance.sheet, unknown);
    validate(Instance{parameter.sheet(), {}, {}, {}}, question.parts);
    if (size_range(instance, wanted).several()) return fit_order(parameter, wanted, question, run);
    return Fit(instance, unknown, disks, question, run).solve();
  } catch (const Error& error) {
    if (error.cause() == nullptr || std::string_view(error.cause()) != "no_room") throw;
    throw error.reworded(part_name(largest) + ": " + error.what());
  }
}

}  // namespace

Result fit(const Instance& instance, Unknown unknown, std::int64_t disks, const Question& question,
           Control& control, const ProgressCallback& callback) {
  validate(question);
  require_argument(instance.disks.empty(), Cause("sheet_not_empty"),
                   "fit starts from an empty sheet, but this one has disks");
  require_argument(!question.add && !question.moves && question.epsilon == 0 && !needs_solve(question),
                   Cause("conflicting_options"),
                   "fit takes no number to add, moves, epsilon or method, no rows and no certificate");
  require_argument(
      unknown != Unknown::kWidth || instance.sheet.plain(), Cause("unsupported_shape"),
      "the least width can be found only for a plain rectangle: not round, with no outline and no keep-out");
  require_argument(
      unknown != Unknown::kSize || (instance.sheet.outline.empty() && instance.sheet.keep_outs.empty()),
      Cause("unsupported_shape"),
      "the smallest sheet can be found only for a rectangle or a round sheet, with no outline and no "
      "keep-out");
  const Order wanted = question.parts.empty() ? Order{} : wanted_parts(question.parts, unknown, disks);
  for (const Part& part : wanted) disks += *part.wanted;
  require_argument(unknown != Unknown::kGap || disks != 1, Cause("too_few_disks"),
                   "the widest gap needs 2 or more disks");
  require_argument(disks >= 1, Cause("too_few_disks"),
                   "the number of disks to fit must be 1 or more, not " + std::to_string(disks));
  if (disks > kMaxDisks)
    throw Error(ErrorKind::kLimit, Cause("too_many_disks"),
                "cannot fit " + std::to_string(disks) + " disks; the limit is 10 million");
  ReportingRun run(question, control, callback);
  if (!wanted.empty()) return fit_parts(instance, unknown, static_cast<int>(disks), wanted, question, run);
  return Fit(instance, unknown, static_cast<int>(disks), question, run).solve();
}

}  // namespace repack
