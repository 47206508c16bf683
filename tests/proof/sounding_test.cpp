// The depth of random tents on a plot, against their heights at many places.
#include "proof/sounding.h"

#include "core/shapes.h"
#include "proof/trial.h"

namespace repack::testing {
namespace {

Tents tents_about(const Camp& camp, const Piece& plot, Random& random) {
  Tents tents;
  for (int left = 3 + random.below(20); left > 0; --left) {
    const Point middle = plot.middle() + random_offset(random, 0.8);
    const std::vector<int> disks = camp.spot(middle).disks;
    const int owner =
        disks.empty() || random.chance(0.3) ? Tent::kNoOwner : disks[random.below(count(disks))];
    tents.push_back({middle, owner, random.uniform(0, 0.4), kProfiles[random.below(count(kProfiles))]});
  }
  return tents;
}

double cover_at(const Camp& camp, const Tents& tents, Point p) {
  const Spot spot = camp.spot(p);
  double sum = 0;
  for (const Tent& tent : tents) sum += tent.weight * height_at(camp, tent, spot);
  return sum;
}

// The lowest free place of the plot that a random descent finds.
double lowest_seen(const Camp& camp, const Piece& plot, const Tents& tents, Random& random) {
  const Problem& problem = camp.problem();
  const auto free = [&](Point p) {
    const auto stays = [&](int disk, Point) { return !camp.room().may_lift(disk); };
    return problem.domain.holds(p, 0) && !problem.disks.any_near(p, 1, stays);
  };
  double least = kInfinity;
  Point best;
  for (int step = 0; step < 400; ++step) {
    const Point p = step < 100 || least == kInfinity
                        ? random_point(random, plot.box())
                        : plot.box().clamp(best + random_offset(random, random.log_uniform(1e-5, 0.1)));
    if (!free(p) || cover_at(camp, tents, p) >= least) continue;
    least = cover_at(camp, tents, p);
    best = p;
  }
  return least;
}

TEST(Sounding, IsBelowEveryPlaceAndNearTheLowest) {
  constexpr double kPrecision = 0.002;
  int sounded = 0;
  int near = 0;
  for (int seed = 0; seed < 150; ++seed) {
    Random random(seed);
    Instance instance = seed % 3 == 0 ? shaped_instance(random) : loose_instance(random);
    if (seed % 4 == 0) instance.sheet.tolerance = 0.2 * instance.sheet.diameter;
    TentTrial trial(instance, seed % 5);
    const std::optional<Camp> camp = Camp::survey(trial.room, trial.run);
    for (int turn = 0; turn < 8 && camp && !camp->plots().empty(); ++turn) {
      const Piece& plot = camp->plots()[random.below(count(camp->plots()))];
      const Tents tents = tents_about(*camp, plot, random);
      Task task;
      const double low = sound(*camp, plot, tents, kPrecision, task).low;
      const double seen = lowest_seen(*camp, plot, tents, random);
      ASSERT_LE(std::min(low, 1e9), seen) << "seed " << seed;
      ++sounded;
      near += low > std::min(seen, 1.0) - 2 * kPrecision ? 1 : 0;
    }
  }
  EXPECT_GT(sounded, 700);
  EXPECT_GT(near, 0.7 * sounded);
}

// The tent is flat all over the plot, so only the edge of its owner's reach can show.
TEST(Sounding, ATentDoesNotCountACentreThatOnlyTouchesItsOwner) {
  TentTrial trial(sheet(4, 4, 1, {{2, 2}}), 1);
  const Camp camp = Camp::survey(trial.room, trial.run).value();
  Task task;
  for (const double beyond : {-1e-6, 0.0}) {
    const Piece plot({{2.3, 1.5}, {2.5 + beyond, 1.5}}, 0);
    EXPECT_EQ(sound(camp, plot, {{{2.4, 1.5}, 0, 1}}, 0.01, task).low, beyond < 0 ? 1 : 0);
  }
}

}  // namespace
}  // namespace repack::testing
