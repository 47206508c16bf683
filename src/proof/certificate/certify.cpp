#include "proof/certificate/certify.h"

#include "proof/certificate/method.h"
#include "support/error.h"

namespace repack {
namespace certification {
namespace {

// Together with the limits on the instance, these keep a file within the checker's 5 million values and 64
// MiB.
constexpr std::size_t kMostProofValues = 2'000'000;
constexpr std::size_t kMostProofSteps = 26'000'000;
constexpr std::size_t kMostCertifiedDisks = 200'000;
constexpr std::size_t kMostCertifiedCorners = 100'000;
constexpr double kFarthestCertified = 200'000;

struct ProofSize {
  void operator()(const ContainerProof& container) {
    values += 9 + container.disks.size() + container.tiles.size();
    steps += container.steps.size();
  }
  void operator()(const WholeSheetProof& proof) { (*this)(proof.container); }
  void operator()(const LiftedSetsProof& proof) {
    for (const ContainerProof& hole : proof.holes) (*this)(hole);
    for (const ContainerProof& set : proof.sets) (*this)(set);
    values += 3 * proof.links.size();
  }
  void operator()(const std::vector<WeightedTent>& tents) { values += 6 * tents.size(); }

  std::size_t values = 0;
  std::size_t steps = 0;
};

// A witness only tells the writer to give up on a count, so it gets more slack too.
Problem with_spare_slack(Problem problem) {
  Slacks& slacks = problem.slacks;
  for (double* slack : {&slacks.proof, &slacks.given}) *slack += kSpare;
  for (double* slack : {&slacks.tight, &slacks.allowed}) *slack += 2 * kSpare;
  return problem;
}

}  // namespace

void Context::offer(const std::function<std::int64_t(int)>& bound, const GridLines& lines,
                    const std::function<Certificate::Proof(Claim)>& write) {
  Claim claim{wanted.moves, static_cast<int>(std::clamp<std::int64_t>(bound(wanted.moves),
                                                                      wanted.added_at_most, kUnlimited - 1))};
  if (fewest_moves && claim.added_at_most > wanted.added_at_most && bound(0) <= wanted.added_at_most) {
    claim = {0, wanted.added_at_most};
    for (int step = 1 << 29; step > 0; step /= 2) {
      if (claim.moves + step < wanted.moves && bound(claim.moves + step) <= wanted.added_at_most)
        claim.moves += step;
    }
  }
  if (std::pair(claim.added_at_most, -claim.moves) >= std::pair(best.claim.added_at_most, -best.claim.moves))
    return;
  Certificate::Proof proof = write(claim);
  ProofSize size{lines.columns.size() + lines.rows.size()};
  std::visit(size, proof);
  if (size.values <= kMostProofValues && size.steps <= kMostProofSteps)
    best = {claim, best.slack, lines, std::move(proof)};
}

}  // namespace certification

void require_certifiable(const Instance& instance) {
  using namespace certification;  // NOLINT(google-build-using-namespace)
  const Sheet& sheet = instance.sheet;
  Box all{sheet.origin, sheet.origin + Point{sheet.width, sheet.height}};
  std::size_t corners = 0;
  const auto include = [&](const Box& box, std::size_t more) {
    if (more == 0) return;
    all.include(box.low);
    all.include(box.high);
    corners += more;
  };
  const auto include_boundary = [&](const Boundary& boundary) {
    include(boundary.box().grown(boundary.curve_error), boundary.corners.size());
  };
  if (!sheet.outline.empty()) include_boundary(sheet.outline);
  for (const auto& [circle, boundary] : sheet.keep_outs) {
    if (boundary.empty()) {
      include(Box{circle.centre, circle.centre}.grown(circle.radius), 2);
    } else {
      include_boundary(boundary);
    }
  }
  const char* excess =
      instance.disks.size() > kMostCertifiedDisks ? "200,000 given disks"
      : corners > kMostCertifiedCorners           ? "100,000 corners"
      : std::max({all.size().x, all.size().y, sheet.margin}) > kFarthestCertified * sheet.pitch()
          ? "200,000 pitches across the sheet and its shapes"
          : nullptr;
  if (excess != nullptr)
    throw Error(ErrorKind::kLimit, Cause("too_large_to_certify"),
                std::string("a certificate has room for at most ") + excess);
}

Certificate certify(const Problem& problem, Claim wanted, bool fewest_moves, const Points& layout, Run& run) {
  using namespace certification;  // NOLINT(google-build-using-namespace)
  const Problem widened = with_spare_slack(problem);
  Points centres;
  for (std::size_t i = 0; i < layout.size(); ++i) {
    if (!is_locked(*problem.instance, i)) centres.push_back(problem.from_user(layout[i]));
  }
  Context context{widened, wanted, fewest_moves, std::move(centres), {}};
  context.best.claim = {wanted.moves, kUnlimited};
  context.best.slack = (problem.slacks.given * (1 + 1e-9) + 1e-12) * problem.instance->sheet.pitch();
  const std::array methods{lifted_sets_method(context), whole_sheet_method(context), tents_method(context)};
  while (!context.reached() && !run.over()) {
    // The methods get equal shares of the work.
    certification::Method* next = nullptr;
    for (const auto& method : methods) {
      if (method->busy() && (next == nullptr || method->work < next->work)) next = method.get();
    }
    if (next == nullptr) break;
    const Work start = run.work();
    next->step(run);
    next->work += run.work() - start + 1;
  }
  return std::move(context.best);
}

}  // namespace repack
