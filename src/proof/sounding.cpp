#include "proof/sounding.h"

#include <Eigen/Core>
#include <algorithm>
#include <array>
#include <bitset>
#include <utility>

namespace repack {
namespace {

// A branch and bound over places, and over which of the tents' owners a centre overlaps.
class Sounding {
 public:
  Sounding(const Camp& camp, const Piece& plot, const Tents& tents, double precision, Task& task)
      : camp_(camp),
        obstacles_(camp.room().obstacles_of(plot.box(), {})),
        precision_(precision),
        task_(task),
        counting_(count(tents), 3) {
    for (const Tent& tent : tents) {
      const auto group = std::find(owners_.begin(), owners_.end(), tent.owner) - owners_.begin();
      // Leaving a tent out is sound.
      if (group == kMostGroups) continue;
      if (group == count(owners_)) owners_.push_back(tent.owner);
      groups_[group].push_back(tent);
    }
    visit(plot, {1, 0});
  }

  [[nodiscard]] Depth depth() const {
    if (seen_ >= 1) return {low_, {}};
    Spot spot = camp_.spot(lowest_);
    // On the very edge of a disk, it is the case that tells whether the spot overlaps it.
    for (int group = 1; group < count(owners_); ++group) {
      spot.disks.erase(std::remove(spot.disks.begin(), spot.disks.end(), owners_[group]), spot.disks.end());
      if (lowest_case_.in[group]) spot.disks.push_back(owners_[group]);
    }
    return {low_, std::move(spot)};
  }

 private:
  static constexpr int kMostGroups = 16;
  // In pitches. A piece this small is not halved again.
  static constexpr double kLeastExtent = 2e-3;

  // Which groups count the centre, and which do not. One that is still open is left out of the sums.
  struct Case {
    std::bitset<kMostGroups> in;
    std::bitset<kMostGroups> out;
  };

  [[nodiscard]] Point place_of(int group) const { return camp_.problem().disks[owners_[group]]; }

  void confine(Piece& piece, const Case& known) {
    for (int group = 1; group < count(owners_); ++group) {
      const Point owner = place_of(group);
      if (known.out[group]) piece.exclude(&owner, 1, camp_.problem().error, camp_.pitch());
    }
    if (!obstacles_.disks.empty() || !camp_.problem().domain.plain())
      camp_.room().carve(piece, obstacles_, task_);
  }

  // Takes in the groups that count all of the piece. Returns the nearest of those that may count a part, or
  // 0.
  int settle(const Piece& piece, Case& known) const {
    int open = 0;
    double nearest = kInfinity;
    for (int group = 1; group < count(owners_); ++group) {
      const Point owner = place_of(group);
      if (known.in[group] || known.out[group] || distance(owner, piece.box().clamp(owner)) >= camp_.pitch())
        continue;
      known.in[group] = camp_.surely_overlaps(piece, owners_[group]);
      const double away = squared_distance(owner, piece.box().centre());
      if (known.in[group] || away >= nearest) continue;
      nearest = away;
      open = group;
    }
    return open;
  }

  void gather(const Piece& piece, const Case& known) {
    const Point middle = piece.middle();
    const double radius = Tent::kRadius * camp_.pitch();
    above_ = beside_ = 0;
    for (int group = 0; group < count(owners_); ++group) {
      if (!known.in[group]) continue;
      for (const Tent& tent : groups_[group]) {
        const int above = squared_distance(middle, tent.middle) < radius * radius ? 1 : 0;
        beside_ += 1 - above;
        counting_.row(above * above_ + (1 - above) * (counting_.rows() - beside_)) << tent.middle.x,
            tent.middle.y, tent.weight;
        above_ += above;
      }
    }
    task_.spend(300 + 3 * (above_ + beside_) + 2 * above_ * piece.size());
  }

  // The weighted sum of `Tent::roof` for some of those, cut off below at `least`, with `doubt` on each
  // distance.
  [[nodiscard]] double sum_at(Point p, Eigen::Index first, Eigen::Index size, double doubt,
                              double least) const {
    const auto tents = counting_.middleRows(first, size);
    const auto distances = ((tents.col(0) - p.x).square() + (tents.col(1) - p.y).square()).sqrt();
    const double peak = Tent::kSlope * (Tent::kRadius - doubt / camp_.pitch() - Camp::kMargin);
    return (tents.col(2) * (peak - Tent::kSlope / camp_.pitch() * distances).min(1.0).max(least)).sum();
  }

  // No tent is below its roof, nor below 0. A sum of roofs is concave, so it is least at a corner of the
  // piece's hull. Any choice of roofs is sound; those that are above 0 at the middle lose least.
  [[nodiscard]] std::pair<double, Point> lowest_corner(const Piece& piece) const {
    std::pair<double, Point> lowest{kInfinity, {}};
    for (const Point corner : piece) {
      const double sum = sum_at(corner, 0, above_, piece.fuzz(), -kInfinity);
      if (sum < lowest.first) lowest = {sum, corner};
    }
    return lowest;
  }

  void note(Point place, const Case& known) {
    const double sum =
        sum_at(place, 0, above_, 0, 0) + sum_at(place, counting_.rows() - beside_, beside_, 0, 0);
    if (sum >= seen_) return;
    seen_ = sum;
    lowest_ = place;
    lowest_case_ = known;
  }

  void visit(const Piece& piece, Case known) {
    if (piece.empty()) return;
    const int open = settle(piece, known);
    gather(piece, known);
    const auto [low, corner] = lowest_corner(piece);
    if (open == 0 && low < seen_) note(corner, known);
    if (low >= seen_ - precision_ || (open == 0 && piece.extent() < kLeastExtent * camp_.pitch())) {
      low_ = std::min(low_, low);
    } else if (open == 0) {
      for (const bool upper : {false, true}) {
        Piece half = piece.half(upper);
        confine(half, known);
        visit(half, known);
      }
    } else {
      Piece outside = piece;
      Case without = known;
      without.out.set(open);
      confine(outside, without);
      visit(outside, without);
      Piece inside = piece;
      known.in.set(open);
      inside.exclude_beyond({place_of(open), above(camp_.pitch() + camp_.problem().error)});
      visit(inside, known);
    }
  }

  const Camp& camp_;
  const Obstacles obstacles_;
  const double precision_;
  Task& task_;
  std::vector<int> owners_{Tent::kNoOwner};
  std::array<Tents, kMostGroups> groups_;  // By the owner's place in `owners_`.
  // The tents that count a centre, as x, y and weight: first those above the piece's middle, and last the
  // rest.
  Eigen::Array<double, Eigen::Dynamic, 3> counting_;
  Eigen::Index above_ = 0;
  Eigen::Index beside_ = 0;
  double low_ = kInfinity;
  double seen_ = 1;
  Point lowest_;
  Case lowest_case_;
};

}  // namespace

Depth sound(const Camp& camp, const Piece& plot, const Tents& tents, double precision, Task& task) {
  return Sounding(camp, plot, tents, precision, task).depth();
}

}  // namespace repack
