#include "model/problem.h"

#include <algorithm>
#include <limits>
#include <utility>

namespace repack {
namespace {

constexpr double kEpsilon = std::numeric_limits<double>::epsilon();
// The least difference between two slacks that the minimiser can resolve.
constexpr double kLeastStep = 2e-13;

}  // namespace

Leeway make_leeway(double tolerance, double rounding) {
  Leeway leeway;
  const double step = std::max(kLeastStep, rounding / 2);
  leeway.roomy = -rounding - step;
  leeway.allowed = tolerance - rounding;
  leeway.tight = leeway.allowed - std::max(step, (leeway.allowed - tolerance / 2) / 2);
  leeway.proof = tolerance / 2 * (1 + 4 * kEpsilon);
  leeway.given = leeway.proof;
  return leeway;
}

Problem::Problem(std::shared_ptr<const Instance> given, const Inspection& inspection)
    : instance(std::move(given)), tolerance(inspection.tolerance) {
  const Sheet& sheet = instance->sheet;
  const double pitch = sheet.pitch();
  const double inset = sheet.inset();
  domain = {{0, 0}, {(sheet.width - 2 * inset) / pitch, (sheet.height - 2 * inset) / pitch}};

  // A scaled coordinate takes five roundings, each by half an epsilon of at most this size.
  const double size = (std::max(sheet.width, sheet.height) + 2 * inset + tolerance) / pitch;
  error = 4 * kEpsilon * size;
  const double rounding = 4 * sheet.resolution() / pitch + 4 * kEpsilon;
  leeway = make_leeway(tolerance / pitch, rounding);
  if (!instance->disks.empty())
    leeway.given = std::max(leeway.proof, inspection.worst_overlap / pitch + rounding);

  Points scaled(instance->disks.size());
  std::transform(instance->disks.begin(), instance->disks.end(), scaled.begin(), [&](Point p) {
    return Point{(p.x - sheet.origin.x - inset) / pitch, (p.y - sheet.origin.y - inset) / pitch};
  });
  original = spatial_order(scaled);
  disks = CellGrid(domain.grown(1), scaled.size());
  locked.reserve(scaled.size());
  for (const int i : original) {
    disks.add(scaled[i]);
    locked.push_back(is_locked(*instance, i) ? 1 : 0);
  }
  movable = static_cast<int>(std::count(locked.begin(), locked.end(), 0));
}

Point Problem::to_user(Point p) const {
  const Sheet& sheet = instance->sheet;
  return sheet.origin + (sheet.pitch() * p + Point{sheet.inset(), sheet.inset()});
}

}  // namespace repack
