#include "solve/verdict.h"

#include <algorithm>

#include "solve/steps/steps.h"
#include "support/error.h"
#include "support/phrases.h"

namespace repack {
namespace {

bool reached(const Question& question, const Change& change) {
  return question.add && change.gain() >= *question.add;
}

bool passes_gain_bound(const Snapshot& snapshot) {
  return snapshot.change->gain() > snapshot.bounds.most_gain;
}

bool passes_moves_bound(const Snapshot& snapshot) {
  return reached(snapshot.question, *snapshot.change) &&
         snapshot.change->moves() < snapshot.bounds.least_moves;
}

// Bounds hold for all layouts within half the tolerance, so such a layout that beats one refutes a proof.
void require_sound_bounds(const Snapshot& snapshot) {
  if (!passes_gain_bound(snapshot) && !passes_moves_bound(snapshot)) return;
  const Problem& problem = *snapshot.problem;
  if (!is_valid(problem, *snapshot.change, problem.verifier.with_tolerance(problem.tolerance / 2))) return;
  const Bounds& bounds = snapshot.bounds;
  throw Error(ErrorKind::kInternal,
              "a layout refutes the proof that " +
                  (passes_gain_bound(snapshot) ? bounds.gain_argument : bounds.moves_argument) +
                  "; please report this instance");
}

std::string proof_text(const Snapshot& snapshot, const Result& result) {
  const Question& question = snapshot.question;
  const std::int64_t budget = move_budget(question);
  std::string within = " with at most " + counted(budget, "move");
  if (budget == 0) within = " without a move";
  if (budget >= snapshot.problem->movable && budget > 0) within = ", whatever moves";
  if (snapshot.problem->disks.size() == 0) within = "";

  const Bounds& bounds = snapshot.bounds;
  const bool passes = passes_gain_bound(snapshot) || passes_moves_bound(snapshot);
  std::string text;
  if (passes)
    text = "This layout uses more than half the tolerance. For layouts that do not, this is proven:\n";
  // Once the disks asked for are in, how many more might fit is beside the point.
  if (!reached(question, *snapshot.change) || passes_gain_bound(snapshot)) {
    text += (bounds.most_gain == 0 ? "No disk" : "At most " + counted(bounds.most_gain, "disk")) +
            " can be added" + within + ": " + bounds.gain_argument + ".\n";
  }
  if (question.add && bounds.least_moves > 0 && result.status != Status::kInfeasible &&
      !passes_gain_bound(snapshot)) {
    text += "Adding " + counted(*question.add, "disk") + " takes at least " +
            counted(bounds.least_moves, "move") + ": " + bounds.moves_argument + ".\n";
  }
  if (!text.empty()) text.pop_back();
  return text;
}

}  // namespace

int added_upper_bound(const Bounds& bounds, const Change& change) {
  return std::max(bounds.most_gain, change.gain());
}

int moved_lower_bound(const Question& question, const Bounds& bounds, const Change& change) {
  if (!question.add) return 0;
  return reached(question, change) ? std::min(bounds.least_moves, change.moves()) : bounds.least_moves;
}

Status status(const Question& question, const Bounds& bounds, const Change& change) {
  if (!question.add) return change.gain() >= bounds.most_gain ? Status::kOptimal : Status::kFeasible;
  if (!reached(question, change))
    return bounds.most_gain < *question.add ? Status::kInfeasible : Status::kUnknown;
  return question.minimize_moves && change.moves() <= bounds.least_moves ? Status::kOptimal
                                                                         : Status::kFeasible;
}

Stop reason_to_stop(const Question& question, const Bounds& bounds, const Change& change) {
  const Status now = status(question, bounds, change);
  if (now == Status::kOptimal || now == Status::kInfeasible) return Stop::kProved;
  if (reached(question, change) && !question.minimize_moves) return Stop::kFound;
  if (question.epsilon > 0 && change.gain() >= (1 - question.epsilon) * bounds.most_gain)
    return Stop::kEpsilon;
  return Stop::kRunning;
}

ProvenClaim proven_claim(const Question& question, const Result& result, int movable) {
  if (question.minimize_moves && result.moved_lower_bound > 0)
    return {{static_cast<int>(result.moved_lower_bound) - 1, static_cast<int>(question.add.value()) - 1},
            true};
  const std::int64_t budget = move_budget(question);
  return {
      {budget > kMaxDisks ? movable : static_cast<int>(budget), static_cast<int>(result.added_upper_bound)},
      false};
}

Result make_result(const Snapshot& snapshot) {
  const Problem& problem = *snapshot.problem;
  const Change& change = *snapshot.change;
  Result result;
  result.instance = problem.instance;
  steps::carry_out(problem, change, result);
  assign_parts(
      snapshot.question.parts, [&](int) { return problem.instance->sheet.diameter; }, result);
  result.tolerance = problem.tolerance;
  if (!problem.verifier.accepts(result.disks, problem.instance->disks)) {
    throw Error(ErrorKind::kInternal, "a layout failed the final verification; please report this instance");
  }
  require_sound_bounds(snapshot);
  result.status = status(snapshot.question, snapshot.bounds, change);
  result.stop = snapshot.stop;
  result.added = change.gain();
  result.moved = change.moves();
  result.added_upper_bound = added_upper_bound(snapshot.bounds, change);
  result.moved_lower_bound = moved_lower_bound(snapshot.question, snapshot.bounds, change);
  result.seconds = snapshot.seconds;
  result.found_after = snapshot.found_after;
  result.yield = density(problem.instance->sheet, count(result.disks));
  result.set_out = snapshot.set_out;
  result.tradeoff = snapshot.tradeoff;
  result.proof = proof_text(snapshot, result);
  result.warnings = problem.warnings;
  return result;
}

}  // namespace repack
