// The argument for a bound, in the form that repack-verify checks. docs/certificates.md gives the format and
// the rules. Lengths are in pitches from the middle of the sheet's rectangle, and disks are numbered as in
// the instance.
#pragma once

#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "geometry/point.h"

namespace repack {

/// No layout that moves at most `moves` disks adds more than `added_at_most`.
struct Claim {
  int moves = 0;
  int added_at_most = 0;

  bool operator==(Claim other) const { return moves == other.moves && added_at_most == other.added_at_most; }
};

/// The lines that cut the sheet's rectangle into tiles, which are numbered row by row.
struct GridLines {
  std::vector<double> columns;
  std::vector<double> rows;
};

/// The steps show that the free parts of the tiles hold at most so many centres.
struct ContainerProof {
  std::vector<int> disks;  ///< Those next to a hole, or those of a lifted set.
  std::vector<int> tiles;
  int at_most = 0;
  std::string steps;
};

struct WholeSheetProof {
  ContainerProof container;
  bool unlock = false;  ///< Whether the locked disks count among the centres too, and are no obstacles.
};

struct LiftedSetsProof {
  int moves = 0;
  std::vector<ContainerProof> holes;
  std::vector<std::pair<int, int>> links;
  std::vector<ContainerProof> sets;
};

struct WeightedTent {
  Point middle;
  int profile = 0;
  int millionths = 0;
  int owner = -1;  ///< A disk, or -1.
};

struct Certificate {
  using Proof = std::variant<WholeSheetProof, LiftedSetsProof, std::vector<WeightedTent>>;

  Claim claim;
  double slack = 0;  ///< The most by which the given disks break a distance, in the user's unit.
  GridLines lines;
  Proof proof;
};

}  // namespace repack
