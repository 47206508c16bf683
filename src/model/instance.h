// A sheet and the disks on it, in the user's own units and coordinates.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "geometry/arcs.h"

namespace repack {

/// The most disks, given or possible, that an instance may have.
inline constexpr std::int64_t kMaxDisks = 10'000'000;

/// No size is less than this, or its square would vanish.
inline constexpr double kLeastLength = 1e-100;
/// The most keep-outs of a sheet.
inline constexpr int kMaxKeepOuts = 1'000'000;

/// Boundaries and keep-out circles lie within this many pitches of the sheet's origin.
inline constexpr double kFarthestShape = 1e9;

/// A part of the sheet that disks stay the gap away from.
struct KeepOut {
  Circle circle;  ///< The keep-out is this circle if the boundary is empty.
  Boundary boundary;

  [[nodiscard]] bool is_circle() const { return boundary.empty(); }
};

/// All of an instance but its disks.
struct Sheet {
  double width = 0;
  double height = 0;
  double diameter = 0;
  double gap = 0;
  double margin = 0;
  Point origin;
  std::optional<double> tolerance;  ///< Empty unless the user states it.
  /// If above 0, the disks that stay may break their distances by this much, as measured positions do.
  double given_tolerance = 0;
  std::string units;
  /// If above 0, the lengths come from a drawing in px, and their true size rests on the guess that this many
  /// make an inch.
  double guessed_dpi = 0;
  bool round = false;  ///< The sheet is the circle inscribed in the rectangle, which is a square.
  Boundary outline;    ///< Narrows the rectangle, unless it is empty.
  std::vector<KeepOut> keep_outs;

  /// Whether the sheet is a whole rectangle.
  [[nodiscard]] bool plain() const { return !round && outline.empty() && keep_outs.empty(); }

  /// The least distance between two centres.
  [[nodiscard]] double pitch() const { return diameter + gap; }
  /// The least distance between a centre and the sheet's edge.
  [[nodiscard]] double inset() const { return diameter / 2 + margin; }
  /// These return the greatest error of any of the sheet's boundaries.
  [[nodiscard]] double arc_error() const;
  [[nodiscard]] double curve_error() const;
  /// The spacing of doubles at the sheet's farthest coordinate.
  [[nodiscard]] double resolution() const;
};

/// The default tolerance is at least this many times the resolution.
inline constexpr double kToleranceUlps = 16;
/// The default tolerance is at least this part of the diameter.
inline constexpr double kRelativeTolerance = 1e-9;
/// Without a stated tolerance, overlaps up to this part of the diameter pass as rounding.
inline constexpr double kMaxRounding = 0.002;

/// The largest disk or part may be this many times as wide as the smallest.
inline constexpr double kMaxSizeRatio = 1e5;

struct Instance {
  Sheet sheet;
  Points disks;
  std::vector<std::uint8_t> locked;  ///< May be shorter than `disks`: the rest are not locked.
  std::vector<std::string> ids;      ///< May be shorter than `disks`. An empty id is none.
  /// The disks' own diameters. It may be shorter than `disks`: the rest, and those with 0, have the sheet's.
  std::vector<double> diameters = {};
  std::vector<std::string> names = {};  ///< Of the parts that the disks are. May be shorter than `disks`.
  /// The handles or ids that the disks have in the drawing that they were read from. It may be shorter too.
  std::vector<std::string> entities = {};
};

/// Returns a disk's diameter from a list like `Instance::diameters`.
inline double diameter_of(const Sheet& sheet, const std::vector<double>& diameters, std::size_t disk) {
  return disk < diameters.size() && diameters[disk] != 0 ? diameters[disk] : sheet.diameter;
}

inline double diameter_of(const Instance& instance, std::size_t disk) {
  return diameter_of(instance.sheet, instance.diameters, disk);
}

inline std::string_view name_of(const Instance& instance, std::size_t disk) {
  return disk < instance.names.size() ? std::string_view(instance.names[disk]) : std::string_view();
}

/// The least and the greatest of some diameters.
struct SizeRange {
  double smallest = kInfinity;
  double largest = 0;

  void include(double diameter) {
    smallest = std::min(smallest, diameter);
    largest = std::max(largest, diameter);
  }
  [[nodiscard]] bool several() const { return smallest < largest; }
};

/// Returns the range of the sheet's diameter and those of a list like `Instance::diameters`.
SizeRange size_range(const Sheet& sheet, const std::vector<double>& diameters);
inline SizeRange size_range(const Instance& instance) {
  return size_range(instance.sheet, instance.diameters);
}

inline bool is_locked(const Instance& instance, std::size_t disk) {
  return disk < instance.locked.size() && instance.locked[disk] != 0;
}

/// Names a disk in a message: `disks[3]` or `disks[3] ("A2")`.
std::string disk_name(const Instance& instance, std::size_t disk);

/// Names a keep-out in a message: `keep_out[3]`.
std::string keep_out_name(int keep_out);

/// A place in a message: `(12.5, 40)`.
std::string place_text(Point p);

/// Throws Error, which calls the boundary `name` and gives the place, unless it is simple and has an area,
/// and its polygon on that side is within the limit.
void validate_boundary(const Boundary& boundary, SafeSide side, const std::string& name);
void validate_boundaries(const Sheet& sheet);

/// Applies `without_debris` to the boundary. Returns a sentence that says what was dropped, or "".
std::string drop_debris(Boundary& boundary, const std::string& name);

/// Throws Error unless all numbers are finite, consistent with each other, and within the limits. It leaves
/// overlaps to the verifier. Boundaries are costly to check, so each must have passed `validate_boundary`
/// already, when it was read or set.
void validate(const Instance& instance);

/// These parts of `validate` also apply to the sizes of an order. The first checks that the margin, the
/// tolerances and the coordinates suit disks of this diameter, and the second that not too many would fit.
void validate_size(const Sheet& sheet, double diameter);
void validate_room(const Sheet& sheet, double diameter);
void validate(const SizeRange& sizes);

}  // namespace repack
