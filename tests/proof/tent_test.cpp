// The inequality that all tents rest on, against a search for centres that break it.
#include "proof/tent.h"

#include <gtest/gtest.h>

#include "geometry/sampling.h"

namespace repack::testing {
namespace {

double sum_of_heights(const Points& centres) {
  double sum = 0;
  for (const Point p : centres) sum += Tent::height(distance(p, {}));
  return sum;
}

// Scales the centres about the tent's middle until the nearest two touch.
Points touching(Points centres) {
  double least = kInfinity;
  for (int i = 0; i < count(centres); ++i) {
    for (int j = 0; j < i; ++j) least = std::min(least, distance(centres[i], centres[j]));
  }
  for (Point& p : centres) p = 1 / least * p;
  return centres;
}

TEST(Tent, NoCentresAddUpToMoreThanOne) {
  for (int size = 2; size <= 5; ++size) {
    double most = 0;
    for (int seed = 0; seed < 40; ++seed) {
      Random random(seed);
      Points best;
      for (int i = 0; i < size; ++i)
        best.push_back(way_at(2 * kPi * i / size) + random_offset(random, seed * 0.02));
      best = touching(best);
      for (int step = 0; step < 2000; ++step) {
        Points next = best;
        const double reach = random.log_uniform(1e-5, 0.3);
        for (Point& p : next) p = p + random_offset(random, reach);
        next = touching(next);
        if (sum_of_heights(next) >= sum_of_heights(best)) best = next;
      }
      most = std::max(most, sum_of_heights(best));
    }
    EXPECT_NEAR(most, 1, 1e-12) << size << " centres";
  }
}

TEST(Tent, ThreeThatTouchNearlyFillIt) {
  const double sum = 3 * Tent::height(1 / std::sqrt(3.0));
  EXPECT_LE(sum, 1);
  EXPECT_GT(sum, 0.99);
}

}  // namespace
}  // namespace repack::testing
