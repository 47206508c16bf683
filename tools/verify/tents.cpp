// The rule *weights*. A tent is a bump whose heights at any centres that keep the pitch add up to at most 1.
// If weighted tents add up to 1 or more wherever a centre may be placed, then no more centres are placed than
// the tents count.
//
// A tent with an owner counts only the placed centres that overlap that disk: at most 1 if it is lifted, and
// else nothing. Any other tent counts at most 1, less its height at each disk that stays.
#include <array>
#include <map>

#include "rules.h"

namespace verify {
namespace {

// A distance from a tent's middle is in millionths of the pitch, a height in billionths, and a weight in
// millionths.
constexpr Int kPitch = 1'000'000;
constexpr Int kTop = 1'000'000'000;
constexpr Int kOne = kTop * 1'000'000;
constexpr int kDeepestCell = 200;
constexpr std::size_t kMostTentsAtOnce = 20'000;

// With x the distance less 1/2, the height is 1/2 - x (1 / (2 f) + b (f - |x|)) for x from -f to f, 1 before
// that and 0 after it. It never rises, is concave up to x = 0, and convex from there on. Here f and b are in
// hundredths.
struct Profile {
  Int f;
  Int b;

  [[nodiscard]] Int flank() const { return f * kPitch / 100; }
  // Multiplied by 2 f 10^4 kPitch^2, the height is a polynomial in x with whole coefficients, and so exact.
  // The fall is minus its derivative. `rounded_down` divides such a height into billionths.
  [[nodiscard]] Int fall(Int x) const {
    return (1'000'000 + 2 * b * f * f) * kPitch - 400 * b * f * std::abs(x);
  }
  [[nodiscard]] Int height(Int x) const {
    x = std::clamp(x, -flank(), flank());
    return f * 10'000 * kPitch * kPitch - x * (fall(0) - 200 * b * f * std::abs(x));
  }
  [[nodiscard]] Int rounded_down(Int exact) const { return exact / (f * 20'000'000) - (exact < 0 ? 1 : 0); }

  // The lower of the height and its tangent at `touch`, from 0 to the flank, is concave and never rises.
  [[nodiscard]] Int concave_below(Int x, Int touch) const {
    return rounded_down(std::min(height(x), height(touch) - fall(touch) * (x - touch)));
  }
};

constexpr std::array<Profile, 3> kProfiles{{{33, 315}, {23, 0}, {10, 0}}};

class Cover {
 public:
  explicit Cover(const Sheet& sheet) : sheet_(sheet) {}

  // Returns x for a place within `error` of p, rounded up. The place is within four pitches of the tent.
  [[nodiscard]] Int x_of(const Tent& tent, Point p, Int error) const {
    return (root_above(square(p - tent.middle)) + error) * kPitch / sheet_.pitch + 1 - kPitch / 2;
  }

  [[nodiscard]] Int radius_of(const Tent& tent) const {
    return sheet_.pitch / 100 * (50 + kProfiles[tent.profile].f);
  }

  // Shows that the tents add up to 1 all over the region. Those without an owner are known to count there.
  void check(const Region& region, std::vector<Tent> tents, int depth) const {
    const Cell& cell = region.cell;
    if (cell.empty()) return;
    require(depth < kDeepestCell, "the tents may add up to less than 1 somewhere");
    const auto misses = [&](const Tent& tent) {
      return !cell.box().near({tent.middle, tent.middle}, radius_of(tent));
    };
    tents.erase(std::remove_if(tents.begin(), tents.end(), misses), tents.end());
    const int owner = cell.extent() + cell.error() > sheet_.pitch ? kHalve : owner_to_decide(cell, tents);
    if (owner == kCovered) return;
    if (owner == kHalve) {
      for (const bool upper : {false, true}) check(region.with(cell.half(upper)), tents, depth + 1);
      return;
    }
    // A centre overlaps the owner, or it does not.
    std::vector<Tent> without;
    for (Tent& tent : tents) {
      if (tent.owner != owner) without.push_back(tent);
      if (tent.owner == owner) tent.owner = -1;
    }
    Obstacles more = *region.obstacles;
    more.forbidden.push_back({sheet_.disks[owner], sheet_.pitch});
    check(Region{{}, std::make_shared<Obstacles>(std::move(more))}.with(cell), std::move(without), depth + 1);
    check(region, std::move(tents), depth + 1);
  }

 private:
  static constexpr int kCovered = -1;
  static constexpr int kHalve = -2;

  // A sum of concave functions of the place is least at a corner. If that least sum reaches 1 only with the
  // tents of owners that a centre may or may not overlap, this returns the owner that adds most.
  [[nodiscard]] int owner_to_decide(const Cell& cell, const std::vector<Tent>& tents) const {
    const Corners& corners = cell.corners();
    Point middle;
    for (const Point corner : corners) middle = middle + (corner - corners.front());
    middle = corners.front() +
             Point{middle.x / static_cast<Int>(corners.size()), middle.y / static_cast<Int>(corners.size())};
    std::vector<Wide> sure(corners.size());
    std::vector<Wide> doubtful(corners.size());
    std::map<int, Wide> of_owners;
    for (const Tent& tent : tents) {
      const Profile& profile = kProfiles[tent.profile];
      const Int touch = std::max<Int>(0, x_of(tent, middle, 0));
      if (touch >= profile.flank()) continue;
      const Point owner = tent.owner < 0 ? Point{} : sheet_.disks[tent.owner];
      const bool counts = tent.owner < 0 || std::all_of(corners.begin(), corners.end(), [&](Point p) {
                            return nearer(p, owner, sheet_.pitch - cell.error());
                          });
      if (!counts && !cell.box().near({owner, owner}, sheet_.pitch)) continue;
      for (std::size_t i = 0; i < corners.size(); ++i)
        (counts ? sure : doubtful)[i] +=
            Wide{tent.weight} * profile.concave_below(x_of(tent, corners[i], cell.error()), touch);
      if (!counts) of_owners[tent.owner] += Wide{tent.weight} * profile.concave_below(touch, touch);
    }
    if (*std::min_element(sure.begin(), sure.end()) >= kOne) return kCovered;
    for (std::size_t i = 0; i < corners.size(); ++i) {
      if (sure[i] + doubtful[i] < kOne) return kHalve;
    }
    return std::max_element(of_owners.begin(), of_owners.end(),
                            [](const auto& a, const auto& b) { return a.second < b.second; })
        ->first;
  }

  const Sheet& sheet_;
};

}  // namespace

Int bound_by_tents(const Sheet& sheet, const std::vector<Tent>& tents, int moves) {
  const auto may_lift = [&](int disk) { return moves > 0 && !sheet.instance.locked[disk]; };
  const Cover cover(sheet);
  std::vector<Point> middles;
  for (const Tent& tent : tents) middles.push_back(tent.middle);
  const PointIndex index(std::move(middles));
  for (int tile = 0; tile < sheet.tile_count(); ++tile) {
    const Region region = sheet.region(tile, may_lift);
    if (region.cell.empty()) continue;
    std::vector<Tent> near;
    for (const int i : index.near(region.cell.box(), sheet.pitch)) near.push_back(tents[i]);
    require(near.size() <= kMostTentsAtOnce, "too many tents reach one tile");
    cover.check(region, std::move(near), 0);
  }

  // The tents count a total, and a load for each lifted disk. That disk takes one of the placed centres for
  // itself.
  Wide total = 0;
  std::vector<Wide> gains(sheet.disks.size(), -kOne);
  for (const Tent& tent : tents) {
    (tent.owner < 0 ? total : gains[tent.owner]) += Wide{tent.weight} * kTop;
    if (tent.owner >= 0) continue;
    for (const int disk : sheet.disks.near({tent.middle, tent.middle}, sheet.pitch)) {
      const Profile& profile = kProfiles[tent.profile];
      const Wide load =
          Wide{tent.weight} * profile.rounded_down(profile.height(cover.x_of(tent, sheet.disks[disk], 0)));
      total -= load;
      gains[disk] += load;
    }
  }
  for (int disk = 0; disk < sheet.disks.size(); ++disk)
    gains[disk] = may_lift(disk) ? std::max<Wide>(0, gains[disk]) : 0;
  std::sort(gains.rbegin(), gains.rend());
  for (int i = 0; i < moves; ++i) total += gains[i];
  return static_cast<Int>(total / kOne);
}

}  // namespace verify
