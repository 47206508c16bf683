// Small certificates, written by hand. Each false one would pass if one of the checker's tests were missing,
// and the comment beside it gives the layout that refutes it. Disks have the diameter 1.
#include <gmock/gmock.h>

#include "verify/verdict.h"

namespace repack::testing {
namespace {

using ::testing::HasSubstr;

// `members` are further members of the instance, each with a comma before it.
std::string sheet_text(const std::string& width, const std::string& height, const std::string& members = "") {
  const bool stated = members.find("\"tolerance") != std::string::npos;
  return R"({"width": )" + width + R"(, "height": )" + height + R"(, "diameter": 1)" +
         (stated ? "" : R"(, "tolerance": 0)") + members + "}";
}

// Each entry is a disk's x, and perhaps further members. The disks lie in one row.
std::string in_a_row(const std::vector<std::string>& entries) {
  std::string disks;
  for (const std::string& entry : entries)
    disks += (disks.empty() ? "" : ", ") + (R"({"y": 0.5, "x": )" + entry + "}");
  return R"(, "disks": [)" + disks + "]";
}

std::string container(const std::string& tiles, int at_most, const std::string& steps,
                      const std::string& disks = "") {
  return R"({"disks": [)" + disks + R"(], "tiles": [)" + tiles + R"(], "at_most": )" +
         std::to_string(at_most) + R"(, "steps": ")" + steps + "\"}";
}

std::string proof(const std::string& rule, const std::string& columns, const std::string& rows,
                  const std::string& members) {
  return R"({"rule": ")" + rule + R"(", "columns": [)" + columns + R"(], "rows": [)" + rows + "], " +
         members + "}";
}

std::string whole(const std::string& columns, const std::string& rows, const std::string& own,
                  const std::string& members = R"("slack": 0)") {
  return proof("whole_sheet", columns, rows, members + R"(, "container": )" + own);
}

std::string lifted(const std::string& columns, int moves, const std::string& holes, const std::string& links,
                   const std::string& sets) {
  return proof("lifted_sets", columns, "",
               R"("moves": )" + std::to_string(moves) + R"(, "holes": [)" + holes + R"(], "links": [)" +
                   links + R"(], "sets": [)" + sets + "]");
}

std::string tents(const std::string& list) {
  return proof("tents", "", "", R"("slack": 0, "tents": [)" + list + "]");
}

verify::Certificate certificate(const std::string& instance, int moves, int most, const std::string& steps,
                                const std::string& members = "") {
  return verify::read_certificate(R"({"format": 1, "instance": )" + instance + R"(, "claim": {"moves": )" +
                                  std::to_string(moves) + R"(, "added_at_most": )" + std::to_string(most) +
                                  R"(}, "proof": )" + steps + members + "}");
}

std::string fault(const std::string& instance, int moves, int most, const std::string& steps) {
  return fault_of(certificate(instance, moves, most, steps));
}

// The claim that an empty sheet holds at most `most`.
std::string fault_in(const std::string& instance, const std::string& columns, const std::string& tiles,
                     int most, const std::string& steps, const std::string& rows = "") {
  return fault(instance, 0, most, whole(columns, rows, container(tiles, most, steps)));
}

// Two disks just fit a strip of length 2, or of 1.85 with half of a tolerance of 0.1 at three places.
TEST(Forgery, ACountHoldsOnlyForSlotsThatAreNarrowerThanThePitch) {
  EXPECT_EQ(fault_in(sheet_text("1.999999999", "1"), "", "0", 1, "c"), "");
  EXPECT_THAT(fault_in(sheet_text("2", "1"), "", "0", 1, "c"), HasSubstr("two centres"));
  EXPECT_THAT(fault_in(sheet_text("2", "1"), "", "0", 1, "t0"), HasSubstr("two centres"));
  EXPECT_THAT(fault_in(sheet_text("2", "1"), "0", "0, 1", 1, "g0,1c"), HasSubstr("two centres"));
  EXPECT_THAT(fault_in(sheet_text("2", "1"), "0", "0, 1", 1, "c"), HasSubstr("a count"));
  EXPECT_THAT(fault_in(sheet_text("2", "1"), "0", "0", 1, "c"), HasSubstr("not listed"));
  EXPECT_THAT(fault_in(sheet_text("1.851", "1", R"(, "tolerance": 0.1)"), "", "0", 1, "c"),
              HasSubstr("two centres"));
  EXPECT_EQ(fault_in(sheet_text("1.84", "1", R"(, "tolerance": 0.1)"), "", "0", 1, "c"), "");
  EXPECT_THAT(fault(sheet_text("1.9", "1"), 0, 0, whole("", "", container("0", 1, "c"))),
              HasSubstr("only that at most 1"));
}

TEST(Forgery, EveryCaseOfABranchingNeedsItsProof) {
  const std::string two = sheet_text("2", "1");
  EXPECT_EQ(fault_in(sheet_text("1.9", "1"), "0", "0, 1", 1, "t0t1ncc"), "");
  for (const char* steps : {"t0t1ncc", "t0cc", "n", "t0t1x0,-0.25nncc", "t0t1x1,0.25nncc", "x0,-0.25c",
                            "x1,0.25c", "t0t0ccc", ""})
    EXPECT_NE(fault_in(two, "0", "0, 1", 1, steps), "") << steps;
  EXPECT_THAT(fault_in(sheet_text("1.9", "1"), "0", "0, 1", 1, "t0t0ccc"), HasSubstr("twice"));
  EXPECT_THAT(fault_in(sheet_text("1.9", "1"), "", "0", 1, "cc"), HasSubstr("steps are left"));
  // The middle slot cannot be occupied, but the outer two can.
  EXPECT_NE(fault_in(two, "-0.1, 0.1", "0, 1, 2", 1, "t1cc"), "");
}

TEST(Forgery, TheBoundsOfPartsAreProvenAndAddUp) {
  const std::string two = sheet_text("2", "1");
  EXPECT_EQ(fault_in(two, "0", "0, 1", 2, "p1,0cp1,1cc"), "");
  for (const char* steps : {"p1,0cc", "p0,0cc", "p1,0cp1,1cc"})
    EXPECT_NE(fault_in(two, "0", "0, 1", 1, steps), "") << steps;
  EXPECT_THAT(fault_in(two, "0", "0, 1", 2, "t0p1,1ccc"), HasSubstr("after a supposition"));
  EXPECT_THAT(fault_in(two, "0", "0, 1", 2, "m0,0p1,1cc"), HasSubstr("after a supposition"));
}

// Oler's inequality is exact for a row, and for three disks in a triangle.
TEST(Forgery, OlersInequalityIsNotRoundedDown) {
  EXPECT_EQ(fault_in(sheet_text("9.99999999", "1"), "", "0", 9, "o"), "");
  EXPECT_NE(fault_in(sheet_text("10", "1"), "", "0", 9, "o"), "");
  EXPECT_NE(fault_in(sheet_text("10", "10"), "", "0", 105, "o"), "");  // 106 fit.
  EXPECT_EQ(fault_in(sheet_text("3", "3", R"(, "round": true)"), "", "0", 7, "o"), "");
  EXPECT_NE(fault_in(sheet_text("3", "3", R"(, "round": true)"), "", "0", 6, "o"), "");
}

// The one place is at the right end, so no mirror image has its centre at the left.
TEST(Forgery, MirroringNeedsASymmetricSheet) {
  const std::string keep_out = R"(, "keep_out": [{"circle": [0.5, 0.5, 0.4]}])";
  const std::string outline = R"(, "outline": [[0.9, 0], [2, 0], [2, 1], [0.9, 1]])";
  for (const std::string& members : {keep_out, outline, in_a_row({R"(0.5, "locked": true)"})})
    EXPECT_THAT(fault_in(sheet_text("2", "1", members), "0", "0, 1", 0, "m1,0c"),
                HasSubstr("out of its place"))
        << members;
  EXPECT_THAT(fault_in(sheet_text("2", "1"), "0", "0, 1", 2, "g0m1,0c"), HasSubstr("out of its place"));
  // Three in a row lie in the tiles 0, 1 and 3.
  EXPECT_THAT(fault_in(sheet_text("3", "1"), "-0.5, 0.1, 0.5", "0, 1, 2, 3", 2, "m0,0,1,0c"),
              HasSubstr("not symmetric"));
  EXPECT_THAT(fault_in(sheet_text("1", "3"), "", "0, 1, 2, 3", 2, "m0,0,1,0c", "-0.5, 0.1, 0.5"),
              HasSubstr("not symmetric"));
  // One lies in the heaviest tile.
  EXPECT_THAT(fault_in(sheet_text("2", "1"), "0", "0, 1", 0, "m1,0c"), HasSubstr("a count"));
  // Two lie at the ends, whose weights cancel.
  EXPECT_THAT(fault_in(sheet_text("2", "1"), "0", "0, 1", 1, "m1,0c"), HasSubstr("a count"));
  // Two lie side by side in the upper tiles. A quarter turn would weigh more, but does not map this oblong to
  // itself.
  EXPECT_THAT(fault_in(sheet_text("2", "1.001"), "0", "0, 1, 2, 3", 1, "m1,0,9,0t2t3c", "0"),
              HasSubstr("a count"));
}

TEST(Forgery, SlidingToTheRimNeedsARoundSheetAndKeepsTheCore) {
  EXPECT_THAT(fault_in(sheet_text("2", "2"), "", "0", 3, "r0.3c"), HasSubstr("not round"));
  EXPECT_THAT(fault_in(sheet_text("2", "2", R"(, "round": true)"), "", "0", 3, "r-0.3c"),
              HasSubstr("negative"));
  EXPECT_EQ(fault_in(sheet_text("1.99", "1.99", R"(, "round": true)"), "", "0", 1, "r0.3c"), "");
  EXPECT_THAT(fault_in(sheet_text("2", "2", R"(, "round": true)"), "", "0", 1, "r0.3c"),
              HasSubstr("a count"));
  // The core has a radius of 0.83, so two fit its band beside the first centre.
  EXPECT_THAT(fault_in(sheet_text("3.6", "3.6", R"(, "round": true)"), "", "0", 6, "r0.1g5"),
              HasSubstr("two centres"));
  // Seven fit: six on the rim, and one in the core.
  EXPECT_THAT(fault_in(sheet_text("3", "3", R"(, "round": true)"), "", "0", 6, "r0.45x2,0x1,-0.2x3,-0.2c"),
              HasSubstr("a count"));
}

TEST(Forgery, ShapesForbidNoMoreThanTheyAreDrawn) {
  const auto nothing_fits = [](const std::string& members) {
    return fault_in(sheet_text("2", "1", members), "", "", 0, "c");
  };
  // Each pair has the shape that leaves one place, and one that is a little larger.
  for (const auto& [leaves_room, leaves_none] : std::vector<std::pair<std::string, std::string>>{
           {R"(, "keep_out": [{"circle": [0.5, 0.5, 0.5]}])",
            R"(, "keep_out": [{"circle": [0.5, 0.5, 0.50001]}])"},
           {R"(, "gap": 0.25, "keep_out": [{"circle": [0.5, 0.5, 0.25]}])",
            R"(, "gap": 0.2501, "keep_out": [{"circle": [0.5, 0.5, 0.25]}])"},
           {R"(, "tolerance": 0.25, "keep_out": [{"circle": [0.5, 0.5, 0.75]}])",
            R"(, "tolerance": 0.25, "keep_out": [{"circle": [0.5, 0.5, 0.76]}])"},
           {R"(, "margin": 0)", R"(, "margin": 0.00001)"},
           {R"(, "outline": [[1, 0], [2, 0], [2, 1], [1, 1]])",
            R"(, "outline": [[1.00001, 0], [2, 0], [2, 1], [1.00001, 1]])"},
           {R"(, "curve_error": 0.125, "outline": [[1.125, 0], [2, 0], [2, 1], [1.125, 1]])",
            R"(, "curve_error": 0.124, "outline": [[1.125, 0], [2, 0], [2, 1], [1.125, 1]])"},
           {R"(, "boundary": [[1, 0.5, 1], [2, 0.5, 1]])", R"(, "boundary": [[1.001, 0.5, 1], [2, 0.5, 1]])"},
           {R"(, "keep_out": [{"boundary": [[0.5, 0, 1], [0.5, 1, 1]]}])",
            R"(, "keep_out": [{"boundary": [[0.501, 0, 1], [0.501, 1, 1]]}])"},
           // A centre may lie half the tolerance beyond this outline.
           {R"(, "margin": -0.5, "tolerance": 0.25, "outline": [[2.24, 0], [3, 0], [3, 1], [2.24, 1]])",
            R"(, "margin": -0.5, "tolerance": 0.25, "outline": [[2.26, 0], [3, 0], [3, 1], [2.26, 1]])"}}) {
    EXPECT_THAT(nothing_fits(leaves_room), HasSubstr("not listed")) << leaves_room;
    EXPECT_EQ(nothing_fits(leaves_none), "") << leaves_none;
  }
}

// The two given disks overlap so much that one more fits beside them.
TEST(Forgery, GivenDisksAreCountedOnlyAtASlackThatTheyKeep) {
  const std::string crowded = sheet_text("2.5", "1", in_a_row({"0.5", "1"}));
  EXPECT_THAT(fault(crowded, 0, 0, whole("", "", container("0", 2, "o"))), HasSubstr("at the stated slack"));
  EXPECT_NE(fault(crowded, 0, 0, whole("", "", container("0", 2, "o"), R"("slack": 0.5)")), "");
  // One more fits beside the locked disk.
  const std::string locked = sheet_text("2", "1", in_a_row({R"(0.5, "locked": true)"}));
  EXPECT_THAT(fault(locked, 0, 0, whole("", "", container("0", 1, "c"))), HasSubstr("only that at most 1"));
  EXPECT_NE(fault(locked, 0, 0, whole("", "", container("0", 1, "c"), R"("slack": 0, "unlock": true)")), "");
  EXPECT_EQ(fault(locked, 0, 1, whole("", "", container("0", 2, "o"), R"("slack": 0, "unlock": true)")), "");
}

// In this strip no disk gains by itself, but moving both makes room for a third.
TEST(Forgery, EveryConnectedSetOfDisksIsBounded) {
  const std::string strip = sheet_text("3", "1", in_a_row({"0.8", "2.2"}));
  const std::string columns = "-0.5, 0, 0.5";
  const std::string first = container("0, 1", 1, "g0,1c", "0");
  const std::string singles = first + ", " + container("2, 3", 1, "g0,1c", "1");
  const std::string both = singles + ", " + container("0, 1, 2, 3", 3, "o", "0, 1");
  EXPECT_EQ(fault(strip, 1, 0, lifted(columns, 1, "", "", singles)), "");
  EXPECT_EQ(fault(strip, 2, 1, lifted(columns, 2, "", "[0, 1]", both)), "");
  EXPECT_THAT(fault(strip, 2, 0, lifted(columns, 2, "", "[0, 1]", both)), HasSubstr("only that at most 1"));
  EXPECT_THAT(fault(strip, 2, 0, lifted(columns, 1, "", "", singles)), HasSubstr("only that at most 4"));
  EXPECT_THAT(fault(strip, 2, 0, lifted(columns, 2, "", "", singles)), HasSubstr("lack a link"));
  EXPECT_THAT(fault(strip, 2, 0, lifted(columns, 2, "", "[0, 1]", singles)), HasSubstr("is not listed"));
  EXPECT_THAT(fault(strip, 1, 0, lifted(columns, 1, "", "", first)), HasSubstr("by itself"));
  EXPECT_THAT(fault(strip, 2, 0,
                    lifted(columns, 2, "", "[0, 1]", singles + ", " + container("0, 1", 2, "c", "0, 1"))),
              HasSubstr("does not list"));
  EXPECT_THAT(
      fault(strip, 2, 0,
            lifted(columns, 2, "", "[0, 1]", singles + ", " + container("0, 1, 2, 3", 2, "c", "0, 1"))),
      HasSubstr("a count"));
  EXPECT_THAT(
      fault(strip, 2, 0, lifted(columns, 2, "", "[0, 1]", singles + ", " + container("", 0, "c", "1, 0"))),
      HasSubstr("must rise"));
}

// The four locked disks overlap each centre that overlaps the other two. But the induction needs a nearer
// one.
TEST(Forgery, OnlyANearerDiskMakesALinkNeedless) {
  std::string disks = R"(, "disks": [{"x": 0.5, "y": 0.5}, {"x": 0.6, "y": 0.5})";
  for (const char* corner :
       {R"("x": 0, "y": 0)", R"("x": 1.1, "y": 0)", R"("x": 0, "y": 1)", R"("x": 1.1, "y": 1)"})
    disks += std::string(R"(, {"locked": true, )") + corner + "}";
  const std::string singles = container("", 0, "c", "0") + ", " + container("", 0, "c", "1");
  EXPECT_THAT(fault(sheet_text("1.1", "1", disks + "]"), 2, 0, lifted("", 2, "", "", singles)),
              HasSubstr("lack a link"));
}

// Each of these two disks takes the room of two.
TEST(Forgery, TheGainsOfSetsThatAreNotNeighboursAddUp) {
  const std::string strip = sheet_text("5", "1", in_a_row({"1", R"(2.5, "locked": true)", "4"}));
  const std::string sets = container("0, 1", 2, "c", "0") + ", " + container("2, 3", 2, "c", "2");
  EXPECT_EQ(fault(strip, 2, 2, lifted("-1.5, 0, 1.5", 2, "", "", sets)), "");
  EXPECT_EQ(fault(strip, 1, 1, lifted("-1.5, 0, 1.5", 1, "", "", sets)), "");
  EXPECT_THAT(fault(strip, 2, 1, lifted("-1.5, 0, 1.5", 2, "", "", sets)), HasSubstr("only that at most 2"));
}

// One disk fits the hole between these two, which are too far apart to need a link.
TEST(Forgery, EveryHoleCountsAndJoinsItsDisks) {
  const std::string strip = sheet_text("3.5", "1", in_a_row({"0.5", "3"}));
  const std::string columns = "-0.5, 0.5";
  const std::string hole = container("1", 1, "c", "0, 1");
  const std::string singles = container("0, 1", 2, "o", "0") + ", " + container("1, 2", 2, "o", "1");
  EXPECT_EQ(fault(strip, 1, 1, lifted(columns, 1, hole, "", singles)), "");
  EXPECT_THAT(fault(strip, 0, 0, lifted(columns, 0, hole, "", "")), HasSubstr("only that at most 1"));
  EXPECT_THAT(fault(strip, 0, 0, lifted(columns, 0, "", "", "")), HasSubstr("in no hole"));
  EXPECT_THAT(fault(strip, 0, 0, lifted(columns, 0, container("1", 0, "c"), "", "")), HasSubstr("a count"));
  EXPECT_THAT(fault(strip, 2, 1, lifted(columns, 2, hole, "", singles)), HasSubstr("is not listed"));
  // A set may not take off the bound of a hole whose tiles it leaves out.
  const std::string far =
      sheet_text("5", "1", in_a_row({"1", R"(2.5, "locked": true)", R"(3.5, "locked": true)"}));
  EXPECT_THAT(
      fault(far, 1, 1,
            lifted("-1.5, 0, 1.5", 1, container("3", 1, "c", "0"), "", container("0, 1", 2, "c", "0"))),
      HasSubstr("does not list"));
}

// Two fit this strip at its ends, where each profile has the height 1/2.
TEST(Forgery, TentsMustAddUpToOneEverywhere) {
  for (const std::string profile : {"0", "1", "2"}) {
    EXPECT_EQ(fault(sheet_text("2", "1"), 0, 2, tents("[0, 0, " + profile + ", 2001000]")), "");
    EXPECT_THAT(fault(sheet_text("2", "1"), 0, 1, tents("[0, 0, " + profile + ", 1999999]")),
                HasSubstr("less than 1"));
  }
  // Between these two tents is a valley, though no end of the strip is in it.
  EXPECT_THAT(fault(sheet_text("3", "1"), 0, 2, tents("[-0.7, 0, 0, 1400000], [0.7, 0, 0, 1400000]")),
              HasSubstr("less than 1"));
  EXPECT_THAT(fault(sheet_text("1.9", "1"), 0, 1, tents("[-0.65, 0, 0, 1300000], [0.65, 0, 0, 1300000]")),
              HasSubstr("less than 1"));
}

// Moving the one disk makes room for another.
TEST(Forgery, ALiftedDiskHasItsLoad) {
  const std::string strip = sheet_text("2", "1", in_a_row({"1"}));
  for (const char* list : {"[0, 0, 1, 2001000]", "[0, 0, 1, 2001000, 0]"}) {
    EXPECT_EQ(fault(strip, 1, 1, tents(list)), "") << list;
    EXPECT_THAT(fault(strip, 1, 0, tents(list)), HasSubstr("only that at most 1")) << list;
  }
  EXPECT_THAT(fault(strip, 1, 0, tents("")), HasSubstr("less than 1"));
  EXPECT_EQ(fault(strip, 0, 0, tents("")), "");
  // A centre at the right end does not overlap the disk, so that disk's tents do not count it.
  const std::string roomy = sheet_text("2.1", "1", in_a_row({"0.5"}));
  for (const int moves : {0, 1})
    EXPECT_THAT(fault(roomy, moves, 0, tents("[-0.3, 0, 1, 1001000, 0], [0.3, 0, 1, 1001000, 0]")),
                HasSubstr("less than 1"));
}

std::string layout_fault(const std::string& instance, const std::string& centres) {
  try {
    verify::check_achievement(certificate(instance, 0, 0, tents(""), R"(, "layout": [)" + centres + "]"));
    return "";
  } catch (const verify::NotProven& fault) {
    return fault.what();
  }
}

TEST(Forgery, ALayoutKeepsEveryDistanceExactly) {
  EXPECT_EQ(layout_fault(sheet_text("2", "1"), "[0.5, 0.5], [1.5, 0.5]"), "");
  EXPECT_THAT(layout_fault(sheet_text("2", "1"), "[0.5000000000000001, 0.5], [1.5, 0.5]"),
              HasSubstr("overlap"));
  EXPECT_THAT(layout_fault(sheet_text("2", "1"), "[1.5000000000000002, 0.5]"), HasSubstr("leaves the sheet"));
  EXPECT_THAT(layout_fault(sheet_text("2", "1"), "[1, 0.5000000000000001]"), HasSubstr("leaves the sheet"));
  EXPECT_THAT(layout_fault(sheet_text("2", "2", R"(, "round": true)"), "[1.4, 1.4]"),
              HasSubstr("leaves the sheet"));
  EXPECT_EQ(layout_fault(sheet_text("2", "1", R"(, "tolerance": 0.25)"), "[0.25, 0.5], [1, 0.5]"), "");
  for (const std::string shape : {R"("keep_out": [{"circle": [0.5, 0.5, 0.5]}])",
                                  R"("keep_out": [{"boundary": [[0.5, 0, 1], [0.5, 1, 1]]}])",
                                  R"("outline": [[1, 0], [9, 0], [9, 1], [1, 1]])"}) {
    EXPECT_EQ(layout_fault(sheet_text("9", "1", ", " + shape), "[1.5, 0.5]"), "") << shape;
    EXPECT_NE(layout_fault(sheet_text("9", "1", ", " + shape), "[1.4999999999999998, 0.5]"), "") << shape;
  }
  EXPECT_NE(
      layout_fault(sheet_text("9", "1", R"(, "outline": [[0, 0], [2, 0], [2, 1], [0, 1]])"), "[8, 0.5]"), "");
  // With this margin a centre may lie on the outline, a half circle, but no distance beyond it.
  const std::string overhang =
      sheet_text("9", "9", R"(, "margin": -0.5, "boundary": [[1, 4, 1], [3, 4, 0]])");
  for (const char* centre : {"[2, 3]", "[2, 3.0000000000000004]", "[2, 4]", "[2, 3.9999999999999996]"})
    EXPECT_EQ(layout_fault(overhang, centre), "") << centre;
  for (const char* centre : {"[2, 2.9999999999999996]", "[2, 4.000000000000001]", "[0.9999999999999999, 4]"})
    EXPECT_NE(layout_fault(overhang, centre), "") << centre;
  // The given disks are tested too, at their own tolerance.
  EXPECT_THAT(layout_fault(sheet_text("2", "1", in_a_row({"0.5", "1.25"})), "[0.5, 0.5], [1.25, 0.5]"),
              HasSubstr("overlap"));
  EXPECT_EQ(layout_fault(sheet_text("2", "1", R"(, "given_tolerance": 0.25)" + in_a_row({"0.5", "1.25"})),
                         "[0.5, 0.5], [1.25, 0.5]"),
            "");
  const std::string given = sheet_text("3", "1", in_a_row({"0.5", R"(2.5, "locked": true)"}));
  EXPECT_THAT(layout_fault(given, "[0.5, 0.5], [2.5, 0.5], [1.25, 0.5]"), HasSubstr("overlap"));
  EXPECT_THAT(layout_fault(given, "[0.5, 0.5]"), HasSubstr("missing"));
  EXPECT_THAT(layout_fault(given, "[0.5, 0.5], [2, 0.5]"), HasSubstr("locked"));
  EXPECT_THAT(layout_fault(given, "[2, 0.5], [2.5, 0.5]"), HasSubstr("overlap"));
}

}  // namespace
}  // namespace repack::testing
