// fit: the largest diameter, and the least width, against closed forms.
#include "solve/fit.h"

#include "energy/kernel.h"
#include "helpers/shapes.h"

namespace repack::testing {
namespace {

constexpr double kPolish = 1e-12;

Question effort(std::int64_t work = 100'000) { return ask(std::nullopt, 0, work); }

Result fitted(const Instance& instance, Unknown unknown, std::int64_t disks, Question question = effort()) {
  question.moves.reset();
  Control control;
  Result result = fit(instance, unknown, disks, question, control);
  const Sheet& found = result.instance->sheet;
  EXPECT_EQ(result.status, Status::kFeasible);
  EXPECT_EQ(result.added, disks);
  EXPECT_EQ(count(result.disks), disks);
  EXPECT_GE(result.added_upper_bound, disks);
  EXPECT_EQ(found.height, instance.sheet.height);
  if (unknown == Unknown::kDiameter) {
    EXPECT_EQ(found.width, instance.sheet.width);
  } else {
    EXPECT_EQ(found.diameter, instance.sheet.diameter);
  }
  // Far below the result's tolerance: the measure found must not owe anything to that.
  EXPECT_LE(worst_overlap(found, result.disks), kPolish * found.pitch());
  return result;
}

double diameter_for(const Instance& instance, std::int64_t disks) {
  return fitted(instance, Unknown::kDiameter, disks).instance->sheet.diameter;
}

double width_for(const Instance& instance, std::int64_t disks) {
  return fitted(instance, Unknown::kWidth, disks).instance->sheet.width;
}

Instance spaced(Instance instance, double gap, double margin) {
  instance.sheet.gap = gap;
  instance.sheet.margin = margin;
  return instance;
}

TEST(Fit, EndsAtOnceWhenOneColumnHoldsTheDisks) {
  const Result result = fitted(sheet(1, 9, 2), Unknown::kWidth, 2);
  EXPECT_EQ(result.instance->sheet.width, 2);
  EXPECT_EQ(result.stop, Stop::kFound);
}

// The greatest least distance between so many points in the unit square.
std::vector<std::pair<int, double>> proven_spreads() {
  const double root2 = std::sqrt(2), root3 = std::sqrt(3), root6 = std::sqrt(6);
  return {{2, root2},
          {3, root6 - root2},
          {4, 1},
          {5, root2 / 2},
          {6, std::sqrt(13) / 6},
          {7, 4 - 2 * root3},
          {8, (root6 - root2) / 2},
          {9, 0.5},
          {12, std::sqrt(34) / 15},
          {14, (8 - 2 * root3) / 13},
          {16, 1.0 / 3},
          {18, std::sqrt(13) / 12}};
}

TEST(Fit, ReachesTheProvenDiametersInASquare) {
  for (const auto& [disks, spread] : proven_spreads()) {
    EXPECT_NEAR(diameter_for(sheet(1, 1), disks) / (spread / (1 + spread)), 1, kPolish) << disks;
  }
}

TEST(Fit, ReachesTheKnownDiameterInARectangle) {
  const double known = 96 * (3 - std::sqrt(7));
  EXPECT_NEAR(diameter_for(sheet(48, 96), 3) / known, 1, kPolish);
  EXPECT_NEAR(diameter_for(sheet(96, 48), 3) / known, 1, kPolish);
}

TEST(Fit, TheDiameterAllowsForGapAndMargin) {
  const double side = 100, gap = 3;
  for (const double margin : {0.0, 4.0, -2.5}) {
    for (const auto& [disks, spread] : proven_spreads()) {
      // The centres span side - diameter - 2 margin, and are diameter + gap apart.
      const double known = (spread * (side - 2 * margin) - gap) / (1 + spread);
      EXPECT_NEAR(diameter_for(spaced(sheet(side, side), gap, margin), disks) / known, 1, kPolish)
          << disks << " with margin " << margin;
    }
  }
}

TEST(Fit, TheLeastWidthOfALowStripIsThatOfTheZigzag) {
  const double diameter = 10;
  for (const auto& [gap, margin] : {std::pair{0.0, 0.0}, {2.0, 1.0}, {0.5, -3.0}}) {
    const double pitch = diameter + gap, edges = diameter + 2 * margin;
    for (const double rise : {0.3 * pitch, 0.8 * pitch}) {
      for (const int disks : {2, 7, 20}) {
        const double known = edges + (disks - 1) * std::sqrt(pitch * pitch - rise * rise);
        EXPECT_NEAR(width_for(spaced(sheet(1, edges + rise, diameter), gap, margin), disks) / known, 1,
                    kPolish)
            << disks << " with rise " << rise << " and margin " << margin;
      }
    }
  }
}

TEST(Fit, TheLeastWidthAtTheHeightOfAnOptimalSquareIsItsSide) {
  for (const int index : {1, 3, 4, 6}) {
    const auto [disks, spread] = proven_spreads()[index];
    const double side = 1 + 1 / spread;
    EXPECT_NEAR(width_for(sheet(1, side), disks) / side, 1, kPolish) << disks;
  }
}

TEST(Fit, OneDiskFillsTheShorterSide) {
  EXPECT_DOUBLE_EQ(diameter_for(sheet(7, 3), 1), 3);
  EXPECT_DOUBLE_EQ(diameter_for(spaced(sheet(3, 7), 5, 0.5), 1), 2);
  EXPECT_DOUBLE_EQ(width_for(spaced(sheet(1, 9, 2), 5, 0.5), 1), 3);
}

TEST(Fit, ASingleRowNeedsNoSearch) {
  const Result result = fitted(spaced(sheet(1, 0.1, 0.1), 0.02, 0), Unknown::kWidth, 30);
  EXPECT_EQ(result.instance->sheet.width, 3.58);
  EXPECT_EQ(result.stop, Stop::kFound);
}

TEST(Fit, TheOriginMovesTheLayoutAndNotTheAnswer) {
  Instance moved = sheet(10, 7);
  moved.sheet.origin = {-40, 25};
  const Result result = fitted(moved, Unknown::kDiameter, 11);
  EXPECT_EQ(result.instance->sheet.origin, moved.sheet.origin);
  EXPECT_NEAR(result.instance->sheet.diameter, diameter_for(sheet(10, 7), 11), kPolish);
}

TEST(Fit, PatternsServeCountsTooLargeToSearch) {
  // 101 hexagonal rows of 101.
  const double width = 101.5, height = 1 + 100 * std::sqrt(3) / 2;
  const Result result = fitted(sheet(width, height), Unknown::kDiameter, 10'201, effort(1));
  EXPECT_GE(result.instance->sheet.diameter, 1 - kPolish);
  EXPECT_EQ(result.stop, Stop::kFound);
}

TEST(Fit, SearchesWithThousandsOfDisks) {
  Control control;
  const auto width_after = [&](std::int64_t limit) {
    Question question = effort(limit);
    question.moves.reset();
    return fit(round_sheet(1), Unknown::kSize, 3100, question, control).instance->sheet.width;
  };
  // A kernel with narrow vectors counts more work for the same descent.
  const std::int64_t work = supported_kernels().size() > 1 ? 100'000 : 400'000;
  EXPECT_LT(width_after(work), width_after(1));
}

TEST(Fit, ThreadsDoNotChangeTheResult) {
  for (const Unknown unknown : {Unknown::kDiameter, Unknown::kWidth}) {
    Question question = effort(300'000);
    question.seed = 7;
    const Result two = fitted(sheet(9, 6.3), unknown, 47, question);
    question.threads = 1;
    const Result one = fitted(sheet(9, 6.3), unknown, 47, question);
    EXPECT_EQ(one.stop, Stop::kWorkLimit);
    EXPECT_EQ(one.disks, two.disks);
    EXPECT_EQ(one.instance->sheet.diameter, two.instance->sheet.diameter);
    EXPECT_EQ(one.instance->sheet.width, two.instance->sheet.width);
  }
}

}  // namespace
}  // namespace repack::testing
