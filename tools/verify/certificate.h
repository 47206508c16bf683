// What a certificate file holds. docs/certificates.md gives its format. Reading checks only types and ranges.
#pragma once

#include <optional>
#include <string_view>
#include <variant>
#include <vector>

#include "numbers.h"

namespace verify {

inline constexpr std::size_t kMostBytes = 64 << 20;
/// No count, index or bound in a file is larger.
inline constexpr int kMostCount = 1'000'000'000;

struct Corner {
  ExactPoint place;
  Rational bulge;  ///< The tangent of a quarter of the angle of the arc to the next corner, as in DXF.
};

/// An outline or a keep-out. The curve that was drawn is within `curve_error` of it.
struct Boundary {
  std::vector<Corner> corners;
  Rational curve_error;
  bool keep_out = false;
};

/// All lengths are in the user's unit, and points are measured from the middle of the sheet's rectangle.
struct Instance {
  ExactPoint size;
  Rational diameter;
  Rational gap;
  Rational margin;
  Rational tolerance;
  Rational given_tolerance;
  bool round = false;
  std::vector<Boundary> boundaries;
  std::vector<std::pair<ExactPoint, Rational>> round_keep_outs;
  std::vector<ExactPoint> disks;
  std::vector<bool> locked;
};

/// The claim that some tiles hold at most so many centres, and the steps that prove it.
struct Container {
  std::vector<int> tiles;
  int at_most = 0;
  std::string steps;
  std::vector<int> disks;  ///< The disks next to a hole, or those of a lifted set.
};

struct WholeSheet {
  Container container;
  bool unlock = false;  ///< Whether the locked disks are taken off too.
};

struct LiftedSets {
  int moves = 0;
  std::vector<Container> holes;
  std::vector<std::pair<int, int>> links;
  std::vector<Container> sets;
};

struct Tent {
  Point middle;
  int profile = 0;
  int owner = -1;  ///< A disk, or -1.
  Int weight = 0;  ///< In millionths.
};

struct Certificate {
  Instance instance;
  int moves = 0;
  int added_at_most = 0;
  std::optional<std::vector<ExactPoint>> layout;
  Rational slack;            ///< What the given disks are said to break their own distances by.
  std::vector<Int> columns;  ///< The lines between the tiles, in units and in rising order.
  std::vector<Int> rows;
  std::variant<WholeSheet, LiftedSets, std::vector<Tent>> proof;
};

/// Throws BadInput, which names the cause.
Certificate read_certificate(std::string_view text);

/// One step of a container's proof: a letter, and the numbers that follow it.
struct Step {
  char letter = 0;
  std::vector<double> numbers;

  /// Returns a number that must be whole, and from `least` to `most`.
  [[nodiscard]] int whole(std::size_t index, int least, int most) const;
  /// Returns a number of pitches in units.
  [[nodiscard]] Int length(std::size_t index) const;
};

/// Takes the first step off `steps`. Throws NotProven if there is none.
Step next_step(std::string_view& steps);

}  // namespace verify
