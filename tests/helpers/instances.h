// Instances, shorthands and brute-force checks that the tests share.
#pragma once

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <complex>
#include <memory>
#include <optional>

#include "geometry/sampling.h"
#include "model/goal.h"
#include "model/problem.h"
#include "solve/check.h"
#include "solve/solve.h"
#include "support/random.h"

namespace repack::testing {

inline Instance sheet(double width, double height, double diameter = 1, Points disks = {}) {
  Instance instance;
  instance.sheet.width = width;
  instance.sheet.height = height;
  instance.sheet.diameter = diameter;
  instance.disks = std::move(disks);
  return instance;
}

inline Problem problem_of(const Instance& instance) {
  const auto own = std::make_shared<Instance>(instance);
  return {own, inspect(*own)};
}

// Bounded by work and not by time, so that a slow machine gives the same answers.
inline Question ask(std::optional<std::int64_t> add, std::int64_t moves, std::int64_t work = 300'000) {
  Question question;
  question.add = add;
  question.moves = moves;
  question.time_limit = kInfinity;
  question.work_limit = work;
  question.threads = 2;
  return question;
}

inline Result run(const Instance& instance, const Question& question) {
  Control control;
  return solve(std::make_shared<Instance>(instance), question, control);
}

// Disks thrown on a small sheet with a random gap, margin, scale and origin; some are locked.
inline Instance loose_instance(Random& random, double largest = 7) {
  const double unit = random.chance(0.5) ? 1 : random.log_uniform(1e-3, 1e3);
  Instance instance = sheet(unit * random.uniform(1.5, largest), unit * random.uniform(1.5, largest), unit);
  Sheet& s = instance.sheet;
  if (random.chance(0.4)) s.gap = unit * random.uniform(0, 0.3);
  if (random.chance(0.4)) s.margin = unit * random.uniform(-0.5, 0.2);
  if (random.chance(0.3)) s.origin = unit * random_offset(random, 1e7);
  const Box centres = Box{s.origin, s.origin + Point{s.width, s.height}}.grown(-s.inset());
  for (int tries = random.below(200); tries > 0; --tries) {
    const Point p = random_point(random, centres);
    const auto near = [&](Point q) { return distance(p, q) < s.pitch(); };
    if (std::any_of(instance.disks.begin(), instance.disks.end(), near)) continue;
    instance.disks.push_back(p);
    instance.locked.push_back(random.chance(0.15) ? 1 : 0);
  }
  return instance;
}

inline Report check(const Instance& instance) { return repack::check(std::make_shared<Instance>(instance)); }

// The distance from `p` to a boundary, below 0 if `p` is inside. It works from each arc's centre and from
// angles, which the code under test never does.
inline long double signed_distance(Point p, const Boundary& boundary) {
  using Complex = std::complex<long double>;
  const long double turn = 8 * std::atan(1.0L);
  long double least = kInfinity;
  long double winding = 0;
  for (const auto& [from, to, bulge] : boundary.edges()) {
    const Complex a(0.0L + from.x - p.x, 0.0L + from.y - p.y);
    const Complex b(0.0L + to.x - p.x, 0.0L + to.y - p.y);
    const long double seen = std::arg(b * std::conj(a));
    winding += seen;
    if (bulge == 0) {
      least = std::min(least, std::abs(a + std::clamp((a / (a - b)).real(), 0.0L, 1.0L) * (b - a)));
      continue;
    }
    const Complex centre = (a + b) / 2.0L + Complex(0, (1.0L / bulge - bulge) / 4) * (b - a);
    const long double beyond = std::abs(centre) - std::abs(a - centre);
    const long double sign = bulge > 0 ? 1 : -1;
    const long double angle = std::fmod(turn + sign * std::arg(centre / (centre - a)), turn);
    least = std::min({least, std::abs(a), std::abs(b)});
    if (angle <= 4 * std::atan(sign * bulge)) least = std::min(least, std::abs(beyond));
    if (beyond < 0 && seen * sign < 0) winding += sign * turn;
  }
  return std::abs(winding) > turn / 2 ? -least : least;
}

// The most by which a distance is broken, by brute force in long doubles.
inline long double worst_overlap(const Sheet& s, const Points& disks) {
  long double worst = 0;
  const long double inset = static_cast<long double>(s.diameter) / 2 + s.margin;
  for (std::size_t i = 0; i < disks.size(); ++i) {
    const long double x = static_cast<long double>(disks[i].x) - s.origin.x;
    const long double y = static_cast<long double>(disks[i].y) - s.origin.y;
    worst = std::max(worst, inset - std::min({x, y, s.width - x, s.height - y}));
    if (s.round) worst = std::max(worst, inset - s.width / 2 + std::hypot(x - s.width / 2, y - s.width / 2));
    if (!s.outline.empty()) worst = std::max(worst, inset + signed_distance(disks[i], s.outline));
    for (const auto& [circle, boundary] : s.keep_outs) {
      const long double apart = boundary.empty() ? std::hypot(0.0L + disks[i].x - circle.centre.x,
                                                              0.0L + disks[i].y - circle.centre.y) -
                                                       circle.radius
                                                 : signed_distance(disks[i], boundary);
      worst = std::max(worst, s.diameter / 2.0L + s.gap - apart);
    }
    for (std::size_t j = 0; j < i; ++j) {
      // WebAssembly computes long doubles in software, so pairs that are clearly apart are passed over.
      if (std::abs(disks[i].x - disks[j].x) > 2 * s.pitch()) continue;
      const long double apart = std::hypot(static_cast<long double>(disks[i].x) - disks[j].x,
                                           static_cast<long double>(disks[i].y) - disks[j].y);
      worst = std::max(worst, static_cast<long double>(s.diameter) + s.gap - apart);
    }
  }
  return worst;
}

// Checks all that the library promises of any result.
inline void expect_valid_result(const Instance& instance, const Question& question, const Result& result) {
  ASSERT_EQ(result.disks.size(), instance.disks.size() + result.added);
  EXPECT_LE(worst_overlap(instance.sheet, result.disks), result.tolerance);
  std::int64_t moved = 0;
  for (std::size_t i = 0; i < instance.disks.size(); ++i) {
    if (result.disks[i] == instance.disks[i]) continue;
    ++moved;
    EXPECT_FALSE(is_locked(instance, i));
    const auto in_the_way = [&](Point p) { return distance(p, instance.disks[i]) < instance.sheet.pitch(); };
    EXPECT_GE(std::count_if(result.disks.begin(), result.disks.end(), in_the_way), 2)
        << "needless move of " << i;
  }
  EXPECT_EQ(result.moved, moved);
  EXPECT_LE(moved, move_budget(question));
  EXPECT_LE(result.added, question.add.value_or(result.added));
  EXPECT_GE(result.added_upper_bound, result.added);
  ASSERT_FALSE(result.tradeoff.empty());
  EXPECT_EQ(result.tradeoff.front().moves, 0);
  EXPECT_EQ(result.tradeoff.back().moves, result.moved);
  EXPECT_EQ(result.tradeoff.back().added, result.added);
  for (std::size_t i = 1; i < result.tradeoff.size(); ++i) {
    EXPECT_GT(result.tradeoff[i].moves, result.tradeoff[i - 1].moves);
    EXPECT_GT(result.tradeoff[i].added, result.tradeoff[i - 1].added);
  }
}

}  // namespace repack::testing
