// A closed curve of lines and circular arcs, in units. Each arc is followed by chords, as finely as a test
// needs.
#pragma once

#include <deque>

#include "cell.h"
#include "certificate.h"

namespace verify {

struct Edge {
  ExactPoint from;
  ExactPoint to;
  Rational bulge;

  /// Returns the sign of the distance to `p` less `distance`, which is not negative.
  [[nodiscard]] int compare_distance(const ExactPoint& p, const Rational& distance) const;
  /// Whether a ray to the right from `p`, which is not on the edge, crosses it an odd number of times.
  [[nodiscard]] bool crossed_from(const ExactPoint& p) const;
  [[nodiscard]] ExactPoint centre() const;
};

/// A stretch of an edge. Each point of it is within `deviation` of the chord from `a` to `b`, and the
/// reverse. So is all that lies between the two.
class Chord {
 public:
  /// Appends chords that together stand for the whole edge, which must outlive them.
  static void follow(const Edge& edge, std::vector<Chord>& chords);

  /// Removes places that are nearer than `reach` to the stretch, and returns whether it cut deep.
  bool cut(Cell& cell, Int reach) const;
  /// Returns how often a ray from a corner of the cell crosses the stretch, up to an even number. It returns
  /// nothing unless the cell is surely farther than `clearance` from the stretch.
  [[nodiscard]] std::optional<int> crossings(const Cell& cell, Int clearance) const;

  const Edge* edge;
  Point a;
  Point b;
  Int deviation = 0;

 private:
  Chord(const Edge& whole, Int first, Int last);
  static void follow(Chord chord, std::vector<Chord>& chords);
  [[nodiscard]] bool curved() const;
  [[nodiscard]] const std::vector<Chord>& halves() const;

  Int first_;
  Int last_;
  bool flat_ = false;  // Whether the stretch turns by at most a right angle. Only then is `deviation` valid.
  mutable std::vector<Chord> halves_;
};

enum class Side : std::uint8_t { kAllowed, kForbidden, kUnknown };

class Curve {
 public:
  /// `scale` is the number of units in the user's unit.
  Curve(const Boundary& boundary, const Rational& scale);
  Curve(const Curve&) = delete;

  /// Tells on which side the whole cell is, if it is surely farther than `clearance` from the curve. A point
  /// is inside if a ray from it crosses the curve an odd number of times.
  [[nodiscard]] Side side(const Cell& cell, Int clearance) const;
  /// Tells exactly whether a point that is not on the curve is on its allowed side.
  [[nodiscard]] bool allows(const ExactPoint& p) const;

  std::vector<Chord> chords;
  bool keep_out;

 private:
  std::deque<Edge> edges_;
};

}  // namespace verify
