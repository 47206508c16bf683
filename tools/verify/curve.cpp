#include "curve.h"

namespace verify {
namespace {

// The parameter along an edge runs from 0 to this.
constexpr Int kEnd = Int{1} << 60;

// Points are multiplied as complex numbers.
ExactPoint times(const ExactPoint& a, const ExactPoint& b) {
  return {a.x * b.x - a.y * b.y, a.x * b.y + a.y * b.x};
}

// Let e be the unit complex number whose argument is minus half the arc's angle, and d(u) = 1 - u + u e. The
// Möbius map from + (to - from) u e / d(u) takes [0, 1] to the arc, and rational u to rational points.
// Between two of them the arc turns by twice the angle between their d.
struct ArcPoint {
  ArcPoint(const Edge& edge, Int parameter) {
    const Rational u = Rational(parameter) / kEnd;
    const ExactPoint ue = times({1, -edge.bulge}, {1, -edge.bulge}) * (u / (1 + edge.bulge * edge.bulge));
    d = ExactPoint{1 - u, 0} + ue;
    place = floor_of(edge.from + times(times(edge.to - edge.from, ue), {d.x, -d.y}) * (1 / square(d)));
  }

  ExactPoint d;
  Point place;
};

}  // namespace

int Edge::compare_distance(const ExactPoint& p, const Rational& distance) const {
  const Rational squared = distance * distance;
  const ExactPoint way = to - from;
  // These are the directions of the edge at its two ends. The nearest point is an end unless p lies between
  // the normals there. An arc of more than half a circle has the union of their half-planes between them.
  const bool after_start = dot(p - from, times(way, times({1, -bulge}, {1, -bulge}))) > 0;
  const bool before_end = dot(p - to, times(way, times({1, bulge}, {1, bulge}))) < 0;
  if (!(abs(bulge) > 1 ? after_start || before_end : after_start && before_end))
    return sign(std::min(square(p - from), square(p - to)) - squared);
  if (bulge == 0) return sign(cross(way, p - from) * cross(way, p - from) - squared * square(way));
  // With A and B the squared distances of p and of the arc from its centre, this compares A + B - 2 sqrt(A
  // B).
  const Rational sum = square(p - centre()) + square(from - centre()) - squared;
  return sum < 0 ? -1 : sign(sum * sum - 4 * square(p - centre()) * square(from - centre()));
}

ExactPoint Edge::centre() const { return from + times(to - from, {Rational(1, 2), (1 / bulge - bulge) / 4}); }

// The ray crosses an arc as it does the chord, unless it starts between the two. A point on the chord's line
// counts as lying a little to its right, and far less above it.
bool Edge::crossed_from(const ExactPoint& p) const {
  const ExactPoint way = to - from;
  const Rational offset = cross(way, p - from);
  const bool left = offset != 0 ? offset > 0 : way.y != 0 ? way.y < 0 : way.x > 0;
  const bool between = bulge != 0 && left == (bulge < 0) && square(p - centre()) < square(from - centre());
  return ((from.y > p.y) != (to.y > p.y) && left == (way.y > 0)) != between;
}

// If a stretch turns by 2 phi, its sagitta is half the chord times tan(phi / 2), which is at most half of
// tan(phi).
Chord::Chord(const Edge& whole, Int first, Int last) : edge(&whole), first_(first), last_(last) {
  const ArcPoint start(whole, first);
  const ArcPoint end(whole, last);
  a = start.place;
  b = end.place;
  const Rational sine = abs(cross(start.d, end.d));
  const Rational cosine = dot(start.d, end.d);
  flat_ = sine <= cosine;
  if (flat_)
    deviation = floor_of(sine / cosine * (root_above(square(b - a)) + 2 * kRounding) / 4) + 1 + kRounding;
}

void Chord::follow(const Edge& edge, std::vector<Chord>& chords) { follow(Chord(edge, 0, kEnd), chords); }

void Chord::follow(Chord chord, std::vector<Chord>& chords) {
  if (chord.flat_) return chords.push_back(std::move(chord));
  if (chord.last_ - chord.first_ < 2) throw BadInput("an arc is too near to a full circle");
  for (const Chord& half : chord.halves()) follow(half, chords);
}

bool Chord::curved() const { return deviation > 1 + kRounding && last_ - first_ >= 2; }

const std::vector<Chord>& Chord::halves() const {
  const Int middle = (first_ + last_) / 2;
  if (halves_.empty()) halves_ = {Chord(*edge, first_, middle), Chord(*edge, middle, last_)};
  return halves_;
}

// The points near an arc form no convex set. But those near enough to any one chord do, and so do those near
// any one point of the arc. For each corner this tries ever shorter chords, on the way to the nearest point.
bool Chord::cut(Cell& cell, Int reach) const {
  bool deep = cell.cut_near(a, b, reach - deviation);
  if (!curved()) return deep;
  for (const Point corner : Corners(cell.corners())) {
    const Chord* chord = this;
    while (!cell.empty() && near_segment(corner, chord->a, chord->b, reach + chord->deviation)) {
      for (const Point end : {chord->a, chord->b}) deep = cell.cut_near(end, end, reach - kRounding) || deep;
      if (!chord->curved() || nearer(chord->a, chord->b, cell.extent() / 4)) break;
      const std::vector<Chord>& two = chord->halves();
      const Point joint = two[0].b;
      const auto lean = [&](Point way) {
        return static_cast<double>(dot(corner - joint, way)) / static_cast<double>(square(way) + 1);
      };
      chord = &two[lean(joint - chord->a) + lean(chord->b - joint) > 0 ? 1 : 0];
      deep = cell.cut_near(chord->a, chord->b, reach - chord->deviation) || deep;
    }
  }
  return deep;
}

// A point that is farther than the deviation from the chord is not between it and the stretch, so its ray
// crosses both equally often. The ray runs to the right.
std::optional<int> Chord::crossings(const Cell& cell, Int clearance) const {
  if (cell.clear_of(a, b, clearance + deviation)) {
    const Point p = cell.corners().front();
    return (a.y > p.y) != (b.y > p.y) && (cross(b - a, p - a) > 0) == (b.y > a.y) ? 1 : 0;
  }
  if (!curved() || deviation < cell.extent() / 256 + clearance / 4096) return std::nullopt;
  const std::optional<int> first = halves()[0].crossings(cell, clearance);
  const std::optional<int> second = first ? halves()[1].crossings(cell, clearance) : std::nullopt;
  return second ? std::optional(*first + *second) : std::nullopt;
}

Curve::Curve(const Boundary& boundary, const Rational& scale) : keep_out(boundary.keep_out) {
  const std::vector<Corner>& corners = boundary.corners;
  for (std::size_t i = 0; i < corners.size(); ++i) {
    edges_.push_back(
        {corners[i].place * scale, corners[(i + 1) % corners.size()].place * scale, corners[i].bulge});
    Chord::follow(edges_.back(), chords);
  }
}

bool Curve::allows(const ExactPoint& p) const {
  const auto odd =
      std::count_if(edges_.begin(), edges_.end(), [&](const Edge& edge) { return edge.crossed_from(p); });
  return (odd % 2 == 1) != keep_out;
}

// All places of a cell that is clear of the curve are on one side of it.
Side Curve::side(const Cell& cell, Int clearance) const {
  int total = 0;
  for (const Chord& chord : chords) {
    const std::optional<int> crossings = chord.crossings(cell, clearance);
    if (!crossings) return Side::kUnknown;
    total += *crossings;
  }
  return (total % 2 == 1) == keep_out ? Side::kForbidden : Side::kAllowed;
}

}  // namespace verify
