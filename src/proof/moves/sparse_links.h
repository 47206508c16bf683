// A sparse graph on the movable disks in which the disks that any one new centre overlaps are connected.
//
// Joining every two disks that one centre could overlap would do, but the number of connected sets to examine
// grows quickly with the degree. So, as in a relative neighbourhood graph, a link is dropped if a third disk
// between the two makes it needless. This is not in the paper.
#pragma once

#include <vector>

#include "proof/free_space/free_space.h"

namespace repack {

/// Two disks are at most this far apart if one centre overlaps both.
double overlap_reach(const FreeSpace& space);

/// Returns the movable disks that `disk` has a link to, in rising order. Links are symmetric.
///
/// Two disks within `overlap_reach` have a link, unless each centre that overlaps both also overlaps a third
/// disk that is nearer to each of them than they are to each other. By induction on that distance, they are
/// then connected through the third. In a lattice this leaves only the nearest neighbours.
///
/// A `margin`, in pitches, also keeps the links that are only just needless.
std::vector<int> sparse_links_of(const FreeSpace& space, int disk, double margin = 0);

}  // namespace repack
