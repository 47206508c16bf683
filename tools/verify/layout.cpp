// Tests a layout in rational arithmetic. Integers settle those distances that are clearly kept.
#include "rules.h"

namespace verify {
namespace {

bool apart(const ExactPoint& a, const ExactPoint& b, const Rational& distance) {
  return distance <= 0 || square(a - b) >= distance * distance;
}

// The centre and the reach are in units.
bool keeps_away(const Curve& curve, const ExactPoint& centre, const Rational& reach) {
  const Point rounded = floor_of(centre);
  const Cell place({rounded, rounded}, kRounding);
  const Side side = curve.side(place, 0);
  const bool allowed = side == Side::kUnknown ? curve.allows(centre) : side == Side::kAllowed;
  const Int far = floor_of(abs(reach)) + 1;
  int nearest = 1;
  for (const Chord& chord : curve.chords) {
    if (!place.clear_of(chord.a, chord.b, far + chord.deviation))
      nearest = std::min(nearest, chord.edge->compare_distance(centre, abs(reach)));
  }
  return reach > 0 ? allowed && nearest >= 0 : allowed || nearest <= 0;
}

void check_on_sheet(const Sheet& sheet, const ExactPoint& centre, const Rational& tolerance) {
  const Instance& instance = sheet.instance;
  const Rational inset = instance.diameter / 2 + instance.margin - tolerance;
  const Rational keep_away = instance.diameter / 2 + instance.gap - tolerance;
  const ExactPoint half = instance.size * Rational(1, 2) - ExactPoint{inset, inset};
  require(abs(centre.x) <= half.x && abs(centre.y) <= half.y &&
              (!instance.round || square(centre) <= half.x * half.x),
          "a disk leaves the sheet");
  for (const auto& [middle, radius] : instance.round_keep_outs)
    require(apart(centre, middle, radius + keep_away), "a disk enters a keep-out");
  for (const Curve& curve : sheet.curves) {
    require(keeps_away(curve, centre * sheet.scale, (curve.keep_out ? keep_away : inset) * sheet.scale),
            "a disk leaves the outline or enters a keep-out");
  }
}

}  // namespace

void check_layout(const Sheet& sheet, const std::vector<ExactPoint>& centres, const Rational& tolerance,
                  bool trust_unmoved) {
  const Instance& instance = sheet.instance;
  const Rational distance = instance.diameter + instance.gap - tolerance;
  const Int surely_apart = floor_of(distance * sheet.scale) + 1 + 2 * kRounding;
  const PointIndex index(in_units(centres, sheet.scale));
  for (int i = 0; i < index.size(); ++i) {
    if (trust_unmoved && i < sheet.disks.size() && centres[i] == instance.disks[i]) continue;
    check_on_sheet(sheet, centres[i], tolerance);
    for (const int other : index.near({index[i], index[i]}, surely_apart))
      require(other == i || apart(centres[i], centres[other], distance), "two disks overlap");
  }
}

}  // namespace verify
