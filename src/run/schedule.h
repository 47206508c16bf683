// How a run shares its work: between proof and search, and among the parts of each.
#pragma once

#include "run/run.h"

namespace repack::schedule {

// Proof's part of a run's work.

/// While the layout found is good enough, and only the bound is missing.
inline constexpr double kLeadingShare = 0.8;
/// While it may well settle the question.
inline constexpr double kFairShare = 0.5;
/// While it can only tighten a bound.
inline constexpr double kLongShotShare = 0.1;
/// While even that is unlikely.
inline constexpr double kTokenShare = 0.01;
/// Beyond about this many centres in one container, the branch and prune does not end in anyone's lifetime.
inline constexpr int kWithinReach = 40;
/// Each number of moves costs some ten times the last, so one that is more than this ahead is a long shot.
inline constexpr int kLevelsInReach = 3;
/// Still, the first levels are cheap and tighten the bound most, so they get a fair share of this much work.
inline constexpr Work kEarlyProof = 200 * kMillisecond;
/// If as many as possible are wanted, they wait for this much of the run, in which search gains most; but for
/// the first, which finds every single move that pays.
inline constexpr Work kSearchFirst = 500 * kMillisecond;
/// A token share is saved up for a round of this size, which would else be out of proportion to a short run.
inline constexpr Work kProofRound = 30 * kMillisecond;
/// Within proof, the sheet with all disks lifted gets one part in so many, if they are out of reach.
inline constexpr int kWholeSheetToken = 20;
/// The exact algorithm has this much work to itself, which settles the easy questions.
inline constexpr Work kExactFirst = 20 * kMillisecond;
/// A route that is likelier to tighten the bound than the exact algorithm gets so many times its work.
inline constexpr int kFavour = 8;
/// Tents get a fair share while they may close one of so many parts of the gap between layout and bound.
inline constexpr int kPartsOfTheGap = 3;
/// In a wide space they prove nothing below this many times the layout found.
inline constexpr double kTentsExcess = 1.03;
/// On a bare sheet they gain along the edge what they lose inside, up to this much area per length of edge.
inline constexpr double kTentsAreaPerEdge = 2.5;
/// The rectangle about a shaped sheet is valued if Oler's inequality allows it no more than this.
inline constexpr int kUprightReach = 50;

// Search.

/// Other ways to fill the free space find nothing new unless it takes this part of the given disks.
inline constexpr double kLeastRoomForOverlays = 0.01;

/// Annealing pays where hundreds are to go among far fewer. With more points, one try takes the whole run.
inline constexpr int kLeastAnnealed = 100;
inline constexpr int kMostAnnealed = 20'000;
inline constexpr int kAnnealedPerGiven = 2;

/// Even when all may move, fewer moves are better. So windows get this much work first, unless they stall.
inline constexpr Work kHeadStart = 200 * kMillisecond;
inline constexpr Work kHeadStartPerDisk = 10 * kMicrosecond;

/// On an empty sheet with fewer points than this the packer gets all the work, as its hops move whole rows.
/// Above it, the gains lie along the edges, where windows find them sooner.
inline constexpr int kLargeSheet = 300;

// The packer's work for each unit of the windows', while neither finds anything.

/// On a large sheet that was empty. Whole rows still decide where it is nearly its box, or not huge.
inline constexpr double kPackerOnLargeSheet = 8;
inline constexpr double kNearlyABox = 0.9;
inline constexpr int kHugeShape = 600;
inline constexpr double kPackerOnHugeShape = 1;
/// Once the windows have had their head start, if all may move.
inline constexpr double kPackerMovingAll = 4;
/// With no move allowed the packer moves only what is placed. That pays where it is this part of the sheet.
inline constexpr double kMuchPlaced = 0.2;
inline constexpr double kPackerAmongMuchPlaced = 1;
/// Else it seldom finds what windows cannot.
inline constexpr double kPackerAmongFewPlaced = 0.05;

}  // namespace repack::schedule
