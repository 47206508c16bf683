// On planted instances, the solver's certificates verify, and no claim that the planted layout refutes does.
// REPACK_CERTIFIED_COUNT sets how many instances each test tries.
#include <map>

#include "io/json/json.h"
#include "proof/certificate/certify.h"
#include "proof/certificate/method.h"
#include "proof/planted.h"
#include "proof/trial.h"
#include "verify/verdict.h"

namespace repack::testing {
namespace {

int instance_count(int otherwise) {
  const char* text = std::getenv("REPACK_CERTIFIED_COUNT");
  return text != nullptr ? std::stoi(text) : otherwise;
}

Planted planted_from(int seed) {
  Random random(seed, 0);
  Planted planted = plant(random);
  if (seed % 8 == 0) mismeasure(planted, random);
  return planted;
}

verify::Certificate as_read(const Problem& problem, Certificate certificate) {
  Result result;
  result.instance = problem.instance;
  result.tolerance = problem.tolerance;
  result.certificate = std::make_shared<Certificate>(std::move(certificate));
  return verify::read_certificate(write_certificate(result));
}

// Asks the writer for a claim, and returns what it reached.
Certificate written(const Problem& problem, Claim wanted, std::int64_t work) {
  Control control;
  Run run(by(Method::kExact, ask({}, 0, work)), control);
  return certify(problem, wanted, false, problem.instance->disks, run);
}

double slack_of(const Problem& problem) {
  return (problem.slacks.given * (1 + 1e-9) + 1e-12) * problem.instance->sheet.pitch();
}

std::string rule_of(const verify::Certificate& certificate) {
  return std::array{"whole_sheet", "lifted_sets", "tents"}.at(certificate.proof.index());
}

std::vector<verify::Container*> containers_of(verify::Certificate& certificate) {
  std::vector<verify::Container*> containers;
  if (auto* whole = std::get_if<verify::WholeSheet>(&certificate.proof))
    containers.push_back(&whole->container);
  if (auto* lifted = std::get_if<verify::LiftedSets>(&certificate.proof)) {
    for (verify::Container& hole : lifted->holes) containers.push_back(&hole);
    for (verify::Container& set : lifted->sets) containers.push_back(&set);
  }
  return containers;
}

template <class List>
void drop_one(List& list, Random& random) {
  if (!list.empty()) list.erase(list.begin() + random.below(count(list)));
}

// Changes the proof in one of the ways that might lower its bound.
void alter(verify::Certificate& certificate, Random& random) {
  if (auto* tents = std::get_if<std::vector<verify::Tent>>(&certificate.proof)) {
    const int way = random.below(3);
    for (verify::Tent& tent : *tents) {
      if (way == 0) tent.weight = tent.weight * 8 / 10;
      if (way == 1 && random.chance(0.3)) tent.weight = 0;
      if (way == 2 && tent.owner < 0 && !certificate.instance.disks.empty() && random.chance(0.5))
        tent.owner = 0;
    }
    return;
  }
  if (auto* lifted = std::get_if<verify::LiftedSets>(&certificate.proof);
      lifted != nullptr && random.chance(0.5)) {
    const int way = random.below(5);
    if (way == 0) drop_one(lifted->sets, random);
    if (way == 1) drop_one(lifted->holes, random);
    if (way == 2) lifted->moves = std::max(0, lifted->moves + (random.chance(0.5) ? 1 : -1));
    if (way == 3) lifted->links.clear();
    if (way >= 3) {
      const auto large = [](const verify::Container& set) { return set.disks.size() > 1; };
      lifted->sets.erase(std::remove_if(lifted->sets.begin(), lifted->sets.end(), large), lifted->sets.end());
    }
    return;
  }
  for (verify::Container* container : containers_of(certificate)) {
    if (container->at_most == 0 || random.chance(0.3)) continue;
    --container->at_most;
    std::string& steps = container->steps;
    const int way = random.below(6);
    if (way == 0) drop_one(container->tiles, random);
    if (way == 1) drop_one(steps, random);
    if (way == 2 && !steps.empty()) steps[random.below(count(steps))] = "cnotgpxy0123,"[random.below(13)];
    if (way == 3) steps = "cno"[random.below(3)];
    if (way == 4) steps = "g0,1" + steps;
  }
}

bool verifies(const verify::Certificate& certificate) {
  try {
    return fault_of(certificate).empty();
  } catch (const verify::BadInput&) {
    return false;
  }
}

TEST(Certified, EveryCertificateOfARunVerifiesWithItsLayout) {
  const int instances = instance_count(150);
  std::map<std::string, int> tally;
  for (int seed = 1; seed <= instances; ++seed) {
    SCOPED_TRACE(seed);
    const Planted planted = planted_from(seed);
    Question question = by(Method::kAuto, ask({}, seed % 7 == 0 ? kAllMoves : planted.moves, 30'000));
    if (seed % 3 == 0) question = fewest_moves(by(Method::kAuto, ask(planted.added, planted.moves, 30'000)));
    question.certify = true;
    const Result result = run(planted.instance, question);
    const verify::Certificate certificate = verify::read_certificate(write_certificate(result));
    EXPECT_EQ(fault_of(certificate), "") << write_certificate(result);
    verify::Achievement achievement;
    EXPECT_NO_THROW(achievement = verify::check_achievement(certificate)) << write_certificate(result);
    EXPECT_EQ(achievement.added, result.added);
    EXPECT_EQ(achievement.moved, result.moved);
    EXPECT_TRUE(certificate.moves < planted.moves || certificate.added_at_most >= planted.added);

    const bool as_the_run = question.minimize_moves && result.moved_lower_bound > 0
                                ? certificate.moves == result.moved_lower_bound - 1 &&
                                      certificate.added_at_most == planted.added - 1
                                : certificate.added_at_most == result.added_upper_bound;
    const auto says_so = [](const std::string& warning) {
      return warning.find("shows only") != std::string::npos;
    };
    EXPECT_NE(std::any_of(result.warnings.begin(), result.warnings.end(), says_so), as_the_run);
    ++tally[rule_of(certificate)];
    tally["as_the_run"] += as_the_run ? 1 : 0;
  }
  for (const auto& [name, number] : tally) RecordProperty(name, number);
  EXPECT_GT(tally["as_the_run"], 0.85 * instances);
  EXPECT_GT(tally["whole_sheet"], instances / 10);
  EXPECT_GT(tally["lifted_sets"], instances / 10);
}

TEST(Certified, ReportsKeepTheResultsFiguresAndMayCancelTheCertificate) {
  const auto square = std::make_shared<Instance>(sheet(3.7, 3.7));
  Question question = by(Method::kAuto, ask(13, 0));
  Control control;
  int proved = 0;
  question.certify = true;
  // The first report of the proof is the run's last, and the second is the certificate's first.
  const Result result = solve(square, question, control, [&](const Progress& progress) {
    return progress.added_upper_bound >= 13 || ++proved < 2;
  });
  EXPECT_EQ(result.status, Status::kInfeasible);
  EXPECT_EQ(control.progress().added, result.added);
  EXPECT_EQ(control.progress().added_upper_bound, 12);
  ASSERT_EQ(result.warnings.size(), 1U);
  EXPECT_NE(result.warnings[0].find("cancelled"), std::string::npos);
  EXPECT_EQ(fault_of(verify::read_certificate(write_certificate(result))), "");
}

TEST(Certified, NoAlteredCertificateVerifiesALoweredClaim) {
  int tight = 0;
  const int instances = instance_count(40);
  for (int seed = 1; seed <= instances; ++seed) {
    SCOPED_TRACE(seed);
    const Planted planted = planted_from(seed);
    const Problem problem = problem_of(planted.instance);
    verify::Certificate lowered = as_read(problem, written(problem, {planted.moves, planted.added}, 20'000));
    tight += lowered.added_at_most == planted.added ? 1 : 0;
    lowered.added_at_most = planted.added - 1;
    EXPECT_FALSE(verifies(lowered));
    Random random(seed, 1);
    for (int i = 0; i < 6; ++i) {
      verify::Certificate altered = lowered;
      alter(altered, random);
      EXPECT_FALSE(verifies(altered)) << "alteration " << i;
    }
  }
  EXPECT_GT(tight, instances / 4);
}

// The writer is told to allow less slack than it must, as if the disks were a little larger and the sheet
// smaller. It then proves the claim for that sheet, which the planted layout refutes for the true one.
TEST(Certified, NoProofForASlightlySmallerSheetVerifies) {
  std::map<std::string, int> forged;
  const int instances = instance_count(100);
  for (int seed = 1; seed <= instances; ++seed) {
    SCOPED_TRACE(seed);
    const Planted planted = planted_from(seed);
    Problem problem = problem_of(planted.instance);
    const double stated = slack_of(problem);
    const double slack = (seed % 2 == 0 ? problem.slacks.proof : 0) - std::pow(10.0, -1.5 - seed % 13 / 2.0);
    problem.slacks = {slack, slack, slack, slack, slack};
    Certificate false_one = written(problem, {planted.moves, planted.added - 1}, 15'000);
    if (false_one.claim.added_at_most >= planted.added) continue;
    false_one.slack = stated;
    const verify::Certificate certificate = as_read(problem, std::move(false_one));
    ++forged[rule_of(certificate)];
    EXPECT_NE(fault_of(certificate), "");
  }
  for (const auto& [name, number] : forged) RecordProperty(name, number);
  EXPECT_GT(forged["whole_sheet"], instances / 20);
  EXPECT_GT(forged["lifted_sets"], instances / 20);
}

// The other methods would end most of these small instances first.
TEST(Certified, TentsVerifyAndDoNotOnceTheyWeighTooLittle) {
  int tight = 0;
  const int instances = instance_count(30);
  for (int seed = 1; seed <= instances; ++seed) {
    SCOPED_TRACE(seed);
    const Planted planted = planted_from(seed);
    Problem problem = problem_of(planted.instance);
    const double stated = slack_of(problem);
    problem.slacks.given += certification::kSpare;
    certification::Context context{
        problem, {planted.moves, planted.added}, false, {}, {{0, kUnlimited}, stated, {}, {}}};
    const auto tents = certification::tents_method(context);
    Control control;
    repack::Run run(by(Method::kExact, ask({}, 0, 60'000)), control);
    while (tents->busy() && !context.reached() && !run.over()) tents->step(run);
    if (context.best.claim.added_at_most == kUnlimited) continue;
    verify::Certificate certificate = as_read(problem, context.best);
    EXPECT_EQ(fault_of(certificate), "");
    if (!context.reached()) continue;
    ++tight;
    certificate.added_at_most = planted.added - 1;
    Random random(seed, 1);
    for (int i = 0; i < 5; ++i) {
      EXPECT_FALSE(verifies(certificate)) << "alteration " << i;
      alter(certificate, random);
    }
  }
  EXPECT_GT(tight, instances / 5);
}

// This holds whatever faults the solver has. `bench/run forgeries` runs it on each mutant of the solver.
TEST(Certified, NoFalseClaimOfTheWriterVerifies) {
  int reached = 0;
  for (int seed = 1; seed <= instance_count(100); ++seed) {
    const Planted planted = planted_from(seed);
    const Problem problem = problem_of(planted.instance);
    const Certificate certificate = written(problem, {planted.moves, planted.added - 1}, 5000);
    if (certificate.claim.added_at_most >= planted.added) continue;
    ++reached;
    EXPECT_FALSE(verifies(as_read(problem, certificate))) << seed;
  }
  std::printf("false claims: %d\n", reached);
}

}  // namespace
}  // namespace repack::testing
