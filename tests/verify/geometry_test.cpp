// The checker's cuts lose no place, and its arcs are where floating point says that they are.
#include <gtest/gtest.h>

#include "geometry/edge.h"
#include "support/random.h"
#include "verify/placement.h"
#include "verify/rules.h"

namespace repack::testing {
namespace {

using verify::Cell;
using verify::Int;

verify::Point anywhere(Random& random, Int reach) {
  const auto coordinate = [&] {
    return static_cast<Int>(random.uniform(-1, 1) * static_cast<double>(reach));
  };
  return {coordinate(), coordinate()};
}

// A point is within the error of the corners' hull if no direction shows it farther. This tries those that
// can.
bool encloses(const Cell& cell, verify::Point p) {
  if (cell.empty()) return false;
  const verify::Corners& corners = cell.corners();
  const auto separates = [&](verify::Point way) {
    return std::all_of(corners.begin(), corners.end(), [&](verify::Point corner) {
      return verify::dot(p - corner, way) >
             verify::Wide{cell.error()} * verify::root_above(verify::square(way));
    });
  };
  for (const verify::Point a : corners) {
    if (separates(p - a)) return false;
    for (const verify::Point b : corners) {
      if (separates({b.y - a.y, a.x - b.x})) return false;
    }
  }
  return true;
}

// Each forbidden set just misses one place. The cells shrink about it until their rounding decides.
TEST(CheckerCuts, KeepAPlaceThatEachForbiddenSetJustMisses) {
  int small = 0;
  for (int seed = 1; seed <= 300; ++seed) {
    Random random(seed);
    const Int reach = seed % 2 == 0 ? verify::kUnits : 1000;
    const verify::Point place = anywhere(random, reach);
    Cell cell({{-reach, -reach}, {reach, reach}});
    for (int cut = 0; cut < 60; ++cut) {
      const verify::Point from = place + anywhere(random, reach);
      const Int above = verify::root_above(verify::square(from - place));
      const int kind = random.below(5);
      if (kind == 0) cell.cut_near(from, from, above - 1);
      if (kind == 1) cell.cut_beyond({from, above});
      if (kind == 2) {
        const verify::Point across{from.y - place.y, place.x - from.x};
        cell.cut_near(from - across, from + across, above - 1);
      }
      if (kind == 3) {
        // The other centre is at `from`, which is beyond the corners of its cell by their error.
        const verify::Point corner = from + verify::Point{from.x > place.x ? -50 : 50, 0};
        cell.cut_near(Cell({corner, corner}, 50), above - 1);
      }
      if (kind == 4) cell = encloses(cell.half(false), place) ? cell.half(false) : cell.half(true);
      ASSERT_TRUE(encloses(cell, place)) << "seed " << seed << ", cut " << cut << " of kind " << kind;
    }
    small += cell.extent() < reach / 10 ? 1 : 0;
  }
  EXPECT_GT(small, 250);
}

TEST(CheckerCuts, CountTheErrorOfBothCells) {
  const Cell left({{0, 0}, {0, 0}}, 10);
  const Cell right({{100, 0}, {100, 0}}, 10);
  EXPECT_FALSE(left.wholly_near(right, 120));
  EXPECT_TRUE(left.wholly_near(right, 121));
  EXPECT_FALSE(left.clear_of({100, -5}, {100, 5}, 90));
  EXPECT_TRUE(left.clear_of({100, -5}, {100, 5}, 89));
  Cell cut = left;
  cut.cut_near(right, 120);
  EXPECT_FALSE(cut.empty());
  cut.cut_near(right, 123);
  EXPECT_TRUE(cut.empty());
}

// The new corners of a slanted edge are no points of it.
TEST(CheckerCuts, AddTheRoundingOfNewCornersToTheError) {
  Cell cell({{0, 0}, {1000, 1000}});
  cell.cut_near({0, 0}, {0, 0}, 700);
  const Int error = cell.error();
  EXPECT_GE(cell.part(&verify::Point::x, 333, true).error(), error + verify::kRounding);
}

// Three centres need a square of side 0.966. So most cases of the halving are refuted.
TEST(CheckerCuts, RefuteOnlyIfEveryHalfIsRefuted) {
  for (const Int side : {950, 970}) {
    const Cell square({{0, 0}, {side * 1000, side * 1000}});
    const verify::Slot slot{{square, std::make_shared<verify::Obstacles>()}};
    verify::Placement placement({slot, slot, slot}, 3, 1'000'000);
    for (const int index : {0, 1, 2}) placement.occupy(index, square);
    EXPECT_EQ(placement.refuted_by_cuts(), side == 950);
  }
}

TEST(CheckerArcs, AgreeWithTheLibrarysOnDistancesAndSides) {
  const auto exact = [](Point p) { return verify::ExactPoint{verify::Rational(p.x), verify::Rational(p.y)}; };
  for (int seed = 1; seed <= 40; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Edge arc{{random.uniform(-1, 1), random.uniform(-1, 1)},
                   {random.uniform(-1, 1), random.uniform(-1, 1)},
                   (seed % 2 == 0 ? 1 : -1) * random.log_uniform(0.05, 4)};
    // The curve is this arc and its chord.
    const verify::Curve curve({{{exact(arc.from), verify::Rational(arc.bulge)}, {exact(arc.to), 0}}, 0, true},
                              verify::kUnits);
    const Point way = arc.to - arc.from;
    const Point centre = arc.from + 0.5 * way + (1 / arc.bulge - arc.bulge) / 4 * Point{-way.y, way.x};
    for (int i = 0; i < 10; ++i) {
      const Point p{random.uniform(-2, 2), random.uniform(-2, 2)};
      const double away = distance(p, arc.at(arc.place_of(p)));
      const verify::Edge edge{exact(arc.from), exact(arc.to), verify::Rational(arc.bulge)};
      EXPECT_EQ(edge.compare_distance(exact(p), verify::Rational(away * 0.999999)), 1);
      EXPECT_EQ(edge.compare_distance(exact(p), verify::Rational(away * 1.000001)), -1);

      const verify::Point place = verify::floor_of(exact(p) * verify::kUnits);
      const bool inside =
          distance(p, centre) < distance(arc.from, centre) && cross(way, p - arc.from) * arc.bulge < 0;
      EXPECT_EQ(curve.side(Cell({place, place}), 0),
                inside ? verify::Side::kForbidden : verify::Side::kAllowed);
      EXPECT_EQ(curve.allows(exact(p) * verify::kUnits), !inside);
      for (const double factor : {0.999999, 1.001}) {
        Cell cell({place, place});
        for (const verify::Chord& chord : curve.chords) {
          if (chord.edge->bulge != 0) chord.cut(cell, static_cast<Int>(factor * away * verify::kUnits));
        }
        EXPECT_EQ(cell.empty(), factor > 1);
      }
    }
  }
}

}  // namespace
}  // namespace repack::testing
