// The answer to a question: a verified layout, and what is proven about it.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "model/certificate.h"
#include "model/order/order.h"
#include "run/limits.h"

namespace repack {

enum class Status : std::uint8_t { kOptimal, kFeasible, kInfeasible, kUnknown };

struct TradeoffPoint {
  std::int64_t moves = 0;
  std::int64_t added = 0;
};

/// What one gripper does next. A move or an add sets the disk down at its final place; a park takes it off
/// the sheet until its move.
struct Step {
  enum class Action : std::uint8_t { kMove, kPark, kAdd };
  Action action;
  int disk;  ///< An index into the result's disks.
};

/// How to mark out new disks that lie in rows. They come in the order of these rows.
struct SetOut {
  /// Disks that follow each other one step apart. A line that something breaks has several.
  struct Row {
    double place;   ///< Its line's distance from the first centre: upwards, or rightwards for upright lines.
    double offset;  ///< Its first disk's distance from the first centre, along the line.
    int count;
  };

  Point first;
  double angle = 0;  ///< The lines' angle, in degrees counterclockwise from x: above -90, and up to 90.
  double step = 0;
  std::vector<Row> rows;
};

struct Result {
  std::shared_ptr<const Instance> instance;  ///< The sheet, ids, locks, and where the given disks were.
  Points disks;  ///< The given disks in their order, moved or not, and then the new ones.
  double tolerance = 0;
  Status status = Status::kUnknown;
  Stop stop = Stop::kRunning;
  std::int64_t added = 0;
  std::int64_t moved = 0;
  std::int64_t added_upper_bound = 0;
  std::int64_t moved_lower_bound = 0;
  double seconds = 0;
  double found_after = 0;               ///< The seconds until this layout was found.
  double yield = 0;                     ///< The area of all disks over the sheet's.
  std::vector<Step> steps;              ///< Empty if nothing moves.
  SetOut set_out;                       ///< Has no rows unless they were asked for.
  std::vector<TradeoffPoint> tradeoff;  ///< Starts at 0 moves; both columns rise.
  std::string proof;  ///< Plain sentences, one a line: what is proven, and by which argument.
  std::vector<std::string> warnings;
  Order parts;                                     ///< Empty unless the question had an order.
  std::vector<std::int64_t> added_of_parts;        ///< For each part.
  std::vector<int> part_of;                        ///< For each new disk, if there are parts.
  std::shared_ptr<const Certificate> certificate;  ///< Null unless one was asked for.
};

/// Sets the result's parts, and gives each new disk to one of its size: to those with counts in their order,
/// and then to the first filler. `diameter` takes a new disk's number, from 0. Does nothing for an empty
/// order.
void assign_parts(const Order& order, const std::function<double(int)>& diameter, Result& result);

/// These take an index into the result's disks.
double diameter_of(const Result& result, std::size_t disk);
std::string_view name_of(const Result& result, std::size_t disk);
/// Returns the disks' diameters, as a list like `Instance::diameters`.
std::vector<double> diameters_of(const Result& result);

}  // namespace repack
