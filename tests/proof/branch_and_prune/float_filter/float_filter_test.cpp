// Float regions never lose a centre that is planted in them, however tightly.
#include "proof/branch_and_prune/float_filter/float_filter.h"

#include <cstring>

#include "helpers/instances.h"
#include "portable_contraction.h"

namespace repack::testing {
namespace {

std::vector<ContractionKernel> contractions_with_portable() {
  std::vector<ContractionKernel> kernels = supported_contractions();
  kernels.push_back(contract_portable);
  return kernels;
}

// Points that each touch one or two earlier ones, about a place that may be far out.
Points cluster(Random& random, int size) {
  const double range = random.chance(0.5) ? 1 : 4;
  Points points{{random.uniform(-range, range), random.uniform(-range, range)}};
  while (count(points) < size) {
    const Point a = points[random.below(count(points))];
    const Point b = points[random.below(count(points))];
    const double angle = random.uniform(0, 2 * kPi);
    Point p = a + way_at(angle);
    if (a != b && distance(a, b) < 2)
      p = 0.5 * (a + b) + std::sqrt(1 - squared_distance(a, b) / 4) * left_normal(b - a);
    const auto near = [&](Point q) { return distance(p, q) < 1 - 1e-12; };
    if (distance(p, points[0]) < 3 && std::none_of(points.begin(), points.end(), near)) points.push_back(p);
  }
  return points;
}

// The point is often on a side of the box, in a corner, or all of it.
Box box_about(Point p, Random& random) {
  const double most = random.chance(0.2) ? 0 : (random.chance(0.5) ? 0.35 : 0.03);
  const auto part = [&] { return random.chance(0.3) ? 0 : random.uniform(0, most); };
  return {p - Point{part(), part()}, p + Point{part(), part()}};
}

// At most the distance of `p` from the corners' hull, and equal to it unless a corner is nearest.
double outside_by(const FloatRegion& region, Point p) {
  Points corners(region.size);
  for (int i = 0; i < region.size; ++i) corners[i] = {region.x[i], region.y[i]};
  double worst = bounding_box(corners).excess(p);
  for (int i = 0, j = region.size - 1; i < region.size; j = i++) {
    if (corners[i] == corners[j]) continue;
    const Point inward = left_normal(corners[i] - corners[j]);
    double least = kInfinity;
    for (const Point corner : corners) least = std::min(least, dot(corner - p, inward));
    worst = std::max(worst, least);
  }
  return worst;
}

TEST(FloatFilter, RegionsKeepTheirCentres) {
  int cut = 0;
  for (int seed = 0; seed < 1500; ++seed) {
    for (const ContractionKernel contract_all : contractions_with_portable()) {
      Random random(seed);
      const Points points = cluster(random, 2 + random.below(14));
      RegionSet set{};
      for (int i = 0; i < count(points); ++i) {
        set.regions[i] = float_region_of(box_about(points[i], random));
        ASSERT_TRUE(contract_all(set, i).fits) << "seed " << seed;
      }
      for (int i = 0; i < count(points); ++i) {
        ASSERT_LE(outside_by(set.regions[i], points[i]), set.regions[i].error_radius) << "seed " << seed;
        cut += set.regions[i].error_radius > FloatRegion::kRounding ? 1 : 0;
      }
    }
  }
  EXPECT_GT(cut, 3000);
}

// One centre is anywhere within the error radius of a point, and the other within the error radius of a box.
// They are just far enough apart only if both use all of it.
TEST(FloatFilter, BothRegionsMayUseTheirErrorRadius) {
  for (const ContractionKernel contract_all : contractions_with_portable()) {
    RegionSet set{};
    set.regions[0] = float_region_of({{0, 0}, {0, 0}});
    set.regions[1] = float_region_of({{0.7, 0}, {0.9, 0}});
    set.regions[0].error_radius = set.regions[1].error_radius = 0.05F;
    ASSERT_TRUE(contract_all(set, 0).fits);
    EXPECT_TRUE(contract_all(set, 1).fits);
  }
}

// A point is the pitch from just one corner of an octagon, and nearer to the others.
TEST(FloatFilter, EachCornerOfAFullRegionMayBeItsCentre) {
  const auto at = [](double radius, int i) { return radius * way_at(kPi * i / 4); };
  FloatRegion octagon{{}, {}, FloatRegion::kRounding, FloatRegion::kCorners};
  for (int i = 0; i < FloatRegion::kCorners; ++i) {
    octagon.x[i] = static_cast<float>(at(0.3, i).x);
    octagon.y[i] = static_cast<float>(at(0.3, i).y);
  }
  for (const ContractionKernel contract_all : contractions_with_portable()) {
    for (int i = 0; i < FloatRegion::kCorners; ++i) {
      for (const double apart : {1.0, 0.98}) {
        RegionSet set{};
        set.regions[0] = octagon;
        set.regions[1] = float_region_of(box_of(at(0.3 - apart, i), at(0.3 - apart, i)));
        ASSERT_TRUE(contract_all(set, 0).fits);
        EXPECT_EQ(contract_all(set, 1).fits, apart == 1) << i;
      }
    }
  }
}

TEST(FloatFilter, KernelsAgreeToTheLastBit) {
  const std::vector<ContractionKernel> kernels = contractions_with_portable();
  int refuted = 0;
  for (int seed = 0; seed < 600; ++seed) {
    const ContractionKernel compared = kernels[1 + seed % (count(kernels) - 1)];
    Random random(seed);
    const double squeeze = random.uniform(0.93, 1);
    RegionSet first{};
    RegionSet second{};
    int last = 0;
    for (const Point p : cluster(random, 18)) {
      first.regions[last] = second.regions[last] =
          float_region_of(box_of(squeeze * p, squeeze * p).grown(0.05));
      const Contraction one = kernels.front()(first, last);
      const Contraction other = compared(second, last++);
      ASSERT_EQ(one.fits, other.fits) << "seed " << seed;
      ASSERT_EQ(one.cuts, other.cuts) << "seed " << seed;
      ASSERT_EQ(std::memcmp(first.regions, second.regions, sizeof first.regions), 0) << "seed " << seed;
      refuted += one.fits ? 0 : 1;
      if (!one.fits) break;
    }
  }
  EXPECT_GT(refuted, 100);
  // A kernel that left an MMX register in use would make this NaN.
  volatile long double three = 3;
  EXPECT_EQ(three * three, 9);
}

TEST(FloatFilter, ForgetsWhatIsTakenBack) {
  Task task;
  FloatFilter filter(3);
  const auto at = [](double x) { return float_region_of({{x, 0}, {x + 0.5, 0.1}}); };
  ASSERT_TRUE(filter.passes(0, at(0), task));
  ASSERT_TRUE(filter.passes(1, at(0.6), task));
  EXPECT_FALSE(filter.passes(2, at(-0.7), task));
  EXPECT_FALSE(filter.passes(2, at(1.3), task));
  EXPECT_TRUE(filter.passes(2, at(1.6), task));
  EXPECT_TRUE(filter.passes(1, at(-0.6), task));
}

}  // namespace
}  // namespace repack::testing
