// The exact numbers that the checker computes with. Floating point only proposes points, which these then
// test.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <stdexcept>
#include <string>

// GCC takes a member of the union within Boost's integers for uninitialised.
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#endif
#include <boost/multiprecision/cpp_int.hpp>

namespace verify {

using Int = std::int64_t;
#if defined(__GNUC__) && defined(__SIZEOF_INT128__)
__extension__ using Wide = __int128;
#else
using Wide = boost::multiprecision::int128_t;
#endif
using Rational =
    boost::multiprecision::number<boost::multiprecision::cpp_rational_backend, boost::multiprecision::et_off>;

/// Integer lengths are in *units*, of which this many make a pitch: the diameter plus the gap.
inline constexpr Int kUnits = 1'000'000'000'000;
/// No coordinate or radius is larger. So a few of them add up within Int, and their products within Wide.
inline constexpr Int kFarthest = 500'000 * kUnits;
/// Rounding both coordinates of a point to integers moves it by less than this.
inline constexpr Int kRounding = 2;

/// The file is no certificate, or exceeds a limit.
struct BadInput : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// The file is a certificate, but a step of it does not hold.
struct NotProven : std::runtime_error {
  using std::runtime_error::runtime_error;
};

inline void require(bool holds, const char* fault) {
  if (!holds) throw NotProven(fault);
}

template <class Number>
struct Vector {
  Number x = 0;
  Number y = 0;

  Vector operator+(const Vector& other) const { return {x + other.x, y + other.y}; }
  Vector operator-(const Vector& other) const { return {x - other.x, y - other.y}; }
  Vector operator*(const Number& factor) const { return {x * factor, y * factor}; }
  bool operator==(const Vector& other) const { return x == other.x && y == other.y; }
};
using Point = Vector<Int>;
using ExactPoint = Vector<Rational>;

inline Wide dot(Point a, Point b) { return Wide{a.x} * b.x + Wide{a.y} * b.y; }
inline Wide cross(Point a, Point b) { return Wide{a.x} * b.y - Wide{a.y} * b.x; }
inline Wide square(Point a) { return dot(a, a); }
inline Wide square(Int a) { return Wide{a} * a; }
inline Rational dot(const ExactPoint& a, const ExactPoint& b) { return a.x * b.x + a.y * b.y; }
inline Rational cross(const ExactPoint& a, const ExactPoint& b) { return a.x * b.y - a.y * b.x; }
inline Rational square(const ExactPoint& a) { return dot(a, a); }

inline bool nearer(Point a, Point b, Int distance) {
  return distance > 0 && square(a - b) < square(distance);
}

/// Returns the square root, rounded up.
inline Int root_above(Wide value) {
  auto root = static_cast<Int>(std::sqrt(static_cast<double>(value)));
  while (root > 0 && square(root - 1) >= value) --root;
  while (square(root) < value) ++root;
  return root;
}

inline Int floor_of(const Rational& value) {
  if (abs(value) > kFarthest) throw BadInput("the sheet, a shape or a disk reaches beyond 500,000 pitches");
  const auto whole = static_cast<Int>(boost::multiprecision::cpp_int(numerator(value) / denominator(value)));
  return whole > value ? whole - 1 : whole;
}

inline Point floor_of(const ExactPoint& p) { return {floor_of(p.x), floor_of(p.y)}; }

struct Circle {
  Point centre;
  Int radius = 0;
};

struct Box {
  Point low;
  Point high;

  [[nodiscard]] Point size() const { return high - low; }
  [[nodiscard]] Point middle() const { return {(low.x + high.x) / 2, (low.y + high.y) / 2}; }
  [[nodiscard]] Box with(Point p) const {
    return {{std::min(low.x, p.x), std::min(low.y, p.y)}, {std::max(high.x, p.x), std::max(high.y, p.y)}};
  }
  /// Whether some point of this box is nearer than `distance` to some point of the other.
  [[nodiscard]] bool near(const Box& other, Int distance) const {
    const Point gap{std::max({Int{0}, low.x - other.high.x, other.low.x - high.x}),
                    std::max({Int{0}, low.y - other.high.y, other.low.y - high.y})};
    return nearer(gap, {}, distance);
  }
};

}  // namespace verify
