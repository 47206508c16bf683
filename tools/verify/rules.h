// The checks that a certificate passes. Each throws NotProven unless what it says holds.
#pragma once

#include "sheet.h"

namespace verify {

/// The layout breaks no distance by more than `tolerance`. Its first centres stand for the given disks. With
/// `trust_unmoved`, those that lie where they were given are tested only against the others.
void check_layout(const Sheet& sheet, const std::vector<ExactPoint>& centres, const Rational& tolerance,
                  bool trust_unmoved);

/// The free parts of the container's tiles, which `region_of` gives, hold no more centres than it says. With
/// `whole_sheet` they are all that is free of a sheet with nothing on it, so that its symmetries may be used.
void check_steps(const Sheet& sheet, const Container& container, const std::function<Region(int)>& region_of,
                 bool whole_sheet);

/// By Oler's inequality, fewer than `count` centres fit within `grow` of the convex hull of the points. This
/// returns whether that is so.
bool oler_refutes(std::vector<Point> points, Int grow, Int pitch, Int count);

/// These return how many disks a layout adds at most, if it moves at most `moves`.
Int bound_by_lifted_sets(const Sheet& sheet, const LiftedSets& proof, int moves);
Int bound_by_tents(const Sheet& sheet, const std::vector<Tent>& tents, int moves);

}  // namespace verify
