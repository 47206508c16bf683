// Outer approximations of the free space: pieces that hold every centre that a relaxed layout could use.
#pragma once

#include <optional>
#include <vector>

#include "model/problem.h"
#include "model/run.h"
#include "proof/piece.h"

namespace repack {

/// The problem that proofs speak of: each distance may be broken by a slack, and scaling may have erred.
struct Relaxation {
  Relaxation(const Problem& problem, double slack);

  Box domain;
  double pitch;
  double error;  ///< Of a given disk's place.
};

/// Cuts a box into tiles that hold one centre each, as few as it can.
class Tiling {
 public:
  Tiling(const Box& box, double pitch);

  [[nodiscard]] int columns() const { return columns_; }
  [[nodiscard]] int rows() const { return rows_; }
  [[nodiscard]] Box tile(int column, int row) const;

 private:
  Box box_;
  int columns_ = 0;
  int rows_ = 0;
};

/// Shrinks a piece to about the hull of its part that is at least the pitch from all `obstacles`, which are
/// given disks. Empties it if there is none.
void carve(Piece& piece, const Points& obstacles, const Relaxation& relaxation, Task& task);

/// The pieces of the free space among all the given disks, or nothing if the run stopped or there are more
/// than `limit`.
std::optional<std::vector<Piece>> free_pieces(const Problem& problem, const Relaxation& relaxation, int limit,
                                              Run& run);

}  // namespace repack
