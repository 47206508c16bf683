// Plans for orders of several sizes.
#include <gmock/gmock.h>

#include <array>

#include "helpers/shapes.h"
#include "solve/plan/cost_bound.h"
#include "solve/plan/kinds.h"
#include "solve/plan/plan.h"

namespace repack::testing {
namespace {

std::shared_ptr<const Instance> held(Instance instance) {
  return std::make_shared<Instance>(std::move(instance));
}

Question order_question(Order parts, std::int64_t moves = 0, std::int64_t work = 100'000) {
  Question question = ask({}, moves, work);
  question.parts = std::move(parts);
  return question;
}

Plan planned(const Inventory& inventory, const Question& question) {
  Control control;
  return make_plan(inventory, question, control);
}

// Checks every sheet by brute force, and the plan's totals against its sheets.
void expect_consistent(const Inventory& inventory, const Question& question, const Plan& plan) {
  std::vector<std::int64_t> added(question.parts.size());
  std::vector<std::int64_t> bought(inventory.stock.size());
  std::int64_t moved = 0;
  double cost = 0;
  ASSERT_GE(plan.sheets.size(), inventory.given.size());
  for (int i = 0; i < count(plan.sheets); ++i) {
    const Result& result = *plan.sheets[i].result;
    const int stock = plan.sheets[i].stock;
    ASSERT_EQ(stock < 0, i < count(inventory.given));
    const Instance& own = stock < 0 ? *inventory.given[i].instance : *inventory.stock[stock].instance;
    std::int64_t required = 0;
    for (int a = 0; a < count(result.disks); ++a) {
      Sheet alone = own.sheet;
      alone.diameter = diameter_of(result, a);
      ASSERT_FALSE(Verifier(alone, result.tolerance).outside(result.disks[a]));
      for (int b = 0; b < a; ++b) {
        ASSERT_GE(distance(result.disks[a], result.disks[b]),
                  (alone.diameter + diameter_of(result, b)) / 2 + alone.gap - 2 * result.tolerance);
      }
      if (a < count(own.disks)) {
        ASSERT_EQ(alone.diameter, diameter_of(own, a));
        ASSERT_TRUE(result.disks[a] == own.disks[a] || !is_locked(own, a));
        moved += result.disks[a] == own.disks[a] ? 0 : 1;
      } else {
        const int part = result.part_of[a - count(own.disks)];
        ASSERT_EQ(alone.diameter, question.parts[part].diameter);
        ++added[part];
        required += question.parts[part].wanted ? 1 : 0;
      }
    }
    if (stock < 0) continue;
    EXPECT_GT(required, 0) << "a sheet was bought for fillers, or for nothing";
    EXPECT_LE(++bought[stock], inventory.stock[stock].available.value_or(kMaxDisks));
    cost += inventory.stock[stock].cost;
  }
  EXPECT_EQ(plan.added_of_parts, added);
  EXPECT_EQ(plan.moved, moved);
  EXPECT_LE(moved, move_budget(question));
  EXPECT_NEAR(plan.cost, cost, 1e-9 * cost);
  bool complete = true;
  for (int part = 0; part < count(added); ++part) {
    EXPECT_LE(added[part], question.parts[part].wanted.value_or(kMaxDisks));
    complete = complete && added[part] >= question.parts[part].wanted.value_or(0);
  }
  EXPECT_EQ(complete, plan.status == Status::kOptimal || plan.status == Status::kFeasible);
}

TEST(PlanOrder, EveryPlanIsValidAndRepeatsAtAnyThreadCount) {
  int with_purchases = 0;
  for (int seed = 0; seed < 16; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    Instance remnant = seed % 2 == 0 ? shaped_instance(random) : loose_instance(random);
    const double unit = remnant.sheet.diameter;
    remnant.sheet.margin = std::max(remnant.sheet.margin, -0.1 * unit);
    if (!inspect(remnant).fault.empty()) remnant.disks.clear();
    remnant.locked.resize(std::min(remnant.locked.size(), remnant.disks.size()));
    for (std::size_t i = 0; i < remnant.disks.size(); ++i)
      remnant.diameters.push_back(random.chance(0.4) ? 0.7 * unit : 0);
    Inventory inventory;
    inventory.given.assign(1 + random.below(2), {held(remnant), "remnant"});
    inventory.stock = {{held(sheet(5 * unit, 3 * unit, unit)), "large", 5, random.below(4)},
                       {held(round_sheet(2.5 * unit, unit)), "round", 2, random.below(4)}};
    Order order{
        {1.6 * unit, random.below(8), "a"}, {unit, random.below(20), "b"}, {unit, random.below(9), "c"}};
    if (random.chance(0.3)) order.push_back({random.chance(0.5) ? unit : 0.6 * unit, {}, "filler"});
    Question question = order_question(order, random.below(5), 80'000);
    question.threads = 1;
    const Plan plan = planned(inventory, question);
    expect_consistent(inventory, question, plan);
    question.threads = 3;
    const Plan again = planned(inventory, question);
    ASSERT_EQ(again.sheets.size(), plan.sheets.size());
    for (int i = 0; i < count(plan.sheets); ++i)
      EXPECT_TRUE(again.sheets[i].result->disks == plan.sheets[i].result->disks);
    with_purchases += plan.cost > 0 ? 1 : 0;
  }
  EXPECT_GT(with_purchases, 5);
}

// Each sheet is drawn tightly about a planted layout: one disk, or a row of two that touch. On a given sheet
// the first of them is there already, in the middle. The order is the rest, so buying all the stock is a
// plan.
TEST(PlanOrder, NoBoundExceedsAPlantedPlan) {
  int tight = 0;
  for (int seed = 0; seed < 200; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    Inventory inventory;
    Order order{{0.5, 0, "unwanted"}};
    double cost = 0;
    for (int kind = 1 + random.below(3); kind > 0; --kind) {
      const double diameter = 1 + 0.25 * random.below(8);
      const double gap = 0.125 * random.below(3);
      const double margin = 0.125 * (random.below(4) - 1);
      const double side = diameter + 2 * margin;
      const int shape = random.below(4);
      const double width = shape < 2 ? side : side + diameter + gap;
      Instance own = shape == 0 ? round_sheet(side, diameter) : sheet(width, side, diameter);
      own.sheet.gap = gap;
      own.sheet.margin = margin;
      if (shape == 1) own.sheet.outline = circle_of_arcs({{side / 2, side / 2}, side / 2});
      const int sheets = shape == 3 ? 1 : 1 + random.below(4);
      order.push_back({diameter, shape == 2 ? 2 * sheets : sheets, ""});
      if (shape == 3) {
        own.disks = {{width / 2, side / 2}};
        inventory.given.push_back({held(own), "given"});
      } else {
        inventory.stock.push_back({held(own), "stock", 1.0 + random.below(5), sheets});
        cost += sheets * inventory.stock.back().cost;
      }
    }
    const Question question = order_question(order, count(inventory.given), 30'000);
    const CancelFlag never;
    repack::Run run(question, never);
    const plan::CuttingStock problem(plan::validated(inventory, order), question);
    plan::CostBound bound(problem, run);
    while (bound.busy() && !run.over()) bound.step(run);
    EXPECT_FALSE(bound.infeasible());
    EXPECT_EQ(bound.misfit(), -1);
    EXPECT_LE(bound.least_cost(), cost);
    tight += cost > 0 && bound.least_cost() == cost ? 1 : 0;
  }
  EXPECT_GT(tight, 60);
}

TEST(PlanOrder, RepeatsOnePatternAndBuysTheCheapestSheetForTheRest) {
  const Inventory inventory{{}, {{held(sheet(3, 2)), "large", 3, {}}, {held(sheet(2, 2)), "small", 2.5, {}}}};
  const Question question = order_question({{2, 1001, "lid"}, {1, 2000, "cap"}}, 0, 300'000);
  const Plan plan = planned(inventory, question);
  expect_consistent(inventory, question, plan);
  EXPECT_EQ(plan.cost, 3002.5);
  ASSERT_EQ(plan.sheets.size(), 1001U);
  EXPECT_EQ(plan.sheets[0].result, plan.sheets[999].result);
  EXPECT_THAT(plan.sheets[0].result->added_of_parts, ::testing::ElementsAre(1, 2));
  EXPECT_EQ(plan.sheets.back().source, "small");
}

TEST(PlanOrder, SharesMovesAndMovesOnlyToSaveCost) {
  Instance tray = sheet(4, 2, 2, {{2, 1}});
  Inventory inventory{{{held(tray), "a"}, {held(tray), "b"}}, {{held(sheet(2, 2)), "new", 1, {}}}};
  for (const auto [moves, moved, cost] : {std::array{0, 0, 2}, {1, 1, 1}, {5, 2, 0}}) {
    const Question question = order_question({{1.9, 2, ""}}, moves, 200'000);
    const Plan plan = planned(inventory, question);
    expect_consistent(inventory, question, plan);
    EXPECT_EQ(plan.moved, moved);
    EXPECT_EQ(plan.cost, cost);
    EXPECT_EQ(plan.status, moves == 0 ? Status::kOptimal : Status::kFeasible);
  }
  inventory.stock[0].cost = 0;
  EXPECT_EQ(planned(inventory, order_question({{1.9, 2, ""}}, 5)).moved, 0);
}

TEST(PlanOrder, TheBestPlanSoFarIsWholeAndWatchingItChangesNothing) {
  Inventory inventory;
  inventory.given.push_back({held(sheet(7.3, 4.1)), "remnant"});
  inventory.stock.push_back({held(sheet(6.4, 5.7)), "plate", 3, {}});
  for (const Order& order : {Order{{1, 150, "lid"}}, Order{{1, 90, "lid"}, {1.7, 30, "pan"}}}) {
    const Question question = order_question(order, 0, 400'000);
    Control control;
    std::vector<Plan> seen;
    const Plan plan = make_plan(inventory, question, control, [&](const Progress&) {
      if (std::optional<Plan> best = control.best_plan()) seen.push_back(std::move(*best));
      return true;
    });
    ASSERT_FALSE(seen.empty());
    for (const Plan& best : seen) expect_consistent(inventory, question, best);
    EXPECT_EQ(seen.back().stop, plan.stop);
    EXPECT_EQ(seen.back().cost, plan.cost);
    EXPECT_EQ(planned(inventory, question).sheets.back().result->disks, plan.sheets.back().result->disks);
  }
}

TEST(PlanOrder, NamesThePartThatFitsOnNoSheet) {
  const Inventory inventory{{{held(sheet(5, 3, 2, {{2.5, 1.5}})), "used"}},
                            {{held(sheet(9, 2)), "strip", 1, {}}}};
  const Plan plan = planned(inventory, order_question({{1, 30, "cap"}, {2.8, 1, "lid"}}, 0, 1'000'000));
  EXPECT_EQ(plan.status, Status::kInfeasible);
  EXPECT_EQ(plan.proof, "No sheet has room for the part \"lid\" (diameter 2.8).");
  EXPECT_THAT(plan.added_of_parts, ::testing::ElementsAre(30, 0));
}

TEST(PlanOrder, AnOrderOfOneSizeIsPlannedAsItsNumber) {
  const Inventory inventory{{{held(sheet(3, 1)), "given"}}, {{held(sheet(4, 1)), "new", 1, {}}}};
  const Question question = order_question({{1, 13, "first"}, {1, 8, "second"}});
  const Plan plan = planned(inventory, question);
  expect_consistent(inventory, question, plan);
  const Plan plain = planned(inventory, ask(21, 0));
  EXPECT_EQ(plan.status, Status::kOptimal);
  ASSERT_EQ(plan.sheets.size(), plain.sheets.size());
  for (int i = 0; i < count(plan.sheets); ++i)
    EXPECT_TRUE(plan.sheets[i].result->disks == plain.sheets[i].result->disks);
  EXPECT_THAT(plan.sheets[3].result->added_of_parts, ::testing::ElementsAre(2, 2));
}

TEST(PlanOrder, ACancelledRunStillListsTheGivenSheets) {
  const Inventory inventory{{{held(sheet(5, 3, 2, {{2.5, 1.5}})), "used"}},
                            {{held(sheet(9, 2)), "strip", 1, {}}}};
  const Question question = order_question({{1, 30, ""}, {0.5, {}, ""}});
  Control control;
  const Plan plan = make_plan(inventory, question, control, [](const Progress&) { return false; });
  expect_consistent(inventory, question, plan);
  EXPECT_EQ(plan.stop, Stop::kCancelled);
  EXPECT_EQ(plan.status, Status::kUnknown);
}

}  // namespace
}  // namespace repack::testing
