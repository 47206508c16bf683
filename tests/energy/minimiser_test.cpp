// The kernels against the definition of the energy, with and without walls.
#include <gtest/gtest.h>

#include <algorithm>

#include "energy/minimiser.h"
#include "energy/portable_kernels.h"
#include "helpers/shapes.h"
#include "model/order/order_problem.h"

namespace repack::testing {
namespace {

// The energy and its gradient straight from the definition.
double scalar_energy(const Configuration& config, const Box& box, double pitch, Points& gradient) {
  double energy = 0;
  gradient.assign(config.points.size(), {});
  for (int i = 0; i < config.mobile; ++i) {
    const Point out = config.points[i] - box.clamp(config.points[i]);
    energy += dot(out, out);
    gradient[i] = gradient[i] + 2 * out;
    for (int j = i + 1; j < count(config.points); ++j) {
      const Point away = config.points[i] - config.points[j];
      const double overlap = std::max(0.0, pitch * pitch - dot(away, away));
      energy += overlap * overlap / 4;
      gradient[i] = gradient[i] - overlap * away;
      if (j < config.mobile) gradient[j] = gradient[j] + overlap * away;
    }
  }
  return energy;
}

Configuration scattered(const Box& box, Random& random) {
  Configuration config;
  const int points = 1 + random.below(static_cast<int>((box.size().x + 1) * (box.size().y + 1)));
  for (int i = 0; i < points; ++i) config.points.push_back(random_point(random, box.grown(0.3)));
  config.mobile = random.chance(0.5) ? points : 1 + random.below(points);
  return config;
}

#if defined(__aarch64__) && !defined(REPACK_PORTABLE_KERNELS)
TEST(Kernels, AreNeonOnArm) { EXPECT_STREQ(supported_kernels().front().name, "neon"); }
#endif

TEST(Kernels, AgreeWithTheScalarDefinition) {
  const Slacks slacks = make_slacks(1e-3, 1e-15);
  for (const Kernels& kernels : kernels_with_portable()) {
    SCOPED_TRACE(kernels.name);
    Task task(3);
    for (int round = 0; round < 100; ++round) {
      const Box box{{0, 0}, {task.random().uniform(0, 18), task.random().uniform(0, 18)}};
      Minimiser minimiser(box, slacks, task, kernels);
      Configuration config = scattered(box, task.random());
      Points expected;
      Points rough;
      Points fine;
      const double energy = scalar_energy(config, box.grown(slacks.tight), 1 - slacks.tight, expected);
      EXPECT_NEAR(minimiser.evaluate<float>(config, rough), energy, 1e-4 * (1 + energy));
      EXPECT_NEAR(minimiser.evaluate<double>(config, fine), energy, 1e-12 * (1 + energy));
      for (int i = 0; i < count(expected); ++i) {
        ASSERT_LT(distance(rough[i], expected[i]), 1e-4);
        ASSERT_LT(distance(fine[i], expected[i]), 1e-12);
      }

      // The energy after a descent is right only if the neighbour lists kept up with the points.
      const Configuration start = config;
      const double relaxed = minimiser.relax(config);
      EXPECT_LE(relaxed, energy * 1.0001);
      EXPECT_NEAR(scalar_energy(config, box.grown(slacks.tight), 1 - slacks.tight, expected), relaxed,
                  1e-4 * (1 + relaxed));
      for (int i = config.mobile; i < count(config.points); ++i)
        ASSERT_TRUE(config.points[i] == start.points[i]);
    }
  }
}

// A rectangle, a small or a large circle, or a shape, with disks of up to a tenth of the largest radius.
TEST(Kernels, RelaxDisksOfSeveralSizesUntilTheVerifierPassesThem) {
  int relaxed = 0;
  for (const Kernels& kernels : kernels_with_portable()) {
    for (int seed = 0; seed < 60; ++seed) {
      Task task(seed);
      Random& random = task.random();
      Instance instance = seed % 3 == 0 ? shaped_instance(random) : sheet(1.5 + seed % 7, 1.5 + seed % 7);
      instance.sheet.round = instance.sheet.round || seed % 3 == 1;
      instance.sheet.margin = std::max(0.0, instance.sheet.margin);
      instance.disks.clear();
      const Problem frame = problem_of(instance);
      if (frame.domain.box.empty()) continue;
      Configuration config;
      std::vector<double> diameters;
      for (int left = 3 + static_cast<int>(frame.domain.box.size().x * frame.domain.box.size().y); left > 0;
           --left) {
        diameters.push_back(instance.sheet.diameter * random.log_uniform(0.1, 1));
        config.add_mobile(random_point(random, frame.domain.box), shrink_in(frame, diameters.back()));
      }
      Minimiser minimiser(frame.domain, frame.slacks, task, kernels);
      Points gradient;
      Points unused;
      const double energy = minimiser.evaluate<double>(config, gradient);
      Configuration nudged = config;
      nudged.points[0].x += 1e-7;
      EXPECT_NEAR((minimiser.evaluate<double>(nudged, unused) - energy) / 1e-7, gradient[0].x, 1e-4) << seed;
      if (minimiser.relax(config) > 0) continue;
      ++relaxed;
      Points centres;
      for (const Point p : config.points) centres.push_back(frame.to_user(p));
      EXPECT_TRUE(frame.verifier.accepts(centres, {}, diameters)) << kernels.name << ", seed " << seed;
    }
  }
  EXPECT_GT(relaxed, 40 * count(kernels_with_portable()));
}

TEST(Shape, TheWallsGradientIsThatOfTheirEnergy) {
  int pushed = 0;
  for (int seed = 0; seed < 200; ++seed) {
    Random random(seed);
    const Problem problem = problem_of(shaped_instance(random));
    const Control control;
    repack::Run(ask({}, 0), control).single([&](Task& task) {
      Minimiser minimiser(problem.domain, problem.slacks, task);
      Configuration config{
          {random_point(random, problem.domain.box), random_point(random, problem.domain.box)}, 2};
      Points gradient;
      Points unused;
      const double energy = minimiser.evaluate<double>(config, gradient);
      const Point step = random_offset(random, 1e-7);
      config.points[1] = config.points[1] + step;
      EXPECT_NEAR(minimiser.evaluate<double>(config, unused) - energy, dot(gradient[1], step), 1e-11) << seed;
      pushed += problem.domain.breached(config.points[1], 0) ? 1 : 0;
    });
  }
  EXPECT_GT(pushed, 40);
}

// A list that fell behind its points would let one end in a wall unnoticed.
TEST(WallMap, ADescentThatEndsAtZeroLeavesNoBreach) {
  int solved = 0;
  for (const Kernels& kernels : kernels_with_portable()) {
    for (int seed = 0; seed < 30; ++seed) {
      Task task(seed);
      const Problem problem =
          problem_of(seed % 3 == 0 ? round_sheet(1.5 + seed / 4.0) : finely_drawn(task.random()));
      Minimiser minimiser(problem.domain, problem.slacks, task, kernels);
      Configuration config;
      while (config.mobile < 1 + seed / 2) config.add_mobile(random_point(task.random(), problem.domain.box));
      minimiser.stir(config, 0.2, 0.5, 30);
      if (minimiser.relax(config) > 0) continue;
      EXPECT_TRUE(is_valid(problem, {{}, config.points}, problem.verifier)) << kernels.name << " " << seed;
      ++solved;
    }
  }
  EXPECT_GT(solved, 15 * count(kernels_with_portable()));
}

}  // namespace
}  // namespace repack::testing
