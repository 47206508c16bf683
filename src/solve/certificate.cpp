#include "solve/certificate.h"

#include "proof/certificate/certify.h"
#include "support/phrases.h"

namespace repack {
namespace {

std::string in_words(Claim claim, const Problem& problem) {
  const std::string moves =
      claim.moves == 0 ? " without a move" : " with at most " + counted(claim.moves, "move");
  return (claim.added_at_most == 0 ? "no disk" : "at most " + counted(claim.added_at_most, "disk")) +
         " can be added" + (problem.disks.size() > 0 ? moves : "");
}

}  // namespace

void add_certificate(const Problem& problem, const Question& question, const CancelFlag& cancel_flag,
                     ReportingRun& first, Result& result) {
  const auto [wanted, fewest_moves] = proven_claim(question, result, problem.movable);
  std::optional<Run> run;
  const auto report = [&] {
    first.report();
    if (first.reason() == Stop::kCancelled) run->cancel();
  };
  run.emplace(question, cancel_flag, report);
  report();
  result.certificate =
      std::make_shared<Certificate>(certify(problem, wanted, fewest_moves, result.disks, *run));
  result.seconds = first.seconds();

  const Claim claim = result.certificate->claim;
  result.proof +=
      (result.proof.empty() ? "" : "\n") + ("The certificate shows that " + in_words(claim, problem) + ".");
  if (claim == wanted) return;
  const std::string cause = !run->over() ? "the argument for that has no certificate"
                            : run->reason() == Stop::kCancelled
                                ? "the run was cancelled"
                                : "no certificate for that was found within the limit";
  result.warnings.push_back("the certificate shows only that " + in_words(claim, problem) +
                            ". The run proved that " + in_words(wanted, problem) + ", but " + cause);
}

}  // namespace repack
