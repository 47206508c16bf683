#include "geometry/predicates.h"

#include <CGAL/Interval_nt.h>
#include <CGAL/MP_Float.h>

#include <algorithm>
#include <utility>

namespace repack {
namespace {

// WebAssembly has no rounding modes, and an emulator such as valgrind ignores them. Unless CGAL has been told
// so, its intervals are then silently too narrow, and only exact arithmetic may decide.
bool intervals_enclose() {
  static const bool encloses = [] {
    const CGAL::Protect_FPU_rounding<true> upward;
    return !(CGAL::Interval_nt<false>(1) / CGAL::Interval_nt<false>(CGAL::IA_opacify(3.0))).is_point();
  }();
  return encloses;
}

// The sign of `expression(zero)`, which is written once for both number types.
template <class Expression>
int filtered_sign(Expression expression) {
  if (intervals_enclose()) {
    const CGAL::Protect_FPU_rounding<true> upward;
    const CGAL::Uncertain<CGAL::Sign> sign = CGAL::sign(expression(CGAL::Interval_nt<false>(0)));
    if (CGAL::is_certain(sign)) return sign.make_certain();
  }
  return CGAL::sign(expression(CGAL::MP_Float(0)));
}

template <class Number>
Number total(Number zero, Sum sum) {
  for (const double term : sum) zero += Number(term);
  return zero;
}

template <class Number>
Number twice_area(const Number& zero, Point a, Point b, Point c) {
  return total(zero, {b.x, -a.x}) * total(zero, {c.y, -a.y}) -
         total(zero, {b.y, -a.y}) * total(zero, {c.x, -a.x});
}

// (b - a) . (c - a)
template <class Number>
Number dot_product(const Number& zero, Point a, Point b, Point c) {
  return total(zero, {b.x, -a.x}) * total(zero, {c.x, -a.x}) +
         total(zero, {b.y, -a.y}) * total(zero, {c.y, -a.y});
}

int exact_dot_sign(Point a, Point b, Point c) {
  return filtered_sign([&](const auto& zero) { return dot_product(zero, a, b, c); });
}

// With the arc's bulge b, centre c and radius R, this is 2b (|p - c|^2 - R^2).
template <class Number>
Number power(const Number& zero, Point p, const Edge& arc) {
  const auto [a, z, bulge] = arc;
  const Number b(bulge);
  const Number product = total(zero, {p.x, -a.x}) * total(zero, {p.x, -z.x}) +
                         total(zero, {p.y, -a.y}) * total(zero, {p.y, -z.y});
  return (b + b) * product - (Number(1) - b * b) * twice_area(zero, a, z, p);
}

// Whether `p` is not behind the arc's start. Its direction there is the chord's, turned by -2 atan(b).
bool past_start(Point p, const Edge& arc) {
  return filtered_sign([&](const auto& zero) {
           const auto b = total(zero, {arc.bulge});
           return (total(zero, {1}) - b * b) * dot_product(zero, arc.from, arc.to, p) -
                  (b + b) * twice_area(zero, arc.from, arc.to, p);
         }) >= 0;
}

// Whether the point of the whole circle that is nearest to `p` lies on the arc.
bool faces(Point p, const Edge& arc) {
  return std::abs(arc.bulge) <= 1 ? past_start(p, arc) && past_start(p, arc.reversed())
                                  : past_start(p, arc) || past_start(p, arc.reversed());
}

int compare_with_point(Point p, Point end, Sum limit) {
  return exact_compare_length({p.x, -end.x}, {p.y, -end.y}, limit);
}

// Let d = |p - c| and A = d^2 - R^2 - L^2, for the limit L >= 0. Then d < R + L if A < 2RL, and d > R - L if
// A > -2RL or L > R. The chord w gives the radius: 4 |b| R = |w| (1 + b^2).
int compare_with_circle(Point p, const Edge& arc, Sum limit) {
  const auto excess = [&](const auto& zero) {  // 2bA
    const auto reach = total(zero, limit);
    return power(zero, p, arc) - total(zero, {arc.bulge, arc.bulge}) * reach * reach;
  };
  const auto diameter_squared = [&](const auto& zero) {  // (4bR)^2
    const auto b = total(zero, {arc.bulge});
    return dot_product(zero, arc.from, arc.to, arc.to) * CGAL::square(total(zero, {1}) + b * b);
  };
  const int sign = filtered_sign([&](const auto& zero) {
    return CGAL::square(excess(zero)) - diameter_squared(zero) * CGAL::square(total(zero, limit));
  });
  if (sign < 0 || filtered_sign(excess) * arc.bulge > 0) return sign;
  const int limit_less_radius = filtered_sign([&](const auto& zero) {
    return CGAL::square(total(zero, {4 * arc.bulge}) * total(zero, limit)) - diameter_squared(zero);
  });
  return limit_less_radius > 0 ? -1 : sign;
}

// Computes |d - R| as |d^2 - R^2| / (d + R), so that the subtraction that cancels is done exactly.
double accurate_distance(Point p, const Edge& arc) {
  if (!faces(p, arc)) {
    return std::min(std::hypot(p.x - arc.from.x, p.y - arc.from.y),
                    std::hypot(p.x - arc.to.x, p.y - arc.to.y));
  }
  const Point chord = arc.to - arc.from;
  const Point way = (p - arc.from) + (p - arc.to);
  const double b = arc.bulge;
  const Point radial = b * way - (1 - b * b) / 2 * Point{-chord.y, chord.x};  // 2b (p - c)
  const double sum = std::hypot(radial.x, radial.y) + std::hypot(chord.x, chord.y) * (1 + b * b) / 2;
  return std::abs(CGAL::to_double(power(CGAL::MP_Float(0), p, arc))) / sum;
}

}  // namespace

int exact_sign(Sum sum) {
  return filtered_sign([&](const auto& zero) { return total(zero, sum); });
}

int exact_compare_length(Sum x, Sum y, Sum limit) {
  const int sign = filtered_sign([&](const auto& zero) {
    const auto dx = total(zero, x);
    const auto dy = total(zero, y);
    const auto reach = total(zero, limit);
    return dx * dx + dy * dy - reach * reach;
  });
  return sign > 0 || exact_sign(limit) < 0 ? 1 : sign;
}

int exact_compare_distance(Point p, const Edge& edge, Sum limit) {
  const Point a = edge.from;
  const Point b = edge.to;
  if (edge.is_arc()) {
    if (exact_sign(limit) < 0) return 1;
    if (faces(p, edge)) return compare_with_circle(p, edge, limit);
    return std::min(compare_with_point(p, a, limit), compare_with_point(p, b, limit));
  }
  for (const auto& [end, other] : {std::pair(a, b), std::pair(b, a)}) {
    if (exact_dot_sign(end, other, p) <= 0) return compare_with_point(p, end, limit);
  }
  const int sign = filtered_sign([&](const auto& zero) {
    const auto area = twice_area(zero, a, b, p);
    const auto reach = total(zero, limit);
    return area * area - reach * reach * dot_product(zero, a, b, b);
  });
  return sign > 0 || exact_sign(limit) < 0 ? 1 : sign;
}

// Computes (limit^2 - distance^2) / (limit + distance), so that the subtraction that cancels is done exactly.
double accurate_shortfall(Point p, const Edge& edge, Sum limit) {
  using Exact = CGAL::MP_Float;
  const Exact zero(0);
  if (edge.is_arc()) return CGAL::to_double(total(zero, limit)) - accurate_distance(p, edge);
  const Point a = edge.from;
  const Point b = edge.to;
  const double length = std::hypot(b.x - a.x, b.y - a.y);
  const bool before = !std::isnormal(length) || exact_dot_sign(a, b, p) <= 0;
  Exact square;
  Exact weight(1);  // Scales both squares alike, and is 1 up to rounding.
  if (before || exact_dot_sign(b, a, p) <= 0) {
    const Point end = before ? a : b;
    square = CGAL::square(total(zero, {p.x, -end.x})) + CGAL::square(total(zero, {p.y, -end.y}));
  } else {
    const Exact inverse(1 / length);
    square = CGAL::square(inverse * twice_area(zero, a, b, p));
    weight =
        CGAL::square(inverse * total(zero, {b.x, -a.x})) + CGAL::square(inverse * total(zero, {b.y, -a.y}));
  }
  const Exact reach = total(zero, limit);
  const double sum = CGAL::to_double(reach) + std::sqrt(CGAL::to_double(square));
  return sum > 0 ? CGAL::to_double(weight * reach * reach - square) / sum : 0;
}

// Plain doubles decide most cases, and spare the change of rounding mode. Each product takes three roundings.
int exact_turn(Point a, Point b, Point c) {
  const double left = (b.x - a.x) * (c.y - a.y);
  const double right = (b.y - a.y) * (c.x - a.x);
  if (std::abs(left - right) > 1e-14 * (std::abs(left) + std::abs(right)) + 1e-300)
    return left > right ? 1 : -1;
  return filtered_sign([&](const auto& zero) { return twice_area(zero, a, b, c); });
}

bool exactly_in_segment(Point p, const Edge& arc) {
  const Point a = p - arc.from;
  const Point z = p - arc.to;
  const Point chord = arc.to - arc.from;
  const double b = arc.bulge;
  int side = exact_turn(arc.from, arc.to, p);
  if (side == 0) side = (chord.y != 0 ? chord.y < 0 : chord.x > 0) ? 1 : -1;
  if (side * b > 0) return false;
  // Plain doubles decide most cases here too. No term of the power takes more than ten roundings.
  const double rough = 2 * b * dot(a, z) - (1 - b * b) * cross(chord, a);
  const double size = 2 * std::abs(b) * (std::abs(a.x * z.x) + std::abs(a.y * z.y)) +
                      (1 + b * b) * (std::abs(chord.x * a.y) + std::abs(chord.y * a.x));
  if (std::abs(rough) > 1e-14 * size + 1e-250) return (rough < 0) == (b > 0);
  return filtered_sign([&](const auto& zero) { return power(zero, p, arc); }) * b < 0;
}

// Andrew's monotone chain. CGAL's own is GPL, and Boost's does not use exact turns.
Points convex_hull(Points points) {
  std::sort(points.begin(), points.end(), precedes);
  points.erase(std::unique(points.begin(), points.end()), points.end());
  if (points.size() < 3) return points;
  Points hull;
  for (int side = 0; side < 2; ++side) {
    const std::size_t start = hull.size();
    for (const Point p : points) {
      while (hull.size() >= start + 2 && exact_turn(hull[hull.size() - 2], hull.back(), p) <= 0)
        hull.pop_back();
      hull.push_back(p);
    }
    hull.pop_back();
    std::reverse(points.begin(), points.end());
  }
  return hull;
}

}  // namespace repack
