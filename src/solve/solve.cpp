#include "solve/solve.h"

#include "proof/certificate/certify.h"
#include "solve/attempt.h"
#include "solve/certificate.h"
#include "solve/offcut.h"
#include "solve/order/solve_order.h"
#include "solve/reporting_run.h"
#include "solve/rows.h"

namespace repack {
namespace {

class Solver {
 public:
  Solver(const std::shared_ptr<const Problem>& problem, const Question& question, ReportingRun& run)
      : question_(question),
        run_(run),
        snapshot_{problem, question, {}, {}, {}},
        attempt_(*problem, question) {}

  Result solve() {
    publish();
    run_.start([this](Progress& progress) {
      progress.added = best().gain();
      progress.moved = best().moves();
      progress.added_upper_bound = added_upper_bound(bounds(), best());
      progress.moved_lower_bound = moved_lower_bound(question_, bounds(), best());
    });
    if (goes_on()) attempt_.cover_holes(run_);
    if (goes_on()) attempt_.survey_if_cheap(run_);
    may_stall_ = true;
    run_.note_improvement();
    while (goes_on() && !run_.over()) attempt_.step(run_);

    Stop stop = reason_to_stop(question_, bounds(), best());
    if (stop == Stop::kRunning) stop = attempt_.exhausted() ? Stop::kExhausted : run_.reason();
    update_snapshot();
    gather();
    return run_.finish(snapshot_, stop);
  }

 private:
  [[nodiscard]] const Change& best() const { return attempt_.incumbent().best(); }
  [[nodiscard]] const Bounds& bounds() const { return attempt_.bounds(); }

  // With room to spare, the disks go to one end of the longer side. On a square that is the lower end, where
  // the first layouts begin.
  void gather() {
    const int added = best().gain();
    if (question_.add != added || added < 2 || best().moves() > 0 || added >= bounds().most_gain) return;
    const Problem& problem = *snapshot_.problem;
    const Point size = problem.domain.box.size();
    const Point way = size.x > size.y ? Point{1, 0} : Point{0, 1};
    // A layout that uses none of the tolerance gives way only to another that uses none.
    const bool strict = is_valid(problem, best(), problem.verifier.with_tolerance(0));
    snapshot_.change = std::make_shared<Change>(
        Change{{}, gather_at_one_end(problem, way, best().placed, added, strict, run_)});
  }

  bool goes_on() {
    if (attempt_.incumbent().share() != snapshot_.change ||
        bounds().most_gain != snapshot_.bounds.most_gain ||
        bounds().least_moves != snapshot_.bounds.least_moves) {
      publish();
    }
    return reason_to_stop(question_, bounds(), best()) == Stop::kRunning && !attempt_.exhausted() &&
           !run_.interrupted();
  }

  void update_snapshot() {
    if (std::exchange(snapshot_.change, attempt_.incumbent().share()) != attempt_.incumbent().share()) {
      snapshot_.found_after = run_.seconds();
      if (may_stall_) run_.note_improvement();
    }
    snapshot_.bounds = bounds();
    snapshot_.tradeoff = attempt_.incumbent().tradeoff();
  }

  void publish() {
    update_snapshot();
    run_.publish(snapshot_);
    const Problem& problem = *snapshot_.problem;
    run_.reserve(finishing_seconds(problem.instance->sheet, problem.disks.size() + count(best().placed)) +
                 kSecondsPerMove / 2 * best().moves());
  }

  const Question& question_;
  ReportingRun& run_;
  Snapshot snapshot_;  // What was last published. It also keeps the problem alive for `attempt_`.
  Attempt attempt_;
  bool may_stall_ = false;  // The stall limit applies only once the first layouts are complete.
};

}  // namespace

Result solve(const std::shared_ptr<const Instance>& instance, const Question& question, Control& control,
             const ProgressCallback& callback) {
  validate(question);
  ReportingRun run(question, control, callback);  // Checking the instance counts against the time limit.
  validate(*instance);
  const Order order = order_of(question, instance->sheet);
  const std::shared_ptr<const Instance> own = with_a_used_diameter(instance, order);
  if (!question.parts.empty()) validate(*own, order);
  const std::optional<Question> equal = as_equal_disks(*own, question);
  if (equal || (question.parts.empty() && !question.add)) validate_room(own->sheet, own->sheet.diameter);
  if (!equal) return solve_order(std::make_shared<OrderProblem>(own, order), question, run);
  if (question.certify) require_certifiable(*own);
  const std::shared_ptr<const Problem> problem = accept(own);
  Result result = question.rows == RowRule::kNone ? Solver(problem, *equal, run).solve()
                                                  : solve_in_rows(problem, *equal, run);
  if (question.certify) add_certificate(*problem, *equal, control, run, result);
  return result;
}

Result solve_problem(const std::shared_ptr<const Problem>& problem, const Question& question) {
  Control control;
  const ProgressCallback no_callback;
  ReportingRun run(question, control, no_callback);
  return Solver(problem, question, run).solve();
}

}  // namespace repack
