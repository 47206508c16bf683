// The tiles of a certificate. Their edges are short decimals, so that the checker builds the very same tiles.
#pragma once

#include "model/certificate.h"
#include "proof/free_space/free_space.h"

namespace repack::certification {

/// The writer allows this much more slack than the checker does, in pitches. What the writer refutes, the
/// checker then refutes with room to spare for its own rounding.
inline constexpr double kSpare = 4e-9;

/// Rounds to so many decimal places.
double rounded(double value, int places);

/// The middle of the sheet's rectangle, from which a certificate measures.
Point middle_of(const Problem& problem);

/// A box that holds all centres that the sheet's rectangle allows, whatever its outline.
Box rectangle_of(const FreeSpace& space);

/// Whether the space is a whole rectangle or circle with nothing on it, so that its symmetries may be used.
bool is_unobstructed(const FreeSpace& space);

class Grid {
 public:
  /// Whether the checker takes as many tiles as the space needs.
  static bool suits(const FreeSpace& space);

  Grid(const FreeSpace& space, Task& task);

  [[nodiscard]] const FreeSpace& space() const { return *space_; }
  [[nodiscard]] const GridLines& lines() const { return lines_; }
  /// Whether the tiles have the symmetries of an unobstructed rectangle, and are few enough for those to pay.
  [[nodiscard]] bool symmetric() const { return symmetric_; }
  [[nodiscard]] int columns() const { return count(lines_.columns) + 1; }
  [[nodiscard]] int rows() const { return count(lines_.rows) + 1; }
  [[nodiscard]] Tile tile(int number) const { return {number % columns(), number / columns()}; }
  [[nodiscard]] int number(Tile tile) const { return tile.row * columns() + tile.column; }
  [[nodiscard]] std::vector<int> all() const;

  /// Returns the tile before any cut. It is empty if the tile lies beyond the outline's bounding box.
  [[nodiscard]] ActiveRegion region(int number) const;
  /// Appends the tiles in which a centre could overlap a disk at `p`.
  void add_near(Point p, std::vector<int>& tiles) const;
  /// Returns, in rising order, the tiles of those centres that overlap no disk which stays.
  [[nodiscard]] std::vector<int> occupied_by(const Points& centres, const std::vector<int>& lifted) const;

 private:
  [[nodiscard]] Box box(Tile tile) const;
  [[nodiscard]] Tile locate(Point p) const;

  const FreeSpace* space_;
  Point middle_;
  Box rectangle_;
  bool symmetric_;
  GridLines lines_;
};

}  // namespace repack::certification
