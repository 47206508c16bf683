// Which lifted disks and holes share a container, and what such a container gains.
#pragma once

#include <map>
#include <optional>
#include <vector>

#include "proof/holes.h"

namespace repack {

/// Disk numbers in rising order.
using DiskSet = std::vector<int>;

/// How closely two lifted disks must be related to be valued together. Disks next to one hole always are.
enum class Link : std::uint8_t {
  /// One placed disk could overlap both. Values of unlinked sets add up to an upper bound.
  kOverlap,
  /// Placed disks that overlap them could touch each other. Values of unlinked sets add up exactly.
  kTouch,
};

/// Every placed centre either overlaps a lifted disk or lies in a hole. Give it to the linked set of that
/// disk, or of the disks next to that hole: it overlaps no lifted disk outside the set, so it lies in the
/// set's container. Hence a layout gains at most what the holes hold, plus the `extra` of each linked set.
class Blueprint {
 public:
  /// The holes' upper bounds must not change from here on.
  Blueprint(const FreeRoom& room, const Holes& holes);

  [[nodiscard]] const Problem& problem() const { return room_.problem(); }

  /// The movable disks that are linked to `disk`.
  [[nodiscard]] DiskSet neighbours(int disk, Link link) const;
  [[nodiscard]] bool linked(int a, int b, Link link) const;
  /// Splits a set into those that kTouch links.
  [[nodiscard]] std::vector<DiskSet> split(const DiskSet& lifted) const;

  /// The valuation of the container of `lifted`, down to an extra of `least`.
  [[nodiscard]] Valuation value(const DiskSet& lifted, int least, Task& task) const;
  /// At most how much more a container holds than its weight and its holes alone.
  [[nodiscard]] int extra(const Valuation& valuation) const {
    return valuation.upper() - break_even(valuation.container().lifted);
  }

  /// The settled valuation of `lifted`; or null, and it joins those that `advance` works on.
  const Valuation* settled_value(const DiskSet& lifted);
  [[nodiscard]] int pending() const { return count(wanted_) + count(open_); }
  void advance(Run& run);

  /// The witnesses of containers that kTouch does not link, with those of all other holes.
  [[nodiscard]] Change layout(const std::vector<const Valuation*>& containers) const;

 private:
  [[nodiscard]] double reach(Link link) const;
  [[nodiscard]] const std::vector<int>& holes_by(int disk) const;
  [[nodiscard]] std::vector<int> holes_by(const DiskSet& lifted) const;
  [[nodiscard]] int break_even(const DiskSet& lifted) const;

  const FreeRoom& room_;
  const Holes& holes_;
  std::vector<DiskSet> disks_by_hole_;
  std::map<int, std::vector<int>> holes_by_disk_;
  const std::vector<int> none_;
  std::map<DiskSet, std::optional<Valuation>> values_;
  std::vector<decltype(values_)::iterator> wanted_;
  std::vector<Valuation*> open_;
};

}  // namespace repack
