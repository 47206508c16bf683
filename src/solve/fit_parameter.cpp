#include "solve/fit_parameter.h"

#include <algorithm>
#include <utility>

#include "model/problem.h"
#include "support/error.h"
#include "support/number_text.h"

namespace repack {
namespace {

// The least diameter, as a part of the gap. Below it, the rounding of the pitch would outgrow the tolerance.
constexpr double kLeastDiameter = 1e-4;

void require_room(const char* name, double length, const Sheet& sheet) {
  if ((length - 2 * sheet.inset()) / sheet.pitch() > -1e-15) return;
  throw Error(ErrorKind::kInvalidArgument, Cause("no_room"),
              std::string("a ") + name + " of " + number_text(length) +
                  " is too small for a disk of diameter " + number_text(sheet.diameter) + " and its margin");
}

}  // namespace

FitParameter::FitParameter(Sheet sheet, Unknown unknown)
    : sheet_(std::move(sheet)),
      unknown_(unknown),
      most_tolerance_(std::exchange(sheet_.tolerance, std::nullopt)) {
  stand_in_for_unknown();
  validate(Instance{sheet_, {}, {}, {}});
  family_ = make_family();
}

// Gives the unknown a placeholder of the sheet's own scale, so that the given measures can be validated.
void FitParameter::stand_in_for_unknown() {
  const double longest = std::max(sheet_.width, sheet_.height);
  switch (unknown_) {
    case Unknown::kDiameter:
      sheet_.diameter = std::max(longest, -2 * sheet_.margin);
      break;
    case Unknown::kWidth:
      sheet_.width = sheet_.diameter > 0 ? sheet_.diameter : 1;
      break;
    case Unknown::kGap:
      sheet_.gap = longest;
      break;
    case Unknown::kSize:
      sheet_.width = sheet_.width / longest * sheet_.pitch();
      sheet_.height = sheet_.height / longest * sheet_.pitch();
      break;
  }
}

BoxFamily FitParameter::make_family() const {
  const Point size{sheet_.width, sheet_.height};
  const Point insets = 2 * sheet_.inset() * Point{1, 1};
  switch (unknown_) {
    case Unknown::kDiameter:
      require_argument(std::min(size.x, size.y) > 2 * sheet_.margin, Cause("no_room"),
                       "the margin leaves no room on the sheet");
      // With the pitch as 1 / size, a side of the domain is (side + gap - 2 margin) * size - 1 pitches long.
      return {{-1, -1}, size + (sheet_.gap - 2 * sheet_.margin) * Point{1, 1}};
    case Unknown::kWidth:
      require_room("height", size.y, sheet_);
      return {{0, std::max((size.y - insets.y) / sheet_.pitch(), 0.0)}, {1, 0}};
    case Unknown::kGap:
      require_room("width", size.x, sheet_);
      require_room("height", size.y, sheet_);
      if (std::max(size.x, size.y) - insets.x < 1e-6 * sheet_.diameter)
        throw Error(ErrorKind::kInvalidArgument, Cause("no_room"),
                    "one disk spans the sheet both ways, and fit cannot find a gap on such a sheet");
      // The pitch is 1 / size here too. A box must grow along x, if only by a rounding.
      return {{0, 0},
              {std::max(size.x - insets.x, 1e-13 * sheet_.diameter), std::max(size.y - insets.y, 0.0)}};
    case Unknown::kSize:
      break;
  }
  if (sheet_.round) return {{-1, -1}, {1, 1}};
  return {-1 / sheet_.pitch() * insets, 1 / sheet_.pitch() * size};
}

double FitParameter::largest_size() const {
  // `sheet_at` rounds so small an excess away, and disks that only just fit need it.
  constexpr double kExcess = 1 + kRelativeTolerance / 5;
  if (unknown_ == Unknown::kGap) return kExcess / sheet_.diameter;
  if (unknown_ == Unknown::kDiameter && sheet_.margin < 0) return kExcess / (sheet_.gap - 2 * sheet_.margin);
  return kInfinity;
}

ShapedDomain FitParameter::shaped_domain() const {
  if (sheet_.plain()) return {};
  if (unknown_ == Unknown::kSize) {
    return [family = family_](double size) {
      Domain domain(family.box(size));
      domain.rim = Circle{domain.box.centre(), domain.box.high.x / 2};
      return domain;
    };
  }
  return [sheet = sheet_, unknown = unknown_](double size) {
    Sheet resized = sheet;
    (unknown == Unknown::kGap ? resized.gap : resized.diameter) =
        1 / size - (unknown == Unknown::kGap ? sheet.diameter : sheet.gap);
    // Where centres may lie on the outline itself, this keeps the search's slack from taking them outside it.
    return domain_of(resized, kShapedPrecision / size);
  };
}

double FitParameter::snapped(double value) const {
  const auto [digits, noise] = sheet_.plain() ? std::pair(10, 2e-15) : std::pair(6, kRelativeTolerance / 4);
  double round = value;
  parse_double(number_text(value, digits), round);
  return std::abs(round - value) <= noise * std::abs(value) ? round : value;
}

Sheet FitParameter::sheet_at(double size) const {
  Sheet sheet = sheet_;
  switch (unknown_) {
    case Unknown::kDiameter:
      sheet.diameter = snapped(1 / size - sheet.gap);
      break;
    case Unknown::kWidth:
      sheet.width = snapped(size * sheet.pitch() + 2 * sheet.inset());
      break;
    case Unknown::kGap: {
      const double gap = 1 / size - sheet.diameter;
      const double noise = (sheet.plain() ? 1e-3 : 0.25) * kRelativeTolerance * sheet.diameter;
      parse_double(number_text(gap, 8), sheet.gap);
      if (std::abs(sheet.gap - gap) > noise) sheet.gap = gap;
      if (std::abs(gap) <= noise) sheet.gap = 0;
      break;
    }
    case Unknown::kSize: {
      const double scale = sheet.round ? size - 1 + 2 * sheet.inset() / sheet.pitch() : size;
      sheet.width = snapped(scale * sheet.width);
      sheet.height = snapped(scale * sheet.height);
      break;
    }
  }
  // A stated tolerance may be that of an earlier result with other sizes, so it holds only if it is the
  // stricter.
  if (most_tolerance_ && *most_tolerance_ < kRelativeTolerance * sheet.diameter)
    sheet.tolerance = most_tolerance_;
  return sheet;
}

std::string FitParameter::fault_of(const Sheet& sheet, int disks) const {
  const std::string none = "no layout was found for " + std::to_string(disks) + " disks";
  if (sheet.gap < 0) return none + ", even with no gap";
  if (unknown_ == Unknown::kDiameter && sheet.diameter <= kLeastDiameter * sheet.gap)
    return none + ": the gap takes all the room";
  if (std::min(sheet.width, sheet.height) <= 0) return "the disks overhang so far that they need no width";
  if (sheet.inset() >= 0) return "";
  return "the margin overhangs by more than the radius of the largest disks found, " +
         number_text(sheet.diameter / 2, 6);
}

std::string FitParameter::verifier_fault(const Sheet& sheet) {
  return std::string("no layout was found that keeps the tolerance: ") +
         (sheet.tolerance ? "disks that touch need a larger one" : "the gap is too large for the diameter");
}

// Only a shaped sheet's measure is rounded by enough to matter.
Points FitParameter::points_on(const Sheet& sheet, const Fitted& fitted) const {
  if (sheet.plain()) return fitted.points;
  const double size =
      unknown_ == Unknown::kSize ? (sheet.width - 2 * sheet.inset()) / sheet.pitch() + 1 : 1 / sheet.pitch();
  return family_.resized(fitted.points, size / fitted.size);
}

}  // namespace repack
