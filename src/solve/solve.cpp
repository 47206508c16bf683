#include "solve/solve.h"

#include <algorithm>

#include "model/error.h"
#include "model/incumbent.h"
#include "model/run.h"
#include "proof/prover.h"
#include "search/first_layouts.h"
#include "search/search.h"
#include "solve/verdict.h"

namespace repack {
namespace {

// About what it takes to assemble and verify a result, for each disk.
constexpr double kFinishSeconds = 3e-7;

Inspection accept(const Instance& instance, const Question& question) {
  validate(instance);
  validate(question);
  Inspection inspection = inspect(instance);
  if (!inspection.fault.empty()) throw Error(ErrorKind::kInvalidLayout, inspection.fault);
  return inspection;
}

Goal make_goal(const Problem& problem, const Question& question) {
  return {static_cast<int>(question.add.value_or(kUnlimited)),
          static_cast<int>(std::min<std::int64_t>(move_budget(question), problem.movable)),
          question.minimize_moves};
}

class Solver {
 public:
  Solver(const std::shared_ptr<const Instance>& instance, const Question& question, Control& control,
         const ProgressCallback& callback)
      : question_(question),
        control_(control),
        callback_(callback),
        run_(question, control, [this] { report(); }),
        inspection_(accept(*instance, question)),
        problem_(std::make_shared<Problem>(instance, inspection_)),
        goal_(make_goal(*problem_, question)),
        incumbent_(*problem_, goal_) {}

  Result solve() {
    bound_by_area(*problem_, goal_, bounds_);
    offer_pattern(*problem_, goal_, incumbent_);
    publish(Stop::kRunning);
    report();
    if (goes_on()) offer_hole_cover(*problem_, goal_, incumbent_, run_);
    if (goes_on() && incumbent_.best().gain() == 0) bound_by_free_space(*problem_, goal_, bounds_, run_);
    Search search(*problem_, goal_, incumbent_);
    while (goes_on() && !run_.over()) search.step(run_);

    const Stop stop = reason_to_stop(question_, bounds_, incumbent_.best());
    Result result = make_result(publish(stop == Stop::kRunning ? run_.reason() : stop));
    result.seconds = run_.seconds();
    report();
    return result;
  }

 private:
  bool goes_on() {
    if (incumbent_.share() != published_) publish(Stop::kRunning);
    return reason_to_stop(question_, bounds_, incumbent_.best()) == Stop::kRunning && !run_.interrupted();
  }

  Standing publish(Stop stop) {
    published_ = incumbent_.share();
    Standing standing{
        problem_, question_,     published_, bounds_, incumbent_.tradeoff(), inspection_.warnings,
        stop,     run_.seconds()};
    control_.publish([standing] { return make_result(standing); });
    run_.reserve(kFinishSeconds * (problem_->disks.size() + count(published_->placed)));
    return standing;
  }

  void report() {
    const Change& best = incumbent_.best();
    const Progress progress{run_.seconds(),
                            run_.fraction(),
                            best.gain(),
                            best.moves(),
                            added_upper_bound(bounds_, best),
                            moved_lower_bound(question_, bounds_, best)};
    control_.publish(progress);
    if (callback_ && !callback_(progress)) run_.cancel();
  }

  const Question& question_;
  Control& control_;
  const ProgressCallback& callback_;
  Run run_;
  Inspection inspection_;
  std::shared_ptr<const Problem> problem_;
  Goal goal_;
  Incumbent incumbent_;
  Bounds bounds_;
  std::shared_ptr<const Change> published_;
};

}  // namespace

Result solve(const std::shared_ptr<const Instance>& instance, const Question& question, Control& control,
             const ProgressCallback& callback) {
  return Solver(instance, question, control, callback).solve();
}

}  // namespace repack
